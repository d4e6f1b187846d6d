/* cfgmux get */
#include "cli.h"
#include "escape.h"
#include "types.h"

#include <string.h>

typedef struct query {
    const invocation *call;
    value_printer *print; /* for a scalar, or with --as for every match */
    printout *out;
} query;

static bool prints_as_json(const invocation *call, const cfgmux_node *node)
{
    const cfgmux_kind kind = cfgmux_kind_of(node);
    return call->values[FLAG_JSON] ||
           (!call->values[FLAG_AS] && (kind == CFGMUX_GROUP || kind == CFGMUX_NULL));
}

static cfgmux_status print_typed(const query *asked, const cfgmux_node *node, bool escaped)
{
    printout value = {0};
    const cfgmux_status status = asked->print(node, &value, asked->call->report);
    print_escaped((cfgmux_text){value.data, value.length}, escaped ? ESCAPE_TEXT : ESCAPE_NOTHING,
                  asked->out);
    asked->out->failed |= value.failed;
    printout_free(&value);
    return status;
}

/* With --where the lines are for people to read, and a value must not pass for another line. */
static cfgmux_status print_match(void *user, const cfgmux_node *node)
{
    const query *asked = user;
    const invocation *call = asked->call;
    const bool escaped = call->values[FLAG_WHERE];
    print_position(call, node, asked->out);
    const cfgmux_status status = prints_as_json(call, node)
                                     ? print_as_json(call, node, escaped, asked->out)
                                     : print_typed(asked, node, escaped);
    end_record(call, asked->out);
    return status;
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

static const char *type_of(const invocation *call)
{
    return call->values[FLAG_AS] ? call->values[FLAG_AS] : "string";
}

/* With --as, the default is read as a match would be. Otherwise it is printed as it is given. */
static cfgmux_status print_default(query *asked)
{
    const invocation *call = asked->call;
    if (!call->values[FLAG_AS]) {
        print_position(call, NULL, asked->out);
        put_string(asked->out, call->values[FLAG_DEFAULT]);
        end_record(call, asked->out);
        return CFGMUX_OK;
    }
    cfgmux_doc *doc;
    cfgmux_status status = doc_of_string(call, call->operands[1], call->values[FLAG_DEFAULT], &doc);
    if (!status)
        status = print_match(asked, cfgmux_first(cfgmux_root(doc)));
    cfgmux_doc_free(doc);
    return status;
}

static cfgmux_status print_matches(const invocation *call, const cfgmux_doc *doc, printout *out)
{
    query asked = {call, printer_for(type_of(call)), out};
    const bool wants_vectors = strcmp(type_of(call), "vector") == 0;
    const unsigned flags = (wants_vectors || call->values[FLAG_JSON] ? CFGMUX_WHOLE_LISTS : 0U) |
                           (call->values[FLAG_NO_INHERIT] ? CFGMUX_NO_INHERITANCE : 0U);
    const cfgmux_status status =
        cfgmux_each(cfgmux_root(doc), call->operands[1], flags,
                    wants_vectors ? print_vectors : print_match, &asked, call->report);
    return status == CFGMUX_NOT_FOUND && call->values[FLAG_DEFAULT] ? print_default(&asked)
                                                                    : status;
}

static outcome get(invocation *call)
{
    if (!printer_for(type_of(call)))
        return FAIL(call, OUTCOME_USAGE, "unknown type '%s', expected " TYPE_NAMES, type_of(call));
    if (call->values[FLAG_AS] && call->values[FLAG_JSON])
        return FAIL(call, OUTCOME_USAGE, "--as and --json cannot be used together");
    return run_query(call, print_matches);
}

const command get_command = {
    .name = "get",
    .synopsis = "FILE PATH [--as TYPE | --json] [--default TEXT] [--layer FILE]...",
    .summary = "print the values that a path selects",
    .details = "Prints each match of PATH on a line. A list stands for its elements, and a group\n"
               "prints as JSON. If any match is not of the TYPE, nothing is printed.\n"
               "\n"
               "PATH: a.b  \"a.b\".c  a[0]  a[-1]  peer[news.example.org]  peer[\"1\"]  **.peer\n"
               "      a.*   user[name=ann]\n"
               "TYPE: " TYPE_NAMES "\n",
    .least = 2,
    .most = 2,
    .flags = TAKES(FLAG_AS) | TAKES(FLAG_WHERE) | TAKES(FLAG_NO_INHERIT) | TAKES(FLAG_JSON) |
             TAKES(FLAG_DEFAULT) | TAKES(FLAG_NUL) | TAKES(FLAG_QUIET) | LAYER_FLAGS |
             READING_FLAGS,
    .run = get,
};
