/* Finding children by name, tag or place in about constant time. A large group or list gets a hash
 * table when it is first searched; without memory for one, it is scanned. Safe from many threads.
 */
#ifndef CFGMUX_TREE_INDEX_H
#define CFGMUX_TREE_INDEX_H

#include "tree/node.h"

/* Up to this many children, a scan is as fast as a table. Above it, a container has `extra`. */
enum {
    INDEX_THRESHOLD = 16
};

/* The children that a search found, in order. */
typedef struct matches {
    cfgmux_node *const *slot, *const *end; /* from a table */
    size_t count;
    cfgmux_node *candidate; /* or by a scan */
    cfgmux_text name, tag;
    unsigned folding;
    bool scanning, parameters_only;
} matches;

/* The children named `name` (NO_TEXT in a list) that have the tag `tag` (NO_TEXT for any). */
matches index_find(const cfgmux_node *container, cfgmux_text name, cfgmux_text tag);

/* The members of a group that are not groups. */
matches index_parameters(const cfgmux_node *group);

/* The next match, or NULL. */
cfgmux_node *matches_next(matches *found);

/* How many matches a fresh search holds, and the one at `place` or NULL. */
size_t matches_count(const matches *found);
cfgmux_node *matches_at(const matches *found, size_t place);

/* The place of `node`, which is one of the matches of a fresh search. */
size_t matches_place_of(const matches *found, const cfgmux_node *node);

/* The text by which a path picks a group; NO_TEXT if it has no scalar tag. */
cfgmux_text index_tag_text(const cfgmux_node *node);

/* The group's first member named `name`, or NULL. */
cfgmux_node *index_member(const cfgmux_node *group, cfgmux_text name);

/* The parameter `name` of the nearest group around `group` that has one, if its document
 * inherits; else NULL. */
cfgmux_node *index_inherited(const cfgmux_node *group, cfgmux_text name);

#endif
