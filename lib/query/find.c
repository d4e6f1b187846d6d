/* The calls that give nodes for a path. */
#include "query/select.h"

#include "base/slice.h"
#include "report/report.h"
#include "tree/doc.h"
#include "tree/index.h"

/* The first matches; one more than that ends the search. */
typedef struct first_few {
    const cfgmux_node *nodes[5];
    size_t count;
} first_few;

static cfgmux_status collect(void *user, const cfgmux_node *node)
{
    first_few *found = user;
    if (found->count == COUNT_OF(found->nodes))
        return CFGMUX_SEVERAL;
    found->nodes[found->count++] = node;
    return CFGMUX_OK;
}

static NOINLINE cfgmux_status several(const first_few *found, bool more, const char *path,
                                      cfgmux_report *report)
{
    char lines[COUNT_OF(found->nodes) * 24];
    size_t used = 0, listed = 0, previous = 0;
    for (size_t i = 0; i < found->count; i++) {
        const size_t line = cfgmux_position_of(found->nodes[i]).line;
        if (i == 0 || line != previous)
            used += (size_t)snprintf(lines + used, sizeof lines - used, "%s%zu",
                                     listed++ ? ", " : "", line);
        previous = line;
    }
    report_fail(report, CFGMUX_SEVERAL, place_of(found->nodes[1]),
                "%s matches several values, on line%s %s%s; expected one",
                quote_name(text_from(path ? path : "")).text, listed > 1 ? "s" : "", lines,
                more ? " and more" : "");
    report_attach(report, NOWHERE, "pick one by place or tag: name[0], name[-1], name[tag]");
    return CFGMUX_SEVERAL;
}

cfgmux_status select_one(const cfgmux_node *from, const char *path, unsigned flags,
                         const cfgmux_node **node, cfgmux_report *report)
{
    first_few found = {.count = 0};
    const cfgmux_status status = cfgmux_each(from, path, flags, collect, &found, report);
    if (status == CFGMUX_NO_MEMORY)
        return status;
    if (found.count > 1)
        return several(&found, status == CFGMUX_SEVERAL, path, report);
    if (status || found.count == 0)
        return status ? status : CFGMUX_NOT_FOUND;
    *node = found.nodes[0];
    return CFGMUX_OK;
}

cfgmux_status cfgmux_get_node(const cfgmux_node *from, const char *path, const cfgmux_node **node,
                              cfgmux_report *report)
{
    if (!node)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no place for the result");
    return select_one(from, path, 0, node, report);
}

cfgmux_status cfgmux_get_list(const cfgmux_node *from, const char *path, const cfgmux_node **list,
                              cfgmux_report *report)
{
    if (!list)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no place for the result");
    const cfgmux_node *node = NULL;
    const cfgmux_status status = select_one(from, path, CFGMUX_WHOLE_LISTS, &node, report);
    if (status || !node)
        return status;
    if (node->kind != CFGMUX_LIST)
        return report_fail(report, CFGMUX_BAD_VALUE, place_of_value(node),
                           "found %s, expected a list",
                           node->kind == CFGMUX_GROUP ? "a group" : quote(node_text(node)).text);
    *list = node;
    return CFGMUX_OK;
}

static bool is_hidden(const cfgmux_node *parameter, const cfgmux_node *group)
{
    const cfgmux_text name = node_name(parameter);
    return parameter->parent != group &&
           (index_member(group, name) || index_inherited(group, name) != parameter);
}

cfgmux_status cfgmux_each_parameter(const cfgmux_node *group, cfgmux_visit_fn *visit, void *user)
{
    if (!group || group->kind != CFGMUX_GROUP || !visit)
        return group ? CFGMUX_USAGE : CFGMUX_NOT_FOUND;
    const cfgmux_node *beyond = node_doc(group)->inherits ? NULL : group->parent;
    cfgmux_status status = CFGMUX_OK;
    for (const cfgmux_node *outer = group; !status && outer != beyond; outer = outer->parent) {
        matches found = index_parameters(outer);
        for (const cfgmux_node *node; !status && (node = matches_next(&found));) {
            if (!is_hidden(node, group))
                status = visit(user, node);
        }
    }
    return status;
}
