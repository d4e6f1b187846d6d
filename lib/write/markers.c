#include "write/markers.h"

#include "tree/index.h"
#include "tree/order.h"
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

/* *as_gathered says whether the members stand as gathering would have left them. */
static bool order_fits(writer *w, const plan *p, const cfgmux_node *order, bool *as_gathered)
{
    const cfgmux_status status = order_count(&w->names, order);
    if (status)
        return status == CFGMUX_NO_MEMORY && writer_no_memory(w);
    *as_gathered = w->members[p->end - 1].node == order;
    for (uint32_t i = p->first; i < p->end; i++) {
        const member *m = &w->members[i];
        if (m->node == order)
            continue;
        const map_item *name = order_claim(&w->names, member_name(m), m->node);
        if (!name)
            return false;
        *as_gathered &= name == &w->names.items[i - p->first];
    }
    return order_is_complete(&w->names);
}

static void apply_order(writer *w, plan *p)
{
    const cfgmux_node *order = only_member(p->group, ORDER_MARKER), *previous = NULL;
    bool scattered = false, as_gathered = false;
    if (!order || !order_fits(w, p, order, &as_gathered))
        return;
    plan_restart(p);
    FOR_EACH_CHILD (element, order) {
        const cfgmux_node *node = order_take(&w->names, element), *list = node->parent;
        const bool gathered = list->kind == CFGMUX_LIST;
        scattered |= gathered && node != node_first(list) && previous && previous->parent != list;
        previous = node;
        plan_add(w, p, node, node_name(gathered ? list : node), gathered ? MEMBER_ELEMENT : 0);
    }
    if (!scattered || !as_gathered)
        note_adaptation(w, ADAPTED_MARKERS, order);
    p->order = order;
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
