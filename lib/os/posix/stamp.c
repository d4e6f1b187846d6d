#include "os/stamp.h"

#include <errno.h>
#include <sys/stat.h>

int os_stamp_of(const char *path, os_stamp *stamp)
{
    struct stat about;
    if (stat(path, &about) != 0)
        return errno;
    *stamp = (os_stamp){(uint64_t)about.st_dev, (uint64_t)about.st_ino, (uint64_t)about.st_size,
                        about.st_mtime, about.st_ctime};
    return 0;
}
