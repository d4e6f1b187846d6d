/* A hash table whose keys are two pointers and a text. */
#ifndef CFGMUX_SCHEMA_MAP_H
#define CFGMUX_SCHEMA_MAP_H

#include "base/hash.h"
#include "base/memory.h"

/* Any part may be left out. The text is borrowed. */
typedef struct map_key {
    const void *scope, *within;
    cfgmux_text text;
} map_key;

/* Ready for use once `memory` and `secret` are set and the rest is zero. */
typedef struct map {
    allocator memory;
    hash_key secret;
    struct map_slot *slots;
    size_t count, capacity;
} map;

void *map_get(const map *table, map_key key);

/* Adds or replaces a value, which is not NULL. False if memory ran out. */
bool map_put(map *table, map_key key, void *value);

void map_free(map *table);

#endif
