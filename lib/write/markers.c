#include "write/markers.h"

#include "tree/index.h"
#include "write/messages.h"
#include "write/vector.h"

/* Takes `marker` out of the members. Gathering would put it back at the index `usual`. */
static void take_out(writer *w, plan *p, const cfgmux_node *marker, uint32_t usual)
{
    uint32_t at = p->first;
    while (w->members[at].node != marker)
        at++;
    if (at != usual)
        note_adaptation(w, ADAPTED_MARKERS, marker);
    memmove(&w->members[at], &w->members[at + 1], (p->end - at - 1) * sizeof(member));
    w->member_count = --p->end;
}

/* ---- @order ---------------------------------------------------------------------------------- */

/* The index of the member that an element of @order names, or NO_INDEX. */
static uint32_t member_named_by(const writer *w, const cfgmux_node *element)
{
    const bool is_name = element->kind == CFGMUX_STRING && !node_has_unset_variable(element);
    const map_item *record =
        is_name ? map_find(&w->names, NULL, NULL, cfgmux_text_of(element)) : NULL;
    return record ? record->number : NO_INDEX;
}

/* Fills the table of names with the members but `order`. False if a name repeats. */
static bool index_members(writer *w, const plan *p, const cfgmux_node *order)
{
    map_clear(&w->names, p->end - p->first);
    for (uint32_t i = p->first; i < p->end; i++) {
        if (w->members[i].node == order)
            continue;
        map_item *record = map_add(&w->names, NULL, NULL, member_name(&w->members[i]));
        if (!record)
            return writer_no_memory(w);
        if (record->number != NO_INDEX)
            return false;
        record->number = i;
    }
    return true;
}

/* Whether the list names each member once, or once for each of its elements. It leaves those counts
 * in the members' places. */
static bool order_fits(writer *w, const plan *p, const cfgmux_node *order)
{
    if (order->kind != CFGMUX_LIST || !index_members(w, p, order))
        return false;
    FOR_EACH_CHILD (element, order) {
        const uint32_t index = member_named_by(w, element);
        if (index == NO_INDEX)
            return false;
        w->members[index].place++;
    }
    for (uint32_t i = p->first; i < p->end; i++) {
        const member *m = &w->members[i];
        const bool spread = m->place > 1 && m->node->kind == CFGMUX_LIST;
        if (m->node != order && m->place != (spread ? m->node->length : 1))
            return false;
    }
    return true;
}

/* Lists the members anew. Each old one is left pointing at its next element. */
static void follow_order(writer *w, plan *p, const cfgmux_node *order)
{
    uint32_t due = p->first, previous = NO_INDEX;
    bool scattered = false, as_gathered = w->members[p->end - 1].node == order;
    plan_restart(p);
    FOR_EACH_CHILD (element, order) {
        const uint32_t index = member_named_by(w, element);
        member *named = &w->members[index];
        if (named->flags & MEMBER_REPEAT) {
            scattered |= index != previous;
            named->node = node_next(named->node);
        } else {
            as_gathered &= index == due++;
            named->node = named->place > 1 ? node_first(named->node) : named->node;
        }
        named->flags |= MEMBER_REPEAT;
        previous = index;
        plan_add(w, p, named->node, member_name(named), named->place > 1 ? MEMBER_ELEMENT : 0);
    }
    if (!scattered || !as_gathered)
        note_adaptation(w, ADAPTED_MARKERS, order);
    p->order = order;
}

static void apply_order(writer *w, plan *p)
{
    const cfgmux_node *order = only_member(p->group, ORDER_MARKER);
    if (order && order_fits(w, p, order)) {
        follow_order(w, p, order);
        return;
    }
    for (uint32_t i = p->first; i < p->end; i++)
        w->members[i].place = 0;
}

/* ---- All three ------------------------------------------------------------------------------- */

/* A tagged group is gathered into a list, and stays out of one only in a format with real tags. */
static void take_tag(writer *w, plan *p)
{
    p->tag = tag_of(p->group);
    if (!p->tag)
        return;
    take_out(w, p, p->tag, p->first);
    if (p->group->parent->kind != CFGMUX_LIST)
        note_adaptation(w, ADAPTED_MARKERS, p->tag);
}

bool plan_apply_markers(writer *w, plan *p)
{
    if (!p->tag && p->group != w->top)
        take_tag(w, p);
    if (!p->text && (p->text = free_text_of(p->group)))
        take_out(w, p, p->text, p->first);
    apply_order(w, p);
    for (uint32_t i = p->first; i < p->end; i++) {
        if (is_marker(member_name(&w->members[i])))
            note_adaptation(w, ADAPTED_PLAIN_MARKER, w->members[i].node);
    }
    return !w->status;
}
