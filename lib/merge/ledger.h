/* Records found by name or tag: how merging and comparing match the members of different groups. */
#ifndef CFGMUX_MERGE_LEDGER_H
#define CFGMUX_MERGE_LEDGER_H

#include "base/arena.h"
#include "base/buffer.h"
#include "base/map.h"

typedef struct ledger {
    arena pool; /* callers may take from it too */
    buffer tag;
    map records;
} ledger;

void ledger_start(ledger *book, const allocator *memory);

/* The record of `size` bytes for a name, which starts as zeros. NULL if memory ran out. */
void *ledger_for_name(ledger *book, cfgmux_text name, size_t size);

/* The same for the tag of `node` among its namesakes, whose record is `name`. Tags match if JSON
 * spells them alike, quotes aside. All nodes without a tag share one record. */
void *ledger_for_tag(ledger *book, const void *name, const cfgmux_node *node, size_t size);

/* Drops all records. */
void ledger_clear(ledger *book);

void ledger_free(ledger *book);

#endif
