#include "os/error.h"

#include "os/windows/win32.h"

#include <stdio.h>
#include <string.h>

enum {
    SYSTEM_ERRORS = 1 << 16, /* added to a code that has no errno value */
    LONGEST_TEXT = 256
};

int win32_error(void)
{
    const DWORD code = GetLastError();
    switch (code) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
        return ENOENT;
    case ERROR_DIRECTORY:
        return ENOTDIR;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
        return EEXIST;
    case ERROR_ACCESS_DENIED:
        return EACCES;
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY:
        return ENOMEM;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
        return EPIPE;
    default:
        return SYSTEM_ERRORS + (int)(code % SYSTEM_ERRORS);
    }
}

int os_error_text(int error, char *text, size_t size)
{
    if (error < SYSTEM_ERRORS)
        return strerror_s(text, size, error);
    wchar_t wide[LONGEST_TEXT];
    DWORD length = FormatMessageW(
        FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK,
        NULL, (DWORD)(error - SYSTEM_ERRORS), 0, wide, LONGEST_TEXT, NULL);
    while (length > 0 && wcschr(L". \r\n", wide[length - 1]))
        wide[--length] = L'\0';
    if (length == 0 || win32_narrow(text, size, wide) > size)
        (void)snprintf(text, size, "Windows error %d", error - SYSTEM_ERRORS);
    return 0;
}
