#include "os/file_lock.h"

#include "os/posix/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>

enum {
    PAUSE_MS = 2
};

static bool means_no_locks(int error)
{
    return error == ENOLCK || error == ENOSYS || error == EOPNOTSUPP || error == EINVAL;
}

/* EWOULDBLOCK if another holds the lock, or has replaced the file that it was taken on. */
static int take_lock(int descriptor, const char *path)
{
    struct stat locked, named;
    if ((flock(descriptor, LOCK_EX | LOCK_NB) != 0 && !means_no_locks(errno)) ||
        fstat(descriptor, &locked) != 0 || stat(path, &named) != 0)
        return errno;
    return locked.st_ino == named.st_ino && locked.st_dev == named.st_dev ? 0 : EWOULDBLOCK;
}

static int open_and_lock(os_file *file, const char *path, int access)
{
    int error = descriptor_open(file, path, access | O_NOCTTY | O_NONBLOCK, 0);
    if (!error)
        error = take_lock(descriptor_of(file), path);
    if (error)
        os_file_close(file);
    return error;
}

int os_file_lock(os_file *lock, const char *path, int wait_ms)
{
    int access = O_RDONLY;
    int error = open_and_lock(lock, path, access);
    if (error == EBADF) {
        access = O_RDWR; /* as NFS demands */
        error = open_and_lock(lock, path, access);
    }
    for (; error == EWOULDBLOCK && wait_ms > 0; wait_ms -= PAUSE_MS) {
        nanosleep(&(struct timespec){.tv_nsec = PAUSE_MS * 1000 * 1000}, NULL);
        error = open_and_lock(lock, path, access);
    }
    return error;
}
