/* The second meaning of steps in a format that joins names: a.b and a[b] for the name "a.b". */
#ifndef CFGMUX_QUERY_JOINED_H
#define CFGMUX_QUERY_JOINED_H

#include "base/buffer.h"
#include "query/path.h"
#include "tree/node.h"

/* What the group's names are joined with; NO_TEXT if its format joins none. */
cfgmux_text joiner_of(const cfgmux_node *group);

/* Whether it is a root whose sections have tags, which the steps after a name may spell. */
bool has_section_tags(const cfgmux_node *group);

/* Appends a step to a joined name, after the joiner unless it is the `first`. False if it cannot be
 * a part of one. */
bool join_step(buffer *name, const path_step *step, cfgmux_text joiner, bool first);

/* Splits a header that is given as one name, name "tag". False if it is none. */
bool split_header(cfgmux_text header, cfgmux_text *name, cfgmux_text *tag);

#endif
