/* Memory that is handed out in blocks and freed at once.
 *
 * Blocks come from the top of the current chunk. The bottom is left to the tree, which relies on
 * nodes that it takes one after another being neighbours. */
#ifndef CFGMUX_BASE_ARENA_H
#define CFGMUX_BASE_ARENA_H

#include "base/compiler.h"
#include "base/memory.h"

enum {
    ARENA_ALIGNMENT = 8
};

/* Ready for use once `memory` is set and the rest is zero. */
typedef struct arena {
    allocator memory;
    struct arena_chunk *chunks;
    char *bottom, *top;
    size_t total;
} arena;

static inline size_t arena_room(const arena *pool)
{
    return (size_t)((uintptr_t)pool->top - (uintptr_t)pool->bottom);
}

static inline size_t arena_round(size_t size)
{
    return (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
}

/* Starts a chunk with room for exactly `size` bytes. */
bool arena_start_chunk(arena *pool, size_t size);

/* Makes sure of room for `size` bytes in the current chunk. */
bool arena_reserve(arena *pool, size_t size);

void *arena_take_slowly(arena *pool, size_t size);

/* Uninitialized memory, or NULL. */
static inline void *arena_take(arena *pool, size_t size)
{
    if (!LIKELY(size < arena_room(pool)))
        return arena_take_slowly(pool, size);
    pool->top -= arena_round(size);
    return pool->top;
}

void *arena_zeroed(arena *pool, size_t size);

/* A copy that ends with NUL, or NULL. */
char *arena_copy(arena *pool, cfgmux_text text);

/* Takes back all blocks, and keeps the current chunk for reuse. */
void arena_reset(arena *pool);

/* The arena may itself lie in one of its chunks; if not, it is left empty and usable. */
void arena_free(arena *pool);

#endif
