/* Turning a reader's tokens into nodes. This is the hot path of every load. */
#include "load/reader.h"

#include "base/slice.h"
#include "layout/layout.h"
#include "tree/change.h"
#include "tree/index.h"

#include <cfgmux/token.h>

/* Links the run of compact nodes in, which adding them has left undone. */
static ALWAYS_INLINE void settle_run(cfgmux_reader *reader)
{
    if (reader->run == reader->run_end)
        return;
    node_detail *children = reader->open->detail;
    *(reader->last ? &reader->last->detail->next : &children->first) = reader->run;
    reader->open->length += (uint32_t)(reader->run_end - reader->run);
    reader->last = reader->run_end - 1;
    reader->run = reader->run_end;
}

/* A run starts after a detailed node, since only that can link to any address. */
static inline void start_run(cfgmux_reader *reader)
{
    const cfgmux_node *open = reader->open;
    const bool allowed = open && !reader->keep_layout && open->detail->source == reader->source;
    reader->run = reader->run_end = allowed ? (void *)reader->doc->pool.bottom : NULL;
}

void builder_resume(cfgmux_reader *reader)
{
    settle_run(reader);
    reader->run = reader->run_end = NULL;
    if (!reader->last || node_is_detailed(reader->last))
        start_run(reader);
}

bool builder_end_run(cfgmux_reader *reader)
{
    settle_run(reader);
    cfgmux_node *last = reader->last;
    if (last && !node_is_detailed(last)) {
        last->flags |= NODE_LAST;
        if (!node_make_detailed(last))
            return reader_no_memory(reader);
    }
    start_run(reader);
    return true;
}

/* The token's text where the document can keep it, or NULL. */
static ALWAYS_INLINE const char *keep_text(cfgmux_reader *reader, const cfgmux_token *token)
{
    const uintptr_t offset = (uintptr_t)token->text.data - (uintptr_t)reader->text;
    if (LIKELY(offset <= reader->source->length))
        return token->text.data;
    return token->text.length < UINT32_MAX ? arena_copy(&reader->doc->pool, token->text) : NULL;
}

/* A detailed node in no tree. It is taken first and from the bottom of the arena, so that it
 * follows a compact sibling in memory. */
static ALWAYS_INLINE cfgmux_node *new_node(cfgmux_reader *reader, const cfgmux_token *name,
                                           const cfgmux_token *value)
{
    arena *pool = &reader->doc->pool;
    const size_t detail_size = arena_round(sizeof(node_detail));
    const size_t size = sizeof(cfgmux_node) + detail_size;
    if (arena_room(pool) < size && !arena_reserve(pool, size))
        return NULL;
    cfgmux_node *node = (void *)pool->bottom;
    pool->bottom += sizeof *node;
    node_detail *detail = (void *)(pool->top -= detail_size);
    *detail = (node_detail){.source = reader->source,
                            .at = reader_offset(reader, (name ? name : value)->start)};
    *node = (cfgmux_node){.detail = detail, .kind = (uint8_t)value->kind, .flags = NODE_DETAILED};
    if (name) {
        detail->name_length = (uint32_t)name->text.length;
        if (!(detail->name = keep_text(reader, name)))
            return NULL;
    }
    return node;
}

static NOINLINE cfgmux_node *new_scalar(cfgmux_reader *reader, const cfgmux_token *name,
                                        const cfgmux_token *value)
{
    cfgmux_node *node = new_node(reader, name, value);
    if (!node || !(node->detail->text = keep_text(reader, value)))
        return NULL;
    node->detail->value_at = reader_offset(reader, value->start);
    node->detail->value_end = reader_offset(reader, value->end);
    node->length = (uint32_t)value->text.length;
    node->flags |= (uint8_t)(value->style & NODE_STYLE);
    return node;
}

static ALWAYS_INLINE bool attach(cfgmux_reader *reader, cfgmux_node *node, bool named)
{
    cfgmux_node *open = reader->open;
    if (open ? named != (open->kind == CFGMUX_GROUP) : named || reader->doc->root)
        return reader_misused(reader, "gave a second root, or a name that does not fit its place");
    if (reader->keep_layout && !node_need_extra(node))
        return reader_no_memory(reader);
    if (!open) {
        reader->doc->root = node;
        return true;
    }
    settle_run(reader);
    cfgmux_node *last = reader->last;
    if (last && !node_is_detailed(last) && node != last + 1 && !node_make_detailed(last))
        return reader_no_memory(reader);
    if (!last)
        open->detail->first = node;
    else if (node_is_detailed(last))
        last->detail->next = node;
    node->parent = open;
    open->length++;
    reader->last = node;
    return true;
}

static ALWAYS_INLINE void finish_node(cfgmux_reader *reader)
{
    if (!LIKELY(!reader->scratch_in_use)) {
        arena_reset(&reader->scratch);
        reader->scratch_in_use = false;
    }
    start_run(reader);
}

NOINLINE bool builder_attach(cfgmux_reader *reader, cfgmux_node *node)
{
    if (!attach(reader, node, node->detail->name != NULL))
        return false;
    start_run(reader);
    return true;
}

static NOINLINE bool add_detailed(cfgmux_reader *reader, const cfgmux_token *name,
                                  const cfgmux_token *value)
{
    if (value->kind >= CFGMUX_LIST)
        return reader_misused(reader, "gave a group or list as a scalar");
    cfgmux_node *node = new_scalar(reader, name, value);
    if (!node)
        return reader_no_memory(reader);
    if (!builder_attach(reader, node))
        return false;
    if (reader->keep_layout && !layout_scalar(reader->source, node, name, value))
        return reader_no_memory(reader);
    finish_node(reader);
    return true;
}

/* Whether the token's text is where a compact node would look for it. */
static inline bool is_plain(const cfgmux_token *token)
{
    return token->text.data == token->start + (token->style != CFGMUX_BARE);
}

static inline bool can_be_compact(const cfgmux_reader *reader, const cfgmux_token *name,
                                  const cfgmux_token *value)
{
    const arena *pool = &reader->doc->pool;
    if (pool->bottom != (char *)reader->run_end || arena_room(pool) < sizeof(cfgmux_node) ||
        !is_plain(value) || value->kind >= CFGMUX_LIST)
        return false;
    if (!name)
        return reader->open->kind == CFGMUX_LIST;
    return reader->open->kind == CFGMUX_GROUP && is_plain(name) && name->text.length <= UINT16_MAX;
}

static ALWAYS_INLINE cfgmux_node *new_compact(const cfgmux_reader *reader, cfgmux_node *parent,
                                              const cfgmux_token *name, const cfgmux_token *value,
                                              unsigned flags)
{
    arena *pool = &reader->doc->pool;
    cfgmux_node *node = (void *)pool->bottom;
    pool->bottom += sizeof *node;
    *node = (cfgmux_node){.parent = parent,
                          .name_at = name ? reader_offset(reader, name->text.data) : 0,
                          .text_at = reader_offset(reader, value->text.data),
                          .length = (uint32_t)value->text.length,
                          .name_length = (uint16_t)(name ? name->text.length : 0),
                          .kind = (uint8_t)value->kind,
                          .flags = (uint8_t)((value->style & NODE_STYLE) | flags)};
    return node;
}

bool cfgmux_read_scalar(cfgmux_reader *reader, const cfgmux_token *name, const cfgmux_token *value)
{
    if (LIKELY(can_be_compact(reader, name, value))) {
        const unsigned flags = name && name->style != CFGMUX_BARE ? NODE_QUOTED_NAME : 0;
        reader->run_end = new_compact(reader, reader->open, name, value, flags) + 1;
        return true;
    }
    return add_detailed(reader, name, value);
}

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
    cfgmux_node *list = new_node(reader, NULL, tag);
    for (const char *at = tag->start; list && (at += strcspn(at, "+-0123456789")) < tag->end;) {
        cfgmux_token number = cfgmux_bare_token(at, at + strcspn(at, " \t,)"), CFGMUX_REAL);
        if (cfgmux_skip_digits(at + 1) == number.end)
            number.kind = CFGMUX_INT;
        cfgmux_node *element = new_scalar(reader, NULL, &number);
        if (!element || !node_insert(list, NULL, element))
            return NULL;
        at = number.end;
    }
    return list;
}

static NOINLINE bool add_detailed_tag(cfgmux_reader *reader, cfgmux_node *group,
                                      const cfgmux_token *tag)
{
    group->detail->tag =
        tag->kind == CFGMUX_LIST ? new_vector(reader, tag) : new_scalar(reader, NULL, tag);
    return name_attachment(group->detail->tag, TEXT("@tag"), group) || reader_no_memory(reader);
}

static bool add_tag(cfgmux_reader *reader, cfgmux_node *group, const cfgmux_token *tag)
{
    if (group->kind != CFGMUX_GROUP || tag->kind == CFGMUX_GROUP)
        return reader_misused(reader, "gave a tag to a list, or a group as a tag");
    if (tag->kind != CFGMUX_LIST && is_plain(tag) && !reader->keep_layout &&
        arena_room(&reader->doc->pool) >= sizeof *group) {
        group->detail->tag = new_compact(reader, group, NULL, tag, NODE_TAG | NODE_LAST);
        return true;
    }
    return add_detailed_tag(reader, group, tag);
}

bool builder_allows_depth(cfgmux_reader *reader, size_t depth, const char *at)
{
    const size_t brackets = depth + ((reader->traits & CFGMUX_EXPLICIT_ROOT) != 0);
    return brackets <= reader->doc->max_depth || reader_limit(reader, CFGMUX_MAX_DEPTH, at);
}

static ALWAYS_INLINE bool open_container(cfgmux_reader *reader, cfgmux_form form,
                                         const cfgmux_token *name, const cfgmux_token *tag,
                                         const cfgmux_token *bracket)
{
    if (bracket->kind < CFGMUX_LIST)
        return reader_misused(reader, "opened a scalar");
    const size_t depth = reader->open ? reader->open->depth + 1U : 0;
    if (!builder_allows_depth(reader, depth, bracket->start))
        return false;
    cfgmux_node *node = new_node(reader, name, bracket);
    if (!node)
        return reader_no_memory(reader);
    node->depth = (uint16_t)depth;
    node->flags |= (uint8_t)form;
    if (!attach(reader, node, name != NULL) || (tag && !add_tag(reader, node, tag)))
        return false;
    if (reader->keep_layout && !layout_open(reader->source, node, form, name, tag, bracket))
        return reader_no_memory(reader);
    if (reader->open)
        reader->open->detail->last = node;
    reader->open = node;
    reader->last = NULL;
    finish_node(reader);
    return true;
}

bool cfgmux_read_open(cfgmux_reader *reader, const cfgmux_token *name, const cfgmux_token *tag,
                      const cfgmux_token *bracket)
{
    return open_container(reader, CFGMUX_BRACKETED, name, tag, bracket);
}

bool cfgmux_read_open_as(cfgmux_reader *reader, cfgmux_form form, const cfgmux_token *name,
                         const cfgmux_token *tag, const cfgmux_token *bracket)
{
    if ((unsigned)form > CFGMUX_DOCUMENTS)
        return reader_misused(reader, "named an unknown form");
    return open_container(reader, form, name, tag, bracket);
}

/* A reopened group is searched for repeats only at the end, since it may close many times. */
static ALWAYS_INLINE bool may_have_repeats(const cfgmux_reader *reader, const cfgmux_node *node)
{
    return (reader->last || reader->run_end != reader->distinct_end) &&
           (reader->repeated_values || reader->repeated_groups) && node->kind == CFGMUX_GROUP &&
           !(node->flags & NODE_REOPENED);
}

bool cfgmux_read_close(cfgmux_reader *reader, const char *start, const char *end)
{
    cfgmux_node *node = reader->open;
    if (!node)
        return reader_misused(reader, "closed more than it opened");
    const bool may_repeat = may_have_repeats(reader, node);
    settle_run(reader);
    if (reader->last && !node_is_detailed(reader->last))
        reader->last->flags |= NODE_LAST;
    node->detail->last = reader->last;
    reader->open = node->parent;
    reader->last = node->parent ? node->parent->detail->last : node;
    reader->run = reader->run_end = NULL;

    if ((node->length > INDEX_THRESHOLD && !node_need_extra(node)) ||
        (reader->keep_layout && !layout_close(reader->source, node, start, end)))
        return reader_no_memory(reader);
    if ((may_repeat && !repeats_resolve(reader, node)) ||
        (node->flags & NODE_HAS_MERGE_KEY && !aliases_merge(reader, node)))
        return false;
    start_run(reader);
    return true;
}

COLD bool cfgmux_read_text(cfgmux_reader *reader, const cfgmux_token *text)
{
    cfgmux_node *group = reader->open;
    if (!group || group->kind != CFGMUX_GROUP || text->kind != CFGMUX_STRING)
        return reader_misused(reader, "gave free-form text that is no string in a group");
    cfgmux_node *node = new_scalar(reader, NULL, text);
    if (!name_attachment(node, TEXT("@text"), group) || !node_set_free_text(group, node) ||
        (reader->keep_layout && !layout_text(reader->source, group, text)))
        return reader_no_memory(reader);
    return true;
}
