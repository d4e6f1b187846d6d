/* The hash tables behind index.h, and how changes to the tree keep them true. */
#ifndef CFGMUX_TREE_TABLE_H
#define CFGMUX_TREE_TABLE_H

#include "tree/index.h"

typedef struct member_index member_index;

/* The container's table, built if need be. NULL if it is small or memory ran out. */
const member_index *table_of(const cfgmux_node *container);

matches table_find(const member_index *index, cfgmux_text name, cfgmux_text tag);

/* False if the table has lost track of the parameters. */
bool table_parameters(const member_index *index, matches *found);

/* Call the first after a child is linked in, and the second before it is unlinked. */
void table_add(cfgmux_node *child);
void table_remove(cfgmux_node *child);

/* Call these before and after a node's kind or tag changes. */
void table_before_change(cfgmux_node *node);
void table_after_change(cfgmux_node *node);

/* Call this when a member turns from a parameter into a group, or back. */
void table_lose_parameters(cfgmux_node *group);

void table_drop(cfgmux_node *container);
void table_free_all(cfgmux_doc *doc);

#endif
