/* What get, keys and list share: loading for a question, and printing the answer. */
#include "cli.h"
#include "escape.h"

#include <stdlib.h>

cfgmux_status print_as_json(const invocation *call, const cfgmux_node *node, FILE *out)
{
    char *text = NULL;
    size_t length = 0;
    FILE *line = open_memstream(&text, &length);
    if (!line)
        return out_of_memory(call);
    cfgmux_status status = cfgmux_options_set(call->options, "to", "json", call->report);
    set_mode(call, CFGMUX_ONE_LINE);
    if (!status)
        status = cfgmux_save_node(node, line, call->options, call->report);
    if (fclose(line) != 0 && !status)
        status = out_of_memory(call);
    if (!status) {
        fwrite(text, 1, length - 1, out);
        cfgmux_report_clear(call->report);
    }
    free(text);
    return status;
}

cfgmux_status print_path(const invocation *call, const cfgmux_node *node, bool escaped, FILE *out)
{
    const size_t size = cfgmux_path_of(node, NULL, 0) + 1;
    char *path = malloc(size);
    if (!path)
        return out_of_memory(call);
    cfgmux_path_of(node, path, size);
    if (escaped)
        print_escaped(text_of_string(path), ESCAPE_TEXT, out);
    else
        fputs(path, out);
    free(path);
    return CFGMUX_OK;
}

void print_position(const invocation *call, const cfgmux_node *node, FILE *out)
{
    if (!call->values[FLAG_WHERE])
        return;
    const cfgmux_position position = cfgmux_position_of(node);
    if (position.line == 0) {
        fputs("<default>: ", out);
        return;
    }
    print_escaped(text_of_string(position.file), ESCAPE_TEXT, out);
    fprintf(out, ":%zu:%zu: ", position.line, position.column);
}

void end_record(const invocation *call, FILE *out)
{
    fputc(call->values[FLAG_NUL] ? '\0' : '\n', out);
}

static cfgmux_status print_all_or_nothing(const invocation *call, const cfgmux_doc *doc,
                                          answer_fn *answer)
{
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    if (!out)
        return out_of_memory(call);
    cfgmux_status status = answer(call, doc, out);
    const bool failed = ferror(out);
    if ((fclose(out) != 0 || failed) && !status)
        status = out_of_memory(call);
    if (!status)
        fwrite(text, 1, length, stdout);
    free(text);
    return status;
}

outcome run_query(const invocation *call, answer_fn *answer)
{
    const bool quiet = call->values[FLAG_QUIET];
    cfgmux_doc *doc;
    cfgmux_status status = has_layers(call) ? load_layers(call, 1, 0, &doc)
                                            : load_input(call, call->operands[0], 0, &doc);
    if (status)
        return outcome_of(status);
    if (quiet)
        cfgmux_report_clear(call->report);
    print_messages(call);
    status = print_all_or_nothing(call, doc, answer);
    if (status == CFGMUX_NOT_FOUND && !quiet) {
        cfgmux_report_add(call->report, CFGMUX_ERROR, NULL, "nothing matches the path '%s'",
                          call->operands[1]);
        hint_at_quoted_name(call, doc, call->operands[1]);
    }
    cfgmux_doc_free(doc);
    return outcome_of(status);
}
