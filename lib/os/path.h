/* How this system spells paths. Nothing here looks at the disk. */
#ifndef CFGMUX_OS_PATH_H
#define CFGMUX_OS_PATH_H

#include <stdbool.h>
#include <stddef.h>

bool os_path_is_absolute(const char *path, size_t length);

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
