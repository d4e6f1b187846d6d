#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

#ifndef ENABLE_VIRTUAL_TERMINAL_PROCESSING
#define ENABLE_VIRTUAL_TERMINAL_PROCESSING 4
#endif

enum {
    PATH_SIZE = 4096,
    LONGEST_TRANSFER = 1 << 14 /* a console takes little at once */
};

/* ---- Starting -------------------------------------------------------------------------------- */

/* The console belongs to the shell, so what is changed here is put back, even after Ctrl-C. */
static struct {
    UINT input_page, output_page;
    DWORD mode;
    bool has_mode;
} console;

static BOOL WINAPI restore_console(DWORD request)
{
    (void)request;
    SetConsoleCP(console.input_page);
    SetConsoleOutputCP(console.output_page);
    if (console.has_mode)
        SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), console.mode);
    return FALSE;
}

static void prepare_console(void)
{
    HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    console.input_page = GetConsoleCP();
    console.output_page = GetConsoleOutputCP();
    console.has_mode = GetConsoleMode(errors, &console.mode);
    SetConsoleCtrlHandler(restore_console, TRUE);
    SetConsoleCP(CP_UTF8);
    SetConsoleOutputCP(CP_UTF8);
    if (console.has_mode)
        SetConsoleMode(errors, console.mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

/* Typed input stays in text mode, in which Ctrl-Z ends it. With a buffer, no character of a message
 * reaches the console in halves. */
static void prepare_streams(void)
{
    DWORD mode;
    if (!GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode))
        _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    setvbuf(stdout, NULL, _IOFBF, LONGEST_TRANSFER);
    setvbuf(stderr, NULL, _IOFBF, LONGEST_TRANSFER);
}

/* NULL if the text has half a surrogate pair, or memory ran out. */
static char *narrow(const wchar_t *wide)
{
    const int size =
        WideCharToMultiByte(CP_UTF8, WC_ERR_INVALID_CHARS, wide, -1, NULL, 0, NULL, NULL);
    char *text = size > 0 ? malloc((size_t)size) : NULL;
    if (text)
        WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, size, NULL, NULL);
    return text;
}

int wmain(int argc, wchar_t **argv);

int wmain(int argc, wchar_t **argv)
{
    prepare_streams();
    char **arguments = (char **)calloc((size_t)argc + 1, sizeof *arguments);
    int count = 0, result = EXIT_FAILURE;
    while (arguments && count < argc && (arguments[count] = narrow(argv[count])))
        count++;
    if (arguments && count == argc) {
        prepare_console();
        result = run_tool(count, arguments);
        fflush(NULL);
        restore_console(0);
    } else {
        fprintf(stderr, "error: cannot convert argument %d to UTF-8\n", count);
    }
    while (count > 0)
        free(arguments[--count]);
    free((void *)arguments);
    return result;
}

/* ---- Files ----------------------------------------------------------------------------------- */

/* An absolute path. Beyond MAX_PATH it has the prefix that lifts that limit. */
static bool widen_path(wchar_t wide[PATH_SIZE], const char *path)
{
    wchar_t full[PATH_SIZE - sizeof "\\\\?\\UNC"];
    const DWORD length = MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, PATH_SIZE)
                             ? GetFullPathNameW(wide, ARRAYSIZE(full), full, NULL)
                             : 0;
    if (length == 0 || length >= ARRAYSIZE(full))
        return false;
    const bool stays = length < MAX_PATH || full[2] == L'?' || wcsncmp(full, L"\\\\.\\", 4) == 0;
    const bool is_share = !stays && full[0] == L'\\';
    wcscpy(wide, stays ? L"" : is_share ? L"\\\\?\\UNC" : L"\\\\?\\");
    wcscat(wide, full + is_share);
    return true;
}

int open_descriptor(const char *path)
{
    wchar_t wide[PATH_SIZE];
    errno = ENOENT;
    return widen_path(wide, path) ? _wopen(wide, _O_RDONLY | _O_BINARY) : -1;
}

void close_descriptor(int descriptor)
{
    _close(descriptor);
}

ptrdiff_t read_descriptor(void *descriptor, void *buffer, size_t size)
{
    return _read(*(const int *)descriptor, buffer,
                 size < LONGEST_TRANSFER ? (unsigned)size : LONGEST_TRANSFER);
}

int write_standard_output(const char *bytes, size_t length)
{
    errno = EIO;
    return fwrite(bytes, 1, length, stdout) == length && fflush(stdout) == 0 ? 0 : errno;
}

bool is_special_file(const char *path)
{
    wchar_t wide[PATH_SIZE];
    return strcmp(path, "/dev/stdin") == 0 ||
           (widen_path(wide, path) && wcsncmp(wide, L"\\\\.\\", 4) == 0);
}

bool is_missing(const char *path)
{
    wchar_t wide[PATH_SIZE];
    if (is_special_file(path) || !widen_path(wide, path) ||
        GetFileAttributesW(wide) != INVALID_FILE_ATTRIBUTES)
        return false;
    const DWORD code = GetLastError();
    return code == ERROR_FILE_NOT_FOUND || code == ERROR_PATH_NOT_FOUND ||
           code == ERROR_INVALID_NAME;
}

/* ---- The process ----------------------------------------------------------------------------- */

/* The system's numbers are multiples of four. */
unsigned process_number(void)
{
    return GetCurrentProcessId() / 4;
}

void pause_for(unsigned microseconds)
{
    Sleep(microseconds / 1000 + 1);
}

static void describe_last_error(char *reason, size_t room)
{
    wchar_t wide[256];
    const DWORD code = GetLastError();
    DWORD length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, NULL,
                                  code, 0, wide, ARRAYSIZE(wide), NULL);
    while (length > 0 && wcschr(L". \r\n", wide[length - 1]))
        wide[--length] = L'\0';
    if (length == 0 || !WideCharToMultiByte(CP_UTF8, 0, wide, -1, reason, (int)room, NULL, NULL))
        snprintf(reason, room, "Windows error %lu", code);
}

/* The plug-in's own DLLs are looked for beside it and in the system's folders, never along PATH. */
bool open_plugin(const char *path, const cfgmux_format **format, char *reason, size_t room)
{
    wchar_t wide[PATH_SIZE];
    SetErrorMode(SEM_FAILCRITICALERRORS);
    HMODULE object =
        widen_path(wide, path)
            ? LoadLibraryExW(wide, NULL,
                             LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR | LOAD_LIBRARY_SEARCH_DEFAULT_DIRS)
            : NULL;
    if (object) /* NOLINTNEXTLINE(*-no-int-to-ptr): the call gives even data as a function */
        *format = (const cfgmux_format *)(uintptr_t)GetProcAddress(object, "cfgmux_plugin");
    else
        describe_last_error(reason, room);
    return object != NULL;
}
