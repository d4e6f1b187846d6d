/* Saving an edited file while others change it. */
#include "support.h"

#include <cfgmux/edit.h>

#include <pthread.h>

enum {
    RIVALS = 8,
    STEPS_EACH = 5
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

START_TEST(text_that_reads_back_differently_replaces_nothing)
{
    /* With no other line that has only a colon, the last would be split at its '='. */
    const char *text = "a: 1\nb:c=d\n";
    enter_scratch_folder();
    write_file("a.ini", text);
    cfgmux_doc *doc = load_editable("a.ini");
    cfgmux_report *report = cfgmux_report_new();
    ck_assert_int_eq(cfgmux_delete(doc, cfgmux_root(doc), "a", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_save_file(doc, "a.ini", NULL, report), CFGMUX_REFUSED);
    assert_contains(cfgmux_report_at(report, 0)->text, "would not read back");
    assert_file("a.ini", text);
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

static void *compete(void *unused)
{
    for (int i = 0; i < STEPS_EACH; i++)
        count_up();
    return unused;
}

START_TEST(rivals_lose_no_update)
{
    enter_scratch_folder();
    write_file("a.ini", "count=0\n");
    pthread_t rivals[RIVALS];
    for (int i = 0; i < RIVALS; i++)
        ck_assert_int_eq(pthread_create(&rivals[i], NULL, compete, NULL), 0);
    for (int i = 0; i < RIVALS; i++)
        ck_assert_int_eq(pthread_join(rivals[i], NULL), 0);
    assert_file("a.ini", "count=40\n");
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("saving edits", text_that_reads_back_differently_replaces_nothing,
                    a_change_on_disk_is_not_overwritten,
                    a_conflict_in_an_included_file_saves_no_file,
                    a_shared_file_is_saved_again_and_again, rivals_lose_no_update);
}
