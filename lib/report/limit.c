/* Messages about limits, and the limit on messages. */
#include "report/report.h"

static const struct {
    const char *subject, *unit, *flag;
} wordings[] = {
    [CFGMUX_MAX_INPUT] = {"the input", "byte", "input"},
    [CFGMUX_MAX_DEPTH] = {"the nesting", "level", "depth"},
    [CFGMUX_MAX_INCLUDE_DEPTH] = {"the nesting of includes", "level", "include-depth"},
    [CFGMUX_MAX_INCLUDES] = {"the number of includes", "file", "includes"},
    [CFGMUX_MAX_EXPANSION] = {"the expanded text", "byte", "expansion"},
    [CFGMUX_MAX_ERRORS] = {"the report", "error", "errors"},
    [CFGMUX_MAX_WORK] = {"the matching work for each byte", "step", "work"},
};

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

cfgmux_status report_limit(cfgmux_report *report, place where, cfgmux_limit limit, size_t value)
{
    return report_fail(
        report, CFGMUX_LIMIT, where, "%s exceeds the limit of %zu %s%s; --max-%s sets it",
        wordings[limit].subject, value, wordings[limit].unit, plural(value), wordings[limit].flag);
}

bool message_count_admits(message_count *counts, cfgmux_severity severity, cfgmux_report *report)
{
    if (severity == CFGMUX_NOTE)
        return true;
    const bool is_error = severity == CFGMUX_ERROR;
    size_t *count = is_error ? &counts->errors : &counts->warnings;
    const size_t earlier = (*count)++;
    if (earlier == counts->limit)
        report_say(report, severity, cfgmux_status_name(CFGMUX_LIMIT), NOWHERE,
                   "more %s follow, past the limit of %zu; --max-errors sets it",
                   is_error ? "errors" : "warnings", counts->limit);
    return earlier < counts->limit;
}
