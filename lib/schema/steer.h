/* What the loader, the writers and merging ask of a schema. */
#ifndef CFGMUX_SCHEMA_STEER_H
#define CFGMUX_SCHEMA_STEER_H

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

/* CFGMUX_TYPE_NONE and false for NULL. */
cfgmux_type schema_type(const schema_key *key);
bool schema_is_many(const schema_key *key);

/* Whether `group`, whose name and parents are set, is a listing. It takes time in proportion to
 * the depth only if some listing has that name. */
bool schema_wants_text(const cfgmux_schema *schema, const cfgmux_node *group);

/* Checks the document against options->schema, gives it the schema's shape unless it is kept for
 * edits, adds the defaults, and gives scalars the kind of their type. It does not count as an edit.
 * After a failure the document is only fit to be freed. */
cfgmux_status schema_apply(cfgmux_doc *doc, const cfgmux_options *options, cfgmux_report *report);

/* Only the change of shape, with no check: for a layer, which need not be complete or valid. */
cfgmux_status schema_reshape(cfgmux_doc *doc, const cfgmux_options *options, cfgmux_report *report);

#endif
