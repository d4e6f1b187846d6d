#include "os/stamp.h"

#include <time.h>

/* Some file systems keep times in steps of two seconds. */
enum {
    COARSEST_STEP = 2
};

bool os_stamp_is_settled(const os_stamp *stamp)
{
    const int64_t now = time(NULL);
    return now - stamp->modified > COARSEST_STEP && now - stamp->changed > COARSEST_STEP;
}
