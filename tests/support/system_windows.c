#include "support.h"

#include <windows.h>

enum {
    LONGEST = 1024
};

typedef struct wide {
    wchar_t text[LONGEST];
} wide;

static wide widen(const char *text)
{
    wide result;
    if (!MultiByteToWideChar(CP_UTF8, 0, text, -1, result.text, LONGEST))
        abort();
    return result;
}

FILE *open_file(const char *path, const char *mode)
{
    return _wfopen(widen(path).text, widen(mode).text);
}

bool make_folder(const char *path)
{
    return CreateDirectoryW(widen(path).text, NULL);
}

static void remove_tree(const wchar_t *folder)
{
    wchar_t path[LONGEST];
    WIN32_FIND_DATAW entry;
    _snwprintf(path, LONGEST - 1, L"%ls\\*", folder);
    HANDLE search = FindFirstFileW(path, &entry);
    for (bool more = search != INVALID_HANDLE_VALUE; more; more = FindNextFileW(search, &entry)) {
        if (wcscmp(entry.cFileName, L".") == 0 || wcscmp(entry.cFileName, L"..") == 0)
            continue;
        _snwprintf(path, LONGEST - 1, L"%ls\\%ls", folder, entry.cFileName);
        SetFileAttributesW(path, FILE_ATTRIBUTE_NORMAL);
        if (!DeleteFileW(path))
            remove_tree(path);
    }
    FindClose(search);
    RemoveDirectoryW(folder);
}

/* The current folder cannot be removed. */
void remove_folder(const char *path)
{
    SetCurrentDirectoryW(L"\\");
    remove_tree(widen(path).text);
}

void add_hard_link(const char *existing, const char *name)
{
    ck_assert(CreateHardLinkW(widen(name).text, widen(existing).text, NULL));
}

void set_variable(const char *name, const char *value)
{
    if (_wputenv_s(widen(name).text, widen(value).text) != 0)
        abort();
}

/* tmpfile wants to write in the root of the drive. The mode's D removes the file on closing. */
FILE *open_kept_stream(kept_stream *kept)
{
    wchar_t folder[MAX_PATH], path[MAX_PATH];
    ck_assert(GetTempPathW(MAX_PATH, folder) && GetTempFileNameW(folder, L"cfg", 0, path));
    kept->stream = _wfopen(path, L"w+bD");
    ck_assert_ptr_nonnull(kept->stream);
    return kept->stream;
}

char *close_kept_stream(kept_stream *kept)
{
    kept->length = (size_t)ftell(kept->stream);
    kept->text = calloc(kept->length + 1, 1);
    ck_assert_ptr_nonnull(kept->text);
    rewind(kept->stream);
    ck_assert_uint_eq(fread(kept->text, 1, kept->length, kept->stream), kept->length);
    fclose(kept->stream);
    return kept->text;
}
