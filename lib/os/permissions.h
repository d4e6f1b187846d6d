/* Giving a new file the owner and the permissions of an old one. */
#ifndef CFGMUX_OS_PERMISSIONS_H
#define CFGMUX_OS_PERMISSIONS_H

#include "os/file.h"

/* Only lib/os reads the fields. */
typedef struct os_permissions {
    const char *path;
    uint32_t owner, group, mode;
} os_permissions;

/* Memory that the caller frees afterwards, or NULL. */
typedef void *os_scratch_fn(void *user, size_t size);

/* `path` must last as long as the result is used. */
int os_permissions_of(const char *path, os_permissions *permissions);

/* An owner or group that this process may not give is left as it is. An access list needs
 * `scratch`. Call it after the last write, which would clear set-ID bits. */
int os_permissions_apply(const os_file *file, const os_permissions *permissions,
                         os_scratch_fn *scratch, void *user);

#endif
