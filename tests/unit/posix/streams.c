/* Descriptors of every kind: sockets, pipes that do not block, and waits that a signal breaks. */
#include "support.h"

#include <cfgmux/merge.h>

#include <fcntl.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    PAUSE_MICROSECONDS = 50 * 1000, /* long enough for the other side to have to wait, as a rule */
    LONG_TEXT = 300 * 1000          /* more than a pipe holds */
};

static const char *name_of(int descriptor)
{
    static char name[32];
    snprintf(name, sizeof name, "/dev/fd/%d", descriptor);
    return name;
}

static void assert_exited_well(pid_t child)
{
    int status;
    ck_assert(waitpid(child, &status, 0) == child && status == 0);
}

static void assert_loaded(cfgmux_status status, cfgmux_doc **doc)
{
    ck_assert_int_eq(status, CFGMUX_OK);
    ck_assert_uint_eq(cfgmux_count(cfgmux_root(*doc)), 2);
    cfgmux_doc_free(*doc);
}

/* Writes two entries, each after a pause, to a descriptor or else to the FIFO "fifo". */
static pid_t write_slowly(int descriptor)
{
    const pid_t child = fork();
    if (child != 0)
        return child;
    usleep(PAUSE_MICROSECONDS);
    if (descriptor < 0)
        descriptor = open("fifo", O_WRONLY);
    const bool first = write(descriptor, "a: 1\n", 5) == 5;
    usleep(PAUSE_MICROSECONDS);
    _exit(!first || write(descriptor, "b: 2\n", 5) != 5);
}

static pid_t feed_standard_input(void)
{
    int ends[2];
    ck_assert(pipe(ends) == 0 && fcntl(ends[0], F_SETFL, O_NONBLOCK) == 0);
    const pid_t child = write_slowly(ends[1]);
    ck_assert(dup2(ends[0], STDIN_FILENO) == 0 && close(ends[0]) == 0 && close(ends[1]) == 0);
    return child;
}

START_TEST(a_descriptor_shares_its_position)
{
    enter_scratch_folder();
    cfgmux_doc *doc = load_or_fail("inn", "a: 1\n", 0);
    const int out = open("out", O_WRONLY | O_CREAT, 0666);
    ck_assert(out >= 0 && write(out, "<", 1) == 1);
    ck_assert_int_eq(cfgmux_save_file(doc, name_of(out), NULL, NULL), CFGMUX_OK);
    ck_assert(write(out, ">", 1) == 1 && close(out) == 0);
    char *text = read_file("out", NULL);
    ck_assert_str_eq(text, "<a: 1\n>");
    free(text);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_socket_is_written_and_read_by_its_name)
{
    int ends[2];
    cfgmux_doc *doc = load_or_fail("inn", "a: 1\nb: 2\n", 0), *copy;
    ck_assert_int_eq(socketpair(AF_UNIX, SOCK_STREAM, 0, ends), 0);
    ck_assert_int_eq(cfgmux_save_file(doc, name_of(ends[0]), NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(close(ends[0]), 0);
    assert_loaded(cfgmux_load_file(name_of(ends[1]), NULL, &copy, NULL), &copy);
    ck_assert_int_eq(close(ends[1]), 0);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_layer_waits_for_input_that_does_not_block)
{
    cfgmux_doc *doc;
    const pid_t writer = feed_standard_input();
    assert_loaded(cfgmux_load_layers((const char *const[]){NULL}, 1, NULL, &doc, NULL), &doc);
    assert_exited_well(writer);
}
END_TEST

static pid_t expect_slowly(const int ends[2], size_t expected)
{
    const pid_t child = fork();
    if (child != 0)
        return child;
    char block[4096];
    close(ends[1]);
    usleep(PAUSE_MICROSECONDS);
    for (ssize_t count; (count = read(ends[0], block, sizeof block)) > 0;)
        expected -= (size_t)count;
    _exit(expected != 0);
}

START_TEST(a_save_waits_for_output_that_does_not_block)
{
    static char text[LONG_TEXT + 1] = "a: ";
    memset(text + 3, 'x', LONG_TEXT - 3);
    cfgmux_doc *doc = load_or_fail("inn", text, 0);
    int ends[2];
    ck_assert(pipe(ends) == 0 && fcntl(ends[1], F_SETFL, O_NONBLOCK) == 0);
    const pid_t reader = expect_slowly(ends, (size_t)2 * LONG_TEXT);
    FILE *stream = fdopen(ends[1], "w");
    ck_assert(stream && close(ends[0]) == 0);
    ck_assert_int_eq(cfgmux_save_stream(doc, stream, NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_save_file(doc, name_of(ends[1]), NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(fclose(stream), 0);
    assert_exited_well(reader);
    cfgmux_doc_free(doc);
}
END_TEST

static void do_nothing(int signal_number)
{
    (void)signal_number;
}

START_TEST(a_signal_does_not_end_the_wait_for_a_fifo)
{
    enter_scratch_folder();
    ck_assert_int_eq(mkfifo("fifo", 0600), 0);
    ck_assert_int_eq(sigaction(SIGALRM, &(struct sigaction){.sa_handler = do_nothing}, NULL), 0);
    const pid_t writer = write_slowly(-1);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 2000}, {0, 2000}}, NULL);
    cfgmux_doc *doc;
    const cfgmux_status status = cfgmux_load_file("fifo", NULL, &doc, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 0}}, NULL);
    assert_loaded(status, &doc);
    assert_exited_well(writer);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF(
        "streams", a_descriptor_shares_its_position, a_socket_is_written_and_read_by_its_name,
        a_layer_waits_for_input_that_does_not_block, a_save_waits_for_output_that_does_not_block,
        a_signal_does_not_end_the_wait_for_a_fifo);
}
