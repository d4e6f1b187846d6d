#include "os/permissions.h"

#include "os/descriptor.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

int os_permissions_of(const char *path, os_permissions *permissions)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return errno;
    *permissions = (os_permissions){path, status.st_uid, status.st_gid, status.st_mode & 07777};
    return 0;
}

/* With an access list, the mode's group bits are only its mask, and must not be kept without it. */
static int copy_access_list(int descriptor, const char *path, os_scratch_fn *scratch, void *user)
{
#ifdef __linux__
    static const char name[] = "system.posix_acl_access";
    ssize_t size = getxattr(path, name, NULL, 0);
    if (size < 0) {
        fremovexattr(descriptor, name); /* the folder may have given the new file one */
        return 0;
    }
    void *list = scratch(user, (size_t)size);
    if (!list)
        return ENOMEM;
    size = getxattr(path, name, list, (size_t)size);
    return size >= 0 && fsetxattr(descriptor, name, list, (size_t)size, 0) == 0 ? 0 : errno;
#else
    (void)descriptor, (void)path, (void)scratch, (void)user;
    return 0;
#endif
}

/* Set-ID bits are kept only along with the owner or group that they lend. */
static int copy_owner_and_mode(int descriptor, const os_permissions *old)
{
    mode_t mode = (mode_t)old->mode;
    if (fchown(descriptor, old->owner, old->group) != 0) {
        mode &= (mode_t) ~(old->owner == geteuid() ? 0 : S_ISUID);
        if (fchown(descriptor, (uid_t)-1, old->group) != 0)
            mode &= (mode_t)~S_ISGID;
    }
    struct stat now;
    if (fstat(descriptor, &now) == 0 && (now.st_mode & 07777) == mode)
        return 0; /* some file systems have only one mode, and refuse to be told it */
    return fchmod(descriptor, mode) == 0 ? 0 : errno;
}

int os_permissions_apply(const os_file *file, const os_permissions *permissions,
                         os_scratch_fn *scratch, void *user)
{
    const int error = copy_access_list(descriptor_of(file), permissions->path, scratch, user);
    return error ? error : copy_owner_and_mode(descriptor_of(file), permissions);
}
