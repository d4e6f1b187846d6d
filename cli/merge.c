/* cfgmux merge */
#include "cli.h"

static outcome merge(invocation *call)
{
    if (call->operand_count == 0 && !has_layers(call))
        return FAIL(call, OUTCOME_USAGE, "an operand is missing; usage: cfgmux merge %s",
                    merge_command.synopsis);
    cfgmux_doc *doc;
    cfgmux_status status =
        load_layers(call, call->operand_count, mode_for_output(output_format(call)), &doc);
    if (!status)
        status = save_output(call, doc);
    cfgmux_doc_free(doc);
    return outcome_of(status);
}

const command merge_command = {
    .name = "merge",
    .synopsis = "FILE... [--to FORMAT] [-o OUT] [--merge-by NAME]",
    .summary = "layer files, the later over the earlier",
    .details = "Layers the files, the later over the earlier. Groups merge by name and tag, and\n"
               "all else is replaced. A folder stands for its files in order of name, less hidden\n"
               "ones and backups. Unless --to or OUT names a format, it is the first file's.\n",

    .most = SIZE_MAX,
    .takes_files = true,
    .flags = WRITING_FLAGS | LAYER_FLAGS | READING_FLAGS,
    .run = merge,
};
