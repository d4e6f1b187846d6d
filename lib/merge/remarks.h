/* Keeping comments when nodes are replaced or joined. False means that memory ran out. */
#ifndef CFGMUX_MERGE_REMARKS_H
#define CFGMUX_MERGE_REMARKS_H

#include "tree/node.h"

/* Where `heir` has no comment of its own, it takes that of the node that it replaces. */
bool remarks_bequeath(cfgmux_node *heir, const cfgmux_node *replaced);

/* Gives `to`, which may be one of `nodes`, the comments of them all, in order. */
bool remarks_join(cfgmux_node *to, cfgmux_node *const *nodes, size_t count);

#endif
