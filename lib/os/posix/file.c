#include "os/file.h"

#include "os/posix/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

static int take_descriptor(os_file *file, int descriptor)
{
    *file = (os_file){.handle = descriptor, .is_open = descriptor >= 0};
    return file->is_open ? 0 : errno;
}

int descriptor_open(os_file *file, const char *path, int flags, unsigned mode)
{
    int error;
    do {
        error = take_descriptor(file, open(path, flags | O_CLOEXEC, mode));
    } while (error == EINTR);
    return error;
}

static int duplicate(os_file *file, int descriptor)
{
    return take_descriptor(file, fcntl(descriptor, F_DUPFD_CLOEXEC, 0));
}

/* A socket's timeout gives EAGAIN too, and stays an error. */
bool descriptor_may_retry(int descriptor, int error, short events)
{
    if (error != EAGAIN && error != EWOULDBLOCK)
        return error == EINTR;
    return descriptor_is_nonblocking(descriptor) &&
           (poll(&(struct pollfd){descriptor, events, 0}, 1, -1) >= 0 || errno == EINTR);
}

bool descriptor_is_nonblocking(int descriptor)
{
    const int flags = fcntl(descriptor, F_GETFL);
    return flags >= 0 && flags & O_NONBLOCK;
}

/* A socket cannot be opened again by its name, nor can another user's pipe. */
int os_file_open(os_file *file, const char *path)
{
    const int error = descriptor_open(file, path, O_RDONLY | O_NOCTTY, 0);
    const int descriptor = error == ENXIO || error == EACCES ? descriptor_named(path) : -1;
    return descriptor < 0 ? error : duplicate(file, descriptor);
}

int os_file_open_resolved(os_file *file, const char *path)
{
    return descriptor_open(file, path, O_RDONLY | O_NOCTTY | O_NONBLOCK | O_NOFOLLOW, 0);
}

int os_file_open_to_append(os_file *file, const char *path)
{
    const int descriptor = descriptor_named(path);
    return descriptor < 0 ? descriptor_open(file, path, O_WRONLY | O_APPEND | O_NOCTTY, 0)
                          : duplicate(file, descriptor);
}

int os_file_open_to_overwrite(os_file *file, const char *path)
{
    return descriptor_open(file, path, O_WRONLY | O_NOCTTY | O_NONBLOCK | O_NOFOLLOW, 0);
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
    int error;
    do {
        result = read(descriptor_of(file), bytes, size);
        error = result < 0 ? errno : 0;
    } while (descriptor_may_retry(descriptor_of(file), error, POLLIN));
    *count = error ? 0 : (size_t)result;
    return error;
}

int os_file_truncate(const os_file *file, size_t size)
{
    return ftruncate(descriptor_of(file), (off_t)size) == 0 ? 0 : errno;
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
