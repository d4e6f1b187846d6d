/* What the processor can do, and the system lets it. */
#ifndef CFGMUX_OS_CPU_H
#define CFGMUX_OS_CPU_H

#include <stdbool.h>

bool os_cpu_has_avx2(void);

#endif
