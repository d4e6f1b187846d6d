/* cfgmux fmt */
#include "rewrite.h"

#include <stdlib.h>
#include <string.h>

/* Leaves the options set for tidying. */
static cfgmux_status is_tidy(const invocation *call, const cfgmux_doc *doc, bool *tidy)
{
    char *before = NULL, *after = NULL;
    size_t before_length = 0, after_length = 0;
    cfgmux_status status = cfgmux_save(doc, &before, &before_length, call->options, call->report);
    set_mode(call, CFGMUX_TIDY);
    if (!status)
        status = cfgmux_save(doc, &after, &after_length, call->options, call->report);
    *tidy = !status && before_length == after_length && memcmp(before, after, after_length) == 0;
    free(before);
    free(after);
    return status;
}

static cfgmux_status format_one(const invocation *call, const char *file, cfgmux_doc *doc)
{
    const bool check = call->values[FLAG_CHECK];
    if (!check && (!call->values[FLAG_WRITE] || is_standard_stream(file))) {
        set_mode(call, CFGMUX_TIDY);
        return cfgmux_save_stream(doc, stdout, call->options, call->report);
    }
    bool tidy;
    const cfgmux_status status = is_tidy(call, doc, &tidy);
    if (status || tidy)
        return status;
    if (check)
        return FAIL(call, CFGMUX_REFUSED, "%s is not laid out as fmt would", input_name(file));
    return save_in_place(call, file, doc);
}

static outcome format_files(invocation *call)
{
    if (call->values[FLAG_WRITE] && call->values[FLAG_CHECK])
        return FAIL(call, OUTCOME_USAGE, "-w and --check cannot be used together");
    outcome worst = OUTCOME_SUCCESS;
    for (const char **file = call->operands; *file; file++) {
        const outcome result = outcome_of(rewrite_file(call, *file, format_one));
        worst = result > worst ? result : worst;
        print_messages(call);
    }
    return worst;
}

const command fmt_command = {
    .name = "fmt",
    .synopsis = "FILE... [-w | --check]",
    .summary = "lay files out afresh, and change no value",
    .details = "Prints each file with one entry a line and even indentation. Comments, empty\n"
               "lines, variables, include lines and the spelling of values all stay.\n",
    .least = 1,
    .most = SIZE_MAX,
    .takes_files = true,
    .flags = TAKES(FLAG_WRITE) | TAKES(FLAG_CHECK) | TAKES(FLAG_IN_PLACE) | READING_FLAGS,
    .run = format_files,
};
