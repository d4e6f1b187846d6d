/* Rewriting a regular file itself, for CFGMUX_IN_PLACE. These stand for atomic_file_prepare and
 * atomic_file_replace. */
#ifndef CFGMUX_SAVE_IN_PLACE_H
#define CFGMUX_SAVE_IN_PLACE_H

#include "save/atomic_file.h"

/* Checks that the file may be written, and puts a copy of its old bytes on the disk. */
cfgmux_status in_place_prepare(atomic_file *file, save_context *context);

/* After a failure the file gets its old bytes back. If that fails too, the copy stays. */
cfgmux_status in_place_rewrite(atomic_file *file, const save_context *context);

#endif
