/* The C library's copy of the environment is in a code page, so this reads the system's. */
#include "os/environment.h"

#include "os/windows/win32.h"

#include <stdlib.h>

static int visit_narrowed(const wchar_t *wide, os_name_fn *visit, void *user)
{
    const size_t size = win32_narrow(NULL, 0, wide);
    char *text = malloc(size);
    if (!text)
        return ENOMEM;
    win32_narrow(text, size, wide);
    const int error = visit(user, text);
    free(text);
    return error;
}

int os_environment_get(const char *name, os_name_fn *visit, void *user)
{
    wchar_t wide[OS_PATH_SIZE], *value = NULL;
    if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, name, -1, wide, OS_PATH_SIZE))
        return 0;
    /* Another thread may make the value longer between two calls. */
    DWORD room = 0, needed = GetEnvironmentVariableW(wide, NULL, 0);
    while (needed > room) {
        free(value);
        if (!(value = calloc(room = needed, sizeof *value)))
            return ENOMEM;
        needed = GetEnvironmentVariableW(wide, value, room);
    }
    const int error = value ? visit_narrowed(value, visit, user) : 0;
    free(value);
    return error;
}

/* Names that start with '=' are the system's notes of each drive's folder. */
int os_environment_list(os_name_fn *visit, void *user)
{
    wchar_t *all = GetEnvironmentStringsW();
    if (!all)
        return ENOMEM;
    int error = 0;
    for (const wchar_t *variable = all; !error && *variable; variable += wcslen(variable) + 1)
        error = *variable == L'=' ? 0 : visit_narrowed(variable, visit, user);
    FreeEnvironmentStringsW(all);
    return error;
}
