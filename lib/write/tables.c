/* Objects whose groups go under headers. A group's values come first, as objects.c writes them, and
 * then its tables. writer.path holds the open table's name as it is spelled in a header. */
#include "write/tables.h"

#include "write/comments.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/scalar.h"
#include "write/shapes.h"

static void put_table(writer *w, const cfgmux_node *group, const schema_key *key, bool is_element);

static bool are_groups(const writer *w, values at)
{
    const bool any = at.node != NULL;
    while (at.node && at.node->kind == CFGMUX_GROUP)
        at = values_next(w, at);
    return any && !at.node;
}

bool is_table(const cfgmux_node *node)
{
    return node->kind == CFGMUX_GROUP ||
           (node->kind == CFGMUX_LIST && are_groups(NULL, values_of_list(node)));
}

/* Adds a name to writer.path, spelled as a header has it. */
static bool add_header_name(writer *w, const cfgmux_node *node, cfgmux_text name)
{
    const size_t start = writer_length(w);
    if (w->path.length > 0)
        writer_append(w, &w->path, w->joiner);
    const bool done = put_name(w, node, name, CFGMUX_AS_GROUP) &&
                      writer_append(w, &w->path, text_between(w->bytes->data + start, w->out.at));
    w->out.at = w->bytes->data + start;
    return done;
}

/* The same for the names from below `within` down to `node`. */
static bool add_header_names(writer *w, const cfgmux_node *within, const cfgmux_node *node)
{
    return node == within || !node->parent ||
           (add_header_names(w, within, node->parent) &&
            (!node_name(node).data || add_header_name(w, node, node_name(node))));
}

static void put_path(writer *w, const cfgmux_node *node)
{
    if (writer_charge_name(w, node, w->path.length))
        put_padded(w, buffer_text(&w->path));
}

static void put_bracketed_path(writer *w, const cfgmux_node *group, bool is_element)
{
    for (int i = 0; i <= is_element; i++)
        put_padded(w, w->list.tight_open);
    put_path(w, group);
    for (int i = 0; i <= is_element; i++)
        put_padded(w, w->list.tight_close);
}

static void put_header(writer *w, const cfgmux_node *group, bool is_element)
{
    put_line_end(w);

    /* A list of tables has no line of its own. */
    if (group->parent->kind == CFGMUX_LIST && node_first(group->parent) == group)
        put_own_comments(w, group->parent);
    put_comments_above(w, group);
    put_line_start(w);
    put_bracketed_path(w, group, is_element);
    put_trailing_comment(w, group);
}

/* Marks the members that are tables. Returns whether the group has anything else. */
static bool defer_tables(writer *w, const plan *p)
{
    bool has_values = p->tag || p->text || p->scattered, has_tables = false;
    for (uint32_t i = p->first; i < p->end; i++) {
        member *m = &w->members[i];
        if (m->flags & (MEMBER_REPEAT | MEMBER_DROPPED))
            continue;
        const bool gathered = is_gathered(w, m, schema_member(p->key, member_name(m)));
        if (gathered ? are_groups(w, values_from(w, i)) : is_table(m->node)) {
            m->flags |= MEMBER_DEFERRED;
            has_tables = true;
        } else {
            has_values = true;
            if (has_tables && !(m->flags & MEMBER_INHERITED) && !p->scattered)
                note_adaptation(w, ADAPTED_ORDER, m->node);
        }
    }
    return has_values;
}

static void put_elements(writer *w, const cfgmux_node *list, values at, const schema_key *key)
{
    open_level(w, list, EVENT_LIST);
    for (; at.node && !w->status; at = values_next(w, at))
        put_table(w, at.node, key, true);
    close_level(w);
}

static void put_deferred(writer *w, const plan *p)
{
    const size_t length = w->path.length;
    for (uint32_t i = p->first; i < p->end && !w->status; i++) {
        const member m = w->members[i];
        if (!(m.flags & MEMBER_DEFERRED))
            continue;
        const schema_key *key = schema_member(p->key, member_name(&m));
        if (add_header_name(w, m.node, member_name(&m))) {
            if (is_gathered(w, &m, key))
                put_elements(w, m.node, values_from(w, i), key);
            else if (m.node->kind == CFGMUX_LIST)
                put_elements(w, m.node, values_of_list(m.node), key);
            else
                put_table(w, m.node, key, false);
        }
        w->path.length = length;
    }
}

/* A table that only holds tables shows in their headers. */
static void put_table(writer *w, const cfgmux_node *group, const schema_key *key, bool is_element)
{
    plan p;
    if (!plan_object(w, &p, group, key))
        return;
    const bool has_values = defer_tables(w, &p), is_root = group == w->top;
    const size_t start = writer_length(w);
    if (is_root && put_heading(w, group) && has_values)
        put_line_end(w);
    if (!is_root && (has_values || is_element || (w->writes_comments && has_comments(group))))
        put_header(w, group, is_element);
    open_level(w, group, EVENT_GROUP);
    put_pairs(w, &p);
    if (!is_root)
        put_comment_at(w, group, CFGMUX_AT_END);
    put_deferred(w, &p);
    if (!is_root && writer_length(w) == start)
        put_header(w, group, false);
    close_level(w);
    plan_end(w, &p);
}

static void put_root(writer *w, const cfgmux_node *root, const schema_key *key)
{
    put_table(w, root, key, false);
    if (root->length > 0 && w->writes_comments && has_comment_at(root, CFGMUX_AT_END))
        put_line_end(w); /* or it would belong to the last table */
    put_comment_at(w, root, CFGMUX_AT_END);
}

/* ---- Fragments ------------------------------------------------------------------------------- */

/* The names of the groups below text_style.within that a key has before its own. */
static bool put_prefix(writer *w, const cfgmux_node *node)
{
    if (w->style->within && !add_header_names(w, w->style->within, node->parent))
        return false;
    if (w->path.length > 0) {
        put_path(w, node);
        put_text(w, w->joiner);
    }
    return true;
}

static bool put_whole_name(writer *w, const cfgmux_node *node)
{
    if (w->style->form != CFGMUX_HEADER)
        return put_prefix(w, node) && put_name(w, node, node_name(node), CFGMUX_AS_MEMBER);
    if (!add_header_names(w, w->style->within, node))
        return false;
    put_bracketed_path(w, node, node->parent->kind == CFGMUX_LIST);
    return true;
}

static bool put_member(writer *w, const cfgmux_node *node)
{
    if (w->style->form != CFGMUX_HEADER)
        return put_prefix(w, node) && put_object_member(w, node);
    if (!put_whole_name(w, node))
        return false;
    put_trailing_comment(w, node);
    return true;
}

const shape tables_shape = {.put_root = put_root,
                            .put_value = put_object_fragment,
                            .put_member = put_member,
                            .put_path = put_whole_name};
