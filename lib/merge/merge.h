/* Merging documents. */
#ifndef CFGMUX_MERGE_MERGE_H
#define CFGMUX_MERGE_MERGE_H

#include <cfgmux.h>

/* As cfgmux_merge. Unless it is NULL, `key` is the member by which the groups of lists are paired.
 */
cfgmux_status merge_layers(cfgmux_doc **layers, size_t count, const char *key, cfgmux_doc **doc,
                           cfgmux_report *report);

#endif
