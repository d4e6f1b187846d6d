#include "os/folder.h"

#include "os/posix/descriptor.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int os_folder_list(const char *folder, os_name_fn *visit, void *user)
{
    DIR *stream = opendir(folder);
    if (!stream)
        return errno;
    int error = 0;
    while (!error) {
        errno = 0;
        const struct dirent *entry = readdir(stream);
        if (!entry) {
            error = errno;
            break;
        }
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            error = visit(user, entry->d_name);
    }
    closedir(stream);
    return error;
}

int os_temporary_folder(char folder[OS_PATH_SIZE])
{
    const char *chosen = getenv("TMPDIR");
    return os_make_absolute(chosen && *chosen ? chosen : "/tmp", folder);
}

int os_replace(const char *from, const char *to)
{
    return rename(from, to) == 0 ? 0 : errno;
}

int os_remove(const char *path)
{
    return unlink(path) == 0 ? 0 : errno;
}

int os_folder_sync(const char *folder)
{
    os_file file;
    int error = descriptor_open(&file, folder, O_RDONLY | O_DIRECTORY, 0);
    if (!error)
        error = os_file_sync(&file);
    const int closing = os_file_close(&file);
    if (!error)
        error = closing;
    /* A folder that may not be read cannot be synced, nor can one on some file systems. */
    return error == EACCES || error == EINVAL ? 0 : error;
}
