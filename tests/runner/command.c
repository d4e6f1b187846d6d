/* Running a shell command. Its streams are files beside the scratch folder, not in it. */
#include "runner.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    INPUT,
    OUTPUT,
    ERRORS,
    STREAM_COUNT
};

static const char *const stream_files[STREAM_COUNT] = {"../stdin", "../stdout", "../stderr"};

static void become_shell(const char *command)
{
    signal(SIGPIPE, SIG_DFL);
    if (freopen(stream_files[INPUT], "rb", stdin) && freopen(stream_files[OUTPUT], "wb", stdout) &&
        freopen(stream_files[ERRORS], "wb", stderr))
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(127);
}

/* Sanitizers exit with 1, which a case may well expect for another reason. */
static bool has_sanitizer_report(bytes text)
{
    return strstr(text.data, "Sanitizer") || strstr(text.data, ": runtime error: ");
}

outcome run_command(place where, const char *command, bytes input)
{
    write_bytes(stream_files[INPUT], input.data ? input.data : "", input.length);
    fflush(NULL);
    pid_t child = fork();
    ck_assert_int_ge(child, 0);
    if (child == 0)
        become_shell(command);
    int status;
    ck_assert_int_eq(waitpid(child, &status, 0), child);

    outcome result = {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                      bytes_of_file(stream_files[OUTPUT]), bytes_of_file(stream_files[ERRORS])};
    if (has_sanitizer_report(result.err))
        FAIL_AT(where, "%.3000s", result.err.data);
    return result;
}

void outcome_free(outcome *result)
{
    bytes_free(&result->out);
    bytes_free(&result->err);
}

void copy_examples(place where)
{
    outcome copy = run_command(where,
                               "cp -R \"$CFGMUX_TEST_SOURCE/docs/examples/.\" "
                               "\"$CFGMUX_TEST_BUILD/tests/examples/.\" . && chmod -R u+w .",
                               (bytes){0});
    if (copy.status != 0)
        FAIL_AT(where, "%.2000s", copy.err.data);
    outcome_free(&copy);
}
