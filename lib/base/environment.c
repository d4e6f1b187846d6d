#include "os/environment.h"

#include "base/environment.h"
#include "base/slice.h"

#include <errno.h>

typedef struct copying {
    arena *pool;
    const char *copy;
} copying;

static int copy_value(void *user, const char *value)
{
    copying *job = user;
    job->copy = arena_copy(job->pool, text_from(value));
    return job->copy ? 0 : ENOMEM;
}

bool environment_copy(arena *pool, const char *name, const char **value)
{
    copying job = {pool, NULL};
    const int error = os_environment_get(name, copy_value, &job);
    *value = job.copy;
    return !error;
}
