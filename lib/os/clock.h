/* The time, for uses that need no date. */
#ifndef CFGMUX_OS_CLOCK_H
#define CFGMUX_OS_CLOCK_H

#include <stdint.h>

/* A count that rises as finely as the system can tell. It has no fixed unit or start. */
uint64_t os_clock_ticks(void);

#endif
