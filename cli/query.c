/* What get, keys and list share: loading for a question, and printing the answer. */
#include "cli.h"
#include "escape.h"

#include <stdlib.h>

cfgmux_status print_as_json(const invocation *call, const cfgmux_node *node, bool escaped,
                            printout *out)
{
    char *text = NULL;
    size_t length = 0;
    cfgmux_status status = cfgmux_options_set(call->options, "to", "json", call->report);
    set_mode(call, CFGMUX_ONE_LINE);
    if (!status)
        status = cfgmux_save_node_to_memory(node, &text, &length, call->options, call->report);
    if (!status) {
        print_escaped((cfgmux_text){text, length - 1}, escaped ? ESCAPE_JSON : ESCAPE_NOTHING, out);
        cfgmux_report_clear(call->report);
    }
    free(text);
    return status;
}

cfgmux_status print_path(const invocation *call, const cfgmux_node *node, bool escaped,
                         printout *out)
{
    const size_t size = cfgmux_path_of(node, NULL, 0) + 1;
    char *path = malloc(size);
    if (!path)
        return out_of_memory(call);
    cfgmux_path_of(node, path, size);
    print_escaped(text_of_string(path), escaped ? ESCAPE_TEXT : ESCAPE_NOTHING, out);
    free(path);
    return CFGMUX_OK;
}

void print_position(const invocation *call, const cfgmux_node *node, printout *out)
{
    if (!call->values[FLAG_WHERE])
        return;
    const cfgmux_position position = cfgmux_position_of(node);
    if (position.line == 0) {
        put_string(out, "<default>: ");
        return;
    }
    print_escaped(text_of_string(position.file), ESCAPE_TEXT, out);
    put_format(out, ":%zu:%zu: ", position.line, position.column);
}

void end_record(const invocation *call, printout *out)
{
    put_byte(out, call->values[FLAG_NUL] ? '\0' : '\n');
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
    printout out = {0};
    status = send_output(call, &out, answer(call, doc, &out));
    if (status == CFGMUX_NOT_FOUND && !quiet) {
        cfgmux_report_add(call->report, CFGMUX_ERROR, NULL, "nothing matches the path '%s'",
                          call->operands[1]);
        hint_at_quoted_name(call, doc, call->operands[1]);
    }
    cfgmux_doc_free(doc);
    return outcome_of(status);
}
