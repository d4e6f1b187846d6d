/* Replacing one file, in steps, so that several can be made ready before any is changed.
 *
 * Each call that gives a status and fails has reported why. */
#ifndef CFGMUX_SAVE_ATOMIC_FILE_H
#define CFGMUX_SAVE_ATOMIC_FILE_H

#include "base/arena.h"
#include "os/permissions.h"

typedef struct atomic_file {
    const char *name;  /* for messages */
    const char *route; /* the path that led to it, with its links */
    const char *path;  /* absolute, with links followed */
    cfgmux_text bytes;
    cfgmux_text old_bytes; /* what it should hold now; NO_TEXT if that is not known */
    os_permissions old_permissions;
    char *temporary; /* the new text, or in place a copy of the old; set while that file exists */
    os_file lock;    /* open while the file is locked */
    bool regular;    /* it exists, and is a regular file */
    bool direct;     /* it is no regular file, or is named by a descriptor: it is written to */
    bool is_loaded;  /* the document came from it */
    bool in_place, loses_owner;
} atomic_file;

/* What the files of one save share. */
typedef struct save_context {
    const cfgmux_options *options;
    cfgmux_report *report;
    arena pool;
    os_restriction restriction; /* for a file that does not exist yet */
    char *room;                 /* for attributes */
} save_context;

cfgmux_status atomic_file_find(atomic_file *file, const char *name, save_context *context);

/* Puts the bytes on the disk, beside the file. */
cfgmux_status atomic_file_prepare(atomic_file *file, save_context *context);

/* Gives the file its bytes, and then makes the new name last. */
cfgmux_status atomic_file_replace(atomic_file *file, const save_context *context);
cfgmux_status atomic_file_sync(const atomic_file *file, const save_context *context);

/* In place of those three, for a `direct` file. */
cfgmux_status atomic_file_send(const atomic_file *file, const save_context *context);

void atomic_file_release(atomic_file *file);

/* ---- For the other ways to use such a file --------------------------------------------------- */

/* Reports "cannot ACTION" and the system's reason. */
cfgmux_status atomic_file_fail(const atomic_file *file, const char *action, int error,
                               const save_context *context);

/* Creates a file in `folder` whose name is `start`, random digits and `end`, as file->temporary. */
int atomic_file_create_temporary(atomic_file *file, os_file *output, cfgmux_text folder,
                                 const char *start, const char *end, os_restriction restriction,
                                 arena *pool);

/* Unless there is an `error`, waits for the file to reach the disk. Then closes it, and gives the
 * first error. */
int sync_and_close(os_file *output, int error);

/* Waits for the names in the folder of `path` to reach the disk. */
int sync_folder_of(const char *path);

#endif
