/* Formats of key lines, with or without headers. All nesting is joined into names, and a joined
 * name must be claimed, since another part of the tree may spell the same. */
#include "tree/doc.h"
#include "write/comments.h"
#include "write/entries.h"
#include "write/joined_names.h"
#include "write/marks.h"
#include "write/messages.h"
#include "write/own_text.h"
#include "write/shapes.h"
#include "write/vector.h"

/* The claimant (see joined_names.h) of all names that are not joined, and so may repeat. */
enum {
    SHARED
};

/* The keys under one header. */
typedef struct section {
    size_t key_start; /* in writer.path, which starts with the header's name */
    map *claims;      /* NULL if no two keys can collide */
    const cfgmux_node *group;
} section;

static bool is_flat(const writer *w)
{
    return !w->can->has_sections;
}

static bool has_tags(const writer *w)
{
    return w->traits & CFGMUX_SECTION_TAGS;
}

/* How the format compares the keys of a section, or of the root. */
static unsigned key_folding(const writer *w, const cfgmux_node *group)
{
    if (w->literal)
        return 0;
    return group == w->top ? w->format->top_folding : w->format->inner_folding;
}

/* The number that tells a member from others of its name, or NO_INDEX if it needs none. */
static uint32_t number_of(const member *m)
{
    return m->flags & MEMBER_ELEMENT || member_has_namesakes(m) ? m->place : NO_INDEX;
}

static bool plan_section(writer *w, plan *p, const cfgmux_node *group, const schema_key *key)
{
    return plan_start(w, p, group, key) && plan_unfold(w, p) && plan_link(w, p, false);
}

/* ---- Keys ------------------------------------------------------------------------------------ */

static void put_keys(writer *w, const plan *p, const section *within);

static bool is_key(const cfgmux_node *node, const schema_key *key)
{
    return !node_is_container(node) || wants_vector(node, key);
}

static bool put_assigned_vector(writer *w, const cfgmux_node *node)
{
    put_sign(w, node);
    return put_vector(w, node);
}

static bool put_key(writer *w, const cfgmux_node *node, cfgmux_text name, const schema_key *key,
                    bool commented)
{
    const bookmark mark = writer_mark(w);
    const bool is_list = node->kind == CFGMUX_LIST;
    if (commented)
        (is_list ? put_all_comments : put_comments_above)(w, node);
    if (node != w->top)
        put_line_start(w);
    if (!put_own_text(w, node, OWN_ENTRY)) {
        if (!put_name(w, node, name, CFGMUX_AS_MEMBER) ||
            !(is_list ? put_assigned_vector(w, node) : put_assigned(w, node, key)))
            return writer_rewind(w, &mark);
        if (commented && !is_list)
            put_trailing_comment(w, node);
    }
    if (node != w->top)
        put_terminator(w, node);
    return true;
}

/* In a format without headers, a group is more keys. */
static void put_group_as_keys(writer *w, const cfgmux_node *group, const schema_key *key,
                              const section *within, uint32_t number)
{
    plan p;
    if (plan_section(w, &p, group, key) &&
        (p.tag ? join_tag(w, p.tag, false) : number == NO_INDEX || join_number(w, group, number)) &&
        (p.first < p.end || refuse(w, group, "an empty group"))) {
        put_own_comments(w, group);
        put_keys(w, &p, within);
    }
    plan_end(w, &p);
}

/* Writes the keys in `node`, whose name the path holds but for `number`. */
static void put_joined_keys(writer *w, const cfgmux_node *node, const schema_key *key,
                            const section *within, uint32_t number, uint32_t claimant)
{
    const size_t length = w->path.length;
    const bool repeated = is_key(node, key) && w->repeats_names;
    if (node->kind == CFGMUX_GROUP) {
        if (is_flat(w))
            put_group_as_keys(w, node, key, within, number);
    } else if (number != NO_INDEX && !repeated && !join_number(w, node, number)) {
        return;
    } else if (is_key(node, key)) {
        const cfgmux_text name = path_from(w, within->key_start);
        w->repeats_key = repeated && number != NO_INDEX && number > 0;
        if (writer_charge_name(w, node, name.length) &&
            claim_spelling(w, within->group, key_folding(w, within->group), node, name) &&
            (!within->claims || claim(w, within->claims, node, name, claimant)))
            put_key(w, node, name, key, true);
        w->repeats_key = false;
    } else if (node->length == 0 || w->literal) {
        refuse(w, node, w->literal ? "a list" : "an empty list");
    } else {
        const uint32_t list = ++w->claimants;
        uint32_t count = 0;
        put_own_comments(w, node);
        for (const cfgmux_node *at = node_first(node); at && !w->status; at = node_next(at))
            put_joined_keys(w, at, key, within, count++, list);
    }
    w->path.length = length;
}

static void put_keys(writer *w, const plan *p, const section *within)
{
    const size_t length = w->path.length;
    const bool nested = is_flat(w) && p->group != w->top;
    const uint32_t claimant = nested ? ++w->claimants : SHARED;
    const bool needs_claims = within->claims || key_folding(w, within->group);
    bool after_group = false, empty = true;
    if (p->has_markers)
        put_marker_comments(w, p);
    for (uint32_t i = p->first; !w->status; i++) {
        if (!after_group && !needs_claims)
            i = put_plain_members(w, p, i, &empty);
        if (i == p->end)
            return;
        const member *m = &w->members[i];
        const cfgmux_node *node = m->node;
        if (node->kind == CFGMUX_GROUP && !is_flat(w)) {
            after_group = true;
            continue;
        }
        if (after_group && !(m->flags & MEMBER_INHERITED))
            note_adaptation(w, ADAPTED_ORDER, node);
        if (m->flags & MEMBER_ELEMENT)
            put_list_comments(w, m);
        const schema_key *key = schema_member(p->key, member_name(m));
        if (!needs_claims && number_of(m) == NO_INDEX && !node_is_container(node))
            put_key(w, node, member_name(m), key, !(m->flags & MEMBER_INHERITED));
        else if (extend_path(w, node, member_name(m), nested))
            put_joined_keys(w, node, key, within, number_of(m), claimant);
        w->path.length = length;
    }
}

/* Keys collide only if one is numbered, and the name of another looks as if it were. */
static bool keys_may_collide(const writer *w, const plan *p)
{
    bool numbered = false, dotted = false;
    for (uint32_t i = p->first; !p->unique && !numbered && i < p->end; i++)
        numbered = number_of(&w->members[i]) != NO_INDEX;
    for (uint32_t i = p->first; numbered && !dotted && i < p->end; i++)
        dotted = memchr(w->members[i].name, w->joiner.data[0], w->members[i].name_length);
    return dotted;
}

static void put_section_keys(writer *w, const plan *p)
{
    const section within = {w->path.length, keys_may_collide(w, p) ? &w->names : NULL, p->group};
    map_clear(&w->names, 0);
    put_keys(w, p, &within);
}

/* ---- Sections -------------------------------------------------------------------------------- */

static void put_subsections(writer *w, const plan *p);

/* The length of the part of a joined name that comes before the tag; all of it if there is none. A
 * section that was read with a joiner in its own name keeps it. */
static size_t length_before_tag(writer *w, const cfgmux_node *group, cfgmux_text name)
{
    if (!has_tags(w) || w->literal)
        return name.length;
    const bool is_as_read = group->parent == w->top && is_native(w, node_source(group));
    const size_t own = is_as_read ? node_name(group).length : 0;
    const char *joiner = memchr(name.data + own, w->joiner.data[0], name.length - own);
    return joiner ? (size_t)(joiner - name.data) : name.length;
}

static bool put_header_name(writer *w, const plan *p, cfgmux_text name)
{
    const size_t length = length_before_tag(w, p->group, name);
    if (!put_name(w, p->group, (cfgmux_text){name.data, length}, CFGMUX_AS_GROUP))
        return false;
    if (length == name.length && !(w->literal && p->tag))
        return true;
    put_padded(w, w->blank);
    if (w->literal)
        return put_scalar(w, p->tag, CFGMUX_AS_TAG, NULL);
    if (length < node_name(p->group).length && p->group->parent == w->top)
        note_adaptation(w, ADAPTED_NAME_TO_TAG, p->group);
    const cfgmux_text tag =
        text_between(name.data + length + w->joiner.length, name.data + name.length);
    return put_text_as(w, p->group, tag, CFGMUX_STRING, CFGMUX_AS_TAG);
}

/* `m` is the member that the section stands for, if it has comments to bring. */
static NOINLINE bool put_section(writer *w, const plan *p, cfgmux_text name, const member *m)
{
    const bookmark mark = writer_mark(w);
    const bool is_fragment = p->group == w->top && w->literal;
    if (!is_fragment) {
        put_line_end(w);
        if (m && m->flags & MEMBER_ELEMENT)
            put_list_comments(w, m);
        if (p->group != w->top)
            put_comments_above(w, p->group);
        put_line_start(w);
    }
    put_padded(w, w->group.open);
    if (!put_header_name(w, p, name))
        return writer_rewind(w, &mark);
    put_padded(w, w->group.close);
    open_level(w, p->group, EVENT_GROUP);
    if (p->group != w->top || is_fragment)
        put_trailing_comment(w, p->group);
    const size_t outer = w->out.indent.length;
    if (w->spelling->indent)
        indent_by(w, w->out.unit);
    put_section_keys(w, p);
    if (p->group != w->top || is_fragment)
        put_comment_at(w, p->group, CFGMUX_AT_END);
    w->out.indent.length = outer;
    close_level(w);
    return true;
}

/* A group that only holds groups shows in their names. */
static bool needs_header(const writer *w, const plan *p)
{
    for (uint32_t i = p->first; i < p->end; i++) {
        if (w->members[i].node->kind != CFGMUX_GROUP)
            return true;
    }
    return p->first == p->end || has_comments(p->group) ||
           (w->writes_comments && (p->has_markers || p->group->parent->kind == CFGMUX_LIST) &&
            node_doc(p->group)->main.has_comments);
}

/* Names that were not joined differ from each other, so only those that could have been need a
 * claim. */
static bool claim_section(writer *w, const cfgmux_node *group, uint32_t claimant)
{
    const cfgmux_text name = path_from(w, 0);
    const char *reserved = w->spelling->root_section;
    const bool contested = memchr(name.data, w->joiner.data[0], name.length) ||
                           (reserved && text_equal(name, text_from(reserved)));
    const cfgmux_text folded = {name.data, length_before_tag(w, group, name)};
    return writer_charge_name(w, group, name.length) &&
           claim_spelling(w, w->top, key_folding(w, w->top), group, folded) &&
           (!contested || claim(w, &w->claims, group, name, claimant));
}

/* Writes a group, whose name the path holds but for its tag or `number`. `m` may be NULL. */
static void put_group_as_sections(writer *w, const cfgmux_node *group, const schema_key *key,
                                  uint32_t number, const member *m)
{
    plan p;
    bool fits = plan_section(w, &p, group, key);
    const bool keeps_tag = p.tag && has_tags(w) && m && w->path.length == m->name_length;
    const bool repeats = (keeps_tag || (m && !(m->flags & MEMBER_LISTED) && !p.tag)) &&
                         !p.has_groups && w->repeats_names;
    if (fits && p.tag)
        fits = join_tag(w, p.tag, keeps_tag);
    else if (fits && number != NO_INDEX && !repeats)
        fits = join_number(w, group, number);
    if (fits && claim_section(w, group, repeats ? SHARED : ++w->claimants) &&
        (!needs_header(w, &p) || put_section(w, &p, path_from(w, 0), m)))
        put_subsections(w, &p);
    plan_end(w, &p);
}

static void put_joined_sections(writer *w, const cfgmux_node *node, const schema_key *key,
                                uint32_t number, const member *m)
{
    const size_t length = w->path.length;
    if (node->kind == CFGMUX_GROUP) {
        put_group_as_sections(w, node, key, number, m);
    } else if (!is_key(node, key) && (number == NO_INDEX || join_number(w, node, number))) {
        uint32_t count = 0;
        for (const cfgmux_node *at = node_first(node); at && !w->status; at = node_next(at))
            put_joined_sections(w, at, key, count++, NULL);
    }
    w->path.length = length;
}

static void put_subsections(writer *w, const plan *p)
{
    const size_t length = w->path.length;
    const bool nested = p->group != w->top || w->literal;
    for (uint32_t i = p->first; (p->has_groups || p->has_lists) && i < p->end && !w->status; i++) {
        member m = w->members[i];
        const uint32_t number = number_of(&m);
        if (m.node->kind != CFGMUX_GROUP && (m.node->kind != CFGMUX_LIST || w->literal))
            continue;
        if (nested)
            m.flags |= MEMBER_LISTED; /* only a name that is not joined may repeat */
        if (extend_path(w, m.node, member_name(&m), nested))
            put_joined_sections(w, m.node, schema_member(p->key, member_name(&m)), number, &m);
        w->path.length = length;
    }
}

/* Keys outside any section go into the one that the format has for them. */
static void put_root_section(writer *w, const plan *p)
{
    const cfgmux_text name = text_from(w->spelling->root_section);
    for (uint32_t i = p->first; i < p->end; i++) {
        if (w->members[i].node->kind != CFGMUX_GROUP) {
            note_adaptation(w, ADAPTED_ROOT_KEYS, w->members[i].node);
            if (claim(w, &w->claims, p->group, name, ++w->claimants))
                put_section(w, p, name, NULL);
            return;
        }
    }
    put_marker_comments(w, p);
}

static void refuse_root_keys(writer *w, const plan *p)
{
    for (uint32_t i = p->first; i < p->end; i++) {
        if (w->members[i].node->kind != CFGMUX_GROUP)
            refuse(w, w->members[i].node, "a key outside any section");
    }
    put_marker_comments(w, p);
}

static void put_root(writer *w, const cfgmux_node *root, const schema_key *key)
{
    put_heading(w, root);
    plan p;
    if (!plan_section(w, &p, root, key))
        return;
    map_clear(&w->claims, p.end - p.first);
    open_level(w, root, EVENT_GROUP);
    if (is_flat(w)) {
        put_keys(w, &p, &(section){0, &w->claims, root});
    } else {
        if (w->spelling->root_section)
            put_root_section(w, &p);
        else if (w->traits & CFGMUX_NEEDS_SECTION)
            refuse_root_keys(w, &p);
        else
            put_section_keys(w, &p);
        put_subsections(w, &p);
    }
    close_level(w);
    put_comment_at(w, root, CFGMUX_AT_END);
}

static bool put_member(writer *w, const cfgmux_node *node)
{
    plan p;
    if (!node_is_container(node))
        return put_key(w, node, cfgmux_name_of(node), NULL, false);
    if (node->kind == CFGMUX_LIST || is_flat(w))
        return refuse(w, node, node->kind == CFGMUX_LIST ? "a list" : "a group");
    if ((node_own_tag(node) && !has_tags(w)) || (node->parent && node->parent->parent))
        return refuse(w, node, "nested groups, tags or lists");
    if (!plan_section(w, &p, node, NULL) || !put_section(w, &p, cfgmux_name_of(node), NULL))
        return false;
    put_subsections(w, &p);
    return true;
}

static bool put_value(writer *w, const cfgmux_node *node, cfgmux_role role)
{
    if (node_is_container(node) || (role == CFGMUX_AS_TAG && !has_tags(w)))
        return refuse(w, node, "nested groups, tags or lists");
    return put_scalar(w, node, role, NULL);
}

const shape sections_shape = {
    .put_root = put_root, .put_value = put_value, .put_member = put_member};
