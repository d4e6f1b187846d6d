/* Text that stands on indented lines of its own, with no mark at its end. What comes after it can
 * become a part of it, so an edit must look at those lines too. */
#ifndef CFGMUX_EDIT_BLOCK_TEXT_H
#define CFGMUX_EDIT_BLOCK_TEXT_H

#include "edit/render.h"

bool entry_is_block_text(const entry *item);

/* How many spaces a line starts with. */
size_t count_spaces(cfgmux_text line);

/* The least indent of its lines; SIZE_MAX if all are empty. */
size_t block_text_indent(const entry *item);

/* Whether its header says how much of that is no part of the text. */
bool block_text_states_indent(const entry *item);

/* Whether its value lacks the last line end only because the file does. */
bool block_text_is_cut_short(const entry *item);

/* Passes such an entry that stays. `indent` is that of its name or marker. */
void block_text_copy(renderer *pass, const entry *item, cfgmux_text indent);

/* Call this when the output has a new value, and `beyond` bytes after it. The value may end with
 * such text. */
void block_text_added(renderer *pass, const cfgmux_node *node, cfgmux_text indent, size_t beyond);

/* Changes the lines after the latest such text as far as needed to keep them out of it. */
void block_text_finish(renderer *pass);

#endif
