#include "os/environment.h"

#include <stdlib.h>

/* A shared library on macOS cannot link to `environ`. */
#ifdef __APPLE__
#include <crt_externs.h>
#define environ (*_NSGetEnviron())
#else
extern char **environ;
#endif

int os_environment_get(const char *name, os_name_fn *visit, void *user)
{
    const char *value = getenv(name);
    return value ? visit(user, value) : 0;
}

int os_environment_list(os_name_fn *visit, void *user)
{
    int error = 0;
    for (char *const *variable = environ; !error && variable && *variable; variable++)
        error = visit(user, *variable);
    return error;
}
