#include "os/environment.h"

#include <stdlib.h>

const char *os_environment_get(const char *name)
{
    return getenv(name);
}

const char *os_environment_at(size_t index)
{
    extern char **environ;
    return environ ? environ[index] : NULL;
}
