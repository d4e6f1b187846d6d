/* Which new nodes go where. Where the entries nest as the nodes do, each goes next to its sibling.
 */
#include "base/slice.h"
#include "edit/render.h"
#include "report/report.h"

addition *addition_new(renderer *pass, const cfgmux_node *node, const cfgmux_node *within,
                       cfgmux_form form)
{
    addition *added = arena_take(&pass->pool, sizeof *added);
    if (added)
        *added = (addition){.node = node, .within = within, .form = form};
    else if (!pass->status)
        pass->status = report_no_memory(pass->report);
    return added;
}

bool entry_takes_additions(const entry *container)
{
    if (container->kind == ENTRY_CONTAINER)
        return entry_of(container->node)->latest == container && !entry_body_file(container);
    return container->link ? entry_body_file(container->link->parent) == container
                           : container->node != NULL;
}

/* Those of the siblings from `first` up to `end` that a program has added. */
static const addition *list_siblings(renderer *pass, const entry *container,
                                     const cfgmux_node *first, const cfgmux_node *end)
{
    addition *list = NULL, **link = &list;
    for (const cfgmux_node *node = first; node != end; node = node_next(node)) {
        if (node_is_default(node) || node_is_merged(node))
            continue;
        if (!(*link = addition_new(pass, node, NULL, (cfgmux_form)container->form)))
            break;
        link = &(*link)->next;
    }
    return list;
}

const addition *additions_at_end(renderer *pass, const entry *container)
{
    if (pass->has_placed)
        return map_get(&pass->placed, NULL, container, NO_TEXT);
    if (!entry_takes_additions(container))
        return NULL;
    const cfgmux_node *first = NULL;
    FOR_EACH_CHILD (child, container->node) {
        if (entry_of(child))
            first = NULL;
        else if (!first)
            first = child;
    }
    return list_siblings(pass, container, first, NULL);
}

/* The entry whose place `item` takes among its group's members: itself, or the first that an
 * included file gives. NULL if it has no say in their order. */
static const entry *placeholder(const entry *item)
{
    if (item->kind != ENTRY_INCLUDE)
        return entry_is_value(item) && entry_is_kept(item) && entry_of(item->node)->earliest == item
                   ? item
                   : NULL;
    const entry *found = NULL;
    for (const entry *inner = item->link->first; inner && !found; inner = inner->next)
        found = placeholder(inner);
    return found;
}

/* New nodes before the first member of an included file go before the include line, since other
 * files may include it too. */
const addition *additions_before(renderer *pass, const entry *child)
{
    if (pass->has_placed)
        return map_get(&pass->placed, child, NULL, NO_TEXT);
    const entry *container = child->parent;
    const entry *next = entry_body_file(container) ? NULL : placeholder(child);
    if (!next || !next->node->parent || !(next->node->parent->flags & NODE_LINKED))
        return NULL;
    const cfgmux_node *first = next->node;
    for (const cfgmux_node *before; (before = node_extra_of(first)->previous) && !entry_of(before);)
        first = before;
    const bool hoisted = first != next->node && container->kind == ENTRY_FILE && container->link &&
                         !entry_takes_additions(container) && placeholder(container->link) == next;
    return hoisted ? NULL : list_siblings(pass, container, first, next->node);
}
