#include "support.h"

#include "report/report.h"

#include <fcntl.h>
#include <unistd.h>

static void expect_on_a_terminal(const char *expected)
{
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    FILE *terminal = fdopen(open(ptsname(master), O_WRONLY | O_NOCTTY), "w");
    ck_assert_ptr_nonnull(terminal);
    cfgmux_report report = {0};
    cfgmux_report_add(&report, CFGMUX_ERROR, NULL, "bad");
    cfgmux_report_print(&report, terminal);
    fflush(terminal);

    char shown[64] = "";
    for (char *end = shown; !strchr(shown, '\n'); end++)
        ck_assert(end < shown + sizeof shown - 1 && read(master, end, 1) == 1);
    ck_assert_str_eq(shown, expected);
    report_release(&report);
    fclose(terminal);
    close(master);
}

START_TEST(a_terminal_gets_colour_unless_it_is_refused)
{
    setenv("TERM", "xterm", 1);
    unsetenv("NO_COLOR");
    expect_on_a_terminal("\033[1;31merror:\033[0m bad\r\n");
    setenv("NO_COLOR", "1", 1);
    expect_on_a_terminal("error: bad\r\n");
    unsetenv("NO_COLOR");
    setenv("TERM", "dumb", 1);
    expect_on_a_terminal("error: bad\r\n");
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("terminal", a_terminal_gets_colour_unless_it_is_refused);
}
