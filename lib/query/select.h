/* Following a path through a tree. */
#ifndef CFGMUX_QUERY_SELECT_H
#define CFGMUX_QUERY_SELECT_H

#include "query/path.h"

/* The flags of cfgmux_each that match what an edit would change. */
enum {
    OWN_MATCHES = CFGMUX_WHOLE_LISTS | CFGMUX_NO_INHERITANCE | CFGMUX_FOR_EDITING
};

/* As cfgmux_each, for steps that are already parsed. The caller reports CFGMUX_NO_MEMORY. */
cfgmux_status select_each(const cfgmux_node *from, const path_step *steps, size_t count,
                          unsigned flags, cfgmux_visit_fn *visit, void *user);

/* The one match of `path` under the flags of cfgmux_each. Several are an error that names their
 * lines. */
cfgmux_status select_one(const cfgmux_node *from, const char *path, unsigned flags,
                         const cfgmux_node **node, cfgmux_report *report);

#endif
