/* A run is the open container's latest children, while they lie side by side in the arena. Adding
 * to it takes a few stores, and it is linked and counted only when it ends. */
#ifndef CFGMUX_LOAD_RUN_H
#define CFGMUX_LOAD_RUN_H

#include "load/reader.h"

enum {
    DETAIL_SIZE = (sizeof(node_detail) + ARENA_ALIGNMENT - 1) / ARENA_ALIGNMENT * ARENA_ALIGNMENT,
    DETAILED_SIZE = sizeof(cfgmux_node) + DETAIL_SIZE
};

/* Links the run in, up to `end`, which adding its nodes has left undone. */
static ALWAYS_INLINE void run_link(cfgmux_reader *reader, cfgmux_node *end)
{
    *(reader->last ? &reader->last->detail->next : &reader->open->detail->first) = reader->run;
    reader->open->length += (uint32_t)(end - reader->run);
    reader->last = end - 1;
}

static ALWAYS_INLINE void run_settle(cfgmux_reader *reader)
{
    if (reader->run == reader->run_end)
        return;
    run_link(reader, reader->run_end);
    reader->run = reader->run_end;
}

/* A run starts after a detailed node, since only that can link to any address. */
static inline void run_start(cfgmux_reader *reader)
{
    const cfgmux_node *open = reader->open;
    const bool allowed = open && !reader->keep_layout && open->detail->source == reader->source;
    reader->run = reader->run_end = allowed ? (void *)reader->doc->pool.bottom : NULL;
}

static ALWAYS_INLINE void run_start_after_node(cfgmux_reader *reader)
{
    if (!LIKELY(!reader->scratch_in_use)) {
        arena_reset(&reader->scratch);
        reader->scratch_in_use = false;
    }
    run_start(reader);
}

/* Whether the token's text is where a compact node would look for it. */
static inline bool token_is_verbatim(const cfgmux_token *token)
{
    return token->text.data == token->start + (token->style != CFGMUX_BARE);
}

/* Whether a node of `size` bytes with that name can go at the end of the run. */
static ALWAYS_INLINE bool run_admits(const cfgmux_reader *reader, const cfgmux_token *name,
                                     size_t size)
{
    const arena *pool = &reader->doc->pool;
    if (pool->bottom != (char *)reader->run_end || arena_room(pool) < size)
        return false;
    if (!name)
        return reader->open->kind == CFGMUX_LIST;
    return reader->open->kind == CFGMUX_GROUP && token_is_verbatim(name) &&
           name->text.length <= UINT16_MAX;
}

static ALWAYS_INLINE cfgmux_node *take_compact_node(const cfgmux_reader *reader,
                                                    cfgmux_node *parent, const cfgmux_token *name,
                                                    const cfgmux_token *value, unsigned flags)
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

/* A detailed node in no tree, for which there must be room. It is taken from the bottom of the
 * arena, so that it follows a compact sibling in memory. Its name is still the token's own text. */
static ALWAYS_INLINE cfgmux_node *
take_detailed_node(const cfgmux_reader *reader, const cfgmux_token *name, const cfgmux_token *value)
{
    arena *pool = &reader->doc->pool;
    cfgmux_node *node = (void *)pool->bottom;
    pool->bottom += sizeof *node;
    node_detail *detail = (void *)(pool->top -= DETAIL_SIZE);
    *detail = (node_detail){.source = reader->source,
                            .name = name ? name->text.data : NULL,
                            .name_length = name ? (uint32_t)name->text.length : 0,
                            .at = reader_offset(reader, (name ? name : value)->start)};
    *node = (cfgmux_node){.detail = detail, .kind = (uint8_t)value->kind, .flags = NODE_DETAILED};
    return node;
}

#endif
