/* The marks between and after the children of a container: the ',' in [1, 2], the ';' in a = 1; */
#ifndef CFGMUX_LAYOUT_SEPARATORS_H
#define CFGMUX_LAYOUT_SEPARATORS_H

#include "layout/layout.h"

/* Whether the format ends each member of `container` with a mark, and does not just part them. */
bool has_terminators(const entry *container);

/* The mark that the format writes after a child of `container`, without blanks. It may be empty. */
cfgmux_text separator_mark(const entry *container);

/* The same after a child that ends its line, and is not the last. */
cfgmux_text line_separator_of(const entry *container);

/* Whether a member has a sign that says something of its own, such as += */
bool has_own_sign(const entry *item);

/* Gives the entry the span of its mark, unless its reader has reported one. The comments between
 * the two must have their entries. */
void find_separator(entry *item);

#endif
