/* cfgmux detect */
#include "cli.h"

static outcome detect(invocation *call)
{
    cfgmux_doc *doc;
    const cfgmux_status status =
        load_input(call, call->operands[0], CFGMUX_DETECT_ONLY | CFGMUX_KEEP_VARIABLES, &doc);
    if (status)
        return outcome_of(status);
    puts(cfgmux_doc_format(doc));
    if (!call->values[FLAG_VERBOSE])
        cfgmux_report_clear(call->report);
    cfgmux_doc_free(doc);
    return OUTCOME_SUCCESS;
}

const command detect_command = {
    .name = "detect",
    .synopsis = "FILE [-v]",
    .summary = "name the format of a file",
    .details = "Prints the name of the format that FILE would be read in. Its header decides,\n"
               "else its name, else its extension, else its content. The last is only a guess.\n",
    .least = 1,
    .most = 1,
    .flags = TAKES(FLAG_VERBOSE) | READING_FLAGS,
    .run = detect,
};
