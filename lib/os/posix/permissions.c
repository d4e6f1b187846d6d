#include "os/permissions.h"

#include "os/posix/attributes.h"
#include "os/posix/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    ALL_READ = S_IRUSR | S_IRGRP | S_IROTH,
    GROUP_AND_OTHERS = S_IRWXG | S_IRWXO,
    USUAL_MODE = 0666
};

/* Whether it matters which group the file has. */
static bool singles_out_group(uint32_t mode)
{
    return (mode >> 3 & S_IRWXO) != (mode & S_IRWXO);
}

/* ---- In the place of an old file ------------------------------------------------------------- */

int os_permissions_of(const char *path, os_permissions *permissions)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return errno;
    *permissions = (os_permissions){.is_known = true,
                                    .has_other_names = status.st_nlink > 1,
                                    .path = path,
                                    .owner = status.st_uid,
                                    .group = status.st_gid,
                                    .mode = status.st_mode & 07777};
    return 0;
}

bool os_permissions_equal(const os_permissions *a, const os_permissions *b)
{
    return a->owner == b->owner && a->group == b->group && a->mode == b->mode;
}

/* Some file systems have only one mode, and refuse to be told it. */
static int set_mode(int descriptor, uint32_t mode)
{
    struct stat now;
    if (fstat(descriptor, &now) == 0 && (now.st_mode & 07777) == mode)
        return 0;
    return fchmod(descriptor, (mode_t)mode) == 0 ? 0 : errno;
}

/* The group comes while the file is still private. The owner comes after the rest, since a process
 * that may give a file away need not have the right to change it afterwards. */
int os_permissions_apply(const os_file *file, const os_permissions *old, char *room,
                         bool *same_owner)
{
    const int descriptor = descriptor_of(file);
    struct stat made;
    if (fstat(descriptor, &made) != 0)
        return errno;
    const bool has_group =
        made.st_gid == old->group || fchown(descriptor, (uid_t)-1, old->group) == 0;
    if (!has_group && (singles_out_group(old->mode) || path_has_access_list(old->path)))
        return EPERM;

    int error = attributes_copy(descriptor, old->path, room);
    if (error || (error = set_mode(descriptor, old->mode & ~(uint32_t)(S_ISUID | S_ISGID))))
        return error;

    const bool has_owner =
        made.st_uid == old->owner || fchown(descriptor, old->owner, (gid_t)-1) == 0;
    if (!has_owner && ((old->mode & ALL_READ) != ALL_READ || path_has_access_list(old->path)))
        return EPERM;
    *same_owner = has_owner && has_group;
    /* Set-ID bits are kept only along with the owner or group that they lend. */
    const uint32_t lost = (has_owner ? 0U : S_ISUID) | (has_group ? 0U : S_ISGID);
    return set_mode(descriptor, old->mode & ~lost);
}

/* ---- Made from other files ------------------------------------------------------------------- */

os_restriction os_restriction_private(void)
{
    return (os_restriction){.denied = GROUP_AND_OTHERS};
}

/* For a file in another group: whatever the group or the others were denied, both now are. */
static uint32_t deny_both(uint32_t denied)
{
    const uint32_t either = (denied >> 3 | denied) & S_IRWXO;
    return either << 3 | either;
}

void os_restriction_add(os_restriction *restriction, const char *path)
{
    os_permissions source = {0};
    if (os_permissions_of(path, &source) != 0 || path_has_access_list(path))
        source.mode = 0;
    uint32_t denied = ~source.mode & GROUP_AND_OTHERS;
    if (restriction->has_group && restriction->group != source.group) {
        denied = deny_both(denied);
    } else if (singles_out_group(denied)) {
        restriction->group = source.group;
        restriction->has_group = true;
    }
    restriction->denied |= denied;
}

static int create(os_file *file, const char *path, uint32_t denied)
{
    return descriptor_open(file, path, O_WRONLY | O_CREAT | O_EXCL, USUAL_MODE & ~denied);
}

int os_file_create(os_file *file, const char *path, os_restriction restriction)
{
    const int error = create(file, path, restriction.denied);
    if (error || !singles_out_group(restriction.denied))
        return error;
    struct stat made;
    if (fstat(descriptor_of(file), &made) == 0 && made.st_gid == restriction.group &&
        !descriptor_has_access_list(descriptor_of(file)))
        return 0;
    /* The group's rights have gone to other people, who may have opened the file already. */
    os_file_close(file);
    return unlink(path) == 0 ? create(file, path, deny_both(restriction.denied)) : errno;
}
