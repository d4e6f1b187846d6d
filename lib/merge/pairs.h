/* Finding which children of two groups or lists stand for the same thing. */
#ifndef CFGMUX_MERGE_PAIRS_H
#define CFGMUX_MERGE_PAIRS_H

#include "merge/named_nodes.h"
#include "tree/node.h"

#include <cfgmux/spelling.h>

typedef struct pair {
    const cfgmux_node *a, *b; /* one is NULL if the other has no counterpart */
    bool moved;               /* the first of its name whose order differs */
} pair;

/* A stack of pairs: lower `count` to drop the latest. */
typedef struct pairing {
    pair *items;
    size_t count, capacity;
    named_nodes members;
    member_map records;
} pairing;

void pairing_start(pairing *pairs, const allocator *memory);

/* Pairs children by name and tag, and in order among those alike. It adds the pairs in the order
 * of `a`, and then what only `b` has. False if memory ran out. */
bool pairing_add(pairing *pairs, const cfgmux_node *a, const cfgmux_node *b);

void pairing_free(pairing *pairs);

#endif
