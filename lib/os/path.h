/* How this system spells paths. Nothing here looks at the disk. */
#ifndef CFGMUX_OS_PATH_H
#define CFGMUX_OS_PATH_H

#include <stdbool.h>
#include <stddef.h>

/* On Windows, paths may have drives and backslashes, and the case of a name does not count. */
#ifdef _WIN32
#define OS_IS_WINDOWS true
#else
#define OS_IS_WINDOWS false
#endif

static inline bool os_path_is_separator(char byte)
{
    return byte == '/' || (OS_IS_WINDOWS && byte == '\\');
}

/* Whether it starts at a root or with a drive, so that no folder can be put before it. */
bool os_path_is_absolute(const char *path, size_t length);

/* Whether it names a share or a device, so that a mere look at it may contact another machine. */
bool os_path_is_remote(const char *path, size_t length);

/* The length of all before the last name, with the separator: 0 for a name alone. */
size_t os_path_folder_length(const char *path);

const char *os_path_last_name(const char *path);

/* The path of `name` as seen from `folder`: the name alone if it is absolute or the folder is
 * empty. Returns its size with the NUL, and writes it only if that is no more than `room`. */
size_t os_path_join(char *path, size_t room, const char *folder, size_t folder_length,
                    const char *name, size_t name_length);

/* Whether `path` lies in `folder`, at any depth. Both come from os_resolve. */
bool os_path_is_inside(const char *path, const char *folder);

/* Whether it is a usual name for a file that the process has open, such as /dev/stdin. The folder
 * of such a path is not that of the file behind it. */
bool os_path_names_open_file(const char *path);

#endif
