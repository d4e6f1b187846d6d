/* Between os_file and POSIX descriptors. */
#ifndef CFGMUX_OS_POSIX_DESCRIPTOR_H
#define CFGMUX_OS_POSIX_DESCRIPTOR_H

#include "os/file.h"

/* As open, with close-on-exec. A signal does not interrupt it. */
int descriptor_open(os_file *file, const char *path, int flags, unsigned mode);

/* The descriptor of this process that `path` stands for, as /dev/stdout does for 1; or else -1. */
int descriptor_named(const char *path);

/* Whether to try a read or a write again after `error`. If the descriptor does not block, this
 * waits for the poll `events`. */
bool descriptor_may_retry(int descriptor, int error, short events);

bool descriptor_is_nonblocking(int descriptor);

static inline int descriptor_of(const os_file *file)
{
    return (int)file->handle;
}

#endif
