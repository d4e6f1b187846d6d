/* The variables of os/environment.h, in an arena. */
#ifndef CFGMUX_BASE_ENVIRONMENT_H
#define CFGMUX_BASE_ENVIRONMENT_H

#include "base/arena.h"

/* Sets *value to a copy, or to NULL if the variable is not set. False if memory ran out. */
bool environment_copy(arena *pool, const char *name, const char **value);

#endif
