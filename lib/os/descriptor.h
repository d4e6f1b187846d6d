/* Between os_file and POSIX descriptors. Only lib/os includes this. */
#ifndef CFGMUX_OS_DESCRIPTOR_H
#define CFGMUX_OS_DESCRIPTOR_H

#include "os/file.h"

/* As open, with close-on-exec. */
int descriptor_open(os_file *file, const char *path, int flags, unsigned mode);

static inline int descriptor_of(const os_file *file)
{
    return (int)file->handle;
}

#endif
