#include "merge/pairs.h"

enum {
    SIDE_A,
    SIDE_B
};

typedef struct namesakes {
    size_t count[2];
    const cfgmux_node *first[2];
    size_t latest_place; /* in `b`, of those paired so far */
    bool has_moved;
} namesakes;

/* A child of `b` that waits for its counterpart. */
typedef struct candidate {
    const cfgmux_node *node; /* NULL once it is paired */
    size_t place;
    struct candidate *next, *next_alike;
} candidate;

typedef struct queue {
    candidate *first, *last;
} queue;

typedef struct matcher {
    pairing *pairs;
    candidate head, *tail;
} matcher;

void pairing_start(pairing *pairs, const allocator *memory)
{
    *pairs = (pairing){.members.memory = *memory};
    member_map_start(&pairs->records, memory);
}

static bool add_pair(pairing *pairs, pair added)
{
    pair *items = memory_grow(&pairs->members.memory, pairs->items, &pairs->capacity,
                              pairs->count + 1, sizeof *items);
    if (!items)
        return false;
    pairs->items = items;
    items[pairs->count++] = added;
    return true;
}

/* Whether a list of only this node would be written just as the node is. */
static bool may_be_list_of_one(const cfgmux_node *node)
{
    const cfgmux_spelling *spelling = source_spelling(node_source(node));
    if (cfgmux_tag(node))
        return true;
    if (!spelling || format_has_objects(node_source(node)->format))
        return false;
    return node->kind == CFGMUX_GROUP || !(spelling->traits & CFGMUX_TEXT_LISTS);
}

/* Whether a member is a list that stands for what the other side has as members. */
static bool stands_for_members(const named_node *each)
{
    const namesakes *name = each->record;
    const cfgmux_node *list = each->node, *other = name->first[!each->side];
    if (!each->name.data || list->kind != CFGMUX_LIST || list->length == 0 ||
        name->count[each->side] > 1 || !other)
        return false;
    if (name->count[!each->side] > 1)
        return true;
    /* Against a vector, only a list of vectors is gathered. */
    if (other->kind == CFGMUX_LIST && node_first(list)->kind != CFGMUX_LIST)
        return false;
    return may_be_list_of_one(other);
}

static bool offer(matcher *work, queue *alike, const cfgmux_node *node)
{
    candidate *waiting = arena_take(&work->pairs->records.pool, sizeof *waiting);
    if (!waiting)
        return false;
    *waiting = (candidate){.node = node, .place = work->tail->place + 1};
    *(alike->first ? &alike->last->next_alike : &alike->first) = waiting;
    work->tail->next = waiting;
    alike->last = work->tail = waiting;
    return true;
}

static bool claim(matcher *work, queue *alike, namesakes *name, const cfgmux_node *node)
{
    candidate *found = alike->first;
    pair added = {.a = node};
    if (found) {
        added.b = found->node;
        added.moved = found->place < name->latest_place && !name->has_moved;
        name->has_moved |= added.moved;
        name->latest_place = found->place;
        found->node = NULL;
        alike->first = found->next_alike;
    }
    return add_pair(work->pairs, added);
}

static bool match_node(matcher *work, const named_node *each, const cfgmux_node *node)
{
    queue *alike =
        member_map_for_tag(&work->pairs->records, each->record, cfgmux_tag(node), sizeof *alike);
    if (!alike)
        return false;
    return each->side == SIDE_B ? offer(work, alike, node) : claim(work, alike, each->record, node);
}

static bool match_member(matcher *work, const named_node *each)
{
    if (!stands_for_members(each))
        return match_node(work, each, each->node);
    FOR_EACH_CHILD (element, each->node) {
        if (!match_node(work, each, element))
            return false;
    }
    return true;
}

static bool count_names(pairing *pairs)
{
    for (size_t i = 0; i < pairs->members.count; i++) {
        named_node *each = &pairs->members.items[i];
        namesakes *name = member_map_for_name(&pairs->records, each->name, sizeof *name);
        if (!name)
            return false;
        each->record = name;
        if (name->count[each->side]++ == 0)
            name->first[each->side] = each->node;
    }
    return true;
}

bool pairing_add(pairing *pairs, const cfgmux_node *a, const cfgmux_node *b)
{
    pairs->members.count = 0;
    member_map_clear(&pairs->records);
    bool fine = named_nodes_collect(&pairs->members, b, SIDE_B, &pairs->records) &&
                named_nodes_collect(&pairs->members, a, SIDE_A, &pairs->records);
    pairs->records.folding = node_folding(a) & node_folding(b);
    fine = fine && count_names(pairs);

    matcher work = {.pairs = pairs, .tail = &work.head};
    for (size_t i = 0; fine && i < pairs->members.count; i++)
        fine = match_member(&work, &pairs->members.items[i]);
    for (const candidate *left = work.head.next; fine && left; left = left->next)
        fine = !left->node || add_pair(pairs, (pair){.b = left->node});
    return fine;
}

void pairing_free(pairing *pairs)
{
    memory_free(&pairs->members.memory, pairs->items);
    named_nodes_free(&pairs->members);
    member_map_free(&pairs->records);
}
