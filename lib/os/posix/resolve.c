#include "os/resolve.h"

#include "os/path.h"
#include "os/posix/descriptor.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

_Static_assert(PATH_MAX <= OS_PATH_SIZE, "realpath may write PATH_MAX bytes");

enum {
    MOST_LINKS = 40
};

bool os_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

int os_kind_of(const char *path, os_kind *kind)
{
    struct stat status;
    *kind = OS_SPECIAL_FILE;
    if (stat(path, &status) != 0)
        return errno;
    if (S_ISREG(status.st_mode))
        *kind = OS_REGULAR_FILE;
    else if (S_ISDIR(status.st_mode))
        *kind = OS_FOLDER;
    return 0;
}

static int join(char path[OS_PATH_SIZE], const char *folder, const char *name)
{
    const size_t size =
        os_path_join(path, OS_PATH_SIZE, folder, strlen(folder), name, strlen(name));
    return size <= OS_PATH_SIZE ? 0 : ENAMETOOLONG;
}

int os_make_absolute(const char *path, char absolute[OS_PATH_SIZE])
{
    char folder[OS_PATH_SIZE];
    if (os_path_is_absolute(path, strlen(path)))
        return join(absolute, "", path);
    return getcwd(folder, sizeof folder) ? join(absolute, folder, path) : errno;
}

int os_resolve(const char *path, char resolved[OS_PATH_SIZE])
{
    return realpath(path, resolved) ? 0 : errno;
}

/* Resolves all but the last name. `path` is cut short meanwhile, which saves a copy. */
static int resolve_folder(char *path, char resolved[OS_PATH_SIZE])
{
    char folder[OS_PATH_SIZE];
    char *name = path + os_path_folder_length(path);
    const char first = *name;
    *name = '\0';
    const int error = os_resolve(name == path ? "." : path, folder);
    *name = first;
    return error ? error : join(resolved, folder, name);
}

/* Takes a path whose folder is resolved, so /dev/stdout and /proc/self have become these. */
static bool stands_for_open_file(const char *path)
{
    return os_path_is_inside(path, "/proc") || os_path_is_inside(path, "/dev/fd");
}

int os_resolve_for_writing(const char *path, char resolved[OS_PATH_SIZE], bool *is_open)
{
    char next[2 * OS_PATH_SIZE]; /* a folder, and the text of a link in it */
    const size_t size = strlen(path) + 1;
    *is_open = false;
    if (size > sizeof next)
        return ENAMETOOLONG;
    memcpy(next, path, size);
    for (int links = 0; links <= MOST_LINKS; links++) {
        const int error = resolve_folder(next, resolved);
        if (error || (*is_open = stands_for_open_file(resolved)))
            return error;
        char link[OS_PATH_SIZE];
        const ssize_t length = readlink(resolved, link, sizeof link);
        if (length < 0)
            return errno == EINVAL || errno == ENOENT ? 0 : errno;
        os_path_join(next, sizeof next, resolved, os_path_folder_length(resolved), link,
                     (size_t)length);
    }
    return ELOOP;
}

int descriptor_named(const char *path)
{
    static const char own_folders[][sizeof "/proc/thread-self/fd"] = {"/dev/fd", "/proc/self/fd",
                                                                      "/proc/thread-self/fd"};
    char resolved[OS_PATH_SIZE], folder[OS_PATH_SIZE];
    bool is_open;
    if (os_resolve_for_writing(path, resolved, &is_open) != 0 || !is_open)
        return -1;
    const char *name = os_path_last_name(resolved);
    char *end;
    const long number = strtol(name, &end, 10);
    if (end == name || *end || number < 0 || number > INT_MAX)
        return -1;
    resolved[name - resolved - 1] = '\0';
    for (size_t i = 0; i < sizeof own_folders / sizeof *own_folders; i++) {
        if (os_resolve(own_folders[i], folder) == 0 && strcmp(folder, resolved) == 0)
            return (int)number;
    }
    return -1;
}
