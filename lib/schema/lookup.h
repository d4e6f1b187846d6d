/* Looking up what a schema says about a name. */
#ifndef CFGMUX_SCHEMA_LOOKUP_H
#define CFGMUX_SCHEMA_LOOKUP_H

#include <cfgmux/schema.h>

/* What a schema says about one name. A key is also a cursor: start at the root, and step down by
 * name as groups are entered; the elements of a list keep the list's key. NULL stands for "nothing
 * is known", and every call takes it. */
typedef struct schema_key schema_key;

const schema_key *schema_root(const cfgmux_schema *schema);

/* The key for the member `name` of `group`, in constant time. "@tag" gives the key of its tag, and
 * "@text" that of a listing's text. A flattened name such as "peer.alpha" or "after.0" gives the
 * key that it ends at. */
const schema_key *schema_member(const schema_key *group, cfgmux_text name);

/* The key for any node of a document. It takes time in proportion to the depth. */
const schema_key *schema_key_of(const cfgmux_schema *schema, const cfgmux_node *node);

/* The named keys of a block: the first for NULL, and then the one `after`. */
const schema_key *schema_next_member(const schema_key *group, const schema_key *after);
cfgmux_text schema_name(const schema_key *key);

/* CFGMUX_TYPE_NONE and false for NULL. */
cfgmux_type schema_type(const schema_key *key);
bool schema_is_many(const schema_key *key);

/* Whether `group`, whose name and parents are set, is a listing. It takes time in proportion to
 * the depth only if some listing has that name. */
bool schema_wants_text(const cfgmux_schema *schema, const cfgmux_node *group);

#endif
