/* Keeping a save from undoing what another program has done to a file since it was loaded. */
#ifndef CFGMUX_SAVE_CONFLICT_H
#define CFGMUX_SAVE_CONFLICT_H

#include "save/atomic_file.h"

/* Keeps other saves away until file->lock is closed. It does nothing if that is open. */
cfgmux_status conflict_lock(atomic_file *file, const save_context *context);

/* CFGMUX_CONFLICT unless the file's route still leads to it, and it holds its old bytes. Once a
 * replacement has its permissions, they must be as they were too. */
cfgmux_status conflict_check(const atomic_file *file, const save_context *context);

/* Reports that the file has changed, and returns CFGMUX_CONFLICT. */
cfgmux_status conflict_report(const atomic_file *file, const save_context *context);

/* Whether following the links in `route` now ends at the file. */
bool route_leads_to(const char *route, const atomic_file *file);

#endif
