/* Handing names and scalars to a format to spell. A call that returns false has refused the node,
 * and the caller takes back what was written for it. */
#ifndef CFGMUX_WRITE_SCALAR_H
#define CFGMUX_WRITE_SCALAR_H

#include "write/plan.h"

/* `node` is what the name stands for. */
bool put_name(writer *w, const cfgmux_node *node, cfgmux_text name, cfgmux_role role);

bool put_scalar(writer *w, const cfgmux_node *node, cfgmux_role role, const schema_key *key);

/* Writes `text` as a scalar of `kind`, in place of `node`. */
bool put_text_as(writer *w, const cfgmux_node *node, cfgmux_text text, cfgmux_kind kind,
                 cfgmux_role role);

/* What follows the name of a scalar member, outside CFGMUX_OBJECTS. */
bool put_assigned(writer *w, const cfgmux_node *node, const schema_key *key);

/* Most members are a name and a scalar on a line of their own, whatever the format's shape. This
 * writes those from `index` on, and gives the index of the first that needs more care. `*empty`
 * says whether the group has no entry yet. */
uint32_t put_plain_members(writer *w, const plan *p, uint32_t index, bool *empty);

#endif
