/* Between the types of lib/os and those of Windows. */
#ifndef CFGMUX_OS_WINDOWS_WIN32_H
#define CFGMUX_OS_WINDOWS_WIN32_H

#include "os/file.h"
#include "os/resolve.h"

#include <errno.h>
#include <windows.h>

/* cmake/internal_names.h has only the names of a POSIX build. */
#define win32_error cfgmux__win32_error
#define win32_narrow cfgmux__win32_narrow
#define win32_open cfgmux__win32_open
#define win32_path cfgmux__win32_path
#define win32_standard_handle cfgmux__win32_standard_handle

/* The thread's last error as an errno value. One that has none becomes a number that only
 * os_error_text knows. */
int win32_error(void);

/* UTF-16 as UTF-8. Half a surrogate pair becomes three bytes that are not valid, and so is never
 * taken for another text. Returns the size with the NUL, and writes only what `room` allows. */
size_t win32_narrow(char *text, size_t room, const wchar_t *wide);

/* A path as the system's calls take it, at any length that fits. */
int win32_path(wchar_t wide[OS_PATH_SIZE], const char *path);

/* Opens something that exists, and shares it with everyone. It may be a folder. */
int win32_open(os_file *file, const char *path, DWORD access, DWORD flags);

/* STD_INPUT_HANDLE for /dev/stdin, and so on; or else 0. */
DWORD win32_standard_handle(const char *path);

static inline HANDLE handle_of(const os_file *file)
{
    return (HANDLE)file->handle; /* NOLINT(*-no-int-to-ptr) */
}

/* Takes the result of a call that opens something. */
static inline int take_handle(os_file *file, HANDLE handle)
{
    *file = (os_file){(intptr_t)handle, handle && handle != INVALID_HANDLE_VALUE};
    return file->is_open ? 0 : win32_error();
}

/* FNV-1a, which gives the same number in every process. */
static inline uint64_t fixed_hash(const void *bytes, size_t length)
{
    uint64_t hash = 0xcbf29ce484222325U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * 0x100000001b3U;
    return hash;
}

/* What one call of ReadFile or WriteFile may be asked for. */
static inline DWORD one_transfer(size_t size)
{
    return size < 1 << 24 ? (DWORD)size : 1 << 24;
}

#endif
