/* Replacing one file, in steps, so that several can be made ready before any is changed. */
#ifndef CFGMUX_SAVE_ATOMIC_FILE_H
#define CFGMUX_SAVE_ATOMIC_FILE_H

#include "base/arena.h"
#include "os/file.h"

typedef struct atomic_file {
    const char *name; /* for messages */
    const char *path; /* absolute, with links followed */
    cfgmux_text bytes;
    char *temporary; /* set while that file exists */
    os_file lock;    /* open while the file is locked */
    bool regular;    /* it exists, and is a regular file */
    bool direct;     /* it is no regular file, or is named by a descriptor: it is appended to */
} atomic_file;

/* Each call that fails has reported why. After this one, call atomic_file_release in any case. */
cfgmux_status atomic_file_find(atomic_file *file, const char *name, arena *pool,
                               cfgmux_report *report);

/* Keeps other saves away until the release. CFGMUX_CONFLICT unless the file holds `expected`. */
cfgmux_status atomic_file_lock(atomic_file *file, cfgmux_text expected, cfgmux_report *report);

/* Puts the bytes on the disk, beside the file. */
cfgmux_status atomic_file_prepare(atomic_file *file, arena *pool, cfgmux_report *report);

/* Gives the file its bytes, and then makes the new name last. */
cfgmux_status atomic_file_replace(atomic_file *file, cfgmux_report *report);
cfgmux_status atomic_file_sync(const atomic_file *file, cfgmux_report *report);

void atomic_file_release(atomic_file *file);

#endif
