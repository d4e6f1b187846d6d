/* cfgmux check */
#include "cli.h"
#include "json_report.h"

#include <string.h>

static outcome check(invocation *call)
{
    const char *style = call->values[FLAG_REPORT] ? call->values[FLAG_REPORT] : "text";
    const bool as_json = strcmp(style, "json") == 0;
    if (!as_json && strcmp(style, "text") != 0)
        return FAIL(call, OUTCOME_USAGE, "found '%s' for --report, expected text or json", style);

    outcome result = OUTCOME_SUCCESS;
    for (const char *const *file = call->operands; *file; file++) {
        cfgmux_doc *doc;
        if (load_input(call, *file, CFGMUX_KEEP_GOING | CFGMUX_KEEP_VARIABLES, &doc))
            result = OUTCOME_FAILURE;
        cfgmux_doc_free(doc);
        if (!as_json)
            print_messages(call);
    }
    if (as_json) {
        print_json_report(call->report);
        cfgmux_report_clear(call->report);
    }
    return result;
}

const command check_command = {
    .name = "check",
    .synopsis = "FILE... [--report json]",
    .summary = "report what is wrong with files",
    .details = "Reads every FILE and reports its faults, going on after one where that is safe.\n"
               "Warnings alone leave the exit status 0. Variables may be unset.\n",
    .least = 1,
    .most = SIZE_MAX,
    .flags = TAKES(FLAG_REPORT) | READING_FLAGS,
    .run = check,
};
