/* Keeping comments when nodes are replaced or joined. False means that memory ran out. */
#ifndef CFGMUX_LAYOUT_COMBINE_COMMENTS_H
#define CFGMUX_LAYOUT_COMBINE_COMMENTS_H

#include "tree/node.h"

/* Where `successor` has no comment of its own, it takes that of the node that it replaces. */
bool comments_take_over(cfgmux_node *successor, const cfgmux_node *replaced);

/* Gives `to`, which may be one of `nodes`, the comments of them all, in order. */
bool comments_join(cfgmux_node *to, cfgmux_node *const *nodes, size_t count);

#endif
