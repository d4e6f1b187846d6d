#include "os/file.h"

#include "os/windows/win32.h"
#include "os/write.h"

int win32_open(os_file *file, const char *path, DWORD access, DWORD flags)
{
    wchar_t wide[OS_PATH_SIZE];
    *file = (os_file){0};
    const int error = win32_path(wide, path);
    return error
               ? error
               : take_handle(
                     file, CreateFileW(wide, access,
                                       FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                                       OPEN_EXISTING, flags | FILE_FLAG_BACKUP_SEMANTICS, NULL));
}

static int open_or_duplicate(os_file *file, const char *path, DWORD access)
{
    const DWORD standard = win32_standard_handle(path);
    if (!standard)
        return win32_open(file, path, access, 0);
    HANDLE copy = NULL, self = GetCurrentProcess();
    DuplicateHandle(self, GetStdHandle(standard), self, &copy, 0, FALSE, DUPLICATE_SAME_ACCESS);
    return take_handle(file, copy);
}

/* Only links are refused. Other reparse points, such as a cloud's placeholders, are files. */
static int open_unless_link(os_file *file, const char *path, DWORD access)
{
    FILE_ATTRIBUTE_TAG_INFO about;
    const int error = win32_open(file, path, access, FILE_FLAG_OPEN_REPARSE_POINT);
    if (error ||
        !GetFileInformationByHandleEx(handle_of(file), FileAttributeTagInfo, &about,
                                      sizeof about) ||
        !(about.FileAttributes & FILE_ATTRIBUTE_REPARSE_POINT))
        return error;
    os_file_close(file);
    return IsReparseTagNameSurrogate(about.ReparseTag) ? ELOOP : win32_open(file, path, access, 0);
}

int os_file_open(os_file *file, const char *path)
{
    return open_or_duplicate(file, path, GENERIC_READ);
}

int os_file_open_resolved(os_file *file, const char *path)
{
    return open_unless_link(file, path, GENERIC_READ);
}

/* What has a name here and is no regular file has no position either. */
int os_file_open_to_append(os_file *file, const char *path)
{
    os_kind kind;
    if (os_kind_of(path, &kind) == 0 && kind == OS_FOLDER) {
        *file = (os_file){0};
        return EISDIR;
    }
    return open_or_duplicate(file, path, GENERIC_WRITE);
}

int os_file_open_to_overwrite(os_file *file, const char *path)
{
    return open_unless_link(file, path, GENERIC_WRITE);
}

static bool is_on_disk(const os_file *file, BY_HANDLE_FILE_INFORMATION *about)
{
    return GetFileType(handle_of(file)) == FILE_TYPE_DISK &&
           GetFileInformationByHandle(handle_of(file), about);
}

bool os_file_is_regular(const os_file *file, uint64_t *size)
{
    BY_HANDLE_FILE_INFORMATION about;
    if (!is_on_disk(file, &about) || about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY)
        return false;
    *size = (uint64_t)about.nFileSizeHigh << 32 | about.nFileSizeLow;
    return true;
}

static bool is_open_pipe(const os_file *file)
{
    return GetFileType(handle_of(file)) == FILE_TYPE_PIPE &&
           PeekNamedPipe(handle_of(file), NULL, 0, NULL, NULL, NULL);
}

/* A pipe also gives no bytes when its writer writes none, which is not its end. */
int os_file_read(const os_file *file, void *bytes, size_t size, size_t *count)
{
    DWORD got = 0;
    int error;
    do {
        error =
            ReadFile(handle_of(file), bytes, one_transfer(size), &got, NULL) ? 0 : win32_error();
    } while (!error && got == 0 && size > 0 && is_open_pipe(file));
    *count = got;
    BY_HANDLE_FILE_INFORMATION about;
    if (error && is_on_disk(file, &about) && about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY)
        return EISDIR;
    return error == EPIPE ? 0 : error;
}

int os_write_file(const os_file *file, const char *bytes, size_t length)
{
    DWORD count;
    for (size_t done = 0; done < length; done += count) {
        if (!WriteFile(handle_of(file), bytes + done, one_transfer(length - done), &count, NULL))
            return win32_error();
        if (count == 0)
            return EIO;
    }
    return 0;
}

int os_file_truncate(const os_file *file, size_t size)
{
    FILE_END_OF_FILE_INFO end = {.EndOfFile.QuadPart = (LONGLONG)size};
    return SetFileInformationByHandle(handle_of(file), FileEndOfFileInfo, &end, sizeof end)
               ? 0
               : win32_error();
}

int os_file_sync(const os_file *file)
{
    return FlushFileBuffers(handle_of(file)) ? 0 : win32_error();
}

int os_file_close(os_file *file)
{
    if (!file->is_open)
        return 0;
    file->is_open = false;
    return CloseHandle(handle_of(file)) ? 0 : win32_error();
}
