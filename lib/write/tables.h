/* Which values go under headers, in CFGMUX_TABLES. */
#ifndef CFGMUX_WRITE_TABLES_H
#define CFGMUX_WRITE_TABLES_H

#include "tree/node.h"

/* Whether it is a group, or a list of nothing but groups. */
bool is_table(const cfgmux_node *node);

#endif
