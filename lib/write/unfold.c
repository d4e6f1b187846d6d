/* Planning a group for a format whose names repeat, or that numbers them. */
#include "write/comments.h"
#include "write/markers.h"
#include "write/messages.h"
#include "write/vector.h"

static bool holds_a_group(const cfgmux_node *list)
{
    FOR_EACH_CHILD (element, list) {
        if (element->kind == CFGMUX_GROUP)
            return true;
    }
    return false;
}

/* Whether a list is written as one value, and not as a repeated name. */
static bool stays_whole(const writer *w, const plan *p, const member *m)
{
    if (m->flags & MEMBER_ELEMENT || member_has_namesakes(m) || m->node->length == 0)
        return true;
    if (w->traits & CFGMUX_TEXT_LISTS)
        return !holds_a_group(m->node);
    const schema_key *key = schema_member(p->key, member_name(m));
    if (schema_type(key) != CFGMUX_TYPE_NONE)
        return wants_vector(m->node, key);
    return w->traits & CFGMUX_HAS_VECTORS && (p->order || is_native(w, node_source(m->node))) &&
           is_vector(m->node);
}

/* Notes what would not come back from the repeated name as it was. */
static void note_spreading(writer *w, const plan *p, const member *m)
{
    const cfgmux_node *first = node_first(m->node);
    if (m->node->length > 1) {
        if (p->order)
            note_adaptation(w, ADAPTED_MARKERS, p->order);
        return;
    }
    const bool numbered =
        format_joins_names(w->format) && (node_is_container(first) || !w->repeats_names);
    if (!numbered && !tag_of(first) && !schema_is_many(schema_member(p->key, member_name(m))))
        note_adaptation(w, ADAPTED_SINGLE, m->node);
}

static void spread(writer *w, plan *p, uint32_t index)
{
    const member old = w->members[index];
    const uint32_t kept = old.flags & (MEMBER_ELEMENT | MEMBER_INHERITED);
    if (old.node->kind != CFGMUX_LIST || stays_whole(w, p, &old)) {
        plan_add(w, p, old.node, member_name(&old),
                 kept | (member_has_namesakes(&old) ? MEMBER_ELEMENT : 0));
        return;
    }
    note_spreading(w, p, &old);
    FOR_EACH_CHILD (element, old.node)
        plan_add(w, p, element, member_name(&old), kept | MEMBER_ELEMENT | MEMBER_LISTED);
}

static bool spread_lists(writer *w, plan *p)
{
    const uint32_t first = p->first, end = p->end;
    plan_link(w, p, false);
    plan_restart(p);
    for (uint32_t i = first; i < end && !w->status; i++)
        spread(w, p, i);
    return !w->status;
}

/* Puts a tag or text that the format has no place for among the members, as their first. */
static bool demote(writer *w, plan *p, const cfgmux_node **marker)
{
    if (*marker == node_own_text(p->group))
        note_adaptation(w, ADAPTED_TEXT_MEMBER, p->group);
    if (!plan_add(w, p, *marker, cfgmux_name_of(*marker), 0))
        return false;
    member *first = &w->members[p->first];
    const member added = w->members[p->end - 1];
    memmove(first + 1, first, (p->end - 1 - p->first) * sizeof added);
    *first = added;
    *marker = NULL;
    return true;
}

/* Where only some names may repeat, the later values of the others would not count. */
static bool refuse_repeats(writer *w, plan *p)
{
    const uint32_t first = p->first, end = p->end;
    map_clear(&w->names, end - first);
    w->names.folding = p->group == w->top ? w->format->top_folding : w->format->inner_folding;
    plan_restart(p);
    for (uint32_t i = first; i < end && !w->status; i++) {
        const member m = w->members[i];
        if (format_writes_repeats(w->format, member_name(&m), m.node->kind == CFGMUX_GROUP)) {
            plan_add(w, p, m.node, member_name(&m), m.flags);
            continue;
        }
        map_item *seen = map_add(&w->names, NULL, NULL, member_name(&m));
        if (!seen)
            return writer_no_memory(w);
        if (seen->number != NO_INDEX)
            refuse(w, m.node, "two values of this name");
        else
            plan_add(w, p, m.node, member_name(&m), m.flags);
        seen->number = i;
    }
    w->names.folding = 0;
    return !w->status;
}

bool plan_unfold(writer *w, plan *p)
{
    if (w->literal)
        return !p->text || (w->spelling->free_text && p->first == p->end) ||
               refuse(w, p->text, "free-form text here");
    const bool is_top = p->group == w->top;
    if ((p->has_markers && !plan_apply_markers(w, p)) || (p->has_lists && !spread_lists(w, p)))
        return false;
    if (w->format->repeats_of && !refuse_repeats(w, p))
        return false;
    const bool holds_text = w->spelling->free_text && !is_top && p->first == p->end;
    if (p->text && !holds_text && !demote(w, p, &p->text))
        return false;
    return !p->tag || !is_top || demote(w, p, &p->tag);
}

void put_marker_comments(writer *w, const plan *p)
{
    put_all_comments(w, p->tag);
    put_own_comments(w, p->text);
    put_all_comments(w, p->order);
}

void put_list_comments(writer *w, const member *m)
{
    const cfgmux_node *list = m->node->parent;
    if (list->kind == CFGMUX_LIST && node_first(list) == m->node && !(m->flags & MEMBER_INHERITED))
        put_own_comments(w, list);
}
