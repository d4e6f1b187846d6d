/* A lock on a file, between processes that ask for it. */
#ifndef CFGMUX_OS_FILE_LOCK_H
#define CFGMUX_OS_FILE_LOCK_H

#include "os/file.h"

/* Locks the file at a path from os_resolve until `lock` is closed. EWOULDBLOCK if another still
 * holds the lock after about `wait_ms` milliseconds. A file system without locks is no error. */
int os_file_lock(os_file *lock, const char *path, int wait_ms);

#endif
