/* The walks, one for each shape of format. A call that returns false has refused its node, and the
 * caller takes back what was written for it. */
#ifndef CFGMUX_WRITE_SHAPES_H
#define CFGMUX_WRITE_SHAPES_H

#include "write/scalar.h"

/* What differs from one cfgmux_shape to another. */
typedef struct shape {
    /* A whole document, but for its header and its last line end. */
    void (*put_root)(writer *w, const cfgmux_node *root, const schema_key *key);

    /* The fragments of an edit: a value, and a member or element. */
    bool (*put_value)(writer *w, const cfgmux_node *node, cfgmux_role role);
    bool (*put_member)(writer *w, const cfgmux_node *node);

    /* For write_name, where a name may be a path. */
    bool (*put_path)(writer *w, const cfgmux_node *node);

    /* If they are set, these stand in for the calls of entries.h, except on one line. */
    void (*put_entry_start)(writer *w, const brackets *pair, const cfgmux_node *node);
    void (*put_opening)(writer *w, const brackets *pair, const cfgmux_node *node);
    void (*put_closing)(writer *w, const brackets *pair, bool empty);

    /* If it is set, text that is wanted on one line may have comments, and goes on so after one. */
    void (*resume_line)(writer *w);

    bool pads_empty_brackets;
} shape;

extern const shape sections_shape, blocks_shape, objects_shape, bare_objects_shape, tables_shape,
    outline_shape, rows_shape;

/* A list on one line or several, in any shape that has lists. `list` is NULL if the values were
 * gathered. */
bool put_list(writer *w, const cfgmux_node *list, values first, const schema_key *key);

/* CFGMUX_OBJECTS, and the shapes that build on it. */
bool put_object_value(writer *w, const cfgmux_node *node, cfgmux_role role, const schema_key *key);
void put_object_root(writer *w, const cfgmux_node *root, const schema_key *key);
bool put_object_fragment(writer *w, const cfgmux_node *node, cfgmux_role role);
bool put_object_member(writer *w, const cfgmux_node *node);

/* The parts of a group: planning it, and its entries but for those that are MEMBER_DEFERRED. */
bool plan_object(writer *w, plan *p, const cfgmux_node *group, const schema_key *key);
void put_pairs(writer *w, const plan *p);

/* Whether the member is written as a list of all that have its name. */
bool is_gathered(const writer *w, const member *m, const schema_key *key);

/* Whether the plan's free-form text can be written under `name`. It may take back the indent of
 * the current line to make it fit, and gives the indent that is left. */
bool admit_free_text(writer *w, const plan *p, cfgmux_text name, size_t *indent);

/* The text between its brackets, and the text alone. */
bool put_text_block(writer *w, const plan *p, size_t indent);
bool put_free_text(writer *w, const cfgmux_node *text, size_t indent);

#endif
