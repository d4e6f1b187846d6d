/* A stream in text mode would change line ends and stop at Ctrl-Z, so it is binary while in use. */
#include "os/stream.h"

#include "os/windows/win32.h"
#include "os/write.h"

#include <fcntl.h>
#include <io.h>

#ifndef ENABLE_VIRTUAL_TERMINAL_PROCESSING
#define ENABLE_VIRTUAL_TERMINAL_PROCESSING 4
#endif

/* A program without a console has standard streams that have no descriptor. */
static int change_mode(FILE *stream, int mode)
{
    return _fileno(stream) < 0 || mode < 0 ? -1 : _setmode(_fileno(stream), mode);
}

bool os_stream_is_terminal(FILE *stream)
{
    DWORD mode;
    return _fileno(stream) >= 0 &&
           GetConsoleMode(handle_of(&(os_file){_get_osfhandle(_fileno(stream)), true}), &mode) &&
           mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING;
}

int os_stream_read(FILE *stream, void *bytes, size_t size, size_t *count)
{
    const int mode = change_mode(stream, _O_BINARY);
    errno = 0;
    *count = fread(bytes, 1, size, stream);
    const int error = errno ? errno : EIO;
    change_mode(stream, mode);
    return ferror(stream) ? error : 0;
}

int os_write_stream(FILE *stream, const char *bytes, size_t length)
{
    errno = 0;
    if (fflush(stream) != 0)
        return errno ? errno : EIO;
    const int mode = change_mode(stream, _O_BINARY);
    const bool sent = fwrite(bytes, 1, length, stream) == length && fflush(stream) == 0;
    const int error = errno ? errno : EIO;
    change_mode(stream, mode);
    return sent ? 0 : error;
}

void os_stream_lock(FILE *stream)
{
    _lock_file(stream);
}

void os_stream_unlock(FILE *stream)
{
    _unlock_file(stream);
}
