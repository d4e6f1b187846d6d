#include "os/path.h"

#include <string.h>

bool os_path_is_absolute(const char *path, size_t length)
{
    return length > 0 && path[0] == '/';
}

size_t os_path_folder_length(const char *path)
{
    return (size_t)(os_path_last_name(path) - path);
}

const char *os_path_last_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

size_t os_path_join(char *path, size_t room, const char *folder, size_t folder_length,
                    const char *name, size_t name_length)
{
    if (os_path_is_absolute(name, name_length))
        folder_length = 0;
    const bool slash = folder_length > 0 && folder[folder_length - 1] != '/';
    const size_t length = folder_length + slash + name_length;
    if (length < room) {
        memcpy(path, folder, folder_length);
        path[folder_length] = '/';
        memcpy(path + folder_length + slash, name, name_length);
        path[length] = '\0';
    }
    return length + 1;
}

static bool starts_with(const char *path, const char *prefix)
{
    return strncmp(path, prefix, strlen(prefix)) == 0;
}

bool os_path_is_inside(const char *path, const char *folder)
{
    return starts_with(path, folder) && (strcmp(folder, "/") == 0 || path[strlen(folder)] == '/');
}

bool os_path_names_open_file(const char *path)
{
    return strcmp(path, "/dev/stdin") == 0 || starts_with(path, "/dev/fd/") ||
           starts_with(path, "/proc/self/fd/");
}
