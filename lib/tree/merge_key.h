/* Merge keys: members that stand for the members of other groups. */
#ifndef CFGMUX_TREE_MERGE_KEY_H
#define CFGMUX_TREE_MERGE_KEY_H

#include "tree/node.h"

/* NULL if the key is a group or a list of groups; else the first node that is no group. */
const cfgmux_node *merge_key_misfit(const cfgmux_node *key);

/* The member of that name which the key gives, or NULL. */
const cfgmux_node *merge_key_find(const cfgmux_node *key, cfgmux_text name);

/* The most memory that expanding the key takes, beyond that of plain copies. */
size_t merge_key_overhead(const cfgmux_node *key);

/* Copies what the group's merge key holds and the group lacks to the place before `before`, or
 * last for NULL. False if memory ran out. */
bool merge_key_expand(cfgmux_node *group, cfgmux_node *before);

#endif
