/* A hash table whose keys are two pointers and a borrowed text. Any of the three may be missing. */
#ifndef CFGMUX_BASE_MAP_H
#define CFGMUX_BASE_MAP_H

#include "base/hash.h"
#include "base/memory.h"

/* No number yet, and the end of a chain of indexes. */
#define NO_INDEX UINT32_MAX

typedef struct map_item {
    const void *scope, *within;
    const char *text;
    uint32_t length;
    uint32_t number; /* the caller's; it starts as NO_INDEX */
    void *pointer;   /* the caller's; it starts as NULL */
} map_item;

/* Ready for use once `memory` is set and the rest is zero. */
typedef struct map {
    allocator memory;
    unsigned folding; /* how texts compare; it must be the same whenever a scope is used */
    hash_key secret;
    uint64_t *slots; /* half of a hash, and 1 + the index of an item */
    size_t slot_count, slot_capacity;
    map_item *items; /* in the order in which they were added */
    size_t count, capacity, expected;
} map;

/* The item for a key, which is added if there is none. It is good until the next call. NULL if
 * memory ran out. */
map_item *map_add(map *table, const void *scope, const void *within, cfgmux_text text);

/* NULL if there is no such key. */
map_item *map_find(const map *table, const void *scope, const void *within, cfgmux_text text);

/* The same two for the item's pointer alone. The second is false if memory ran out. */
void *map_get(const map *table, const void *scope, const void *within, cfgmux_text text);
bool map_put(map *table, const void *scope, const void *within, cfgmux_text text, void *pointer);

/* Empties the table in constant time. The first key to be added makes room for `expected`. */
void map_clear(map *table, size_t expected);

void map_free(map *table);

#endif
