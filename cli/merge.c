/* cfgmux merge */
#include "cli.h"

static outcome merge(invocation *call)
{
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
    .synopsis = "FILE... [--to FORMAT] [-o OUT]",
    .summary = "layer files, the later over the earlier",
    .details = "Layers the files, the later over the earlier. Groups merge by name and tag, and\n"
               "all else is replaced. A folder stands for its files in order of name, less hidden\n"
               "ones and backups. Unless --to or OUT names a format, it is the first file's.\n",
    .least = 1,
    .most = SIZE_MAX,
    .flags = WRITING_FLAGS | READING_FLAGS,
    .run = merge,
};
