#include "os/file.h"

#include "os/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

int descriptor_open(os_file *file, const char *path, int flags, unsigned mode)
{
    const int descriptor = open(path, flags | O_CLOEXEC, mode);
    *file = (os_file){.handle = descriptor, .is_open = descriptor >= 0};
    return file->is_open ? 0 : errno;
}

int os_file_open(os_file *file, const char *path)
{
    return descriptor_open(file, path, O_RDONLY | O_NOCTTY, 0);
}

int os_file_open_resolved(os_file *file, const char *path)
{
    return descriptor_open(file, path, O_RDONLY | O_NOCTTY | O_NONBLOCK | O_NOFOLLOW, 0);
}

int os_file_open_to_append(os_file *file, const char *path)
{
    return descriptor_open(file, path, O_WRONLY | O_APPEND | O_NOCTTY, 0);
}

int os_file_create(os_file *file, const char *path, bool is_private)
{
    return descriptor_open(file, path, O_WRONLY | O_CREAT | O_EXCL, is_private ? 0600 : 0666);
}

bool os_file_is_regular(const os_file *file, uint64_t *size)
{
    struct stat status;
    if (fstat(descriptor_of(file), &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    *size = (uint64_t)status.st_size;
    return true;
}

int os_file_read(const os_file *file, void *bytes, size_t size, size_t *count)
{
    ssize_t result;
    do {
        result = read(descriptor_of(file), bytes, size);
    } while (result < 0 && errno == EINTR);
    *count = result < 0 ? 0 : (size_t)result;
    return result < 0 ? errno : 0;
}

int os_file_sync(const os_file *file)
{
    return fsync(descriptor_of(file)) == 0 ? 0 : errno;
}

int os_file_close(os_file *file)
{
    if (!file->is_open)
        return 0;
    file->is_open = false;
    return close(descriptor_of(file)) == 0 || errno == EINTR ? 0 : errno;
}
