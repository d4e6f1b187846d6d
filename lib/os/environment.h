/* The variables of the process. */
#ifndef CFGMUX_OS_ENVIRONMENT_H
#define CFGMUX_OS_ENVIRONMENT_H

#include <stddef.h>

/* NULL if it is not set. The value lasts until the program changes its environment. */
const char *os_environment_get(const char *name);

/* Each variable as NAME=VALUE, from 0 on. NULL ends them, and no later one may be asked for. */
const char *os_environment_at(size_t index);

#endif
