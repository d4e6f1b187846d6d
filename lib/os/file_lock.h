/* A lock on a file, between processes that ask for it. */
#ifndef CFGMUX_OS_FILE_LOCK_H
#define CFGMUX_OS_FILE_LOCK_H

#include "os/file.h"

/* Opens the file for reading, and holds its lock until it is closed. EWOULDBLOCK if another still
 * holds it after about `wait_ms` milliseconds. Where the file system has no locks, it is only
 * opened. */
int os_file_open_locked(os_file *file, const char *path, int wait_ms);

#endif
