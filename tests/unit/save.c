/* Saving to files and streams: a file is whole, old or new, and every failure is told. */
#include "support.h"

#include <cfgmux/edit.h>

#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static cfgmux_doc *sample;
static cfgmux_report *report;

static void set_up(void)
{
    enter_scratch_folder();
    sample = load_or_fail("json", "{\"a\": 1}", 0);
    report = cfgmux_report_new();
}

static void tear_down(void)
{
    DIR *folder = opendir(".");
    ck_assert_ptr_nonnull(folder);
    for (const struct dirent *entry; (entry = readdir(folder));)
        ck_assert_msg(!strstr(entry->d_name, ".cfgmux-"), "%s was left behind", entry->d_name);
    closedir(folder);
    cfgmux_doc_free(sample);
    cfgmux_report_free(report);
}

static void assert_file(const char *path, const char *expected)
{
    char *text = read_file(path, NULL);
    ck_assert_str_eq(text, expected);
    free(text);
}

static void assert_reported(const char *fragment)
{
    char *text = report_as_string(report);
    assert_contains(text, fragment);
    free(text);
    cfgmux_report_clear(report);
}

static void save(cfgmux_doc *doc, const char *path, cfgmux_status expected)
{
    ck_assert_int_eq(cfgmux_save_file(doc, path, NULL, report), expected);
}

static struct stat status_of(const char *path)
{
    struct stat status;
    ck_assert_int_eq(lstat(path, &status), 0);
    return status;
}

/* Loads the file, and sets one value. */
static cfgmux_doc *edited(const char *path, const char *name, const char *value)
{
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_load_file(path, options, &doc, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), name, value, NULL), CFGMUX_OK);
    cfgmux_options_free(options);
    return doc;
}

static void assert_exited_well(pid_t child)
{
    int status;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_int_eq(status, 0);
}

/* ---- The format ------------------------------------------------------------------------------ */

START_TEST(the_extension_picks_the_format)
{
    save(sample, "a.INN", CFGMUX_OK);
    assert_file("a.INN", "a: 1\n");
    save(sample, "a.conf", CFGMUX_OK);
    assert_file("a.conf", "{\"a\": 1}");
    ck_assert_ptr_null(cfgmux_report_at(report, 0));
    save(sample, "a.jsno", CFGMUX_OK);
    assert_reported("a.jsno: note: the extension names no format, so the text stays json");
    save(sample, "a.xml", CFGMUX_USAGE);
    assert_reported("a format that cannot be written");
}
END_TEST

START_TEST(a_built_document_needs_a_format)
{
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_doc_new(NULL, &doc, NULL), CFGMUX_OK);
    save(doc, "a.conf", CFGMUX_USAGE);
    assert_reported("no format of its own");
    save(doc, "a.json", CFGMUX_OK);
    assert_file("a.json", "{}\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(missing_arguments_are_refused)
{
    char *text;
    save(NULL, "a.json", CFGMUX_USAGE);
    save(sample, "", CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_save_stream(sample, NULL, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_save_node(NULL, stdout, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_save(NULL, &text, NULL, NULL, NULL), CFGMUX_USAGE);
    ck_assert_ptr_null(text);
}
END_TEST

START_TEST(comments_that_no_load_kept_are_noted)
{
    cfgmux_doc *doc = load_or_fail("inn", "# why\na: 1\n", 0);
    save(doc, "a.sc", CFGMUX_OK);
    assert_reported("only from a load with CFGMUX_KEEP_LAYOUT");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_kept_variable_goes_only_where_there_are_variables)
{
    static const char *const texts[] = {"{a: ${v}}", "{a: [{\"@tag\": \"${v}\"}]}",
                                        "{a: {\"@text\": \"${v}\"}}"};
    for (size_t i = 0; i < sizeof texts / sizeof texts[0]; i++) {
        cfgmux_doc *doc = load_or_fail("sc", texts[i], CFGMUX_KEEP_VARIABLES);
        save(doc, "a.gcfg", CFGMUX_UNSET_VARIABLE);
        assert_reported("gcfg has no variables");
        save(doc, "a.ini", CFGMUX_UNSET_VARIABLE);
        cfgmux_doc_free(doc);
    }
}
END_TEST

START_TEST(a_node_is_saved_as_a_root_with_its_tag_and_what_it_inherits)
{
    cfgmux_doc *doc = load_or_fail("inn", "a: 1\ng { b: 2; peer x { c: 3 } }", 0);
    cfgmux_options *options = cfgmux_options_new();
    const cfgmux_node *peer = cfgmux_search(cfgmux_root(doc), NULL, "peer");
    FILE *out = fopen("out", "w");
    ck_assert_int_eq(cfgmux_options_set_flags(options, CFGMUX_INHERIT, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_save_node(peer, out, options, report), CFGMUX_OK);
    assert_file("out", "@tag: x\nc: 3\nb: 2\na: 1\n");
    fclose(out);
    cfgmux_options_free(options);
    cfgmux_doc_free(doc);
}
END_TEST

/* ---- Replacing ------------------------------------------------------------------------------- */

START_TEST(the_old_file_is_replaced_and_never_written_to)
{
    write_file("a.inn", "old: 1\n");
    ck_assert_int_eq(link("a.inn", "old.inn"), 0);
    save(sample, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 1\n");
    assert_file("old.inn", "old: 1\n");
    assert_reported("a.inn: warning: other hard links to the file keep the old text; --in-place");
}
END_TEST

START_TEST(in_place_keeps_hard_links_and_cuts_the_file)
{
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_set_flags(options, CFGMUX_IN_PLACE, NULL), CFGMUX_OK);
    write_file("a.inn", "a_longer_name: 1\n");
    ck_assert_int_eq(link("a.inn", "same.inn"), 0);
    ck_assert_int_eq(cfgmux_save_file(sample, "a.inn", options, report), CFGMUX_OK);
    assert_file("same.inn", "a: 1\n");
    ck_assert_int_eq(cfgmux_save_file(sample, "new.inn", options, report), CFGMUX_OK);
    assert_file("new.inn", "a: 1\n");
    ck_assert_ptr_null(cfgmux_report_at(report, 0));
    cfgmux_options_free(options);
}
END_TEST

START_TEST(links_are_written_through_even_if_they_dangle)
{
    write_file("real/other", "");
    ck_assert_int_eq(symlink("real/middle", "a.inn"), 0);
    ck_assert_int_eq(symlink("../real/end", "real/middle"), 0);
    for (int exists = 0; exists < 2; exists++) {
        save(sample, "a.inn", CFGMUX_OK);
        ck_assert(S_ISLNK(status_of("a.inn").st_mode) && S_ISLNK(status_of("real/middle").st_mode));
        assert_file("real/end", "a: 1\n");
        write_file("real/end", "old");
    }
}
END_TEST

START_TEST(paths_that_lead_nowhere_are_errors)
{
    ck_assert_int_eq(symlink("loop.inn", "loop.inn"), 0);
    write_file("folder.inn/file", "");
    save(sample, "loop.inn", CFGMUX_IO);
    assert_reported("loop.inn: error: cannot write");
    save(sample, "missing/a.inn", CFGMUX_IO);
    assert_reported("No such file");
    save(sample, "folder.inn", CFGMUX_IO);
    assert_reported("Is a directory");
    save(sample, "folder.inn/file/a.inn", CFGMUX_IO);
    assert_reported("Not a directory");
}
END_TEST

START_TEST(a_fifo_is_written_as_it_is)
{
    char text[16] = "";
    ck_assert_int_eq(mkfifo("a.inn", 0600), 0);
    const int reader = open("a.inn", O_RDONLY | O_NONBLOCK);
    ck_assert_int_ge(reader, 0);
    save(sample, "a.inn", CFGMUX_OK);
    ck_assert_int_eq(read(reader, text, sizeof text - 1), 5);
    ck_assert_str_eq(text, "a: 1\n");
    ck_assert(S_ISFIFO(status_of("a.inn").st_mode));
    close(reader);
}
END_TEST

/* ---- Failed writes --------------------------------------------------------------------------- */

/* Check keeps its results in a file, so nothing is asserted while the limit holds. */
START_TEST(a_write_that_stops_halfway_leaves_the_old_file)
{
    struct rlimit old;
    write_file("a.inn", "old: 1\n");
    ck_assert_int_eq(getrlimit(RLIMIT_FSIZE, &old), 0);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){2, old.rlim_max});
    const cfgmux_status status = cfgmux_save_file(sample, "a.inn", NULL, report);
    setrlimit(RLIMIT_FSIZE, &old);
    ck_assert_int_eq(status, CFGMUX_IO);
    assert_reported("a.inn: error: cannot write");
    assert_file("a.inn", "old: 1\n");
}
END_TEST

START_TEST(a_closed_pipe_is_an_error_and_no_signal)
{
    int ends[2];
    sigset_t mask;
    ck_assert(signal(SIGPIPE, SIG_DFL) != SIG_ERR);
    ck_assert_int_eq(pipe(ends), 0);
    close(ends[0]);
    FILE *stream = fdopen(ends[1], "w");
    ck_assert_ptr_nonnull(stream);
    setvbuf(stream, NULL, _IONBF, 0);
    ck_assert_int_eq(cfgmux_save_stream(sample, stream, NULL, report), CFGMUX_IO);
    assert_reported("Broken pipe");
    ck_assert_int_eq(sigprocmask(SIG_BLOCK, NULL, &mask), 0);
    ck_assert(!sigismember(&mask, SIGPIPE));
    fclose(stream);
}
END_TEST

/* ---- Others who write ------------------------------------------------------------------------ */

START_TEST(a_change_on_disk_is_a_conflict)
{
    static const char *const changes[] = {"a: 7\n", "a: 1\nb: 2\n", "a: 1", NULL};
    for (size_t i = 0; i < sizeof changes / sizeof changes[0]; i++) {
        write_file("a.inn", "a: 1\n");
        cfgmux_doc *doc = edited("a.inn", "a", "2");
        if (changes[i])
            write_file("a.inn", changes[i]);
        else
            ck_assert_int_eq(unlink("a.inn"), 0);
        save(doc, "./a.inn", CFGMUX_CONFLICT);
        assert_reported("changed on disk");
        if (changes[i])
            assert_file("a.inn", changes[i]);
        save(doc, "b.inn", CFGMUX_OK);
        cfgmux_doc_free(doc);
    }
}
END_TEST

static void relink(const char *target, const char *name)
{
    ck_assert(unlink(name) == 0 && symlink(target, name) == 0);
}

/* Saves after another program has made `path` lead to the text "a: 7". */
static void assert_update_stays(cfgmux_doc *doc, const char *path)
{
    save(doc, path, CFGMUX_CONFLICT);
    assert_reported("changed on disk");
    assert_file(path, "a: 7\n");
    assert_file("old/a.inn", "a: 1\n");
    cfgmux_doc_free(doc);
}

START_TEST(a_link_that_was_replaced_or_repointed_is_a_conflict)
{
    write_file("old/a.inn", "a: 1\n");
    write_file("new/a.inn", "a: 7\n");
    ck_assert(symlink("old/a.inn", "link.inn") == 0 && symlink("old", "current") == 0);

    cfgmux_doc *doc = edited("current/a.inn", "a", "2");
    relink("new", "current");
    assert_update_stays(doc, "current/a.inn");

    doc = edited("link.inn", "a", "2");
    relink("new/a.inn", "link.inn");
    assert_update_stays(doc, "./link.inn");

    relink("old/a.inn", "link.inn");
    doc = edited("link.inn", "a", "2");
    ck_assert_int_eq(unlink("link.inn"), 0);
    write_file("link.inn", "a: 7\n");
    assert_update_stays(doc, "link.inn");

    doc = edited("link.inn", "a", "2");
    relink("new/a.inn", "link.inn");
    assert_update_stays(doc, "link.inn");
}
END_TEST

START_TEST(so_is_one_that_was_included)
{
    write_file("main.inn", "g <part>\n");
    write_file("old/a.inn", "a: 1\n");
    write_file("new/a.inn", "a: 7\n");
    ck_assert_int_eq(symlink("old/a.inn", "part"), 0);
    cfgmux_doc *doc = edited("main.inn", "g.a", "2");
    relink("new/a.inn", "part");
    save(doc, "main.inn", CFGMUX_CONFLICT);
    assert_file("old/a.inn", "a: 1\n");
    assert_file("new/a.inn", "a: 7\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(the_same_name_in_another_folder_is_another_file)
{
    write_file("a.inn", "a: 1\n");
    write_file("other/a.inn", "a: 7\n");
    cfgmux_doc *doc = edited("a.inn", "a", "2");
    ck_assert_int_eq(chdir("other"), 0);
    save(doc, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 2\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_save_is_no_conflict_with_the_next_and_one_without_changes_writes_nothing)
{
    write_file("a.inn", "a: 1\n");
    cfgmux_doc *doc = edited("a.inn", "a", "2");
    save(doc, "a.inn", CFGMUX_OK);
    ck_assert_int_eq(link("a.inn", "same"), 0);
    save(doc, "a.inn", CFGMUX_OK);
    ck_assert_uint_eq(status_of("a.inn").st_nlink, 2);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "a", "3", NULL), CFGMUX_OK);
    save(doc, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 3\n");
    cfgmux_doc_free(doc);
}
END_TEST

/* The child changes the file while it holds the lock, so a save that did not wait would succeed. */
START_TEST(a_save_waits_for_the_lock_and_then_sees_the_change)
{
    write_file("a.inn", "a: 1\n");
    write_file("next", "a: 7\n");
    cfgmux_doc *doc = edited("a.inn", "a", "2");
    const int lock = open("a.inn", O_RDONLY);
    ck_assert_int_ge(lock, 0);
    ck_assert_int_eq(flock(lock, LOCK_EX), 0);
    const pid_t child = fork();
    if (child == 0) {
        usleep(100 * 1000);
        _exit(rename("next", "a.inn"));
    }
    close(lock);
    save(doc, "a.inn", CFGMUX_CONFLICT);
    assert_exited_well(child);
    assert_file("a.inn", "a: 7\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(no_file_is_replaced_unless_all_can_be)
{
    write_file("a.inn", "a: 1\ng <part>\n");
    write_file("part", "b: 1\n");
    cfgmux_doc *doc = edited("a.inn", "a", "2");
    char *text;
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "g.b", "2", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_save(doc, &text, NULL, NULL, report), CFGMUX_REFUSED);
    assert_reported("this included file has edits");
    save(doc, "part", CFGMUX_USAGE);
    write_file("part", "b: 7\n");
    save(doc, "a.inn", CFGMUX_CONFLICT);
    assert_file("a.inn", "a: 1\ng <part>\n");
    write_file("part", "b: 1\n");
    save(doc, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 2\ng <part>\n");
    assert_file("part", "b: 2\n");
    cfgmux_doc_free(doc);
}
END_TEST

Suite *test_suite(void)
{
    const TTest *const tests[] = {
        the_extension_picks_the_format,
        a_built_document_needs_a_format,
        missing_arguments_are_refused,
        comments_that_no_load_kept_are_noted,
        a_kept_variable_goes_only_where_there_are_variables,
        a_node_is_saved_as_a_root_with_its_tag_and_what_it_inherits,
        the_old_file_is_replaced_and_never_written_to,
        in_place_keeps_hard_links_and_cuts_the_file,
        links_are_written_through_even_if_they_dangle,
        paths_that_lead_nowhere_are_errors,
        a_fifo_is_written_as_it_is,
        a_write_that_stops_halfway_leaves_the_old_file,
        a_closed_pipe_is_an_error_and_no_signal,
        a_change_on_disk_is_a_conflict,
        a_link_that_was_replaced_or_repointed_is_a_conflict,
        so_is_one_that_was_included,
        the_same_name_in_another_folder_is_another_file,
        a_save_is_no_conflict_with_the_next_and_one_without_changes_writes_nothing,
        a_save_waits_for_the_lock_and_then_sees_the_change,
        no_file_is_replaced_unless_all_can_be,
    };
    Suite *suite = suite_create("save");
    TCase *group = tcase_create("save");
    tcase_add_checked_fixture(group, set_up, tear_down);
    for (size_t i = 0; i < sizeof tests / sizeof(void *); i++)
        tcase_add_test(group, tests[i]);
    suite_add_tcase(suite, group);
    return suite;
}
