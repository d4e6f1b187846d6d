#include "merge/actions.h"

#include "tree/node.h"

/* What a name stands for, in one layer or in all that count so far. */
typedef struct name_summary {
    size_t members;
    bool has_group, has_tag, is_one_group;
    bool has_key; /* a group has the member that lists are paired by */
} name_summary;

typedef struct name_history {
    same_key all;
    name_summary earlier, current;
    size_t first_layer;
    bool by_tag; /* layers meet under this name, and their groups are matched */
    bool by_key;
    merge_step *last_step;
} name_history;

typedef struct step_list {
    member_map *records;
    const char *key; /* the option "merge-by", or NULL */
    merge_step head, *tail;
} step_list;

static void summary_note(name_summary *seen, const cfgmux_node *node, const char *key)
{
    seen->has_key |= cfgmux_member(node, key) != NULL;
    seen->has_group |= node->kind == CFGMUX_GROUP;
    seen->has_tag |= cfgmux_tag(node) != NULL;
}

static void summary_add(name_summary *seen, const cfgmux_node *node, const char *key)
{
    seen->is_one_group = seen->members++ == 0 && node->kind == CFGMUX_GROUP;
    summary_note(seen, node, key);
    if (node->kind != CFGMUX_LIST)
        return;
    FOR_EACH_CHILD (element, node)
        summary_note(seen, element, key);
}

/* Decides whether the current layer of a name is matched against the earlier ones, or replaces
 * them all. Several groups with no tag among them are a list, which has nothing to match by. */
static void settle(name_history *name, size_t layer)
{
    const name_summary earlier = name->earlier, current = name->current;
    const bool tags_tell =
        earlier.has_group && current.has_group && (earlier.has_tag || current.has_tag);
    const bool are_single = earlier.is_one_group && current.is_one_group;
    name->by_key = earlier.has_key && current.has_key && !are_single;
    name->by_tag = tags_tell || are_single || name->by_key;
    name->earlier = current;
    name->current = (name_summary){0};
    name->earlier.is_one_group &= !name->by_key;
    if (name->by_tag)
        name->earlier.has_tag |= earlier.has_tag;
    else
        name->all.since = layer;
    if (name->first_layer == 0)
        name->first_layer = layer;
}

/* Gives the members from `first` up to `end`, one layer, the records of their names. A schema's
 * default must not replace what an earlier layer says, so it gets none. */
static bool survey_layer(const step_list *list, named_node *first, const named_node *end)
{
    for (named_node *each = first; each < end; each++) {
        name_history *name = member_map_for_name(list->records, each->name, sizeof *name);
        if (!name)
            return false;
        if (name->first_layer == 0 || !node_is_default(each->node)) {
            each->record = name;
            summary_add(&name->current, each->node, list->key);
        }
    }
    for (const named_node *each = first; each < end; each++) {
        name_history *name = each->record;
        if (name && name->current.members > 0)
            settle(name, each->side);
    }
    return true;
}

/* One group joins one group. Anything else under the same tag replaces. */
static void meet(same_key *same, const merge_step *step)
{
    const bool is_one_group = step->leads && step->node->kind == CFGMUX_GROUP;
    if (!is_one_group || !same->joinable)
        same->since = step->layer;
    same->joinable = is_one_group;
}

/* The layer that brings a name decides its place. Later ones go beside those of their key. */
static void link_step(step_list *list, name_history *name, merge_step *step)
{
    const bool in_own_place = step->layer == name->first_layer && step->layer == name->all.since;
    const bool has_same_key = step->layer > name->all.since && step->same_key->last;
    merge_step *after = has_same_key ? step->same_key->last : name->last_step;
    if (in_own_place || !after)
        after = list->tail;
    step->next = after->next;
    after->next = step;
    if (after == list->tail)
        list->tail = step;
    if (in_own_place || !name->last_step || after == name->last_step)
        name->last_step = step;
    step->same_key->last = step;
}

static node_role role_of(const cfgmux_node *node)
{
    if (node == node_own_tag(node->parent))
        return ROLE_TAG;
    return node == node_own_text(node->parent) ? ROLE_TEXT : ROLE_MEMBER;
}

static bool add_step(step_list *list, const named_node *given, cfgmux_node *node, bool by_tag)
{
    name_history *name = given->record;
    const bool by_key = by_tag && name->by_key && !cfgmux_tag(node);
    const cfgmux_node *tag = by_key ? cfgmux_member(node, list->key) : cfgmux_tag(node);
    same_key *same =
        by_tag ? member_map_for_tag(list->records, name, tag, sizeof *same) : &name->all;
    merge_step *step = arena_take(&list->records->pool, sizeof *step);
    if (!same || !step)
        return false;
    *step = (merge_step){.node = node,
                         .name = given->name,
                         .same_key = same,
                         .all = &name->all,
                         .layer = given->side,
                         .role = by_key && node->parent->kind == CFGMUX_LIST ? ROLE_ELEMENT
                                                                             : role_of(node),
                         .leads = same->latest != given->side};
    same->latest = given->side;
    if (by_tag)
        meet(same, step);
    link_step(list, name, step);
    return true;
}

static bool holds_group(const cfgmux_node *list)
{
    name_summary seen = {0};
    summary_add(&seen, list, NULL);
    return seen.has_group;
}

static bool add_steps(step_list *list, const named_node *given)
{
    const name_history *name = given->record;
    const bool by_tag = name->by_tag && given->side >= name->all.since;
    if (!by_tag || given->node->kind != CFGMUX_LIST || !holds_group(given->node))
        return add_step(list, given, given->node, by_tag);
    FOR_EACH_CHILD (element, given->node) {
        if (!add_step(list, given, element, true))
            return false;
    }
    return true;
}

bool merge_steps(named_nodes *members, member_map *records, const char *key, merge_step **steps)
{
    step_list list = {.records = records, .key = key, .tail = &list.head};
    named_node *items = members->items;
    for (size_t first = 0, end = 0; first < members->count; first = end) {
        while (end < members->count && items[end].side == items[first].side)
            end++;
        if (!survey_layer(&list, items + first, items + end))
            return false;
    }

    for (size_t i = 0; i < members->count; i++) {
        if (items[i].record && !add_steps(&list, &items[i]))
            return false;
    }
    *steps = list.head.next;
    return true;
}

merge_action merge_action_of(const merge_step *step)
{
    const same_key *same = step->same_key;
    if (step->layer < same->since)
        return MERGE_DROP;
    if (same->since == same->latest)
        return MERGE_KEEP;
    return step->layer == same->since ? MERGE_RECEIVE : MERGE_JOIN;
}
