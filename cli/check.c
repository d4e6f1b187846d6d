/* cfgmux check */
#include "cli.h"
#include "json_report.h"

#include <cfgmux/merge.h>

#include <string.h>

typedef struct checking {
    const invocation *call;
    bool as_json, failed;
} checking;

static cfgmux_status check_file(void *user, const char *file)
{
    checking *work = user;
    cfgmux_doc *doc;
    work->failed |=
        load_input(work->call, file, CFGMUX_KEEP_GOING | CFGMUX_KEEP_VARIABLES, &doc) != CFGMUX_OK;
    cfgmux_doc_free(doc);
    if (!work->as_json)
        print_messages(work->call);
    return CFGMUX_OK;
}

static outcome check(invocation *call)
{
    const char *style = call->values[FLAG_REPORT] ? call->values[FLAG_REPORT] : "text";
    const bool as_json = strcmp(style, "json") == 0;
    if (!as_json && strcmp(style, "text") != 0)
        return FAIL(call, OUTCOME_USAGE, "found '%s' for --report, expected text or json", style);

    checking work = {call, as_json, false};
    for (const char *const *file = call->operands; *file; file++) {
        if (is_standard_stream(*file)
                ? check_file(&work, *file)
                : cfgmux_each_file(*file, call->options, check_file, &work, call->report))
            work.failed = true;
    }
    if (as_json) {
        printout out = {0};
        print_json_report(call->report, &out);
        cfgmux_report_clear(call->report);
        work.failed |= send_output(call, &out, CFGMUX_OK) != CFGMUX_OK;
    }
    return work.failed ? OUTCOME_FAILURE : OUTCOME_SUCCESS;
}

const command check_command = {
    .name = "check",
    .synopsis = "FILE... [--report json]",
    .summary = "report what is wrong with files",
    .details = "Reads every FILE and reports its faults, going on after one where that is safe.\n"
               "Warnings alone leave the exit status 0. Variables may be unset. A folder stands\n"
               "for its files, as in merge.\n",
    .least = 1,
    .most = SIZE_MAX,
    .takes_files = true,
    .flags = TAKES(FLAG_REPORT) | READING_FLAGS,
    .run = check,
};
