/* Reading the files that operands name, and writing the one that --output does. */
#include "cli.h"

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

bool is_standard_stream(const char *file)
{
    return strcmp(file, "-") == 0;
}

const char *input_name(const char *file)
{
    return is_standard_stream(file) ? "<stdin>" : file;
}

void set_mode(const invocation *call, unsigned mode)
{
    cfgmux_options_set_flags(call->options, call->mode | mode);
}

static ptrdiff_t read_standard_input(void *user, void *buffer, size_t size)
{
    (void)user;
    return read(STDIN_FILENO, buffer, size);
}

cfgmux_status load_input(const invocation *call, const char *file, unsigned mode, cfgmux_doc **doc)
{
    set_mode(call, mode);
    if (is_standard_stream(file))
        return cfgmux_load_from(read_standard_input, NULL, call->options, doc, call->report);
    return cfgmux_load_file(file, call->options, doc, call->report);
}

static bool claims_extension(const cfgmux_format *format, const char *file)
{
    const char *dot = strrchr(file, '.');
    for (const char *listed = format->extensions; dot && listed && *listed;) {
        const size_t length = strcspn(listed, ",");
        if (strncasecmp(listed, dot + 1, length) == 0 && !dot[1 + length])
            return true;
        listed += length + (listed[length] == ',');
    }
    return false;
}

const cfgmux_format *output_format(const invocation *call)
{
    const char *name = call->values[FLAG_TO], *file = call->values[FLAG_OUTPUT];
    const cfgmux_format *format;
    for (size_t i = 0; (format = cfgmux_format_at(call->options, i)); i++) {
        if (name ? strcasecmp(name, format->name) == 0 : file && claims_extension(format, file))
            break;
    }
    return format;
}

unsigned mode_for_output(const cfgmux_format *target)
{
    (void)target;
    return CFGMUX_KEEP_LAYOUT;
}

cfgmux_status save_output(const invocation *call, cfgmux_doc *doc)
{
    const char *file = call->values[FLAG_OUTPUT];
    set_mode(call, CFGMUX_REWRITE);
    if (!file || is_standard_stream(file))
        return cfgmux_save_stream(doc, stdout, call->options, call->report);
    return cfgmux_save_file(doc, file, call->options, call->report);
}
