#include "os/clock.h"

#include <windows.h>

uint64_t os_clock_ticks(void)
{
    LARGE_INTEGER now = {0};
    QueryPerformanceCounter(&now);
    return (uint64_t)now.QuadPart;
}
