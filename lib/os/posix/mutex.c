#include "os/mutex.h"

#include <pthread.h>
#include <string.h>

_Static_assert(sizeof(pthread_mutex_t) <= sizeof(os_mutex), "os_mutex is too small");
_Static_assert(_Alignof(pthread_mutex_t) <= _Alignof(os_mutex), "os_mutex is not aligned enough");

/* Unlike pthread_mutex_init, the initializer cannot fail and needs no pthread_mutex_destroy. */
void os_mutex_init(os_mutex *mutex)
{
    static const pthread_mutex_t unlocked = PTHREAD_MUTEX_INITIALIZER;
    memcpy(mutex, &unlocked, sizeof unlocked);
}

void os_mutex_lock(os_mutex *mutex)
{
    pthread_mutex_lock((pthread_mutex_t *)mutex);
}

void os_mutex_unlock(os_mutex *mutex)
{
    pthread_mutex_unlock((pthread_mutex_t *)mutex);
}
