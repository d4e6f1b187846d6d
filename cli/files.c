/* Reading the files that operands name, and writing the one that --output does. */
#include "cli.h"
#include "system.h"

#include <cfgmux/spelling.h>
#include <cfgmux/stack.h>

#include <ctype.h>
#include <string.h>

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

cfgmux_status load_input(const invocation *call, const char *file, unsigned mode, cfgmux_doc **doc)
{
    set_mode(call, mode);
    if (is_standard_stream(file))
        return cfgmux_load_from(read_descriptor, &(int){STANDARD_INPUT}, call->options, doc,
                                call->report);
    return cfgmux_load_file(file, call->options, doc, call->report);
}

static const char *path_or_null(const char *file)
{
    return is_standard_stream(file) ? NULL : file;
}

/* A pattern counts only if the shell has left it alone, and no file has that name. */
static void add_files(cfgmux_stack *stack, const char *file)
{
    const bool is_pattern = strchr(file, '*') && is_missing(file);
    cfgmux_stack_add(stack, is_pattern ? CFGMUX_FILE_PATTERN : CFGMUX_REQUIRED_FILE,
                     path_or_null(file), NULL);
}

static void add_each(cfgmux_stack *stack, const invocation *call, flag which, cfgmux_layer layer)
{
    for (size_t i = 0; i < call->given_count; i++) {
        if (call->given[i].which == which)
            cfgmux_stack_add(stack, layer, call->given[i].value, "--set");
    }
}

cfgmux_status load_layers(const invocation *call, size_t files, unsigned mode, cfgmux_doc **doc)
{
    static const cfgmux_layer layers[] = {[FLAG_OPTIONAL_LAYER] = CFGMUX_OPTIONAL_FILE,
                                          [FLAG_SYSTEM] = CFGMUX_SYSTEM_FILES,
                                          [FLAG_USER] = CFGMUX_USER_FILES};
    cfgmux_stack *stack = cfgmux_stack_new(call->options);
    for (size_t i = 0; i < files; i++)
        cfgmux_stack_add(stack, CFGMUX_REQUIRED_FILE, path_or_null(call->operands[i]), NULL);
    for (const given_flag *given = call->given; given < call->given + call->given_count; given++) {
        if (given->which == FLAG_LAYER)
            add_files(stack, given->value);
        else if (given->which >= FLAG_OPTIONAL_LAYER && given->which <= FLAG_USER)
            cfgmux_stack_add(stack, layers[given->which], given->value, NULL);
    }
    add_each(stack, call, FLAG_ENV_PREFIX, CFGMUX_ENVIRONMENT_PREFIX);
    add_each(stack, call, FLAG_SET, CFGMUX_ASSIGNMENT);
    set_mode(call, mode);
    const cfgmux_status status = cfgmux_stack_load(stack, doc, call->report);
    cfgmux_stack_free(stack);
    return status;
}

bool has_layers(const invocation *call)
{
    flag which = FLAG_LAYER;
    while (which < FLAG_FROM && !call->values[which])
        which++;
    return which < FLAG_FROM;
}

static bool same_in_any_case(const char *a, const char *b)
{
    while (*a && tolower((unsigned char)*a) == tolower((unsigned char)*b))
        a++, b++;
    return *a == *b;
}

const cfgmux_format *format_named(const invocation *call, const char *name)
{
    const cfgmux_format *format;
    size_t i = 0;
    while ((format = cfgmux_format_at(call->options, i)) &&
           (!name || !same_in_any_case(name, format->name)))
        i++;
    return format;
}

const cfgmux_format *output_format(const invocation *call)
{
    const char *name = call->values[FLAG_TO];
    return name ? format_named(call, name)
                : cfgmux_format_for(call->options, call->values[FLAG_OUTPUT]);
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
