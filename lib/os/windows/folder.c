#include "os/folder.h"

#include "os/path.h"
#include "os/windows/win32.h"

#include <string.h>

enum {
    /* Readers, indexers and virus scanners keep a file open for a moment. */
    BUSY_WAIT_MS = 2000,
    PAUSE_MS = 5
};

static int visit_entry(const WIN32_FIND_DATAW *entry, os_name_fn *visit, void *user)
{
    char name[3 * MAX_PATH];
    win32_narrow(name, sizeof name, entry->cFileName);
    return strcmp(name, ".") == 0 || strcmp(name, "..") == 0 ? 0 : visit(user, name);
}

int os_folder_list(const char *folder, os_name_fn *visit, void *user)
{
    char pattern[OS_PATH_SIZE];
    wchar_t wide[OS_PATH_SIZE];
    if (os_path_join(pattern, sizeof pattern, folder, strlen(folder), "*", 1) > sizeof pattern)
        return ENAMETOOLONG;
    int error = win32_path(wide, pattern);
    if (error)
        return error;
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(wide, &entry);
    if (search == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_FILE_NOT_FOUND ? 0 : win32_error();
    while (!(error = visit_entry(&entry, visit, user)) && FindNextFileW(search, &entry))
        continue;
    if (!error && GetLastError() != ERROR_NO_MORE_FILES)
        error = win32_error();
    FindClose(search);
    return error;
}

int os_temporary_folder(char folder[OS_PATH_SIZE])
{
    wchar_t wide[MAX_PATH + 2];
    const DWORD length = GetTempPathW(MAX_PATH + 2, wide);
    if (length == 0 || length >= MAX_PATH + 2)
        return length ? ENAMETOOLONG : win32_error();
    win32_narrow(folder, OS_PATH_SIZE, wide);
    return 0;
}

/* A read-only file can be neither replaced nor removed. Returns the attributes to give back to it,
 * or 0 if they are as they were. */
static DWORD make_writable(const wchar_t *path)
{
    const DWORD attributes = GetFileAttributesW(path);
    const bool changes = attributes != INVALID_FILE_ATTRIBUTES &&
                         attributes & FILE_ATTRIBUTE_READONLY &&
                         SetFileAttributesW(path, attributes & ~(DWORD)FILE_ATTRIBUTE_READONLY);
    return changes ? attributes : 0;
}

static bool may_be_busy(void)
{
    return GetLastError() == ERROR_ACCESS_DENIED || GetLastError() == ERROR_SHARING_VIOLATION;
}

/* ReplaceFile is not used, since it leaves a moment in which the name is missing. */
int os_replace(const char *from, const char *to)
{
    wchar_t source[OS_PATH_SIZE], target[OS_PATH_SIZE];
    int error = win32_path(source, from);
    if (error || (error = win32_path(target, to)))
        return error;
    const DWORD attributes = make_writable(target);
    const ULONGLONG end = GetTickCount64() + BUSY_WAIT_MS;
    while (!MoveFileExW(source, target, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH)) {
        if (!may_be_busy() || GetTickCount64() >= end) {
            error = win32_error();
            break;
        }
        Sleep(PAUSE_MS);
    }
    if (error && attributes)
        SetFileAttributesW(target, attributes);
    return error;
}

int os_remove(const char *path)
{
    wchar_t wide[OS_PATH_SIZE];
    const int error = win32_path(wide, path);
    if (error)
        return error;
    make_writable(wide);
    return DeleteFileW(wide) ? 0 : win32_error();
}

/* os_replace has written the name through already. */
int os_folder_sync(const char *folder)
{
    (void)folder;
    return 0;
}
