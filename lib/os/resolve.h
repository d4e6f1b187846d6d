/* What a path leads to on the disk. The functions here follow links. */
#ifndef CFGMUX_OS_RESOLVE_H
#define CFGMUX_OS_RESOLVE_H

#include <stdbool.h>

enum {
    OS_PATH_SIZE = 4096 /* holds any resolved path and its NUL */
};

typedef enum os_kind {
    OS_REGULAR_FILE,
    OS_FOLDER,
    OS_SPECIAL_FILE /* a device, a pipe or a socket */
} os_kind;

bool os_exists(const char *path);

int os_kind_of(const char *path, os_kind *kind);

/* The same path, but no longer relative to the current folder. It alone follows no link. */
int os_make_absolute(const char *path, char absolute[OS_PATH_SIZE]);

/* The absolute path, free of links, of something that exists. */
int os_resolve(const char *path, char resolved[OS_PATH_SIZE]);

/* The same for a file that need not exist yet, though its folder must. It stops and sets *is_open
 * at a name that stands for an open file, which a new file of that name would not replace. */
int os_resolve_for_writing(const char *path, char resolved[OS_PATH_SIZE], bool *is_open);

#endif
