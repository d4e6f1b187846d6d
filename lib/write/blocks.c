/* Formats of nested blocks, whose groups have tags and may repeat. */
#include "layout/layout.h"
#include "tree/index.h"
#include "write/comments.h"
#include "write/entries.h"
#include "write/markers.h"
#include "write/marks.h"
#include "write/messages.h"
#include "write/own_text.h"
#include "write/shapes.h"
#include "write/vector.h"

static bool put_block_member(writer *w, const plan *p, uint32_t index);
static bool put_block_value(writer *w, const cfgmux_node *node, cfgmux_role role,
                            const schema_key *key);

/* Notes the first group that lacks a parameter of its parent, and so will inherit it. */
static void check_inheritance(writer *w, const plan *p, uint32_t first_group)
{
    for (uint32_t g = first_group; g < p->end; g++) {
        for (uint32_t i = p->first; i < first_group; i++) {
            const member *parameter = &w->members[i];
            if (index_member(w->members[g].node, member_name(parameter)) &&
                !member_has_namesakes(parameter) && !(parameter->flags & MEMBER_ELEMENT))
                continue;
            note_adaptation(w, ADAPTED_INHERITANCE_STARTS, w->members[g].node);
            return;
        }
    }
}

/* Moves the parameters ahead of the groups, and gives the index of the first group. */
static uint32_t sort_members(writer *w, plan *p)
{
    const uint32_t first = p->first, end = p->end;
    uint32_t first_group = end;
    plan_restart(p);
    for (int pass = 0; pass < 2; pass++) {
        first_group = p->end;
        for (uint32_t i = first; i < end; i++) {
            const member *m = &w->members[i];
            if ((m->node->kind == CFGMUX_GROUP) != pass)
                continue;
            if (pass == 0 && i - first != p->end - end && !(m->flags & MEMBER_INHERITED))
                note_adaptation(w, ADAPTED_ORDER, m->node);
            plan_add(w, p, m->node, member_name(m), m->flags);
        }
    }
    return first_group;
}

static NOINLINE bool plan_block(writer *w, plan *p, const cfgmux_node *group, const schema_key *key)
{
    if (!plan_start(w, p, group, key) || !plan_unfold(w, p))
        return false;
    const bool sorts = p->has_groups && !w->literal &&
                       (w->traits & CFGMUX_PARAMETERS_FIRST || w->gains_inheritance);
    const uint32_t first_group = sorts ? sort_members(w, p) : p->end;
    if (!w->repeats_names && format_writes_repeats(w->format, NO_TEXT, true))
        plan_link(w, p, true);
    if (w->gains_inheritance && !w->adaptations[ADAPTED_INHERITANCE_STARTS])
        check_inheritance(w, p, first_group);
    return !w->status;
}

/* Whether the member is written on one line, with no room for comments inside it. */
static bool is_closed_list(const writer *w, const member *m, const schema_key *key)
{
    return m->node->kind == CFGMUX_LIST && !(w->literal && entry_of(m->node)) &&
           (!(w->traits & CFGMUX_TEXT_LISTS) || wants_vector(m->node, key));
}

static void put_member_start(writer *w, const plan *p, const member *m, bool first)
{
    const bool own_line = m->next == NO_INDEX && !(m->flags & MEMBER_INHERITED);
    const bool closed =
        m->node->kind == CFGMUX_LIST && is_closed_list(w, m, schema_member(p->key, member_name(m)));
    if (m->flags & MEMBER_ELEMENT)
        put_list_comments(w, m);
    if (closed && own_line)
        put_all_comments(w, m->node);
    put_entry_start(w, &w->group, own_line && !closed ? m->node : NULL, first);
}

/* An empty line sets off each group, and each comment above a member. */
static bool wants_space(const writer *w, const cfgmux_node *node, bool after_group)
{
    return (after_group || node->kind == CFGMUX_GROUP ||
            (w->writes_comments && has_comment_at(node, CFGMUX_BEFORE))) &&
           !w->one_line && !w->literal;
}

static void put_members(writer *w, const plan *p)
{
    bool first = true, after_group = false;
    if (p->has_markers)
        put_marker_comments(w, p);
    for (uint32_t i = p->first; !w->status; i++) {
        if (!after_group)
            i = put_plain_members(w, p, i, &first);
        if (i == p->end)
            return;
        const member *m = &w->members[i];
        const cfgmux_node *node = m->node;
        if (m->flags & MEMBER_REPEAT)
            continue;
        const bookmark mark = writer_mark(w);
        if (!first && wants_space(w, node, after_group))
            put_line_end(w);
        put_member_start(w, p, m, first);
        if (put_block_member(w, p, i) || writer_rewind(w, &mark)) {
            put_terminator(w, node);
            first = false;
            after_group = node->kind == CFGMUX_GROUP;
        }
    }
}

static bool put_body(writer *w, const plan *p, size_t text_indent)
{
    if (p->text)
        return put_text_block(w, p, text_indent);
    const size_t inside = put_opening(w, &w->group, p->group, true);
    put_members(w, p);
    put_closing(w, &w->group, p->group, true, inside);
    return true;
}

static NOINLINE bool put_head(writer *w, const plan *p, cfgmux_text name, size_t *text_indent)
{
    if (p->text && !admit_free_text(w, p, name, text_indent))
        return false;
    put_text(w, text_or_empty(w->spelling->block_lead));
    if (!put_name(w, p->group, name, CFGMUX_AS_GROUP))
        return false;
    if (p->tag) {
        put_padded(w, w->blank);
        if (!put_block_value(w, p->tag, CFGMUX_AS_TAG, schema_member(p->key, TAG_MARKER)))
            return false;
    }
    if (!w->spelling->opening)
        put_padded(w, w->blank);
    return true;
}

/* A group from its name on, or for NO_TEXT from its bracket on. */
static bool put_block(writer *w, const cfgmux_node *group, cfgmux_text name, const schema_key *key)
{
    plan p;
    size_t text_indent = w->out.indent.length;
    const bool done = plan_block(w, &p, group, key) &&
                      (!name.data || put_head(w, &p, name, &text_indent)) &&
                      put_body(w, &p, text_indent);
    plan_end(w, &p);
    return done;
}

static bool put_block_value(writer *w, const cfgmux_node *node, cfgmux_role role,
                            const schema_key *key)
{
    const bool text_lists = w->traits & CFGMUX_TEXT_LISTS;
    if (node->kind == CFGMUX_GROUP)
        return put_block(w, node, NO_TEXT, key);
    if (wants_vector(node, key) && !(text_lists && role == CFGMUX_AS_TAG))
        return put_vector(w, node);
    if (node->kind != CFGMUX_LIST)
        return put_scalar(w, node, role, key);
    if (w->traits & CFGMUX_HAS_VECTORS && is_vector(node))
        return put_vector(w, node);
    if (role == CFGMUX_AS_TAG)
        return refuse(w, node, "a list as a tag");
    if (text_lists)
        return put_list(w, node, values_of_list(node), key);
    return refuse(w, node,
                  node->length == 0 ? "an empty list"
                  : w->literal      ? "a list that is not 2 to 4 numbers"
                                    : "an inner list that is not 2 to 4 numbers");
}

static NOINLINE bool put_gathered(writer *w, uint32_t index, const schema_key *key)
{
    const cfgmux_node *repeat = w->members[w->members[index].next].node;
    if (w->literal)
        return refuse(w, repeat, "two parameters of one name");
    note_adaptation(w, ADAPTED_REPEATS, repeat);
    put_sign(w, w->members[index].node);
    return put_list(w, NULL, values_from(w, index), key);
}

static bool put_block_member(writer *w, const plan *p, uint32_t index)
{
    const member *m = &w->members[index];
    const cfgmux_node *node = m->node;
    const cfgmux_text name = member_name(m);
    const schema_key *key = schema_member(p->key, name);
    if (m->flags & MEMBER_LISTED && !writer_charge_name(w, node, name.length))
        return false;
    if (w->literal && put_own_text(w, node, OWN_ENTRY))
        return true;
    if (node->kind == CFGMUX_GROUP)
        return put_block(w, node, name, key);
    if (!put_name(w, node, name, CFGMUX_AS_MEMBER))
        return false;
    if (m->next != NO_INDEX)
        return put_gathered(w, index, key);
    if (node->kind != CFGMUX_LIST && !wants_vector(node, key)) {
        if (!put_assigned(w, node, key))
            return false;
    } else {
        put_sign(w, node);
        if (!put_block_value(w, node, CFGMUX_AS_MEMBER, key))
            return false;
    }
    if (node->kind != CFGMUX_LIST && !(m->flags & MEMBER_INHERITED))
        put_trailing_comment(w, node);
    return true;
}

static void put_root(writer *w, const cfgmux_node *root, const schema_key *key)
{
    if (put_heading(w, root) && root->length > 0)
        put_line_end(w);
    plan p;
    open_level(w, root, EVENT_GROUP);
    if (plan_block(w, &p, root, key))
        put_members(w, &p);
    close_level(w);
    put_comment_at(w, root, CFGMUX_AT_END);
}

static bool put_value(writer *w, const cfgmux_node *node, cfgmux_role role)
{
    return put_block_value(w, node, role, NULL);
}

static bool put_member(writer *w, const cfgmux_node *node)
{
    plan p = {.group = node->parent};
    return plan_add(w, &p, node, node_name(node), 0) && put_block_member(w, &p, p.first);
}

const shape blocks_shape = {put_root, put_value, put_member, .pads_empty_brackets = true};
