/* The variables of the process. */
#ifndef CFGMUX_OS_ENVIRONMENT_H
#define CFGMUX_OS_ENVIRONMENT_H

/* NULL if it is not set. The value lasts until the program changes its environment. */
const char *os_environment_get(const char *name);

#endif
