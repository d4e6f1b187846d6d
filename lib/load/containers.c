/* Opening and closing groups and lists, and giving them tags and free-form text. */
#include "layout/layout.h"
#include "load/run.h"
#include "tree/change.h"
#include "tree/index.h"
#include "tree/markers.h"

#include <cfgmux/token.h>

/* The name of a tag or free-form text, which the input does not spell. */
static bool name_attachment(cfgmux_node *node, cfgmux_text name, cfgmux_node *group)
{
    if (!node)
        return false;
    node->detail->name = name.data;
    node->detail->name_length = (uint32_t)name.length;
    node->parent = group;
    return true;
}

static COLD cfgmux_node *new_vector(cfgmux_reader *reader, const cfgmux_token *tag)
{
    cfgmux_node *list = builder_new_node(reader, NULL, tag);
    for (const char *at = tag->start; list && (at += strcspn(at, "+-0123456789")) < tag->end;) {
        cfgmux_token number = cfgmux_bare_token(at, at + strcspn(at, " \t,)"), CFGMUX_REAL);
        if (cfgmux_skip_digits(at + 1) == number.end)
            number.kind = CFGMUX_INT;
        cfgmux_node *element = builder_new_scalar(reader, NULL, &number);
        if (!element || !node_insert(list, NULL, element))
            return NULL;
        at = number.end;
    }
    return list;
}

static NOINLINE bool add_detailed_tag(cfgmux_reader *reader, cfgmux_node *group,
                                      const cfgmux_token *tag)
{
    cfgmux_token text = *tag;
    text.kind = tag->kind == CFGMUX_LIST ? CFGMUX_STRING : tag->kind;
    const bool is_vector = tag->kind == CFGMUX_LIST && *tag->start == '(';
    group->detail->tag =
        is_vector ? new_vector(reader, tag) : builder_new_scalar(reader, NULL, &text);
    return name_attachment(group->detail->tag, TAG_MARKER, group) || reader_no_memory(reader);
}

static bool add_tag(cfgmux_reader *reader, cfgmux_node *group, const cfgmux_token *tag)
{
    if (group->kind != CFGMUX_GROUP || tag->kind == CFGMUX_GROUP)
        return reader_misused(reader, "gave a tag to a list, or a group as a tag");
    if (tag->kind != CFGMUX_LIST && token_is_verbatim(tag) && !reader->keep_layout &&
        arena_room(&reader->doc->pool) >= sizeof *group) {
        group->detail->tag = take_compact_node(reader, group, NULL, tag, NODE_TAG | NODE_LAST);
        return true;
    }
    return add_detailed_tag(reader, group, tag);
}

bool builder_allows_depth(cfgmux_reader *reader, size_t depth, const char *at)
{
    return depth < reader->depth_limit || reader_limit(reader, CFGMUX_MAX_DEPTH, at);
}

/* Makes `node`, which is the root or a child of the open container, the open one. */
static ALWAYS_INLINE void enter(cfgmux_reader *reader, cfgmux_node *node)
{
    if (LIKELY(node->depth < FILTERED_DEPTH))
        reader->outer_names[node->depth] = reader->names;
    if (node->parent)
        node->parent->detail->last = reader->last;
    reader->names = reader->folds_names ? NAME_FILTER_FULL : 0;
    reader->open = node;
    reader->last = NULL;
}

void builder_reenter(cfgmux_reader *reader, cfgmux_node *node)
{
    enter(reader, node);
    reader->names = NAME_FILTER_FULL;
    reader->last = node->detail->last;
    reader->run = reader->run_end = NULL;
}

static NOINLINE bool open_outside_run(cfgmux_reader *reader, const cfgmux_token *name,
                                      const cfgmux_token *tag, const cfgmux_token *bracket,
                                      cfgmux_form form)
{
    if (bracket->kind < CFGMUX_LIST)
        return reader_misused(reader, "opened a scalar");
    const size_t depth = reader->open ? reader->open->depth + 1U : 0;
    if (!builder_allows_depth(reader, depth, bracket->start))
        return false;
    cfgmux_node *node = builder_new_node(reader, name, bracket);
    if (!node)
        return reader_no_memory(reader);
    node->depth = (uint16_t)depth;
    node->flags |= (uint8_t)form;
    if (!builder_link(reader, node) || (tag && !add_tag(reader, node, tag)))
        return false;
    if (reader->keep_layout && !layout_open(reader->source, node, form, name, tag, bracket))
        return reader_no_memory(reader);
    enter(reader, node);
    run_start_after_node(reader);
    return true;
}

/* Most containers are simply the last node of a run. */
static ALWAYS_INLINE bool open_container(cfgmux_reader *reader, cfgmux_form form,
                                         const cfgmux_token *name, const cfgmux_token *tag,
                                         const cfgmux_token *bracket)
{
    cfgmux_node *parent = reader->open;
    if (!LIKELY(bracket->kind >= CFGMUX_LIST && run_admits(reader, name, DETAILED_SIZE) &&
                parent->depth + 1U < reader->depth_limit))
        return open_outside_run(reader, name, tag, bracket, form);
    if (name)
        reader->names = name_filter_add(reader->names, name->text);
    cfgmux_node *node = take_detailed_node(reader, name, bracket);
    node->parent = parent;
    node->depth = (uint16_t)(parent->depth + 1);
    node->flags |= (uint8_t)form;
    run_link(reader, node + 1);
    enter(reader, node);
    const bool tagged = !tag || add_tag(reader, node, tag);
    reader->run = reader->run_end = (void *)reader->doc->pool.bottom;
    return tagged;
}

bool cfgmux_read_open(cfgmux_reader *reader, const cfgmux_token *name, const cfgmux_token *tag,
                      const cfgmux_token *bracket)
{
    return open_container(reader, CFGMUX_BRACKETED, name, tag, bracket);
}

bool cfgmux_read_open_as(cfgmux_reader *reader, cfgmux_form form, const cfgmux_token *name,
                         const cfgmux_token *tag, const cfgmux_token *bracket)
{
    if ((unsigned)form > CFGMUX_ROW)
        return reader_misused(reader, "named an unknown form");
    return open_container(reader, form, name, tag, bracket);
}

/* What only few containers need when they close. A reopened group is searched for repeats only at
 * the end, since it may close many times. */
static NOINLINE bool finish_container(cfgmux_reader *reader, cfgmux_node *node, const char *start,
                                      const char *end, bool may_repeat)
{
    reader->run = reader->run_end = NULL;
    if ((node->length > INDEX_THRESHOLD && !node_need_extra(node)) ||
        (reader->keep_layout && !layout_close(reader->source, node, start, end)))
        return reader_no_memory(reader);
    const bool is_checked = reader->limits_repeats && node->kind == CFGMUX_GROUP;
    if (may_repeat && is_checked && !(node->flags & NODE_REOPENED) &&
        !repeats_resolve(reader, node))
        return false;
    if (node->flags & NODE_HAS_MERGE_KEY && !reader->apply_merge_key(reader, node))
        return false;
    run_start(reader);
    return true;
}

bool cfgmux_read_close(cfgmux_reader *reader, const char *start, const char *end)
{
    cfgmux_node *node = reader->open;
    if (!node)
        return reader_misused(reader, "closed more than it opened");
    run_settle(reader);
    if (reader->last && !node_is_detailed(reader->last))
        reader->last->flags |= NODE_LAST;
    node->detail->last = reader->last;

    const bool may_repeat = reader->names == NAME_FILTER_FULL;
    reader->names =
        LIKELY(node->depth < FILTERED_DEPTH) ? reader->outer_names[node->depth] : NAME_FILTER_FULL;
    reader->open = node->parent;
    reader->last = node->parent ? node->parent->detail->last : node;
    if (!LIKELY(!may_repeat && node->length <= INDEX_THRESHOLD && !reader->keep_layout &&
                !(node->flags & NODE_HAS_MERGE_KEY)))
        return finish_container(reader, node, start, end, may_repeat);
    run_start(reader);
    return true;
}

COLD bool cfgmux_read_text(cfgmux_reader *reader, const cfgmux_token *text)
{
    cfgmux_node *group = reader->open;
    if (!group || group->kind != CFGMUX_GROUP || text->kind != CFGMUX_STRING)
        return reader_misused(reader, "gave free-form text that is no string in a group");
    cfgmux_node *node = builder_new_scalar(reader, NULL, text);
    if (!name_attachment(node, TEXT_MARKER, group) || !node_set_free_text(group, node) ||
        (reader->keep_layout && !layout_text(reader->source, group, text)))
        return reader_no_memory(reader);
    return true;
}
