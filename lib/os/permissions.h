/* Who may use a file that takes the place of an old one, or that is made from others. */
#ifndef CFGMUX_OS_PERMISSIONS_H
#define CFGMUX_OS_PERMISSIONS_H

#include "os/file.h"

/* ---- In the place of an old file ------------------------------------------------------------- */

enum {
    OS_ATTRIBUTES_ROOM = 3 * 65536
};

typedef struct os_permissions {
    bool is_known;               /* os_permissions_of has filled it in */
    bool has_other_names;        /* hard links */
    const char *path;            /* only lib/os reads this and what follows */
    uint32_t owner, group, mode; /* on Windows: a hash of the access list, 0, and the attributes */
} os_permissions;

/* `path` must last as long as the result is used. */
int os_permissions_of(const char *path, os_permissions *permissions);

bool os_permissions_equal(const os_permissions *a, const os_permissions *b);

/* Gives a new file the old one's owner, permissions and extended attributes. It fails rather
 * than change who may read. Short of that, it sets *same_owner to false if the process may not give
 * the owner or the group. `room` has OS_ATTRIBUTES_ROOM bytes. On POSIX, call it on a private file
 * after the last write, which would clear set-ID bits. On Windows nobody else can open a file that
 * is being created, so call it before the first write. */
int os_permissions_apply(const os_file *file, const os_permissions *old, char *room,
                         bool *same_owner);

/* ---- Made from other files ------------------------------------------------------------------- */

/* What a new file must deny, besides what is usual in its folder. All zero is nothing. Only lib/os
 * reads the fields. */
typedef struct os_restriction {
    uint32_t denied;
    uint32_t group; /* the one that may have more rights than all others, or fewer */
    bool has_group;
} os_restriction;

/* Only the owner may open the file. */
os_restriction os_restriction_private(void);

/* Denies what the file at `path` denies. If that cannot be told, it makes the file private. */
void os_restriction_add(os_restriction *restriction, const char *path);

/* For writing; EEXIST if the name is taken. */
int os_file_create(os_file *file, const char *path, os_restriction restriction);

#endif
