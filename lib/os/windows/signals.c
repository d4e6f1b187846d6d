/* Windows runs the handlers of Ctrl-C on a thread of its own, newest first. This one holds that
 * thread up until no deferral is left, and then passes the request on. */
#include "os/signals.h"

#include <windows.h>

/* A handler takes no argument of ours, so this has to be global. */
static SRWLOCK deferrals = SRWLOCK_INIT;

static BOOL WINAPI wait_for_deferrals(DWORD request)
{
    (void)request;
    AcquireSRWLockExclusive(&deferrals);
    ReleaseSRWLockExclusive(&deferrals);
    return FALSE;
}

os_deferral os_signals_defer(void)
{
    if (!SetConsoleCtrlHandler(wait_for_deferrals, TRUE))
        return (os_deferral){0};
    AcquireSRWLockShared(&deferrals);
    return (os_deferral){1};
}

/* What the later handlers will do cannot be asked. */
bool os_signals_will_end(os_deferral deferral)
{
    (void)deferral;
    return false;
}

void os_signals_resume(os_deferral deferral)
{
    if (!deferral.signals)
        return;
    ReleaseSRWLockShared(&deferrals);
    SetConsoleCtrlHandler(wait_for_deferrals, FALSE);
}
