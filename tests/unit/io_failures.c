/* Reads, writes, syncs and renames that fail: a clear error, the old file whole, nothing left over.
 *
 * Permissions do not bind root, so the failures come from limits, or from this file's own fsync
 * and rename, which the library calls in place of the C library's. */
#include "support.h"

#include <cfgmux/edit.h>
#include <cfgmux/merge.h>

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define OLD_MAIN "a: 1\npeer p <b.inn>\n"
#define OLD_INCLUDED "port: 1\n"
#define NEW_MAIN "a: 2\npeer p <b.inn>\n"
#define NEW_INCLUDED "port: 2\n"

/* The call of that number fails, counted from 1. */
static int failing_sync, failing_rename;
static int sync_error = EIO;
static bool killed_in_sync;

static cfgmux_report *report;
static cfgmux_doc *doc;
static int lowest_free_descriptor;

int fsync(int fd)
{
    (void)fd;
    if (--failing_sync != 0)
        return 0;
    if (killed_in_sync)
        raise(SIGKILL);
    errno = sync_error;
    return -1;
}

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's are reserved */
int rename(const char *from, const char *to)
{
    if (--failing_rename != 0)
        return renameat(AT_FDCWD, from, AT_FDCWD, to);
    errno = EBUSY;
    return -1;
}

static int next_descriptor(void)
{
    const int descriptor = open(".", O_RDONLY);
    close(descriptor);
    return descriptor;
}

/* A document with edits for both of its files. */
static void set_up(void)
{
    enter_scratch_folder();
    write_file("a.inn", OLD_MAIN);
    write_file("b.inn", OLD_INCLUDED);
    failing_sync = failing_rename = 0;
    lowest_free_descriptor = next_descriptor();
    report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL);
    ck_assert_int_eq(cfgmux_load_file("a.inn", options, &doc, report), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "a", "2", report), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "peer.port", "2", report), CFGMUX_OK);
    cfgmux_options_free(options);
}

static void tear_down(void)
{
    cfgmux_doc_free(doc);
    cfgmux_report_free(report);
    ck_assert_int_eq(next_descriptor(), lowest_free_descriptor);
}

static void assert_holds(const char *path, const char *expected)
{
    char *text = read_file(path, NULL);
    ck_assert_str_eq(text, expected);
    free(text);
}

/* The folder has these two files and no other. */
static void assert_files(const char *main_text, const char *included_text)
{
    assert_holds("a.inn", main_text);
    assert_holds("b.inn", included_text);
    DIR *folder = opendir(".");
    ck_assert_ptr_nonnull(folder);
    for (const struct dirent *entry; (entry = readdir(folder));)
        assert_contains(". .. a.inn b.inn", entry->d_name);
    closedir(folder);
}

/* The error names the file, if there is one, and the system's reason. */
static void assert_io_error(cfgmux_status status, const char *file, int error)
{
    char *text = report_as_string(report);
    ck_assert_msg(status == CFGMUX_IO, "%s: %s", cfgmux_status_name(status), text);
    assert_contains(text, file);
    assert_contains(text, strerror(error));
    free(text);
    cfgmux_report_clear(report);
}

static void assert_a_second_save_works(void)
{
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", NULL, report), CFGMUX_OK);
    assert_files(NEW_MAIN, NEW_INCLUDED);
}

/* The limit holds only for the save, since Check writes to files too. */
static cfgmux_status save_under_limit(const char *path, int resource, rlim_t most)
{
    struct rlimit usual;
    ck_assert_int_eq(getrlimit(resource, &usual), 0);
    const bool lowered = setrlimit(resource, &(struct rlimit){most, usual.rlim_max}) == 0;
    const cfgmux_status status = cfgmux_save_file(doc, path, NULL, report);
    ck_assert(setrlimit(resource, &usual) == 0 && lowered);
    return status;
}

/* ---- Reading --------------------------------------------------------------------------------- */

/* Each call takes the next number of an array: -1 gives a line, 0 the end, and others that error.
 */
static ptrdiff_t read_then_fail(void *user, void *buffer, size_t size)
{
    const int **next = user;
    const int error = *(*next)++;
    if (error >= 0) {
        errno = error;
        return error ? -1 : 0;
    }
    return snprintf(buffer, size, "a: 1\n");
}

START_TEST(a_failed_read_gives_no_part_of_the_document)
{
    const int *errors = (const int[]){-1, EIO};
    cfgmux_doc *other = doc;
    assert_io_error(cfgmux_load_from(read_then_fail, &errors, NULL, &other, report), "read", EIO);
    ck_assert_ptr_null(other);
}
END_TEST

START_TEST(an_interrupted_read_goes_on)
{
    const int *errors = (const int[]){EINTR, -1, EINTR, 0};
    cfgmux_doc *other;
    ck_assert_int_eq(cfgmux_load_from(read_then_fail, &errors, NULL, &other, report), CFGMUX_OK);
    ck_assert_uint_eq(cfgmux_count(cfgmux_root(other)), 1);
    cfgmux_doc_free(other);
}
END_TEST

START_TEST(a_file_that_cannot_be_read_is_named)
{
    cfgmux_doc *other;
    ck_assert(mkdir("folder", 0777) == 0 && symlink("loop", "loop") == 0);
    assert_io_error(cfgmux_load_file("none", NULL, &other, report), "none", ENOENT);
    assert_io_error(cfgmux_load_file("folder", NULL, &other, report), "folder", EISDIR);
    assert_io_error(cfgmux_load_file("loop", NULL, &other, report), "loop", ELOOP);
    const char *const layers[] = {"a.inn", "none"};
    assert_io_error(cfgmux_load_layers(layers, 2, NULL, &other, report), "none", ENOENT);
    ck_assert_ptr_null(other);
}
END_TEST

/* ---- Writing --------------------------------------------------------------------------------- */

START_TEST(a_write_that_stops_part_way_changes_no_file)
{
    assert_io_error(save_under_limit("a.inn", RLIMIT_FSIZE, 3), "a.inn", EFBIG);
    assert_io_error(save_under_limit("new.json", RLIMIT_FSIZE, 3), "new.json", EFBIG);
    assert_files(OLD_MAIN, OLD_INCLUDED);
    assert_a_second_save_works();
}
END_TEST

START_TEST(a_lack_of_descriptors_changes_no_file)
{
    /* With one more each time, each of the save's opens fails in turn. */
    rlim_t most = (rlim_t)lowest_free_descriptor;
    for (cfgmux_status status; (status = save_under_limit("a.inn", RLIMIT_NOFILE, most)); most++) {
        assert_io_error(status, ".inn", EMFILE);
        assert_files(OLD_MAIN, OLD_INCLUDED);
    }
    ck_assert(most > (rlim_t)lowest_free_descriptor);
    assert_files(NEW_MAIN, NEW_INCLUDED);
}
END_TEST

START_TEST(a_failed_sync_of_either_file_changes_neither)
{
    failing_sync = 1;
    assert_io_error(cfgmux_save_file(doc, "a.inn", NULL, report), "a.inn", EIO);
    assert_files(OLD_MAIN, OLD_INCLUDED);
    failing_sync = 2;
    assert_io_error(cfgmux_save_file(doc, "a.inn", NULL, report), "b.inn", EIO);
    assert_files(OLD_MAIN, OLD_INCLUDED);
    assert_a_second_save_works();
}
END_TEST

START_TEST(a_failed_sync_of_the_folder_is_an_error)
{
    failing_sync = 2;
    assert_io_error(cfgmux_save_file(doc, "new.json", NULL, report), "folder", EIO);
    failing_sync = 2;
    sync_error = EINVAL; /* a file system that cannot sync folders */
    ck_assert_int_eq(cfgmux_save_file(doc, "new.json", NULL, report), CFGMUX_OK);
    sync_error = EIO;
}
END_TEST

START_TEST(a_failed_rename_leaves_the_old_file)
{
    failing_rename = 1;
    assert_io_error(cfgmux_save_file(doc, "a.inn", NULL, report), "a.inn", EBUSY);
    assert_files(OLD_MAIN, OLD_INCLUDED);
    assert_a_second_save_works();
}
END_TEST

START_TEST(a_failed_second_rename_leaves_each_file_whole)
{
    failing_rename = 2;
    assert_io_error(cfgmux_save_file(doc, "a.inn", NULL, report), "b.inn", EBUSY);
    assert_files(NEW_MAIN, OLD_INCLUDED);
    assert_a_second_save_works();
}
END_TEST

START_TEST(a_save_that_is_killed_leaves_the_old_files)
{
    const pid_t child = fork();
    if (child == 0) {
        failing_sync = 2;
        killed_in_sync = true;
        _exit((int)cfgmux_save_file(doc, "a.inn", NULL, NULL));
    }
    int status;
    ck_assert(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
    assert_holds("a.inn", OLD_MAIN);
    assert_holds("b.inn", OLD_INCLUDED);
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", NULL, report), CFGMUX_OK);
    assert_holds("b.inn", NEW_INCLUDED);
}
END_TEST

START_TEST(a_place_that_cannot_be_written_is_named)
{
    assert_io_error(cfgmux_save_file(doc, "none/c.json", NULL, report), "none/c.json", ENOENT);
    assert_io_error(cfgmux_save_file(doc, "a.inn/c.json", NULL, report), "a.inn/c.json", ENOTDIR);
    ck_assert(mkdir("folder.json", 0777) == 0 && symlink("loop.json", "loop.json") == 0);
    assert_io_error(cfgmux_save_file(doc, "folder.json", NULL, report), "folder.json", EISDIR);
    assert_io_error(cfgmux_save_file(doc, "loop.json", NULL, report), "loop.json", ELOOP);
    ck_assert(rmdir("folder.json") == 0 && unlink("loop.json") == 0);
    assert_files(OLD_MAIN, OLD_INCLUDED);
}
END_TEST

START_TEST(a_closed_pipe_is_an_error_and_no_signal)
{
    int ends[2];
    ck_assert(pipe(ends) == 0 && close(ends[0]) == 0);
    FILE *stream = fdopen(ends[1], "w");
    ck_assert(stream && signal(SIGPIPE, SIG_DFL) != SIG_ERR);
    assert_io_error(cfgmux_save_node(cfgmux_root(doc), stream, NULL, report), "write", EPIPE);
    ck_assert(signal(SIGPIPE, SIG_IGN) == SIG_DFL);
    fclose(stream);
}
END_TEST

START_TEST(a_full_device_is_an_error)
{
    FILE *stream = fopen("/dev/full", "w");
    ck_assert_ptr_nonnull(stream);
    assert_io_error(cfgmux_save_node(cfgmux_root(doc), stream, NULL, report), "write", ENOSPC);
    fclose(stream);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("failed input and output");
    TCase *group = tcase_create("failures");
    tcase_add_checked_fixture(group, set_up, tear_down);
    tcase_add_test(group, a_failed_read_gives_no_part_of_the_document);
    tcase_add_test(group, an_interrupted_read_goes_on);
    tcase_add_test(group, a_file_that_cannot_be_read_is_named);
    tcase_add_test(group, a_write_that_stops_part_way_changes_no_file);
    tcase_add_test(group, a_lack_of_descriptors_changes_no_file);
    tcase_add_test(group, a_failed_sync_of_either_file_changes_neither);
    tcase_add_test(group, a_failed_sync_of_the_folder_is_an_error);
    tcase_add_test(group, a_failed_rename_leaves_the_old_file);
    tcase_add_test(group, a_failed_second_rename_leaves_each_file_whole);
    tcase_add_test(group, a_save_that_is_killed_leaves_the_old_files);
    tcase_add_test(group, a_place_that_cannot_be_written_is_named);
    tcase_add_test(group, a_closed_pipe_is_an_error_and_no_signal);
    tcase_add_test(group, a_full_device_is_an_error);
    suite_add_tcase(suite, group);
    return suite;
}
