/* A hash table whose keys are two pointers and a borrowed text. Any of the three may be missing. */
#ifndef CFGMUX_BASE_MAP_H
#define CFGMUX_BASE_MAP_H

#include "base/hash.h"
#include "base/memory.h"

/* Ready for use once `memory` is set and the rest is zero. */
typedef struct map {
    allocator memory;
    hash_key secret;
    struct map_slot *slots;
    size_t count, capacity;
} map;

/* NULL if there is no such key. */
void *map_get(const map *table, const void *scope, const void *within, cfgmux_text text);

/* Adds or replaces a value, which is not NULL. False if memory ran out. */
bool map_put(map *table, const void *scope, const void *within, cfgmux_text text, void *value);

void map_free(map *table);

#endif
