#include "os/path.h"

#include <string.h>

static size_t drive_length(const char *path, size_t length)
{
    const bool has_drive = OS_IS_WINDOWS && length >= 2 && path[1] == ':' &&
                           (path[0] | 0x20) >= 'a' && (path[0] | 0x20) <= 'z';
    return has_drive ? 2 : 0;
}

bool os_path_is_absolute(const char *path, size_t length)
{
    return (length > 0 && os_path_is_separator(path[0])) || drive_length(path, length) > 0;
}

/* \\host\share, \\.\device, \\?\anything and \??\anything */
bool os_path_is_remote(const char *path, size_t length)
{
    return OS_IS_WINDOWS && length >= 2 && os_path_is_separator(path[0]) &&
           (os_path_is_separator(path[1]) || path[1] == '?');
}

size_t os_path_folder_length(const char *path)
{
    size_t length = strlen(path);
    const size_t drive = drive_length(path, length);
    while (length > drive && !os_path_is_separator(path[length - 1]))
        length--;
    return length;
}

const char *os_path_last_name(const char *path)
{
    return path + os_path_folder_length(path);
}

size_t os_path_join(char *path, size_t room, const char *folder, size_t folder_length,
                    const char *name, size_t name_length)
{
    if (os_path_is_absolute(name, name_length))
        folder_length = 0;
    const bool separates = folder_length > drive_length(folder, folder_length) &&
                           !os_path_is_separator(folder[folder_length - 1]);
    const size_t length = folder_length + separates + name_length;
    if (length < room) {
        memcpy(path, folder, folder_length);
        path[folder_length] = OS_IS_WINDOWS && memchr(folder, '\\', folder_length) ? '\\' : '/';
        memcpy(path + folder_length + separates, name, name_length);
        path[length] = '\0';
    }
    return length + 1;
}

static bool starts_with(const char *path, const char *prefix)
{
    return strncmp(path, prefix, strlen(prefix)) == 0;
}

/* Only a root ends with a separator. */
bool os_path_is_inside(const char *path, const char *folder)
{
    const size_t length = strlen(folder);
    return length > 0 && starts_with(path, folder) &&
           (os_path_is_separator(folder[length - 1]) || os_path_is_separator(path[length]));
}

bool os_path_names_open_file(const char *path)
{
    return strcmp(path, "/dev/stdin") == 0 || starts_with(path, "/dev/fd/") ||
           starts_with(path, "/proc/self/fd/");
}
