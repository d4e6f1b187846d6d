/* A lock between the threads of one process. */
#ifndef CFGMUX_OS_MUTEX_H
#define CFGMUX_OS_MUTEX_H

#include <stdint.h>

/* Room for the system's own type. It owns nothing, so it needs no call at the end of its life. */
typedef union os_mutex {
    unsigned char bytes[64];
    uint64_t aligned_number;
    void *aligned_pointer;
} os_mutex;

void os_mutex_init(os_mutex *mutex);

/* A thread must not take a mutex that it holds. */
void os_mutex_lock(os_mutex *mutex);
void os_mutex_unlock(os_mutex *mutex);

#endif
