/* What the editor needs to know of a format of rows. */
#ifndef CFGMUX_WRITE_ROWS_H
#define CFGMUX_WRITE_ROWS_H

#include "tree/node.h"

/* The place of `name` among the columns of `row`, which is in a document of such a format;
 * SIZE_MAX if it is none of them. */
size_t column_place(const cfgmux_node *row, cfgmux_text name);

#endif
