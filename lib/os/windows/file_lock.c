/* A file that is open cannot be replaced, so the lock is an object with a name made from the path.
 * Whoever creates that object holds the lock, and the system removes it with its last handle. */
#include "os/file_lock.h"

#include "os/windows/win32.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    PAUSE_MS = 2
};

/* EACCES means that another user has created it. */
static int take_lock(os_file *lock, const char *name)
{
    SetLastError(ERROR_SUCCESS);
    const int error = take_handle(lock, CreateMutexA(NULL, FALSE, name));
    if (error ? error != EACCES : GetLastError() != ERROR_ALREADY_EXISTS)
        return error;
    os_file_close(lock);
    return EWOULDBLOCK;
}

int os_file_lock(os_file *lock, const char *path, int wait_ms)
{
    char name[sizeof "Global\\cfgmux-" + 16];
    (void)snprintf(name, sizeof name, "Global\\cfgmux-%016" PRIx64, fixed_hash(path, strlen(path)));
    int error;
    const ULONGLONG end = GetTickCount64() + (ULONGLONG)wait_ms;
    while ((error = take_lock(lock, name)) == EWOULDBLOCK && GetTickCount64() < end)
        Sleep(PAUSE_MS);
    return error;
}
