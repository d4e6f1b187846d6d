#include "os/stream.h"

#include "os/posix/descriptor.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

bool os_stream_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

int os_stream_read(FILE *stream, void *bytes, size_t size, size_t *count)
{
    for (;;) {
        errno = 0;
        *count = fread(bytes, 1, size, stream);
        if (!ferror(stream))
            return 0;
        const int error = errno ? errno : EIO;
        if (!descriptor_may_retry(fileno(stream), error, POLLIN))
            return error;
        clearerr(stream);
        if (*count > 0)
            return 0;
    }
}

void os_stream_lock(FILE *stream)
{
    flockfile(stream);
}

void os_stream_unlock(FILE *stream)
{
    funlockfile(stream);
}
