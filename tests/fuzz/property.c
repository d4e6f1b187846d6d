/* Failing, and the properties that every call's report has. */
#include "fuzz.h"

static cfgmux_report *report;

void broken(const char *file, int line, const char *property)
{
    cfgmux_report_print(report, stderr);
    fprintf(stderr, "BROKEN: %s:%d: %s\n", strrchr(file, '/') + 1, line, property);
    abort();
}

void trace(const char *label, cfgmux_text text)
{
    if (getenv("CFGMUX_FUZZ_TRACE") && text.data)
        fprintf(stderr, "---- %s\n%.*s\n", label, (int)text.length, text.data);
}

cfgmux_report *fresh_report(void)
{
    if (!report)
        report = cfgmux_report_new();
    cfgmux_report_clear(report);
    return report;
}

/* No C0 or C1 control, which a terminal would obey. */
static bool is_printable(const char *string)
{
    for (const uint8_t *at = (const uint8_t *)string; *at; at++) {
        if (*at < ' ' || *at == 0x7f || (at[0] == 0xc2 && at[1] >= 0x80 && at[1] < 0xa0))
            return false;
    }
    return true;
}

cfgmux_status reported(cfgmux_status status)
{
    const cfgmux_message *message;
    for (size_t i = 0; (message = cfgmux_report_at(report, i)); i++) {
        REQUIRE(*message->code && *message->text && message->file);
        REQUIRE(is_printable(message->text));
        REQUIRE(is_printable(message->path));
        REQUIRE(is_printable(message->excerpt));
        REQUIRE(i > 0 || !message->attached);
    }
    REQUIRE(status != CFGMUX_NO_MEMORY);
    const bool failed = status != CFGMUX_OK && status != CFGMUX_NOT_FOUND;
    REQUIRE(failed == (message_of(CFGMUX_ERROR) != NULL));
    if (status == CFGMUX_SYNTAX)
        REQUIRE(message_of(CFGMUX_ERROR)->line > 0 && message_of(CFGMUX_ERROR)->column > 0);
    return status;
}

const cfgmux_message *message_of(cfgmux_severity severity)
{
    const cfgmux_message *message;
    for (size_t i = 0; (message = cfgmux_report_at(report, i)); i++) {
        if (message->severity == severity)
            break;
    }
    return message;
}

const cfgmux_message *message_coded(const char *code)
{
    const cfgmux_message *message;
    for (size_t i = 0; (message = cfgmux_report_at(report, i)); i++) {
        if (strcmp(message->code, code) == 0)
            break;
    }
    return message;
}

bool has_error_on(size_t line)
{
    const cfgmux_message *message;
    for (size_t i = 0; (message = cfgmux_report_at(report, i)); i++) {
        if (message->severity == CFGMUX_ERROR && message->line == line)
            return true;
    }
    return false;
}
