/* What a group or list holds, in the same form for every dialect. */
#ifndef CFGMUX_MERGE_MEMBERS_H
#define CFGMUX_MERGE_MEMBERS_H

#include "merge/ledger.h"

typedef struct member {
    cfgmux_text name; /* NO_TEXT for a list's element */
    cfgmux_node *node;
    size_t side;  /* which of the containers it came from */
    void *record; /* the caller's */
} member;

/* Ready for use once `memory` is set and the rest is zero. */
typedef struct member_list {
    allocator memory;
    member *items;
    size_t count, capacity;
} member_list;

/* Appends a group's own tag and free-form text as "@tag" and "@text", and then the children. An
 * "@order" that fits them is undone and left out. It clears `scratch`, and returns false if memory
 * ran out. */
bool members_collect(member_list *list, const cfgmux_node *container, size_t side, ledger *scratch);

void members_free(member_list *list);

#endif
