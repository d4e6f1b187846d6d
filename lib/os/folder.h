/* The names in a folder: listing them, and changing them. */
#ifndef CFGMUX_OS_FOLDER_H
#define CFGMUX_OS_FOLDER_H

#include "os/resolve.h"

/* Returns 0 to go on, or an errno value, which ends the listing and is its result. */
typedef int os_name_fn(void *user, const char *name);

/* Gives each name but "." and "..", in no order. A name lasts only for its call. */
int os_folder_list(const char *folder, os_name_fn *visit, void *user);

/* Where files go that have no other place. */
int os_temporary_folder(char folder[OS_PATH_SIZE]);

/* Renames in one step: whoever opens `to` finds either the old file or the new. */
int os_replace(const char *from, const char *to);

int os_remove(const char *path);

/* Waits until the folder's names are on the disk. It is no error if the system cannot do that. */
int os_folder_sync(const char *folder);

#endif
