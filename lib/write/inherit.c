/* Copying inherited parameters into groups, or noting that they stop applying. */
#include "tree/index.h"
#include "write/messages.h"
#include "write/plan.h"

/* writer.heritage is a stack with a run for each open group: the group itself, then the parameters
 * that it passes down, nearest first. So no group looks further up than its parent. */

static bool push(writer *w, const cfgmux_node *node)
{
    const cfgmux_node **grown =
        memory_grow(&w->pool.memory, (void *)w->inherited, &w->inherited_capacity,
                    w->inherited_count + 1, sizeof(void *));
    if (!grown)
        return writer_no_memory(w);
    w->inherited = grown;
    w->inherited[w->inherited_count++] = node;
    return true;
}

static bool sets_parameter(const cfgmux_node *group, cfgmux_text name)
{
    matches found = index_find(group, name, NO_TEXT);
    for (const cfgmux_node *node; (node = matches_next(&found));) {
        if (node->kind != CFGMUX_GROUP)
            return true;
    }
    return false;
}

/* Makes the group's run the last on the stack, and gives where its parameters start. */
static size_t push_run(writer *w, const cfgmux_node *group)
{
    const cfgmux_node *outer = group->parent;
    while (outer && outer->kind != CFGMUX_GROUP)
        outer = outer->parent;
    size_t start = w->inherited_count;
    while (start > 0 && w->inherited[start - 1] != outer)
        start--;
    if (start == 0 && outer)
        start = push_run(w, outer);
    size_t end = start;
    while (end < w->inherited_count && w->inherited[end]->kind != CFGMUX_GROUP)
        end++;
    w->inherited_count = end;
    if (!push(w, group))
        return end;
    FOR_EACH_CHILD (child, group) {
        if (child->kind != CFGMUX_GROUP)
            push(w, child);
    }
    for (size_t i = start; i < end; i++) {
        if (!sets_parameter(group, cfgmux_name_of(w->inherited[i])))
            push(w, w->inherited[i]);
    }
    return end + 1;
}

/* About what a copy adds to the output, but for its name. */
static size_t size_of_copy(const writer *w, const cfgmux_node *parameter)
{
    const size_t line = w->out.newline.length + w->out.indent.length + w->assign.length;
    size_t size = 0;
    for (const cfgmux_node *node = parameter; node; node = node_walk(parameter, node))
        size += (node_is_container(node) ? 0 : node->length) + line;
    return size;
}

void plan_inherit(writer *w, plan *p)
{
    for (size_t i = push_run(w, p->group); i < w->inherited_count && !w->status; i++) {
        const cfgmux_node *node = w->inherited[i];
        const cfgmux_text name = cfgmux_name_of(node);
        if (node->parent != p->group && !index_member(p->group, name) &&
            writer_charge(w, node, name.length + size_of_copy(w, node)))
            plan_add(w, p, node, name, MEMBER_INHERITED);
    }
}

/* If every group has all that its parent has, none inherits anything. */
void plan_check_inheritance(writer *w, const cfgmux_node *group)
{
    if (!group->parent || group->parent->kind != CFGMUX_GROUP)
        return;
    matches found = index_parameters(group->parent);
    for (const cfgmux_node *node; (node = matches_next(&found));) {
        if (!index_member(group, cfgmux_name_of(node))) {
            note_adaptation(w, ADAPTED_INHERITANCE_STOPS, group);
            return;
        }
    }
}
