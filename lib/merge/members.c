#include "merge/members.h"

#include "base/slice.h"
#include "tree/index.h"

/* A member, and how "@order" uses its name. */
typedef struct mention {
    cfgmux_node *member, *next; /* what the next mention stands for */
    size_t count;
} mention;

static bool append(member_list *list, cfgmux_text name, cfgmux_node *node, size_t side)
{
    member *items =
        memory_grow(&list->memory, list->items, &list->capacity, list->count + 1, sizeof *items);
    if (!items)
        return false;
    list->items = items;
    items[list->count++] = (member){name, node, side, NULL};
    return true;
}

static bool is_attachment(cfgmux_text name)
{
    return text_equal(name, TEXT("@tag")) || text_equal(name, TEXT("@text"));
}

/* Notes in `book` how often `order` names each member. CFGMUX_BAD_VALUE if it does not name all
 * that the group holds, and nothing else: then it is data like any other. */
static cfgmux_status count_mentions(ledger *book, const cfgmux_node *order)
{
    size_t unmatched = order->length;
    FOR_EACH_CHILD (name, order) {
        if (name->kind != CFGMUX_STRING)
            return CFGMUX_BAD_VALUE;
        mention *named = ledger_for_name(book, node_text(name), sizeof *named);
        if (!named)
            return CFGMUX_NO_MEMORY;
        named->count++;
    }
    FOR_EACH_CHILD (child, order->parent) {
        mention *named = ledger_for_name(book, node_name(child), sizeof *named);
        if (!named)
            return CFGMUX_NO_MEMORY;
        if (child == order || (named->count == 0 && is_attachment(node_name(child))))
            continue;
        const bool gathered = child->kind == CFGMUX_LIST && child->length == named->count;
        if (named->member || named->count == 0 || (named->count > 1 && !gathered))
            return CFGMUX_BAD_VALUE;
        *named = (mention){child, named->count > 1 ? node_first(child) : child, named->count};
        unmatched -= named->count;
    }
    return unmatched == 0 ? CFGMUX_OK : CFGMUX_BAD_VALUE;
}

static bool append_in_order(member_list *list, const cfgmux_node *order, size_t side, ledger *book)
{
    FOR_EACH_CHILD (name, order) {
        mention *named = ledger_for_name(book, node_text(name), sizeof *named);
        if (!named)
            return false;
        cfgmux_node *node = named->next;
        named->next = node_next(node);
        if (!append(list, node_name(named->member), node, side))
            return false;
    }
    return true;
}

/* A member that only has a marker's name stands in the order like any other. */
static bool is_mentioned(ledger *book, cfgmux_text name)
{
    const mention *named = ledger_for_name(book, name, sizeof *named);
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

bool members_collect(member_list *list, const cfgmux_node *container, size_t side, ledger *scratch)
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
    ledger_clear(scratch);
    return fine && ordering != CFGMUX_NO_MEMORY;
}

void members_free(member_list *list)
{
    memory_free(&list->memory, list->items);
}
