#include "write/plan.h"

#include "tree/doc.h"
#include "tree/index.h"
#include "write/remarks.h"

/* Up to this many members, comparing names beats hashing them. */
enum {
    FEW_MEMBERS = 24
};

bool plan_reserve(writer *w, size_t more)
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

/* ---- Inheritance ----------------------------------------------------------------------------- */

typedef struct heir {
    writer *w;
    plan *p;
} heir;

/* About what a copy adds to the output. */
static size_t size_of_copy(const writer *w, const cfgmux_node *parameter)
{
    size_t size = node_name(parameter).length;
    for (const cfgmux_node *node = parameter; node; node = node_walk(parameter, node))
        size += (node_is_container(node) ? 0 : node->length) + w->line.length + w->assign.length;
    return size;
}

static cfgmux_status add_inherited(void *user, const cfgmux_node *node)
{
    const heir *to = user;
    if (node->parent == to->p->group)
        return CFGMUX_OK;
    if (writer_charge(to->w, node, size_of_copy(to->w, node)) && plan_reserve(to->w, 1)) {
        plan_push(to->w, node, node_name(node), MEMBER_INHERITED);
        to->p->has_lists |= node->kind == CFGMUX_LIST;
        to->p->has_markers |= text_starts_with(node_name(node), TEXT("@"));
    }
    return to->w->status;
}

/* If every group has all that its parent has, none inherits anything. */
static NOINLINE void check_inheritance(writer *w, const cfgmux_node *group)
{
    matches found = index_parameters(group->parent);
    for (const cfgmux_node *node; (node = matches_next(&found));) {
        if (!index_member(group, node_name(node))) {
            remark_change(w, CHANGE_INHERITANCE_STOPS, group);
            return;
        }
    }
}

static NOINLINE void inherit(writer *w, plan *p)
{
    heir to = {w, p};
    cfgmux_each_parameter(p->group, add_inherited, &to);
}

/* ---- Listing members ------------------------------------------------------------------------- */

/* Whether the reader has made sure that the members it gave the group differ in name. */
static bool was_made_unique(const source *from)
{
    return from->format && from->format->traits & (CFGMUX_UNIQUE_NAMES | CFGMUX_MERGE_REPEATS) &&
           !from->doc->edited && !from->doc->merged;
}

static void add_own_members(writer *w, plan *p)
{
    const source *from = node_source(p->group);
    unsigned kinds = 0;
    bool all_read = true, has_markers = false;
    FOR_EACH_CHILD (child, p->group) {
        const cfgmux_text name = node_name(child);
        plan_push(w, child, name, 0);
        kinds |= 1U << child->kind;
        all_read &= source_holds(from, name);
        has_markers |= name.length > 0 && name.data[0] == '@';
    }
    p->unique = all_read && was_made_unique(from);
    p->has_lists = kinds & 1U << CFGMUX_LIST;
    p->has_groups = kinds & 1U << CFGMUX_GROUP;
    p->has_markers = has_markers;
}

bool plan_start(writer *w, plan *p, const cfgmux_node *group, const schema_key *key)
{
    const uint32_t base = (uint32_t)w->member_count;
    *p = (plan){group,        node_own_tag(group), node_own_text(group), .key = key,
                .base = base, .first = base,       .end = base};
    if (!plan_reserve(w, group->length))
        return false;
    add_own_members(w, p);
    if (w->inherit)
        inherit(w, p);
    else if (w->loses_inheritance && !w->changes[CHANGE_INHERITANCE_STOPS] && group->parent &&
             group->parent->kind == CFGMUX_GROUP)
        check_inheritance(w, group);
    p->end = (uint32_t)w->member_count;
    return !w->status;
}

bool plan_one(writer *w, plan *p, const cfgmux_node *node)
{
    *p = (plan){.group = node->parent, .end = 1};
    if (!plan_reserve(w, 1))
        return false;
    plan_push(w, node, node_name(node), 0);
    return true;
}

void plan_replace(const writer *w, plan *p)
{
    p->first = p->end;
    p->end = (uint32_t)w->member_count;
    p->unique = p->has_lists = p->has_groups = false;
    for (uint32_t i = p->first; i < p->end; i++) {
        p->has_lists |= w->members[i].node->kind == CFGMUX_LIST;
        p->has_groups |= w->members[i].node->kind == CFGMUX_GROUP;
    }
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
    if (!names_reset(&w->names, 0))
        return writer_no_memory(w);
    name_record *record = NULL;
    for (uint32_t i = p->first; i < p->end; i++) {
        const member *m = &w->members[i];
        if (!takes_part(m, parameters_only))
            continue;
        if (!record || !same_name(&w->members[record->value], m))
            record = names_add(&w->names, member_name(m));
        if (!record)
            return writer_no_memory(w);
        if (record->value != NO_INDEX)
            chain(w, p, record->value, i);
        record->value = i;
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
