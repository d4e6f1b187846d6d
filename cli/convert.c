/* cfgmux convert */
#include "cli.h"

static outcome convert(invocation *call)
{
    const cfgmux_format *target = output_format(call);
    if (!target && call->values[FLAG_OUTPUT])
        return FAIL(call, OUTCOME_USAGE, "the name '%s' tells no format; give one with --to",
                    call->values[FLAG_OUTPUT]);
    if (!target)
        return FAIL(call, OUTCOME_USAGE, "expected --to FORMAT, or -o with a format's extension");

    cfgmux_doc *doc;
    const char *file = call->operand_count > 0 ? call->operands[0] : "-";
    cfgmux_status status = load_input(call, file, mode_for_output(target), &doc);
    if (!status)
        status = save_output(call, doc);
    cfgmux_doc_free(doc);
    return outcome_of(status);
}

const command convert_command = {
    .name = "convert",
    .synopsis = "[FILE] [--to FORMAT] [-o OUT] [--lossy] [--inherit] [--nest]",
    .summary = "write a file in another format",
    .details = "Writes FILE, or standard input, in another format. Notes say what had to change\n"
               "its shape. If the format cannot hold something, nothing is written.\n",
    .most = 1,
    .flags = WRITING_FLAGS | READING_FLAGS,
    .run = convert,
};
