/* What ISO C cannot do with a FILE. os/write.h writes to one. */
#ifndef CFGMUX_OS_STREAM_H
#define CFGMUX_OS_STREAM_H

#include <stdbool.h>
#include <stdio.h>

/* Whether it is a terminal, on which escape sequences have their effect. */
bool os_stream_is_terminal(FILE *stream);

/* As os_file_read. */
int os_stream_read(FILE *stream, void *bytes, size_t size, size_t *count);

/* Between these, no other thread writes to the stream. */
void os_stream_lock(FILE *stream);
void os_stream_unlock(FILE *stream);

#endif
