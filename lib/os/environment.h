/* The variables of the process. */
#ifndef CFGMUX_OS_ENVIRONMENT_H
#define CFGMUX_OS_ENVIRONMENT_H

#include "os/folder.h"

#include <stddef.h>

/* Gives the value to `visit`, and returns its result. If there is none, it only returns 0. */
int os_environment_get(const char *name, os_name_fn *visit, void *user);

/* Gives each variable as NAME=VALUE, in no order. */
int os_environment_list(os_name_fn *visit, void *user);

#endif
