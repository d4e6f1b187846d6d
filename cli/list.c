/* cfgmux list */
#include "cli.h"

typedef struct value_list {
    const invocation *call;
    printout *out;
} value_list;

static cfgmux_status print_value(const value_list *list, const cfgmux_node *node)
{
    print_position(list->call, node, list->out);
    cfgmux_status status = print_path(list->call, node, list->call->values[FLAG_WHERE], list->out);
    put_byte(list->out, '=');
    if (!status)
        status = print_as_json(list->call, node, true, list->out);
    end_record(list->call, list->out);
    return status;
}

/* A group's own free-form text is no member, but it is a value. */
static const cfgmux_node *own_text_of(const cfgmux_node *group)
{
    const cfgmux_node *text = NULL;
    if (cfgmux_kind_of(group) == CFGMUX_GROUP && cfgmux_text_of(group).length > 0 &&
        !cfgmux_member(group, "@text"))
        cfgmux_get_node(group, "@text", &text, NULL);
    return text;
}

static cfgmux_status print_values(void *user, const cfgmux_node *node)
{
    const value_list *list = user;
    const cfgmux_node *text = own_text_of(node);
    if (!text && cfgmux_count(node) == 0)
        return cfgmux_parent(node) || cfgmux_kind_of(node) != CFGMUX_GROUP ? print_value(list, node)
                                                                           : CFGMUX_OK;
    cfgmux_status status = text ? print_value(list, text) : CFGMUX_OK;
    for (const cfgmux_node *child = cfgmux_first(node); child && !status;
         child = cfgmux_next(child))
        status = print_values(user, child);
    return status;
}

static cfgmux_status print_list(const invocation *call, const cfgmux_doc *doc, printout *out)
{
    return cfgmux_each(cfgmux_root(doc), call->operands[1], CFGMUX_WHOLE_LISTS, print_values,
                       &(value_list){call, out}, call->report);
}

static outcome list_values(invocation *call)
{
    return run_query(call, print_list);
}

const command list_command = {
    .name = "list",
    .synopsis = "FILE [PATH] [--where]",
    .summary = "print every value with its path",
    .details = "Prints PATH=VALUE for each scalar and each empty group or list in what PATH\n"
               "selects, or in the whole file. VALUE is JSON.\n",
    .least = 1,
    .most = 2,
    .flags = TAKES(FLAG_WHERE) | TAKES(FLAG_NUL) | TAKES(FLAG_QUIET) | LAYER_FLAGS | READING_FLAGS,
    .run = list_values,
};
