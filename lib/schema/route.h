/* Following a name through a schema. Flat formats join nesting into names with dots: a key, then
 * a tag or a number if the key takes one, then the keys inside it. */
#ifndef CFGMUX_SCHEMA_ROUTE_H
#define CFGMUX_SCHEMA_ROUTE_H

#include "schema/model.h"

typedef struct hop {
    const schema_key *key; /* NULL if the name is not known */
    cfgmux_text label;     /* a free name, or the tag or number after the key's; else NO_TEXT */
    cfgmux_text rest;      /* what goes on inside that block; NO_TEXT at the end */
} hop;

/* The first step of `name` in `block`. `names_group` settles whether "peer.a.port" is the peer
 * "a.port" or the port of the peer "a". */
hop route_step(const schema_key *block, cfgmux_text name, bool names_group);

/* Whether a member of `block` is a group that only holds more of the root's members. In an open
 * root it may be any other group of that name, unless its format joins names. */
bool route_is_root_section(const schema_key *block, const cfgmux_node *member);

/* Whether the text is digits and dots, as what follows the name of a numbered key is. */
bool route_is_numbering(cfgmux_text text);

#endif
