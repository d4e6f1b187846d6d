/* cfgmux get */
#include "cli.h"
#include "escape.h"
#include "types.h"

#include <errno.h>
#include <string.h>

typedef struct query {
    const invocation *call;
    value_printer *print; /* for a scalar, or with --as for every match */
    bool wants_vectors;
    FILE *out;
} query;

static bool prints_as_json(const query *asked, const cfgmux_node *node)
{
    return !asked->call->values[FLAG_AS] && cfgmux_kind_of(node) == CFGMUX_GROUP;
}

static cfgmux_status print_value(const void *user, const cfgmux_node *node, FILE *out)
{
    const query *asked = user;
    const invocation *call = asked->call;
    if (prints_as_json(asked, node))
        return print_as_json(call, node, out);
    cfgmux_status status = CFGMUX_OK;
    if (call->values[FLAG_AS] || cfgmux_kind_of(node) != CFGMUX_NULL)
        status = asked->print(node, out, call->report);
    else
        fputs("null", out);
    if (!status)
        fputc('\n', out);
    return status;
}

static void print_position(const cfgmux_node *node, FILE *out)
{
    const cfgmux_position position = cfgmux_position_of(node);
    if (position.line == 0) {
        fputs("<default>: ", out);
        return;
    }
    print_escaped(text_of_string(position.file), ESCAPE_TEXT, out);
    fprintf(out, ":%zu:%zu: ", position.line, position.column);
}

/* With --where the lines are for people to read, and a value must not pass for another line. */
static cfgmux_status print_match(void *user, const cfgmux_node *node)
{
    const query *asked = user;
    if (!asked->call->values[FLAG_WHERE])
        return print_value(asked, node, asked->out);
    print_position(node, asked->out);
    return print_escaped_line(asked->call, print_value, asked, node,
                              prints_as_json(asked, node) ? ESCAPE_JSON : ESCAPE_TEXT, asked->out);
}

/* Whether a list holds vectors, as lists or as text, and so is not one itself. */
static bool holds_vectors(const cfgmux_node *list)
{
    const cfgmux_node *first = cfgmux_first(list);
    const cfgmux_text text = cfgmux_text_of(first);
    return cfgmux_kind_of(first) == CFGMUX_LIST || memchr(text.data, '(', text.length);
}

static cfgmux_status print_vectors(void *user, const cfgmux_node *node)
{
    if (cfgmux_kind_of(node) != CFGMUX_LIST || !holds_vectors(node))
        return print_match(user, node);
    cfgmux_status status = CFGMUX_OK;
    for (const cfgmux_node *inner = cfgmux_first(node); !status && inner;
         inner = cfgmux_next(inner))
        status = print_vectors(user, inner);
    return status;
}

static cfgmux_status visit_matches(query *asked, const cfgmux_doc *doc, cfgmux_visit_fn *visit)
{
    const invocation *call = asked->call;
    const unsigned flags = (asked->wants_vectors ? CFGMUX_WHOLE_LISTS : 0U) |
                           (call->values[FLAG_NO_INHERIT] ? CFGMUX_NO_INHERITANCE : 0U);
    return cfgmux_each(cfgmux_root(doc), call->operands[1], flags, visit, asked, call->report);
}

/* A rehearsal comes first, so that a script never gets half an answer. */
static cfgmux_status print_all_or_nothing(query *asked, const cfgmux_doc *doc)
{
    const invocation *call = asked->call;
    cfgmux_visit_fn *print = asked->wants_vectors ? print_vectors : print_match;
    asked->out = fopen("/dev/null", "w");
    if (!asked->out)
        return FAIL(call, CFGMUX_IO, "cannot open /dev/null: %s", strerror(errno));
    const cfgmux_status status = visit_matches(asked, doc, print);
    fclose(asked->out);
    asked->out = stdout;
    return status ? status : visit_matches(asked, doc, print);
}

static outcome get(invocation *call)
{
    const char *type = call->values[FLAG_AS] ? call->values[FLAG_AS] : "string";
    query asked = {
        .call = call, .print = printer_for(type), .wants_vectors = strcmp(type, "vector") == 0};
    if (!asked.print)
        return FAIL(call, OUTCOME_USAGE, "unknown type '%s', expected " TYPE_NAMES, type);

    cfgmux_doc *doc;
    cfgmux_status status = call->values[FLAG_LAYER] ? load_layers(call, 1, 0, &doc)
                                                    : load_input(call, call->operands[0], 0, &doc);
    if (status)
        return outcome_of(status);
    print_messages(call);
    status = print_all_or_nothing(&asked, doc);
    if (status == CFGMUX_NOT_FOUND) {
        cfgmux_report_add(call->report, CFGMUX_ERROR, NULL, "nothing matches the path '%s'",
                          call->operands[1]);
        hint_at_quoted_name(call, doc, call->operands[1]);
    }
    cfgmux_doc_free(doc);
    return outcome_of(status);
}

const command get_command = {
    .name = "get",
    .synopsis = "FILE PATH [--as TYPE] [--where] [--layer FILE]...",
    .summary = "print the values that a path selects",
    .details = "Prints each match of PATH on a line. A list stands for its elements, and a group\n"
               "prints as JSON. If any match is not of the TYPE, nothing is printed.\n"
               "\n"
               "PATH: a.b  \"a.b\".c  a[0]  a[-1]  peer[news.example.org]  peer[\"1\"]  **.peer\n"
               "TYPE: " TYPE_NAMES "\n",
    .least = 2,
    .most = 2,
    .flags = TAKES(FLAG_AS) | TAKES(FLAG_WHERE) | TAKES(FLAG_NO_INHERIT) | TAKES(FLAG_LAYER) |
             READING_FLAGS,
    .run = get,
};
