/* The keys that a schema marks secret. */
#ifndef CFGMUX_SCHEMA_SECRETS_H
#define CFGMUX_SCHEMA_SECRETS_H

#include <cfgmux/schema.h>

/* Tells a new document their names, so that its messages hide them even where it does not parse,
 * and once the schema is gone. False if memory ran out. */
bool schema_share_secrets(const cfgmux_schema *schema, cfgmux_doc *doc);

/* The same for a group that the schema describes, whose document other threads may be reading. */
bool schema_mark_secrets(const cfgmux_schema *schema, const cfgmux_node *group);

#endif
