/* Reading the files that operands name, and writing the one that --output does. */
#include "cli.h"

#include <cfgmux/merge.h>
#include <cfgmux/spelling.h>

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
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

const char *input_path(const char *file)
{
    return is_standard_stream(file) ? "/dev/stdin" : file;
}

void set_mode(const invocation *call, unsigned mode)
{
    cfgmux_options_set_flags(call->options, call->mode | mode, call->report);
}

ptrdiff_t read_descriptor(void *descriptor, void *buffer, size_t size)
{
    struct pollfd input = {.fd = *(const int *)descriptor, .events = POLLIN};
    ptrdiff_t count;
    do {
        count = read(input.fd, buffer, size);
    } while (count < 0 && errno == EAGAIN && poll(&input, 1, -1) >= 0);
    return count;
}

cfgmux_status load_input(const invocation *call, const char *file, unsigned mode, cfgmux_doc **doc)
{
    set_mode(call, mode);
    if (is_standard_stream(file))
        return cfgmux_load_from(read_descriptor, &(int){STDIN_FILENO}, call->options, doc,
                                call->report);
    return cfgmux_load_file(file, call->options, doc, call->report);
}

static const char *path_or_null(const char *file)
{
    return is_standard_stream(file) ? NULL : file;
}

cfgmux_status load_layers(const invocation *call, size_t files, unsigned mode, cfgmux_doc **doc)
{
    *doc = NULL;
    const char **paths = calloc(files + call->given_count, sizeof *paths);
    if (!paths)
        return out_of_memory(call);
    size_t count = 0;
    for (; count < files; count++)
        paths[count] = path_or_null(call->operands[count]);
    for (size_t i = 0; i < call->given_count; i++) {
        if (call->given[i].which == FLAG_LAYER)
            paths[count++] = path_or_null(call->given[i].value);
    }
    set_mode(call, mode);
    const cfgmux_status status = cfgmux_load_layers(paths, count, call->options, doc, call->report);
    free(paths);
    return status;
}

const cfgmux_format *output_format(const invocation *call)
{
    const char *name = call->values[FLAG_TO];
    if (!name)
        return cfgmux_format_for(call->options, call->values[FLAG_OUTPUT]);
    const cfgmux_format *format;
    size_t i = 0;
    while ((format = cfgmux_format_at(call->options, i)) && strcasecmp(name, format->name) != 0)
        i++;
    return format;
}

unsigned mode_for_output(const cfgmux_format *target)
{
    const bool holds_variables =
        !target || (target->spelling && target->spelling->traits & CFGMUX_HAS_VARIABLES);
    return CFGMUX_KEEP_LAYOUT | CFGMUX_REWRITE | (holds_variables ? CFGMUX_KEEP_VARIABLES : 0U);
}

cfgmux_status save_output(const invocation *call, cfgmux_doc *doc)
{
    const char *file = call->values[FLAG_OUTPUT];
    set_mode(call, CFGMUX_REWRITE);
    if (!file || is_standard_stream(file))
        return cfgmux_save_stream(doc, stdout, call->options, call->report);
    return cfgmux_save_file(doc, file, call->options, call->report);
}

cfgmux_status print_as_json(const invocation *call, const cfgmux_node *node, FILE *out)
{
    cfgmux_status status = cfgmux_options_set(call->options, "to", "json", call->report);
    set_mode(call, CFGMUX_ONE_LINE);
    if (!status)
        status = cfgmux_save_node(node, out, call->options, call->report);
    if (!status)
        cfgmux_report_clear(call->report);
    return status;
}
