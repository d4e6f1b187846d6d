#include "os/environment.h"

#include <stdlib.h>

const char *os_environment_get(const char *name)
{
    return getenv(name);
}
