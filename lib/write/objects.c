/* Formats whose names are unique and whose groups are values. Members of one name are gathered into
 * a list, and markers keep what that would lose. */
#include "write/comments.h"
#include "write/entries.h"
#include "write/markers.h"
#include "write/marks.h"
#include "write/messages.h"
#include "write/own_text.h"
#include "write/shapes.h"
#include "write/vector.h"

/* Whether a schema wants a list, where the member is a single value. */
static bool is_one_of_many(const writer *w, const member *m, const schema_key *key)
{
    if (!schema_is_many(key) || (m->node->kind == CFGMUX_LIST && !wants_vector(m->node, key)))
        return false;
    /* A joined name such as after.0 is already one of the many. */
    return !format_joins_names(node_source(m->node)->format) ||
           !memchr(m->name, w->joiner.data[0], m->name_length);
}

bool is_gathered(const writer *w, const member *m, const schema_key *key)
{
    return m->next != NO_INDEX || (node_own_tag(m->node) && !w->literal) ||
           (key && is_one_of_many(w, m, key));
}

/* Writes the member at `index`, together with the later ones of its name. */
static bool put_pair(writer *w, const plan *p, uint32_t index, bool first)
{
    const member *m = &w->members[index];
    const cfgmux_node *node = m->node;
    const schema_key *key = schema_member(p->key, member_name(m));
    const bool gathered = is_gathered(w, m, key);
    const bool commented = !gathered && !(m->flags & MEMBER_INHERITED);
    if (gathered && w->literal)
        return refuse(w, node, "two members of one name");
    put_entry_start(w, &w->group, commented ? node : NULL, first);
    if (w->literal && put_own_text(w, node, OWN_ENTRY))
        return true;
    if (!put_name(w, node, member_name(m), CFGMUX_AS_MEMBER))
        return false;
    put_sign(w, node);
    if (gathered)
        return put_list(w, NULL, values_from(w, index), key);
    if (!put_object_value(w, node, CFGMUX_AS_MEMBER, key))
        return false;
    if (commented && !node_is_container(node))
        put_trailing_comment(w, node);
    return true;
}

static bool put_marker_name(writer *w, const cfgmux_node *node, cfgmux_text name, bool first)
{
    put_entry_start(w, &w->group, NULL, first);
    const bool done = put_name(w, node, name, CFGMUX_AS_MEMBER);
    put_padded(w, w->assign);
    return done;
}

/* Writes the group's own tag or text as a member. */
static NOINLINE bool put_attachment(writer *w, const plan *p, const cfgmux_node *node, bool first)
{
    const bookmark mark = writer_mark(w);
    const cfgmux_text name = node == p->tag ? TAG_MARKER : TEXT_MARKER;
    if (!put_marker_name(w, node, name, first) ||
        !put_object_value(w, node, CFGMUX_AS_MEMBER, schema_member(p->key, name)))
        return writer_rewind(w, &mark);
    put_terminator(w, node);
    return true;
}

static NOINLINE void put_order(writer *w, const plan *p, bool first)
{
    const bool was_one_line = w->one_line;
    put_marker_name(w, p->group, ORDER_MARKER, first);
    w->one_line = was_one_line || p->end - p->first <= 8;
    const size_t inside = put_opening(w, &w->list, p->group, false);
    for (uint32_t i = p->first; i < p->end && !w->status; i++) {
        const member *m = &w->members[i];
        if (m->flags & MEMBER_DROPPED)
            continue;
        put_entry_start(w, &w->list, NULL, writer_length(w) == inside);
        put_text_as(w, m->node, member_name(m), CFGMUX_STRING, CFGMUX_AS_ELEMENT);
        w->stays_on_line = false;
    }
    put_closing(w, &w->list, p->group, false, inside);
    put_terminator(w, p->group);
    w->one_line = was_one_line;
}

/* Refuses members whose names the group's markers need, and notes those that will pass for one. */
static NOINLINE void check_markers(writer *w, const plan *p)
{
    for (uint32_t i = p->first; i < p->end; i++) {
        member *m = &w->members[i];
        const cfgmux_text name = member_name(m);
        if (!is_marker(name))
            continue;
        const bool is_text = text_equal(name, TEXT_MARKER);
        if (is_text                        ? p->text != NULL
            : text_equal(name, TAG_MARKER) ? p->tag != NULL
                                           : p->scattered) {
            refuse_collision(w, m->node, name);
            m->flags |= MEMBER_DROPPED;
        } else if (!is_text && node_source(m->node)->format &&
                   !format_has_objects(node_source(m->node)->format)) {
            note_adaptation(w, ADAPTED_BECOMES_MARKER, m->node);
        }
    }
}

static void drop_all_of_name(writer *w, uint32_t index)
{
    for (; index != NO_INDEX; index = w->members[index].next)
        w->members[index].flags |= MEMBER_DROPPED;
}

void put_pairs(writer *w, const plan *p)
{
    bool empty = !p->tag || !put_attachment(w, p, p->tag, true);
    if (p->text && put_attachment(w, p, p->text, empty))
        empty = false;
    for (uint32_t i = p->first; (i = put_plain_members(w, p, i, &empty)) < p->end && !w->status;
         i++) {
        if (w->members[i].flags & (MEMBER_REPEAT | MEMBER_DROPPED | MEMBER_DEFERRED))
            continue;
        const bookmark mark = writer_mark(w);
        if (put_pair(w, p, i, empty)) {
            put_terminator(w, w->members[i].node);
            empty = false;
        } else {
            writer_rewind(w, &mark);
            drop_all_of_name(w, i);
        }
    }
    if (p->scattered)
        put_order(w, p, empty);
}

bool plan_object(writer *w, plan *p, const cfgmux_node *group, const schema_key *key)
{
    if (!plan_start(w, p, group, key) || !plan_link(w, p, false))
        return false;
    if (p->has_markers)
        check_markers(w, p);
    return true;
}

static ALWAYS_INLINE bool put_object(writer *w, const cfgmux_node *group, const schema_key *key)
{
    plan p;
    if (!plan_object(w, &p, group, key))
        return false;
    const bool was_one_line = w->one_line, had_moved = w->moved_comments;
    const bool bare = p.first == p.end && !p.tag && !p.text;
    w->one_line |=
        w->can->one_line_groups || (w->shape->put_opening && (bare || w->indents >= MOST_INDENTS));
    w->moved_comments |= w->can->one_line_groups;
    const size_t inside = put_opening(w, &w->group, group, true);
    put_pairs(w, &p);
    put_closing(w, &w->group, group, true, inside);
    w->one_line = was_one_line;
    w->moved_comments = had_moved;
    plan_end(w, &p);
    return true;
}

/* Inlined, since one more frame for each level would not fit the stack that the manual promises. */
static ALWAYS_INLINE bool put_untagged_value(writer *w, const cfgmux_node *node, cfgmux_role role,
                                             const schema_key *key)
{
    if (node->kind == CFGMUX_GROUP)
        return put_object(w, node, key);
    if (wants_vector(node, key) && !is_vector(node) &&
        (!node_is_container(node) || !holds_comments(node)))
        return put_vector(w, node);
    if (node->kind == CFGMUX_LIST)
        return put_list(w, node, values_of_list(node), key);
    return put_scalar(w, node, role, key);
}

static NOINLINE void put_foreign_tag(writer *w, const cfgmux_node *node)
{
    if (!(w->traits & CFGMUX_HAS_FOREIGN_TAGS) || cfgmux_foreign_tag(node).length == 0)
        return;
    put_text(w, cfgmux_foreign_tag(node));
    put_padded(w, w->blank);
    w->stays_on_line = false;
}

bool put_object_value(writer *w, const cfgmux_node *node, cfgmux_role role, const schema_key *key)
{
    if (w->literal && put_own_text(w, node, OWN_VALUE))
        return true;
    if (w->literal && !may_lose_text(w, node))
        return false;
    if (!LIKELY(!node_properties_of(node)))
        put_foreign_tag(w, node);
    const bool done = put_untagged_value(w, node, role, key);
    w->stays_on_line = false;
    return done;
}

void put_object_root(writer *w, const cfgmux_node *root, const schema_key *key)
{
    put_entry_start(w, &w->group, root, true);
    if (!put_object_value(w, root, CFGMUX_AS_MEMBER, key) && !w->fault)
        refuse_root(w, root);
    if (!node_is_container(root))
        put_trailing_comment(w, root);
}

static void put_bare_root(writer *w, const cfgmux_node *root, const schema_key *key)
{
    if (put_heading(w, root) && root->length > 0)
        put_line_end(w);
    plan p;
    open_level(w, root, EVENT_GROUP);
    if (plan_object(w, &p, root, key))
        put_pairs(w, &p);
    close_level(w);
    put_comment_at(w, root, CFGMUX_AT_END);
}

/* A value that is replaced mostly leaves its foreign tag in the text. */
bool put_object_fragment(writer *w, const cfgmux_node *node, cfgmux_role role)
{
    if (w->style->with_type_tag)
        put_foreign_tag(w, node);
    return put_untagged_value(w, node, role, NULL);
}

bool put_object_member(writer *w, const cfgmux_node *node)
{
    const cfgmux_text name = node_name(node);
    if (name.data && !put_name(w, node, name, CFGMUX_AS_MEMBER))
        return false;
    if (name.data)
        put_sign(w, node);
    return put_object_value(w, node, name.data ? CFGMUX_AS_MEMBER : CFGMUX_AS_ELEMENT, NULL);
}

const shape objects_shape = {
    .put_root = put_object_root, .put_value = put_object_fragment, .put_member = put_object_member};

const shape bare_objects_shape = {
    .put_root = put_bare_root, .put_value = put_object_fragment, .put_member = put_object_member};
