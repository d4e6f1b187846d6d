#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void *memory_resize(const allocator *memory, void *block, size_t size)
{
    if (size == 0)
        size = 1;
    if (memory->allocate)
        return memory->allocate(memory->user, block, size);
    return block ? realloc(block, size) : malloc(size);
}

void *memory_zeroed(const allocator *memory, size_t count, size_t size)
{
    if (size != 0 && count > SIZE_MAX / size)
        return NULL;
    void *block = memory_resize(memory, NULL, count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

void memory_free(const allocator *memory, void *block)
{
    if (!memory->allocate)
        free(block);
    else if (block)
        memory->allocate(memory->user, block, 0);
}

void *memory_grow(const allocator *memory, void *array, size_t *capacity, size_t needed,
                  size_t item_size)
{
    if (array && needed <= *capacity)
        return array;
    if (needed > SIZE_MAX / 2 / item_size)
        return NULL;
    size_t larger = *capacity < 8 ? 16 : *capacity * 2;
    if (larger < needed)
        larger = needed;
    void *grown = memory_resize(memory, array, larger * item_size);
    if (grown)
        *capacity = larger;
    return grown;
}
