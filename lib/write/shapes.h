/* The walks, one for each shape of format. A call that returns false has refused its node, and the
 * caller takes back what was written for it. */
#ifndef CFGMUX_WRITE_SHAPES_H
#define CFGMUX_WRITE_SHAPES_H

#include "write/scalar.h"

/* A list on one line or several, in any shape that has lists. `list` is NULL if the values were
 * gathered. */
bool put_list(writer *w, const cfgmux_node *list, values first, const schema_key *key);

/* CFGMUX_OBJECTS */
bool put_object_value(writer *w, const cfgmux_node *node, cfgmux_role role, const schema_key *key);

/* CFGMUX_BLOCKS: the members of the root; a member from its name on; a value, a tag, or a group
 * from its bracket on. */
void put_block_root(writer *w, const cfgmux_node *root, const schema_key *key);
bool put_block_member(writer *w, const plan *p, uint32_t index);
bool put_block_value(writer *w, const cfgmux_node *node, cfgmux_role role, const schema_key *key);

/* Whether the plan's free-form text can be written under `name`. It may take back the indent of
 * the current line to make it fit, and gives the indent that is left. */
bool admit_free_text(writer *w, const plan *p, cfgmux_text name, size_t *indent);

/* The text between its brackets, and the text alone. */
bool put_text_block(writer *w, const plan *p, size_t indent);
bool put_free_text(writer *w, const cfgmux_node *text, size_t indent);

/* CFGMUX_SECTIONS and CFGMUX_FLAT */
void put_section_root(writer *w, const cfgmux_node *root, const schema_key *key);
bool put_section_fragment(writer *w, const cfgmux_node *node);

#endif
