/* Entries that are made only when an edit needs them.
 *
 * An entry and the records that lead to it take ten times the memory of a compact node. So while a
 * container holds only scalars that are written just as they read, they stay compact and get none.
 * Their spans follow from the nodes, and a save copies such a container as it is. */
#ifndef CFGMUX_LAYOUT_DEFERRED_H
#define CFGMUX_LAYOUT_DEFERRED_H

#include "layout/layout.h"

/* Whether the next child of `open` can do without an entry. If so, it is noted as such. */
bool layout_defer(source *from, const cfgmux_node *open, const cfgmux_token *name,
                  const cfgmux_token *value);

/* Makes any entries that the children of `container` lack. It may be any node, or NULL. False if
 * memory ran out. */
bool layout_complete(const cfgmux_node *container);

/* The same for a container that has closed, but only if it is a small one near the start of its
 * file. Those show the file's style to the editor. */
bool layout_complete_if_early(const cfgmux_node *container);

#endif
