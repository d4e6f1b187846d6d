/* Records found by name or tag: how merging and comparing match the members of different groups. */
#ifndef CFGMUX_MERGE_MEMBER_MAP_H
#define CFGMUX_MERGE_MEMBER_MAP_H

#include "base/arena.h"
#include "base/buffer.h"
#include "base/map.h"

typedef struct member_map {
    arena pool;       /* callers may take from it too */
    unsigned folding; /* of names; the caller may set it while there are no records */
    buffer tag;
    map map;
} member_map;

void member_map_start(member_map *records, const allocator *memory);

/* The record of `size` bytes for a name, which starts as zeros. NULL if memory ran out. */
void *member_map_for_name(member_map *records, cfgmux_text name, size_t size);

/* The same for the tag of a node, or NULL, among its namesakes, whose record is `name`. Tags match
 * if their canonical spellings do, quotes aside. All nodes without a tag share one record. */
void *member_map_for_tag(member_map *records, const void *name, const cfgmux_node *tag,
                         size_t size);

/* Drops all records. */
void member_map_clear(member_map *records);

void member_map_free(member_map *records);

#endif
