#include "os/signals.h"

#include <pthread.h>
#include <signal.h>

enum {
    REQUEST_COUNT = 4
};

/* A deferral has a bit for each of these that the program had not blocked itself. */
static const int requests[REQUEST_COUNT] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

static void change_mask(int how, os_deferral chosen, sigset_t *before)
{
    sigset_t set;
    sigemptyset(&set);
    for (unsigned i = 0; i < REQUEST_COUNT; i++) {
        if (chosen.signals >> i & 1)
            sigaddset(&set, requests[i]);
    }
    pthread_sigmask(how, &set, before);
}

os_deferral os_signals_defer(void)
{
    sigset_t before;
    change_mask(SIG_BLOCK, (os_deferral){~0U}, &before);
    os_deferral deferral = {0};
    for (unsigned i = 0; i < REQUEST_COUNT; i++)
        deferral.signals |= sigismember(&before, requests[i]) ? 0 : 1U << i;
    return deferral;
}

bool os_signals_will_end(os_deferral deferral)
{
    sigset_t pending;
    if (sigpending(&pending) != 0)
        return false;
    for (unsigned i = 0; i < REQUEST_COUNT; i++) {
        struct sigaction action;
        if (deferral.signals >> i & 1 && sigismember(&pending, requests[i]) &&
            sigaction(requests[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL)
            return true;
    }
    return false;
}

void os_signals_resume(os_deferral deferral)
{
    change_mask(SIG_UNBLOCK, deferral, NULL);
}
