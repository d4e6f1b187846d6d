/* cfgmux formats */
#include "cli.h"

static void print_extensions(const char *listed)
{
    enum {
        COLUMN_WIDTH = 14
    };
    int width = printf("%s", listed && *listed ? "." : "-");
    for (; listed && *listed; listed++)
        width += *listed == ',' ? printf(",.") : printf("%c", *listed);
    printf("%*s", width < COLUMN_WIDTH ? COLUMN_WIDTH - width : 1, "");
}

static void print_format(const cfgmux_format *format)
{
    printf("%-7s ", format->name);
    print_extensions(format->extensions);
    printf("%-18s %s\n", format->spelling ? "read,write" : "read",
           format->description ? format->description : "-");
    for (const cfgmux_format_option *option = format->options; option && option->name; option++)
        printf("        --option %s.%s=%s: %s\n", format->name, option->name,
               option->values ? option->values : "TEXT", option->help ? option->help : "-");
}

static outcome list_formats(invocation *call)
{
    const cfgmux_format *format;
    for (size_t i = 0; (format = cfgmux_format_at(call->options, i)); i++)
        print_format(format);
    return OUTCOME_SUCCESS;
}

const command formats_command = {
    .name = "formats",
    .synopsis = "[--plugin FILE]",
    .summary = "list the formats and their options",
    .details = "Lists each format's name, extensions, abilities and description, and below it\n"
               "its own options.\n",
    .flags = TAKES(FLAG_PLUGIN) | TAKES(FLAG_GRAMMAR) | TAKES(FLAG_BYTES),
    .run = list_formats,
};
