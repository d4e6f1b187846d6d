#include "tree/order.h"

/* An item's number is how often the list has its name, and its pointer the node that is next. */

cfgmux_status order_count(map *names, const cfgmux_node *order)
{
    if (order->kind != CFGMUX_LIST)
        return CFGMUX_BAD_VALUE;
    map_clear(names, 0);
    FOR_EACH_CHILD (element, order) {
        if (element->kind != CFGMUX_STRING || node_has_unset_variable(element))
            return CFGMUX_BAD_VALUE;
        map_item *name = map_add(names, NULL, NULL, node_text(element));
        if (!name)
            return CFGMUX_NO_MEMORY;
        name->number = name->number == NO_INDEX ? 1 : name->number + 1;
    }
    return CFGMUX_OK;
}

const map_item *order_claim(map *names, cfgmux_text name, const cfgmux_node *member)
{
    map_item *item = map_find(names, NULL, NULL, name);
    if (!item || item->pointer ||
        (item->number > 1 && (member->kind != CFGMUX_LIST || member->length != item->number)))
        return NULL;
    item->pointer = item->number > 1 ? node_first(member) : (cfgmux_node *)member;
    return item;
}

bool order_is_complete(const map *names)
{
    for (size_t i = 0; i < names->count; i++) {
        if (!names->items[i].pointer)
            return false;
    }
    return true;
}

cfgmux_node *order_take(map *names, const cfgmux_node *element)
{
    map_item *item = map_find(names, NULL, NULL, node_text(element));
    cfgmux_node *node = item->pointer;
    item->pointer = node_next(node);
    return node;
}
