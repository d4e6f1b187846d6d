/* Reads, writes, syncs and renames that fail: a clear error, the old file whole, nothing left over.
 *
 * Permissions do not bind root, so the failures come from limits, or from this file's own fsync,
 * rename, flock and nanosleep, which the library calls in place of the C library's. */
#include "support.h"

#include <cfgmux/edit.h>
#include <cfgmux/merge.h>

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define OLD_MAIN "a: 1\npeer p <b.inn>\n"
#define OLD_INCLUDED "port: 1\n"
#define NEW_MAIN "a: 2\npeer p <b.inn>\n"
#define NEW_INCLUDED "port: 2\n"

/* The call of that number fails, counted from 1. */
static int failing_sync, failing_rename;
static int sync_error = EIO;
static int syncs_that_fail = 1, lock_error;

/* Unless they are 0, one of these takes the place of that failure of fsync. */
static int signal_in_sync;
static void (*change_in_sync)(void);

static cfgmux_report *report;
static cfgmux_doc *doc;
static cfgmux_options *in_place;
static int lowest_free_descriptor;

int fsync(int fd)
{
    (void)fd;
    if (--failing_sync != 0)
        return 0;
    failing_sync = --syncs_that_fail > 0;
    if (change_in_sync)
        change_in_sync();
    if (signal_in_sync)
        raise(signal_in_sync);
    if (change_in_sync || signal_in_sync)
        return 0;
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

int flock(int fd, int operation)
{
    (void)fd, (void)operation;
    errno = lock_error;
    return lock_error ? -1 : 0;
}

static double seconds_slept;

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's are reserved */
int nanosleep(const struct timespec *pause, struct timespec *left)
{
    (void)left;
    seconds_slept += (double)pause->tv_sec + (double)pause->tv_nsec / 1e9;
    return 0;
}

static int next_descriptor(void)
{
    const int descriptor = open(".", O_RDONLY);
    close(descriptor);
    return descriptor;
}

/* A document with edits for both of its files. */
static void load_and_edit(void)
{
    cfgmux_doc_free(doc);
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL);
    ck_assert_int_eq(cfgmux_load_file("a.inn", options, &doc, report), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "a", "2", report), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "peer.port", "2", report), CFGMUX_OK);
    cfgmux_options_free(options);
}

static void set_up(void)
{
    enter_scratch_folder();
    write_file("a.inn", OLD_MAIN);
    write_file("b.inn", OLD_INCLUDED);
    failing_sync = failing_rename = lock_error = signal_in_sync = 0;
    syncs_that_fail = 1;
    change_in_sync = NULL;
    lowest_free_descriptor = next_descriptor();
    report = cfgmux_report_new();
    in_place = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_set_flags(in_place, CFGMUX_IN_PLACE, NULL), CFGMUX_OK);
    doc = NULL;
    load_and_edit();
}

static void tear_down(void)
{
    cfgmux_doc_free(doc);
    cfgmux_options_free(in_place);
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

START_TEST(a_file_system_without_locks_is_no_obstacle)
{
    lock_error = EIO;
    assert_io_error(cfgmux_save_file(doc, "a.inn", NULL, report), "lock", EIO);
    lock_error = _i ? ENOLCK : ENOSYS;
    write_file("b.inn", "port: 7\n");
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", NULL, report), CFGMUX_CONFLICT);
    write_file("b.inn", OLD_INCLUDED);
    assert_a_second_save_works();
}
END_TEST

START_TEST(the_wait_for_a_lock_has_an_end)
{
    lock_error = EWOULDBLOCK;
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", NULL, report), CFGMUX_IO);
    assert_contains(cfgmux_report_at(report, 0)->text, "keeps the file locked");
    ck_assert_double_eq_tol(seconds_slept, 10, 0.1);
    assert_files(OLD_MAIN, OLD_INCLUDED);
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

/* ---- Signals --------------------------------------------------------------------------------- */

static void save_until_signal(int signal_number, int sync, const cfgmux_options *options)
{
    const pid_t child = fork();
    if (child == 0) {
        signal(signal_number, SIG_DFL);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        failing_sync = sync;
        signal_in_sync = signal_number;
        _exit((int)cfgmux_save_file(doc, "a.inn", options, NULL));
    }
    int status;
    ck_assert(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
    ck_assert_int_eq(WTERMSIG(status), signal_number);
}

START_TEST(a_save_that_is_killed_leaves_the_old_files)
{
    save_until_signal(SIGKILL, 2, NULL);
    assert_holds("a.inn", OLD_MAIN);
    assert_holds("b.inn", OLD_INCLUDED);
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", NULL, report), CFGMUX_OK);
    assert_holds("b.inn", NEW_INCLUDED);
}
END_TEST

START_TEST(a_request_to_end_leaves_no_temporary_file_and_no_half_of_a_save)
{
    const int request = (const int[]){SIGINT, SIGTERM, SIGHUP, SIGQUIT}[_i];
    save_until_signal(request, 2, NULL);
    assert_files(OLD_MAIN, OLD_INCLUDED);
    save_until_signal(request, 1, in_place);
    assert_files(OLD_MAIN, OLD_INCLUDED);
    save_until_signal(request, 3, NULL); /* between the two renames */
    assert_files(NEW_MAIN, NEW_INCLUDED);
}
END_TEST

static volatile sig_atomic_t handled;

static void handle(int signal_number)
{
    handled = signal_number;
}

START_TEST(a_signal_that_the_program_handles_or_blocks_stays_its_own)
{
    sigset_t mask;
    sigemptyset(&mask);
    sigaddset(&mask, SIGQUIT);
    ck_assert(sigprocmask(SIG_BLOCK, &mask, NULL) == 0 && signal(SIGHUP, handle) != SIG_ERR);
    failing_sync = 1;
    signal_in_sync = SIGHUP;
    assert_a_second_save_works();
    ck_assert_int_eq(handled, SIGHUP);
    ck_assert_int_eq(sigprocmask(SIG_BLOCK, NULL, &mask), 0);
    ck_assert(sigismember(&mask, SIGQUIT) && !sigismember(&mask, SIGINT));
}
END_TEST

/* ---- Changes while the new text is being written --------------------------------------------- */

static void append_to_main(void)
{
    write_file("a.inn", OLD_MAIN "c: 3\n");
}

static void replace_included(void)
{
    write_file("next", "port: 7\n");
    ck_assert_int_eq(renameat(AT_FDCWD, "next", AT_FDCWD, "b.inn"), 0);
}

static void make_main_private(void)
{
    ck_assert_int_eq(chmod("a.inn", 0400), 0);
}

static void assert_conflict_after(void (*change)(void), const cfgmux_options *options)
{
    failing_sync = 2;
    change_in_sync = change;
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", options, report), CFGMUX_CONFLICT);
}

START_TEST(a_line_that_is_added_meanwhile_is_not_lost)
{
    assert_conflict_after(append_to_main, _i ? in_place : NULL);
    assert_files(OLD_MAIN "c: 3\n", OLD_INCLUDED);
}
END_TEST

START_TEST(a_change_to_the_second_file_stops_the_first_too)
{
    assert_conflict_after(replace_included, _i ? in_place : NULL);
    assert_files(OLD_MAIN, "port: 7\n");
}
END_TEST

START_TEST(a_change_of_permissions_meanwhile_is_not_lost)
{
    assert_conflict_after(make_main_private, NULL);
    assert_files(OLD_MAIN, OLD_INCLUDED);
}
END_TEST

START_TEST(a_lone_file_is_checked_again_too)
{
    write_file("b.inn", NEW_INCLUDED);
    load_and_edit();
    failing_sync = 1;
    change_in_sync = append_to_main;
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", NULL, report), CFGMUX_CONFLICT);
    assert_files(OLD_MAIN "c: 3\n", NEW_INCLUDED);
}
END_TEST

/* ---- In place --------------------------------------------------------------------------------
 * Each of the two copies takes two syncs, so the fifth is that of the main file itself. */

static void assert_copy_in(const char *pattern)
{
    glob_t found;
    struct stat status;
    ck_assert(glob(pattern, 0, NULL, &found) == 0 && found.gl_pathc == 1);
    assert_holds(found.gl_pathv[0], OLD_MAIN);
    ck_assert(stat(found.gl_pathv[0], &status) == 0 && (status.st_mode & 077) == 0);
    globfree(&found);
}

START_TEST(a_mounted_file_is_saved_in_place)
{
    failing_rename = 1;
    assert_io_error(cfgmux_save_file(doc, "a.inn", NULL, report), "--in-place", EBUSY);
    failing_rename = 1;
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", in_place, report), CFGMUX_OK);
    assert_files(NEW_MAIN, NEW_INCLUDED);
}
END_TEST

START_TEST(a_failed_write_in_place_is_undone)
{
    failing_sync = 5;
    assert_io_error(cfgmux_save_file(doc, "a.inn", in_place, report), "a.inn", EIO);
    assert_files(OLD_MAIN, OLD_INCLUDED);
    assert_a_second_save_works();
}
END_TEST

START_TEST(if_it_cannot_be_undone_the_copy_stays_and_is_named)
{
    failing_sync = 5;
    syncs_that_fail = 2;
    assert_io_error(cfgmux_save_file(doc, "a.inn", in_place, report), "/.a.inn.cfgmux-", EIO);
    assert_copy_in(".a.inn.cfgmux-*.bak");
}
END_TEST

START_TEST(a_kill_in_place_leaves_the_copy)
{
    save_until_signal(SIGKILL, 5, in_place);
    assert_copy_in(".a.inn.cfgmux-*.bak");
}
END_TEST

START_TEST(the_copy_goes_elsewhere_if_it_must_and_without_one_nothing_is_written)
{
    ck_assert_int_eq(setenv("TMPDIR", "spare", 1), 0);
    failing_sync = 1;
    assert_io_error(cfgmux_save_file(doc, "a.inn", in_place, report), "TMPDIR", ENOENT);
    assert_files(OLD_MAIN, OLD_INCLUDED);

    ck_assert_int_eq(mkdir("spare", 0777), 0);
    failing_sync = 1;
    ck_assert_int_eq(cfgmux_save_file(doc, "a.inn", in_place, report), CFGMUX_OK);
    ck_assert_int_eq(rmdir("spare"), 0);
    assert_files(NEW_MAIN, NEW_INCLUDED);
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
    tcase_add_test(group, the_wait_for_a_lock_has_an_end);
    tcase_add_loop_test(group, a_file_system_without_locks_is_no_obstacle, 0, 2);
    tcase_add_loop_test(group, a_request_to_end_leaves_no_temporary_file_and_no_half_of_a_save, 0,
                        4);
    tcase_add_test(group, a_signal_that_the_program_handles_or_blocks_stays_its_own);
    tcase_add_loop_test(group, a_line_that_is_added_meanwhile_is_not_lost, 0, 2);
    tcase_add_loop_test(group, a_change_to_the_second_file_stops_the_first_too, 0, 2);
    tcase_add_test(group, a_change_of_permissions_meanwhile_is_not_lost);
    tcase_add_test(group, a_lone_file_is_checked_again_too);
    tcase_add_test(group, a_mounted_file_is_saved_in_place);
    tcase_add_test(group, a_failed_write_in_place_is_undone);
    tcase_add_test(group, if_it_cannot_be_undone_the_copy_stays_and_is_named);
    tcase_add_test(group, a_kill_in_place_leaves_the_copy);
    tcase_add_test(group, the_copy_goes_elsewhere_if_it_must_and_without_one_nothing_is_written);
    suite_add_tcase(suite, group);
    return suite;
}
