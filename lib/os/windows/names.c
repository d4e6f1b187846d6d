/* Names and paths between UTF-8 and UTF-16. */
#include "os/windows/win32.h"

#include <string.h>

enum {
    LONGEST_PLAIN_PATH = MAX_PATH - 13 /* the limit for a folder, which leaves room for a name */
};

static size_t put_code_point(char *text, size_t room, size_t at, uint32_t code_point)
{
    const unsigned more =
        (code_point >= 0x80 ? 1U : 0U) + (code_point >= 0x800) + (code_point >= 0x10000);
    if (at + more < room) {
        text[at] = (char)(code_point >> 6 * more | (more ? 0xFF80U >> more : 0));
        for (unsigned i = 1; i <= more; i++)
            text[at + i] = (char)(0x80 | (code_point >> 6 * (more - i) & 0x3F));
    }
    return at + more + 1;
}

size_t win32_narrow(char *text, size_t room, const wchar_t *wide)
{
    size_t length = 0;
    for (; *wide; wide++) {
        uint32_t code_point = *wide;
        if (IS_HIGH_SURROGATE(wide[0]) && IS_LOW_SURROGATE(wide[1]))
            code_point = 0x10000 + ((code_point & 0x3FF) << 10 | (*++wide & 0x3FFU));
        length = put_code_point(text, room, length, code_point);
    }
    return put_code_point(text, room, length, 0);
}

/* The prefix lifts the limit on length, but also turns off all tidying of the path. */
static int lift_limit(wchar_t wide[OS_PATH_SIZE])
{
    static const wchar_t drive[] = L"\\\\?\\", share[] = L"\\\\?\\UNC";
    wchar_t full[OS_PATH_SIZE];
    const DWORD length = GetFullPathNameW(wide, OS_PATH_SIZE, full, NULL);
    if (length + wcslen(share) >= OS_PATH_SIZE)
        return ENAMETOOLONG;
    if (length <= LONGEST_PLAIN_PATH || wcsncmp(full, L"\\\\.\\", 4) == 0)
        return 0;
    const bool is_share = full[0] == L'\\';
    wcscpy(wide, is_share ? share : drive);
    wcscat(wide, full + is_share);
    return 0;
}

int win32_path(wchar_t wide[OS_PATH_SIZE], const char *path)
{
    if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, OS_PATH_SIZE))
        return GetLastError() == ERROR_INSUFFICIENT_BUFFER ? ENAMETOOLONG : EILSEQ;
    for (wchar_t *slash = wide; (slash = wcschr(slash, L'/'));)
        *slash = L'\\';
    return wcsncmp(wide, L"\\\\?\\", 4) == 0 ? 0 : lift_limit(wide);
}

DWORD win32_standard_handle(const char *path)
{
    if (strcmp(path, "/dev/stdin") == 0)
        return STD_INPUT_HANDLE;
    if (strcmp(path, "/dev/stdout") == 0)
        return STD_OUTPUT_HANDLE;
    return strcmp(path, "/dev/stderr") == 0 ? STD_ERROR_HANDLE : 0;
}
