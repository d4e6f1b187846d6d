/* Layers that set one value in a document which is merged already. */
#ifndef CFGMUX_MERGE_OVERRIDE_H
#define CFGMUX_MERGE_OVERRIDE_H

#include "options/options.h"
#include "tree/doc.h"

/* The text of an override is "PATH=VALUE", or a variable's "NAME=VALUE". It is its value's source,
 * under `name`. */
typedef struct override {
    const char *name, *text;
    size_t value_at;
    const char *path;
    bool is_secret;
} override;

cfgmux_status override_apply(cfgmux_doc *doc, const override *given, cfgmux_report *report);

/* The same for the text "PATH=VALUE". */
cfgmux_status override_by_assignment(cfgmux_doc *doc, const char *text, const char *name,
                                     cfgmux_report *report);

/* The same for each variable whose name starts with `prefix`; see environment.c. */
cfgmux_status override_by_environment(cfgmux_doc *doc, const char *prefix,
                                      const cfgmux_options *options, cfgmux_report *report);

#endif
