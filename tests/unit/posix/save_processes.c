/* Saves that meet pipes, limits, locks and signals. */
#include "saving.h"

#include <cfgmux/edit.h>

#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    KILLS = 20
};

static void assert_exited_well(pid_t child)
{
    int status;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_int_eq(status, 0);
}

START_TEST(a_fifo_is_written_as_it_is)
{
    char text[16] = "";
    ck_assert_int_eq(mkfifo("a.inn", 0600), 0);
    const int reader = open("a.inn", O_RDONLY | O_NONBLOCK);
    ck_assert_int_ge(reader, 0);
    save(sample, "a.inn", CFGMUX_OK);
    ck_assert_int_eq(read(reader, text, sizeof text - 1), 5);
    ck_assert_str_eq(text, "a: 1\n");
    struct stat status;
    ck_assert(lstat("a.inn", &status) == 0 && S_ISFIFO(status.st_mode));
    close(reader);
}
END_TEST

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
    write_file("a.ini", text);
    for (int round = 0; round < KILLS; round++) {
        cfgmux_doc *doc = edited("a.ini", "k", value_in_whole_file(text) == '1' ? "1" : "0");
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
    enter_scratch_folder(); /* a killed save may leave its temporary file */
}
END_TEST

Suite *test_suite(void)
{
    return SAVING_SUITE(
        "processes", a_fifo_is_written_as_it_is, a_write_that_stops_halfway_leaves_the_old_file,
        a_closed_pipe_is_an_error_and_no_signal, a_save_waits_for_the_lock_and_then_sees_the_change,
        a_killed_save_leaves_a_whole_file);
}
