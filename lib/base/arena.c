#include "base/arena.h"

#include <string.h>

enum {
    SMALLEST_CHUNK = 2048
};

typedef struct arena_chunk {
    _Alignas(ARENA_ALIGNMENT) struct arena_chunk *older;
    size_t size;
} arena_chunk;

static arena_chunk *new_chunk(arena *pool, size_t size)
{
    if (size > SIZE_MAX / 2)
        return NULL;
    size = arena_round(size);
    arena_chunk *chunk = memory_resize(&pool->memory, NULL, sizeof *chunk + size);
    if (chunk) {
        chunk->size = size;
        pool->total += size;
    }
    return chunk;
}

static void use_chunk(arena *pool, arena_chunk *chunk)
{
    pool->chunks = chunk;
    pool->bottom = (char *)(chunk + 1);
    pool->top = pool->bottom + chunk->size;
}

bool arena_start_chunk(arena *pool, size_t size)
{
    arena_chunk *chunk = new_chunk(pool, size);
    if (!chunk)
        return false;
    chunk->older = pool->chunks;
    use_chunk(pool, chunk);
    return true;
}

/* Growing by a quarter keeps both the number of chunks and the unused tail small. */
static size_t next_chunk_size(const arena *pool)
{
    return SMALLEST_CHUNK + pool->total / 4;
}

bool arena_reserve(arena *pool, size_t size)
{
    if (pool->chunks && size <= arena_room(pool))
        return true;
    const size_t usual = next_chunk_size(pool);
    return arena_start_chunk(pool, size > usual ? size : usual);
}

void *arena_take_slowly(arena *pool, size_t size)
{
    if (pool->chunks && size > next_chunk_size(pool) / 4) {
        /* A large block gets a chunk of its own, so the current one is not abandoned. */
        arena_chunk *chunk = new_chunk(pool, size);
        if (!chunk)
            return NULL;
        chunk->older = pool->chunks->older;
        pool->chunks->older = chunk;
        return chunk + 1;
    }
    if (!arena_reserve(pool, size))
        return NULL;
    pool->top -= arena_round(size);
    return pool->top;
}

void *arena_zeroed(arena *pool, size_t size)
{
    void *block = arena_take(pool, size);
    return block ? memset(block, 0, size) : NULL;
}

char *arena_copy(arena *pool, cfgmux_text text)
{
    char *copy = arena_take(pool, text.length + 1);
    if (!copy)
        return NULL;
    if (text.length > 0)
        memcpy(copy, text.data, text.length);
    copy[text.length] = '\0';
    return copy;
}

static void free_chunks(allocator memory, arena_chunk *chunk)
{
    while (chunk) {
        arena_chunk *older = chunk->older;
        memory_free(&memory, chunk);
        chunk = older;
    }
}

void arena_reset(arena *pool)
{
    arena_chunk *kept = pool->chunks;
    if (!kept)
        return;
    free_chunks(pool->memory, kept->older);
    kept->older = NULL;
    pool->total = kept->size;
    use_chunk(pool, kept);
}

void arena_free(arena *pool)
{
    const allocator memory = pool->memory;
    arena_chunk *chunks = pool->chunks;
    *pool = (arena){.memory = memory};
    free_chunks(memory, chunks);
}
