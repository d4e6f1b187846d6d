/* A resolved path keeps the prefix \\?\, with which the system takes each name as it stands. */
#include "os/resolve.h"

#include "os/path.h"
#include "os/windows/win32.h"

#include <string.h>

/* Takes the length that a call gave for `wide`. */
static int narrow_path(char path[OS_PATH_SIZE], const wchar_t *wide, DWORD length)
{
    if (length == 0)
        return win32_error();
    return length < OS_PATH_SIZE && win32_narrow(path, OS_PATH_SIZE, wide) <= OS_PATH_SIZE
               ? 0
               : ENAMETOOLONG;
}

int os_make_absolute(const char *path, char absolute[OS_PATH_SIZE])
{
    wchar_t wide[OS_PATH_SIZE], full[OS_PATH_SIZE];
    const int error = win32_path(wide, path);
    return error ? error
                 : narrow_path(absolute, full, GetFullPathNameW(wide, OS_PATH_SIZE, full, NULL));
}

/* Told from the name, as a pipe would take a mere look for its client. NUL and CON become such
 * names too. */
static bool is_device(const char *path)
{
    char absolute[OS_PATH_SIZE];
    return win32_standard_handle(path) ||
           (os_make_absolute(path, absolute) == 0 && strncmp(absolute, "\\\\.\\", 4) == 0);
}

bool os_exists(const char *path)
{
    os_kind kind;
    return os_kind_of(path, &kind) == 0;
}

int os_kind_of(const char *path, os_kind *kind)
{
    *kind = OS_SPECIAL_FILE;
    if (is_device(path))
        return 0;
    os_file file;
    uint64_t size;
    const int error = win32_open(&file, path, FILE_READ_ATTRIBUTES, 0);
    if (!error && GetFileType(handle_of(&file)) == FILE_TYPE_DISK)
        *kind = os_file_is_regular(&file, &size) ? OS_REGULAR_FILE : OS_FOLDER;
    os_file_close(&file);
    return error;
}

int os_resolve(const char *path, char resolved[OS_PATH_SIZE])
{
    if (is_device(path))
        return os_make_absolute(path, resolved);
    os_file file;
    wchar_t wide[OS_PATH_SIZE];
    int error = win32_open(&file, path, FILE_READ_ATTRIBUTES, 0);
    if (!error)
        error = narrow_path(resolved, wide,
                            GetFinalPathNameByHandleW(handle_of(&file), wide, OS_PATH_SIZE, 0));
    os_file_close(&file);
    return error;
}

static bool is_broken_link(const char *path)
{
    os_file link;
    const int error = win32_open(&link, path, FILE_READ_ATTRIBUTES, FILE_FLAG_OPEN_REPARSE_POINT);
    os_file_close(&link);
    return !error;
}

static int resolve_new_file(const char *path, char resolved[OS_PATH_SIZE])
{
    char absolute[OS_PATH_SIZE], folder[OS_PATH_SIZE];
    int error = os_make_absolute(path, absolute);
    if (error)
        return error;
    const char *name = os_path_last_name(absolute);
    os_path_join(resolved, OS_PATH_SIZE, absolute, (size_t)(name - absolute), "", 0);
    if ((error = os_resolve(resolved, folder)))
        return error;
    const size_t size =
        os_path_join(resolved, OS_PATH_SIZE, folder, strlen(folder), name, strlen(name));
    return size <= OS_PATH_SIZE ? 0 : ENAMETOOLONG;
}

/* A link to nothing is an error, since a new file would take the place of the link. */
int os_resolve_for_writing(const char *path, char resolved[OS_PATH_SIZE], bool *is_open)
{
    if ((*is_open = win32_standard_handle(path) != 0)) {
        memcpy(resolved, path, strlen(path) + 1);
        return 0;
    }
    const int error = os_resolve(path, resolved);
    return error == ENOENT && !is_broken_link(path) ? resolve_new_file(path, resolved) : error;
}
