/* Saving an edited file while others change it, and being killed on the way. */
#include "support.h"

#include <cfgmux/edit.h>

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    RIVALS = 8,
    STEPS_EACH = 5,
    KILLS = 20
};

static cfgmux_doc *load_editable(const char *path)
{
    cfgmux_doc *doc = NULL;
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_load_file(path, options, &doc, NULL), CFGMUX_OK);
    cfgmux_options_free(options);
    return doc;
}

static cfgmux_status set_and_save(cfgmux_doc *doc, const char *file, const char *path,
                                  const char *value)
{
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), path, value, NULL), CFGMUX_OK);
    return cfgmux_save_file(doc, file, NULL, NULL);
}

static void assert_file(const char *path, const char *expected)
{
    char *text = read_file(path, NULL);
    ck_assert_str_eq(text, expected);
    free(text);
}

START_TEST(text_that_reads_back_differently_replaces_nothing)
{
    /* A backslash at the very end of the text would join the new line to the comment. */
    const char *text = ";sINI1\n[S]\n; c\\";
    enter_scratch_folder();
    write_file("a.sini", text);
    cfgmux_doc *doc = load_editable("a.sini");
    cfgmux_report *report = cfgmux_report_new();
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "S.k", "1", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_save_file(doc, "a.sini", NULL, report), CFGMUX_REFUSED);
    assert_contains(cfgmux_report_at(report, 0)->text, "would not read back");
    assert_file("a.sini", text);
    cfgmux_report_free(report);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_change_on_disk_is_not_overwritten)
{
    enter_scratch_folder();
    write_file("a.ini", "k=1\n");
    cfgmux_doc *doc = load_editable("a.ini");
    ck_assert_int_eq(set_and_save(doc, "a.ini", "k", "2"), CFGMUX_OK);
    ck_assert_int_eq(set_and_save(doc, "a.ini", "k", "3"), CFGMUX_OK);

    write_file("a.ini", "k=9\n"); /* of the same size, and within the same second */
    cfgmux_report *report = cfgmux_report_new();
    ck_assert_int_eq(cfgmux_save_file(doc, "a.ini", NULL, report), CFGMUX_CONFLICT);
    assert_contains(cfgmux_report_at(report, 0)->text, "changed on disk");
    assert_file("a.ini", "k=9\n");
    cfgmux_report_free(report);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_conflict_in_an_included_file_saves_no_file)
{
    enter_scratch_folder();
    write_file("a.inn", "k: 1\ng <b>\n");
    write_file("b", "n: 1\n");
    cfgmux_doc *doc = load_editable("a.inn");
    write_file("b", "n: 9\n");
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "k", "2", NULL), CFGMUX_OK);
    ck_assert_int_eq(set_and_save(doc, "a.inn", "g.n", "2"), CFGMUX_CONFLICT);
    assert_file("a.inn", "k: 1\ng <b>\n");
    assert_file("b", "n: 9\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_shared_file_is_saved_again_and_again)
{
    enter_scratch_folder();
    write_file("a.inn", "g <b>\nh <b>\n");
    write_file("b", "k: 1\n");
    cfgmux_doc *doc = load_editable("a.inn");
    for (int round = 0; round < 2; round++) {
        ck_assert_int_eq(set_and_save(doc, "a.inn", "h.n", "2"), CFGMUX_OK);
        assert_file("b", "k: 1\nn: 2\n");
    }
    ck_assert_int_eq(cfgmux_delete(doc, cfgmux_root(doc), "h.n", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", NULL, NULL), CFGMUX_OK);
    assert_file("b", "k: 1\n");

    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "g.k", "2", NULL), CFGMUX_OK);
    ck_assert_int_eq(set_and_save(doc, "a.inn", "h.k", "3"), CFGMUX_REFUSED);
    assert_file("b", "k: 1\n");
    cfgmux_doc_free(doc);
}
END_TEST

/* Adds 1 to the count, and starts over after a conflict. */
static void count_up(void)
{
    cfgmux_status status = CFGMUX_CONFLICT;
    while (status == CFGMUX_CONFLICT) {
        cfgmux_doc *doc = load_editable("a.ini");
        int64_t count = 0;
        char text[24];
        cfgmux_get_int(cfgmux_root(doc), "count", &count, NULL);
        snprintf(text, sizeof text, "%d", (int)count + 1);
        status = set_and_save(doc, "a.ini", "count", text);
        cfgmux_doc_free(doc);
    }
}

START_TEST(rivals_lose_no_update)
{
    enter_scratch_folder();
    write_file("a.ini", "count=0\n");
    for (int rival = 0; rival < RIVALS; rival++) {
        if (fork() == 0) {
            for (int i = 0; i < STEPS_EACH; i++)
                count_up();
            _exit(0);
        }
    }
    while (wait(NULL) > 0)
        continue;
    assert_file("a.ini", "count=40\n");
}
END_TEST

/* Whether the file is all of the text for one of the values 0 and 1, and which. */
static char value_in_whole_file(char *expected)
{
    char *text = read_file("a.ini", NULL);
    expected[2] = text[0] && text[1] && text[2] == '1' ? '1' : '0';
    const bool whole = strcmp(text, expected) == 0;
    free(text);
    ck_assert_msg(whole, "the file was seen in part");
    return expected[2];
}

static void save_without_end(cfgmux_doc *doc)
{
    for (unsigned turn = 0;; turn++) {
        if (cfgmux_set(doc, cfgmux_root(doc), "k", turn % 2 ? "0" : "1", NULL) ||
            cfgmux_save_file(doc, "a.ini", NULL, NULL))
            _exit(1);
    }
}

/* A reader sees what a kill at that moment would leave, so the many reads test it too. */
START_TEST(a_killed_save_leaves_a_whole_file)
{
    static char text[1 << 16] = "k=0\n;";
    memset(text + strlen(text), 'c', sizeof text - strlen(text) - 1);
    enter_scratch_folder();
    write_file("a.ini", text);
    for (int round = 0; round < KILLS; round++) {
        cfgmux_doc *doc = load_editable("a.ini");
        const char first = value_in_whole_file(text);
        const pid_t child = fork();
        ck_assert_int_ge(child, 0);
        if (child == 0)
            save_without_end(doc);
        while (value_in_whole_file(text) == first)
            ck_assert_int_eq(waitpid(child, NULL, WNOHANG), 0);
        for (int reads = 0; reads < round; reads++)
            value_in_whole_file(text);
        kill(child, SIGKILL);
        waitpid(child, NULL, 0);
        value_in_whole_file(text);
        cfgmux_doc_free(doc);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite =
        SUITE_OF("saving edits", text_that_reads_back_differently_replaces_nothing,
                 a_change_on_disk_is_not_overwritten, a_conflict_in_an_included_file_saves_no_file,
                 a_shared_file_is_saved_again_and_again);
    TCase *processes = tcase_create("processes");
    tcase_set_timeout(processes, 120);
    tcase_add_test(processes, rivals_lose_no_update);
    tcase_add_test(processes, a_killed_save_leaves_a_whole_file);
    suite_add_tcase(suite, processes);
    return suite;
}
