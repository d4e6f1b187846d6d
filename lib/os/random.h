/* The system's random source. */
#ifndef CFGMUX_OS_RANDOM_H
#define CFGMUX_OS_RANDOM_H

#include <stdint.h>

/* Bits that no other process can guess, or 0 if the system has none to give without a system call.
 * They may be the same on each call. */
uint64_t os_random_seed(void);

#endif
