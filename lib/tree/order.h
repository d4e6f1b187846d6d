/* Reading an @order list, which names each member of its group once, or once for each element of a
 * list that was gathered. One that does not fit its group so is data like any other.
 *
 * Call order_count, then order_claim for each member, and then order_is_complete. If all succeed,
 * order_take gives the node for each element of the list in turn. */
#ifndef CFGMUX_TREE_ORDER_H
#define CFGMUX_TREE_ORDER_H

#include "base/map.h"
#include "tree/node.h"

/* Fills `names` afresh. CFGMUX_BAD_VALUE if `order` is no list of strings. */
cfgmux_status order_count(map *names, const cfgmux_node *order);

/* The item of the member's name. NULL unless the list names the member as it should. */
const map_item *order_claim(map *names, cfgmux_text name, const cfgmux_node *member);

bool order_is_complete(const map *names);

cfgmux_node *order_take(map *names, const cfgmux_node *element);

#endif
