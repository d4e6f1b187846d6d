#include "os/stream.h"

#include <unistd.h>

bool os_stream_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

void os_stream_lock(FILE *stream)
{
    flockfile(stream);
}

void os_stream_unlock(FILE *stream)
{
    funlockfile(stream);
}
