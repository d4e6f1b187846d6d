#include "write/plan.h"

#include "tree/doc.h"

/* Up to this many members, comparing names beats hashing them. */
enum {
    FEW_MEMBERS = 24
};

static bool reserve(writer *w, size_t more)
{
    if (LIKELY(more <= w->member_capacity - w->member_count))
        return true;
    member *grown = NULL;
    if (more < NO_INDEX - w->member_count)
        grown = memory_grow(&w->pool.memory, w->members, &w->member_capacity,
                            w->member_count + more, sizeof *grown);
    if (!grown)
        return writer_no_memory(w);
    w->members = grown;
    return true;
}

/* ---- Listing members ------------------------------------------------------------------------- */

/* Whether the reader has made sure that the members it gave the group differ in name. */
static bool was_made_unique(const source *from)
{
    return from->format && format_repeats(from->format, false) &&
           format_repeats(from->format, true) && !from->doc->edited && !from->doc->merged &&
           !from->doc->reshaped;
}

static inline member member_for(const cfgmux_node *node, cfgmux_text name, uint32_t flags)
{
    return (member){node, name.data, (uint32_t)name.length, NO_INDEX, 0, flags};
}

static inline bool may_be_marker(cfgmux_text name)
{
    return name.length > 0 && name.data[0] == '@';
}

bool plan_add(writer *w, plan *p, const cfgmux_node *node, cfgmux_text name, uint32_t flags)
{
    if (!reserve(w, 1))
        return false;
    w->members[p->end] = member_for(node, name, flags);
    w->member_count = ++p->end;
    p->unique = false;
    p->has_lists |= node->kind == CFGMUX_LIST;
    p->has_groups |= node->kind == CFGMUX_GROUP;
    p->has_markers |= may_be_marker(name);
    return true;
}

/* There must be room. */
static void add_own_members(writer *w, plan *p)
{
    const source *from = node_source(p->group);
    member *to = w->members + p->end;
    unsigned kinds = 0;
    p->unique = was_made_unique(from);
    FOR_EACH_CHILD (child, p->group) {
        if (w->literal && node_is_default(child))
            continue;
        const cfgmux_text name = node_name(child);
        if (node_is_detailed(child) && !source_holds(from, name))
            p->unique = false;
        if (may_be_marker(name))
            p->has_markers = true;
        kinds |= 1U << child->kind;
        *to++ = member_for(child, name, 0);
    }
    p->has_lists = kinds & 1U << CFGMUX_LIST;
    p->has_groups = kinds & 1U << CFGMUX_GROUP;
    w->member_count = p->end = (uint32_t)(to - w->members);
}

bool plan_start(writer *w, plan *p, const cfgmux_node *group, const schema_key *key)
{
    const uint32_t base = (uint32_t)w->member_count;
    *p = (plan){group,        node_own_tag(group), node_own_text(group), .key = key,
                .base = base, .first = base,       .end = base};
    if (!reserve(w, group->length))
        return false;
    if (group->length > 0)
        add_own_members(w, p);
    if (w->inherit)
        plan_inherit(w, p);
    else if (w->loses_inheritance && !w->adaptations[ADAPTED_INHERITANCE_STOPS])
        plan_check_inheritance(w, group);
    return !w->status;
}

void plan_restart(plan *p)
{
    p->first = p->end;
    p->has_lists = p->has_groups = false;
}

/* ---- Chaining names -------------------------------------------------------------------------- */

static void chain(writer *w, plan *p, uint32_t last, uint32_t index)
{
    w->members[last].next = index;
    w->members[index].flags |= MEMBER_REPEAT;
    w->members[index].place = w->members[last].place + 1;
    p->scattered |= last + 1 != index;
}

static bool takes_part(const member *m, bool parameters_only)
{
    return !parameters_only || m->node->kind != CFGMUX_GROUP;
}

static bool same_name(const member *a, const member *b)
{
    return a->name_length == b->name_length &&
           (a->name == b->name || text_equal(member_name(a), member_name(b)));
}

/* One of 64 bits, which equal names share. */
static uint64_t name_bit(const member *m)
{
    const uint32_t length = m->name_length;
    const uint32_t ends = length ? (uint8_t)m->name[0] * 5U + (uint8_t)m->name[length - 1] : 0;
    return (uint64_t)1 << ((ends + length * 11) & 63);
}

static void link_few(writer *w, plan *p, bool parameters_only)
{
    uint64_t seen = 0;
    for (uint32_t i = p->first; i < p->end; i++) {
        const member *m = &w->members[i];
        if (!takes_part(m, parameters_only))
            continue;
        const uint64_t bit = name_bit(m);
        for (uint32_t last = i; seen & bit && last-- > p->first;) {
            if (same_name(&w->members[last], m) && takes_part(&w->members[last], parameters_only)) {
                chain(w, p, last, i);
                break;
            }
        }
        seen |= bit;
    }
}

static bool link_many(writer *w, plan *p, bool parameters_only)
{
    map_clear(&w->names, p->end - p->first);
    map_item *record = NULL;
    for (uint32_t i = p->first; i < p->end; i++) {
        const member *m = &w->members[i];
        if (!takes_part(m, parameters_only))
            continue;
        if (!record || !same_name(&w->members[record->number], m))
            record = map_add(&w->names, NULL, NULL, member_name(m));
        if (!record)
            return writer_no_memory(w);
        if (record->number != NO_INDEX)
            chain(w, p, record->number, i);
        record->number = i;
    }
    return true;
}

bool plan_link(writer *w, plan *p, bool parameters_only)
{
    if (p->unique)
        return true;
    if (p->end - p->first > FEW_MEMBERS)
        return link_many(w, p, parameters_only);
    link_few(w, p, parameters_only);
    return true;
}
