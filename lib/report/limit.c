/* Messages about limits, and the limit on messages. */
#include "report/report.h"

static const struct {
    const char *subject, *unit, *remedy;
} wordings[] = {
    [CFGMUX_MAX_INPUT] = {"the input", "byte", "--max-input sets it" IN_C(C_MAX_INPUT)},
    [CFGMUX_MAX_DEPTH] = {"the nesting", "level", "--max-depth sets it" IN_C(C_MAX_DEPTH)},
    [CFGMUX_MAX_INCLUDE_DEPTH] = {"the nesting of includes", "level",
                                  "--max-include-depth sets it" IN_C(C_MAX_INCLUDE_DEPTH)},
    [CFGMUX_MAX_INCLUDES] = {"the number of includes", "file",
                             "--max-includes sets it" IN_C(C_MAX_INCLUDES)},
    [CFGMUX_MAX_EXPANSION] = {"the expanded text", "byte",
                              "--max-expansion sets it" IN_C(C_MAX_EXPANSION)},
    [CFGMUX_MAX_ERRORS] = {"the report", "error", "--max-errors sets it" IN_C(C_MAX_ERRORS)},
    [CFGMUX_MAX_WORK] = {"the matching work for each byte", "step",
                         "--max-work sets it" IN_C(C_MAX_WORK)},
};

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

cfgmux_status report_limit(cfgmux_report *report, place where, cfgmux_limit limit, size_t value)
{
    return report_fail(report, CFGMUX_LIMIT, where, "%s exceeds the limit of %zu %s%s; %s",
                       wordings[limit].subject, value, wordings[limit].unit, plural(value),
                       wordings[limit].remedy);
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
                   "more %s follow, past the limit of %zu; %s", is_error ? "errors" : "warnings",
                   counts->limit, wordings[CFGMUX_MAX_ERRORS].remedy);
    return earlier < counts->limit;
}
