#include "save/atomic_file.h"

#include "base/hash.h"
#include "base/slice.h"
#include "report/report.h"
#include "save/send.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

enum {
    MOST_LINKS = 40,
    NAME_ATTEMPTS = 100,
    LOCK_ATTEMPTS = 5000, /* a wait of about ten seconds */
    LOCK_PAUSE_NS = 2 * 1000 * 1000
};

static cfgmux_status fail(const atomic_file *file, const char *action, int error,
                          cfgmux_report *report)
{
    if (error == ENOMEM)
        return report_no_memory(report);
    return report_errno(report, (place){.file = file->name}, action, error);
}

/* ---- Finding the file ------------------------------------------------------------------------ */

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* The path of `name` in the folder of `path`. NULL if memory ran out. */
static char *beside(const char *path, const char *name, arena *pool)
{
    const size_t folder = (size_t)(base_name(path) - path), size = strlen(name) + 1;
    char *result = arena_take(pool, folder + size);
    if (result) {
        memcpy(result, path, folder);
        memcpy(result + folder, name, size);
    }
    return result;
}

/* Makes the folder of file->path absolute and free of links. `room` has PATH_MAX + 1 bytes. */
static int resolve_folder(atomic_file *file, char *room, arena *pool)
{
    const char *folder = beside(file->path, ".", pool);
    if (!folder || !realpath(folder, room))
        return folder ? errno : ENOMEM;
    if (room[1] != '\0')
        memcpy(room + strlen(room), "/", sizeof "/");
    file->path = beside(room, base_name(file->path), pool);
    return file->path ? 0 : ENOMEM;
}

/* Such a name stands for a descriptor that is open already, which a rename would leave behind. */
static bool names_a_descriptor(const char *path)
{
    const cfgmux_text text = text_from(path);
    return text_starts_with(text, TEXT("/proc/")) || text_starts_with(text, TEXT("/dev/fd/"));
}

/* Unlike realpath, this follows a link to a file that does not exist yet. */
static int follow_links(atomic_file *file, arena *pool)
{
    char room[PATH_MAX + 1];
    for (int links = 0; links <= MOST_LINKS; links++) {
        const int error = resolve_folder(file, room, pool);
        if (error || (file->direct = names_a_descriptor(file->path)))
            return error;
        const ssize_t length = readlink(file->path, room, PATH_MAX);
        if (length < 0)
            return errno == EINVAL || errno == ENOENT ? 0 : errno;
        room[length] = '\0';
        if (!(file->path = beside(room[0] == '/' ? "" : file->path, room, pool)))
            return ENOMEM;
    }
    return ELOOP;
}

cfgmux_status atomic_file_find(atomic_file *file, const char *name, arena *pool,
                               cfgmux_report *report)
{
    *file = (atomic_file){.name = name, .path = name, .lock = -1};
    struct stat status;
    /* A link that the system will not follow, as in a shared folder, is not followed here. */
    int error = stat(name, &status) == 0 ? 0 : errno;
    file->regular = !error && S_ISREG(status.st_mode);
    if (!error && !file->regular)
        file->direct = true;
    else if (!error || error == ENOENT)
        error = follow_links(file, pool);
    return error ? fail(file, "write", error, report) : CFGMUX_OK;
}

/* ---- Locking --------------------------------------------------------------------------------- */

static void unlock(atomic_file *file)
{
    if (file->lock >= 0)
        close(file->lock);
    file->lock = -1;
}

/* EWOULDBLOCK if another holds the lock, or has replaced the file that it was taken on. */
static int try_lock(atomic_file *file, int access)
{
    struct stat locked, named;
    unlock(file);
    file->lock = open(file->path, access | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (file->lock < 0 || flock(file->lock, LOCK_EX | LOCK_NB) != 0 ||
        fstat(file->lock, &locked) != 0 || stat(file->path, &named) != 0)
        return errno;
    return locked.st_ino == named.st_ino && locked.st_dev == named.st_dev ? 0 : EWOULDBLOCK;
}

/* The wait has an end, since the holder may be the very script that runs this program. */
static int wait_for_lock(atomic_file *file)
{
    int error = try_lock(file, O_RDONLY);
    const int access = error == EBADF ? O_RDWR : O_RDONLY; /* as NFS demands */
    for (int i = 0; (error == EWOULDBLOCK || (error == EBADF && i == 0)) && i < LOCK_ATTEMPTS;
         i++) {
        nanosleep(&(struct timespec){.tv_nsec = LOCK_PAUSE_NS}, NULL);
        error = try_lock(file, access);
    }
    return error;
}

static int compare_contents(int descriptor, cfgmux_text expected, bool *same)
{
    char block[8192];
    for (;;) {
        const ssize_t count = read(descriptor, block, sizeof block);
        if (count < 0 && errno == EINTR)
            continue;
        if (count <= 0 || !text_starts_with(expected, (cfgmux_text){block, (size_t)count})) {
            *same = count == 0 && expected.length == 0;
            return count < 0 ? errno : 0;
        }
        expected = text_between(expected.data + count, expected.data + expected.length);
    }
}

cfgmux_status atomic_file_lock(atomic_file *file, cfgmux_text expected, cfgmux_report *report)
{
    bool same = false;
    int error = wait_for_lock(file);
    if (!error)
        error = compare_contents(file->lock, expected, &same);
    if (error == EWOULDBLOCK)
        return report_fail(report, CFGMUX_IO, (place){.file = file->name},
                           "another program keeps the file locked, so it was not saved");
    if (error && error != ENOENT)
        return fail(file, "lock", error, report);
    return same ? CFGMUX_OK
                : report_fail(report, CFGMUX_CONFLICT, (place){.file = file->name},
                              "the file changed on disk after it was loaded, so it was not saved");
}

/* ---- Replacing ------------------------------------------------------------------------------- */

/* A descriptor, or -1 with errno set. */
static int create_temporary(atomic_file *file, mode_t mode, arena *pool)
{
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        char name[sizeof ".cfgmux-.tmp" + 16];
        snprintf(name, sizeof name, ".cfgmux-%016" PRIx64 ".tmp", hash_key_new().first);
        char *path = beside(file->path, name, pool);
        if (!path) {
            errno = ENOMEM;
            break;
        }
        const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor >= 0)
            file->temporary = path;
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
    return -1;
}

/* With an access list, the mode's group bits are only its mask, and must not be kept without it. */
static int copy_access_list(int descriptor, const char *path, arena *pool)
{
#ifdef __linux__
    static const char name[] = "system.posix_acl_access";
    ssize_t size = getxattr(path, name, NULL, 0);
    if (size < 0) {
        fremovexattr(descriptor, name); /* the folder may have given the new file one */
        return 0;
    }
    void *list = arena_take(pool, (size_t)size);
    if (!list)
        return ENOMEM;
    size = getxattr(path, name, list, (size_t)size);
    return size >= 0 && fsetxattr(descriptor, name, list, (size_t)size, 0) == 0 ? 0 : errno;
#else
    (void)descriptor, (void)path, (void)pool;
    return 0;
#endif
}

/* Set-ID bits are kept only along with the owner or group that they lend. */
static int copy_permissions(int descriptor, const struct stat *old)
{
    mode_t mode = old->st_mode & 07777;
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0) {
        mode &= (mode_t) ~(old->st_uid == geteuid() ? 0 : S_ISUID);
        if (fchown(descriptor, (uid_t)-1, old->st_gid) != 0)
            mode &= (mode_t)~S_ISGID;
    }
    struct stat now;
    if (fstat(descriptor, &now) == 0 && (now.st_mode & 07777) == mode)
        return 0; /* some file systems have only one mode, and refuse to be told it */
    return fchmod(descriptor, mode) == 0 ? 0 : errno;
}

/* Gives the first error: `error`, or that of closing. */
static int close_after(int descriptor, int error)
{
    return close(descriptor) != 0 && errno != EINTR && !error ? errno : error;
}

cfgmux_status atomic_file_prepare(atomic_file *file, arena *pool, cfgmux_report *report)
{
    if (file->direct)
        return CFGMUX_OK;
    struct stat old;
    const bool exists = stat(file->path, &old) == 0;
    const int descriptor = create_temporary(file, exists ? 0600 : 0666, pool);
    if (descriptor < 0)
        return fail(file, "create a file in its folder", errno, report);
    int error = send_to_descriptor(descriptor, file->bytes);
    if (!error && exists)
        error = copy_access_list(descriptor, file->path, pool);
    if (!error && exists)
        error = copy_permissions(descriptor, &old);
    if (!error && fsync(descriptor) != 0)
        error = errno;
    error = close_after(descriptor, error);
    return error ? fail(file, "write", error, report) : CFGMUX_OK;
}

cfgmux_status atomic_file_replace(atomic_file *file, cfgmux_report *report)
{
    if (file->direct) {
        const int descriptor = open(file->name, O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
        const int error =
            descriptor < 0 ? errno
                           : close_after(descriptor, send_to_descriptor(descriptor, file->bytes));
        return error ? fail(file, "write", error, report) : CFGMUX_OK;
    }
    if (rename(file->temporary, file->path) != 0)
        return fail(file, "replace", errno, report);
    file->temporary = NULL;
    return CFGMUX_OK;
}

/* A folder that may not be read cannot be synced, nor can one on some file systems. */
cfgmux_status atomic_file_sync(const atomic_file *file, cfgmux_report *report)
{
    if (file->direct)
        return CFGMUX_OK;
    char folder[PATH_MAX + 1];
    snprintf(folder, sizeof folder, "%.*s", (int)(base_name(file->path) - file->path), file->path);
    const int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    const int error =
        descriptor < 0 ? errno : close_after(descriptor, fsync(descriptor) == 0 ? 0 : errno);
    if (error == 0 || error == EACCES || error == EINVAL)
        return CFGMUX_OK;
    return fail(file, "sync its folder, after it was replaced", error, report);
}

void atomic_file_release(atomic_file *file)
{
    if (file->temporary)
        unlink(file->temporary);
    unlock(file);
}
