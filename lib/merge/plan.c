#include "merge/plan.h"

#include "tree/node.h"

/* What a name stands for, in one layer or in all that count so far. */
typedef struct outline {
    size_t members;
    bool has_group, has_tag, is_one_group;
} outline;

typedef struct name_record {
    kin all;
    outline earlier, current;
    size_t first_layer;
    bool by_tag; /* layers meet under this name, and their groups are matched */
    plan_step *last_step;
} name_record;

typedef struct planner {
    ledger *book;
    plan_step head, *tail;
} planner;

static void outline_note(outline *seen, const cfgmux_node *node)
{
    seen->has_group |= node->kind == CFGMUX_GROUP;
    seen->has_tag |= cfgmux_tag(node) != NULL;
}

static void outline_add(outline *seen, const cfgmux_node *node)
{
    seen->is_one_group = seen->members++ == 0 && node->kind == CFGMUX_GROUP;
    outline_note(seen, node);
    if (node->kind != CFGMUX_LIST)
        return;
    FOR_EACH_CHILD (element, node)
        outline_note(seen, element);
}

/* Decides whether the current layer of a name is matched against the earlier ones, or replaces
 * them all. Several groups with no tag among them are a list, which has nothing to match by. */
static void settle(name_record *name, size_t layer)
{
    const outline earlier = name->earlier, current = name->current;
    const bool tags_tell =
        earlier.has_group && current.has_group && (earlier.has_tag || current.has_tag);
    name->by_tag = tags_tell || (earlier.is_one_group && current.is_one_group);
    name->earlier = current;
    name->current = (outline){0};
    if (name->by_tag)
        name->earlier.has_tag |= earlier.has_tag;
    else
        name->all.since = layer;
    if (name->first_layer == 0)
        name->first_layer = layer;
}

/* Gives the members from `first` up to `end`, one layer, the records of their names. A schema's
 * default must not replace what an earlier layer says, so it gets none. */
static bool survey_layer(ledger *book, member *first, const member *end)
{
    for (member *each = first; each < end; each++) {
        name_record *name = ledger_for_name(book, each->name, sizeof *name);
        if (!name)
            return false;
        if (name->first_layer == 0 || !node_is_default(each->node)) {
            each->record = name;
            outline_add(&name->current, each->node);
        }
    }
    for (const member *each = first; each < end; each++) {
        name_record *name = each->record;
        if (name && name->current.members > 0)
            settle(name, each->side);
    }
    return true;
}

/* One group joins one group. Anything else under the same tag replaces. */
static void meet(kin *rivals, const plan_step *step)
{
    const bool is_one_group = step->leads && step->node->kind == CFGMUX_GROUP;
    if (!is_one_group || !rivals->joinable)
        rivals->since = step->layer;
    rivals->joinable = is_one_group;
}

/* The layer that brings a name decides its place. Later ones go where their kin is. */
static void link_step(planner *plan, name_record *name, plan_step *step)
{
    const bool in_own_place = step->layer == name->first_layer && step->layer == name->all.since;
    const bool has_kin = step->layer > name->all.since && step->kin->last;
    plan_step *after = has_kin ? step->kin->last : name->last_step;
    if (in_own_place || !after)
        after = plan->tail;
    step->next = after->next;
    after->next = step;
    if (after == plan->tail)
        plan->tail = step;
    if (in_own_place || !name->last_step || after == name->last_step)
        name->last_step = step;
    step->kin->last = step;
}

static role role_of(const cfgmux_node *node)
{
    if (node == node_own_tag(node->parent))
        return ROLE_TAG;
    return node == node_own_text(node->parent) ? ROLE_TEXT : ROLE_MEMBER;
}

static bool add_step(planner *plan, const member *given, cfgmux_node *node, bool by_tag)
{
    name_record *name = given->record;
    kin *rivals = by_tag ? ledger_for_tag(plan->book, name, node, sizeof *rivals) : &name->all;
    plan_step *step = arena_take(&plan->book->pool, sizeof *step);
    if (!rivals || !step)
        return false;
    *step = (plan_step){.node = node,
                        .name = given->name,
                        .kin = rivals,
                        .all = &name->all,
                        .layer = given->side,
                        .role = role_of(node),
                        .leads = rivals->latest != given->side};
    rivals->latest = given->side;
    if (by_tag)
        meet(rivals, step);
    link_step(plan, name, step);
    return true;
}

static bool holds_group(const cfgmux_node *list)
{
    outline seen = {0};
    outline_add(&seen, list);
    return seen.has_group;
}

static bool add_steps(planner *plan, const member *given)
{
    const name_record *name = given->record;
    const bool by_tag = name->by_tag && given->side >= name->all.since;
    if (!by_tag || given->node->kind != CFGMUX_LIST || !holds_group(given->node))
        return add_step(plan, given, given->node, by_tag);
    FOR_EACH_CHILD (element, given->node) {
        if (!add_step(plan, given, element, true))
            return false;
    }
    return true;
}

bool plan_merge(member_list *members, ledger *book, plan_step **steps)
{
    member *items = members->items;
    for (size_t first = 0, end = 0; first < members->count; first = end) {
        while (end < members->count && items[end].side == items[first].side)
            end++;
        if (!survey_layer(book, items + first, items + end))
            return false;
    }
    planner plan = {.book = book, .tail = &plan.head};
    for (size_t i = 0; i < members->count; i++) {
        if (items[i].record && !add_steps(&plan, &items[i]))
            return false;
    }
    *steps = plan.head.next;
    return true;
}

fate plan_fate(const plan_step *step)
{
    const kin *rivals = step->kin;
    if (step->layer < rivals->since)
        return FATE_REPLACED;
    if (rivals->since == rivals->latest)
        return FATE_STAYS;
    return step->layer == rivals->since ? FATE_IS_JOINED : FATE_JOINS;
}
