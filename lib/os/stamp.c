#include "os/stamp.h"

#include <errno.h>
#include <sys/stat.h>
#include <time.h>

/* Some file systems keep times in steps of two seconds. */
enum {
    COARSEST_STEP = 2
};

int os_stamp_of(const char *path, os_stamp *stamp)
{
    struct stat about;
    if (stat(path, &about) != 0)
        return errno;
    *stamp = (os_stamp){(uint64_t)about.st_dev, (uint64_t)about.st_ino, (uint64_t)about.st_size,
                        about.st_mtime, about.st_ctime};
    return 0;
}

bool os_stamp_is_settled(const os_stamp *stamp)
{
    const int64_t now = time(NULL);
    return now - stamp->modified > COARSEST_STEP && now - stamp->changed > COARSEST_STEP;
}
