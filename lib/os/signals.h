/* Putting off the requests to end the process, such as Ctrl-C, while there is work to undo. */
#ifndef CFGMUX_OS_SIGNALS_H
#define CFGMUX_OS_SIGNALS_H

#include <stdbool.h>

/* All zero defers nothing. Only lib/os reads the field. */
typedef struct os_deferral {
    unsigned signals;
} os_deferral;

/* It holds for the calling thread only. */
os_deferral os_signals_defer(void);

/* Whether a request has come that will end the process once it is let through. */
bool os_signals_will_end(os_deferral deferral);

void os_signals_resume(os_deferral deferral);

#endif
