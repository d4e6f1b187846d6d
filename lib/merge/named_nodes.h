/* What a group or list holds, in the same form for every dialect. */
#ifndef CFGMUX_MERGE_NAMED_NODES_H
#define CFGMUX_MERGE_NAMED_NODES_H

#include "merge/member_map.h"

typedef struct named_node {
    cfgmux_text name; /* NO_TEXT for a list's element */
    cfgmux_node *node;
    size_t side;  /* which of the containers it came from */
    void *record; /* the caller's */
} named_node;

/* Ready for use once `memory` is set and the rest is zero. */
typedef struct named_nodes {
    allocator memory;
    named_node *items;
    size_t count, capacity;
} named_nodes;

/* Appends a group's own tag and free-form text as "@tag" and "@text", and then the children. An
 * "@order" that fits them is undone and left out. It clears `scratch`, and returns false if memory
 * ran out. */
bool named_nodes_collect(named_nodes *list, const cfgmux_node *container, size_t side,
                         member_map *scratch);

void named_nodes_free(named_nodes *list);

#endif
