/* What tells one state of a file from another without reading it. */
#ifndef CFGMUX_OS_STAMP_H
#define CFGMUX_OS_STAMP_H

#include <stdbool.h>
#include <stdint.h>

typedef struct os_stamp {
    uint64_t device, file, size;
    int64_t modified, changed; /* in seconds since 1970 */
} os_stamp;

/* It follows links. */
int os_stamp_of(const char *path, os_stamp *stamp);

/* Whether the file's last change lies so far back that any further one must alter the stamp. */
bool os_stamp_is_settled(const os_stamp *stamp);

#endif
