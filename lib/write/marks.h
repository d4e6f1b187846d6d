/* Punctuation that a format may choose for each entry, with a function of its table.
 *
 *     <Files a>      order += "b"      ports = [1, 2];
 *     </Files>                         rules = (1, "x");
 */
#ifndef CFGMUX_WRITE_MARKS_H
#define CFGMUX_WRITE_MARKS_H

#include "write/writer.h"

/* What stands between a member's name and its value. */
void put_sign(writer *w, const cfgmux_node *node);

/* A bracket of `pair`, with its blanks if it is `padded`. `node` is NULL for a list that the tree
 * does not have. */
void put_opening_bracket(writer *w, const brackets *pair, const cfgmux_node *node, bool padded);
void put_closing_bracket(writer *w, const brackets *pair, const cfgmux_node *node, bool padded);

/* For cfgmux_item.bracket. */
cfgmux_text bracket_around(const writer *w, const cfgmux_node *node);

/* Ends a member, if the format has a mark for that. */
void put_terminator(writer *w, const cfgmux_node *node);

#endif
