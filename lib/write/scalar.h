/* Handing names and scalars to a format to spell. A call that returns false has refused the node,
 * and the caller takes back what was written for it. */
#ifndef CFGMUX_WRITE_SCALAR_H
#define CFGMUX_WRITE_SCALAR_H

#include "schema/steer.h"
#include "write/writer.h"

/* Whether `text` lies in the source, which makes it padded and valid UTF-8. */
static inline bool source_holds(const source *from, cfgmux_text text)
{
    return (uintptr_t)text.data - (uintptr_t)from->text < from->length;
}

/* Whether the node was read in the format that is being written. */
static inline bool is_native(const writer *w, const cfgmux_node *node)
{
    return w->literal || node_source(node)->format == w->format;
}

/* The key of a member, at no cost without a schema. */
static inline const schema_key *key_within(const schema_key *group, cfgmux_text name)
{
    return group ? schema_member(group, name) : NULL;
}

/* Gives the item padded text. False if it is not UTF-8, or memory ran out. */
bool settle_item(writer *w, cfgmux_item *item);

/* `node` is what the name stands for. */
bool put_name(writer *w, const cfgmux_node *node, cfgmux_text name, cfgmux_role role);

bool put_scalar(writer *w, const cfgmux_node *node, cfgmux_role role, const schema_key *key);

/* Writes `text` as a scalar of `kind`, in place of `node`. */
bool put_text_as(writer *w, const cfgmux_node *node, cfgmux_text text, cfgmux_kind kind,
                 cfgmux_role role);

/* What follows the name of a scalar member, outside CFGMUX_OBJECTS. */
bool put_assigned(writer *w, const cfgmux_node *node, const schema_key *key);

#endif
