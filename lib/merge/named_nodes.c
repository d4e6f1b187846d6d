#include "merge/named_nodes.h"

#include "base/slice.h"
#include "tree/index.h"

/* A member, and how "@order" uses its name. */
typedef struct mention {
    cfgmux_node *named_node, *next; /* what the next mention stands for */
    size_t count;
} mention;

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

/* Notes in `records` how often `order` names each member. CFGMUX_BAD_VALUE if it does not name all
 * that the group holds, and nothing else: then it is data like any other. */
static cfgmux_status count_mentions(member_map *records, const cfgmux_node *order)
{
    size_t unmatched = order->length;
    FOR_EACH_CHILD (name, order) {
        if (name->kind != CFGMUX_STRING)
            return CFGMUX_BAD_VALUE;
        mention *named = member_map_for_name(records, node_text(name), sizeof *named);
        if (!named)
            return CFGMUX_NO_MEMORY;
        named->count++;
    }
    FOR_EACH_CHILD (child, order->parent) {
        mention *named = member_map_for_name(records, node_name(child), sizeof *named);
        if (!named)
            return CFGMUX_NO_MEMORY;
        if (child == order || (named->count == 0 && is_attachment(node_name(child))))
            continue;
        const bool gathered = child->kind == CFGMUX_LIST && child->length == named->count;
        if (named->named_node || named->count == 0 || (named->count > 1 && !gathered))
            return CFGMUX_BAD_VALUE;
        *named = (mention){child, named->count > 1 ? node_first(child) : child, named->count};
        unmatched -= named->count;
    }
    return unmatched == 0 ? CFGMUX_OK : CFGMUX_BAD_VALUE;
}

static bool append_in_order(named_nodes *list, const cfgmux_node *order, size_t side,
                            member_map *records)
{
    FOR_EACH_CHILD (name, order) {
        mention *named = member_map_for_name(records, node_text(name), sizeof *named);
        if (!named)
            return false;
        cfgmux_node *node = named->next;
        named->next = node_next(node);
        if (!append(list, node_name(named->named_node), node, side))
            return false;
    }
    return true;
}

/* A member that only has a marker's name stands in the order like any other. */
static bool is_mentioned(member_map *records, cfgmux_text name)
{
    const mention *named = member_map_for_name(records, name, sizeof *named);
    return named && named->count > 0;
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
    const cfgmux_status ordering = order ? count_mentions(scratch, order) : CFGMUX_NOT_FOUND;
    FOR_EACH_CHILD (child, container) {
        if (ordering ||
            (is_attachment(node_name(child)) && !is_mentioned(scratch, node_name(child))))
            fine = fine && append(list, node_name(child), child, side);
    }
    if (!ordering)
        fine = fine && append_in_order(list, order, side, scratch);
    member_map_clear(scratch);
    return fine && ordering != CFGMUX_NO_MEMORY;
}

void named_nodes_free(named_nodes *list)
{
    memory_free(&list->memory, list->items);
}
