/* Giving a document that was just read what its schema says of it. */
#ifndef CFGMUX_SCHEMA_APPLY_H
#define CFGMUX_SCHEMA_APPLY_H

#include <cfgmux/schema.h>

/* Checks the document against options->schema, gives it the schema's shape unless it is kept for
 * edits, adds the defaults, and gives scalars the kind of their type. It does not count as an edit.
 * After a failure the document is only fit to be freed. */
cfgmux_status schema_apply(cfgmux_doc *doc, const cfgmux_options *options, cfgmux_report *report);

/* Only the change of shape, with no check: for a layer, which need not be complete or valid. */
cfgmux_status schema_reshape(cfgmux_doc *doc, const cfgmux_options *options, cfgmux_report *report);

#endif
