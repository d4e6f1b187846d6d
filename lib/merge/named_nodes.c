#include "merge/named_nodes.h"

#include "base/slice.h"
#include "tree/index.h"
#include "tree/order.h"

static bool append(named_nodes *list, cfgmux_text name, cfgmux_node *node, size_t side)
{
    named_node *items =
        memory_grow(&list->memory, list->items, &list->capacity, list->count + 1, sizeof *items);
    if (!items)
        return false;
    list->items = items;
    items[list->count++] = (named_node){name, node, side, NULL};
    return true;
}

static bool is_attachment(cfgmux_text name)
{
    return text_equal(name, TEXT("@tag")) || text_equal(name, TEXT("@text"));
}

/* A member that only has a marker's name stands in the order like any other. */
static bool stands_outside_order(const map *names, const cfgmux_node *member)
{
    return is_attachment(node_name(member)) && !map_find(names, NULL, NULL, node_name(member));
}

static cfgmux_status read_order(map *names, const cfgmux_node *order)
{
    const cfgmux_status status = order_count(names, order);
    if (status)
        return status;
    FOR_EACH_CHILD (child, order->parent) {
        if (child != order && !stands_outside_order(names, child) &&
            !order_claim(names, node_name(child), child))
            return CFGMUX_BAD_VALUE;
    }
    return order_is_complete(names) ? CFGMUX_OK : CFGMUX_BAD_VALUE;
}

static const cfgmux_node *find_order(const cfgmux_node *container)
{
    FOR_EACH_CHILD (child, container) {
        if (child->kind == CFGMUX_LIST && text_equal(node_name(child), TEXT("@order")))
            return child;
    }
    return NULL;
}

bool named_nodes_collect(named_nodes *list, const cfgmux_node *container, size_t side,
                         member_map *scratch)
{
    cfgmux_node *tag = node_own_tag(container), *text = node_own_text(container);
    bool fine = (!tag || append(list, TEXT("@tag"), tag, side)) &&
                (!text || append(list, TEXT("@text"), text, side));

    const cfgmux_node *order = find_order(container);
    const cfgmux_status ordering = order ? read_order(&scratch->map, order) : CFGMUX_NOT_FOUND;
    FOR_EACH_CHILD (child, container) {
        if (ordering || stands_outside_order(&scratch->map, child))
            fine = fine && append(list, node_name(child), child, side);
    }
    for (const cfgmux_node *name = ordering ? NULL : node_first(order); fine && name;
         name = node_next(name))
        fine = append(list, node_text(name), order_take(&scratch->map, name), side);
    member_map_clear(scratch);
    return fine && ordering != CFGMUX_NO_MEMORY;
}

void named_nodes_free(named_nodes *list)
{
    memory_free(&list->memory, list->items);
}
