#include "os/posix/attributes.h"

#ifdef __linux__

#include <errno.h>
#include <string.h>
#include <sys/xattr.h>

enum {
    MOST_BYTES = OS_ATTRIBUTES_ROOM / 3 /* of a value, and of the list of names */
};

static const char access_list[] = "system.posix_acl_access";

static bool means_absent(int error)
{
    return error == ENODATA || error == ENOTSUP || error == ENOSYS;
}

bool path_has_access_list(const char *path)
{
    return getxattr(path, access_list, NULL, 0) >= 0 || !means_absent(errno);
}

bool descriptor_has_access_list(int descriptor)
{
    return fgetxattr(descriptor, access_list, NULL, 0) >= 0 || !means_absent(errno);
}

/* These vouch for the old bytes, so a write to the old file would end them too. */
static bool depends_on_contents(const char *name)
{
    return strcmp(name, "security.ima") == 0 || strcmp(name, "security.evm") == 0 ||
           strcmp(name, "security.capability") == 0;
}

/* ENODATA if `path` lacks it. A new file often has the right label already, and may not be given
 * any. */
static int copy_attribute(int descriptor, const char *path, const char *name, char *room)
{
    char *wanted = room, *present = room + MOST_BYTES;
    const ssize_t size = getxattr(path, name, wanted, MOST_BYTES);
    if (size < 0)
        return means_absent(errno) ? ENODATA : errno;
    if (fgetxattr(descriptor, name, present, MOST_BYTES) == size &&
        memcmp(wanted, present, (size_t)size) == 0)
        return 0;
    return fsetxattr(descriptor, name, wanted, (size_t)size, 0) == 0 ? 0 : errno;
}

/* The folder may have given the new file a list where the old one has none. */
static int copy_access_list(int descriptor, const char *path, char *room)
{
    const int error = copy_attribute(descriptor, path, access_list, room);
    if (error != ENODATA)
        return error;
    if (!descriptor_has_access_list(descriptor))
        return 0;
    return fremovexattr(descriptor, access_list) == 0 ? 0 : errno;
}

/* The access list comes last, since it may take away the right to set the others. */
int attributes_copy(int descriptor, const char *path, char *room)
{
    char *names = room, *values = room + MOST_BYTES;
    const ssize_t size = listxattr(path, names, MOST_BYTES);
    if (size < 0 && !means_absent(errno))
        return errno;
    for (const char *name = names; name - names < size; name += strlen(name) + 1) {
        if (strcmp(name, access_list) == 0 || depends_on_contents(name))
            continue;
        const int error = copy_attribute(descriptor, path, name, values);
        if (error && error != ENODATA)
            return error;
    }
    return copy_access_list(descriptor, path, values);
}

#else

bool path_has_access_list(const char *path)
{
    (void)path;
    return false;
}

bool descriptor_has_access_list(int descriptor)
{
    (void)descriptor;
    return false;
}

int attributes_copy(int descriptor, const char *path, char *room)
{
    (void)descriptor, (void)path, (void)room;
    return 0;
}

#endif
