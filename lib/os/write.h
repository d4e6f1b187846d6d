/* Writing all of some bytes. A closed pipe or a limit on file size gives an error, and no signal.
 */
#ifndef CFGMUX_OS_WRITE_H
#define CFGMUX_OS_WRITE_H

#include "os/file.h"

#include <stdio.h>

int os_write_file(const os_file *file, const char *bytes, size_t length);

/* It also flushes the stream. */
int os_write_stream(FILE *stream, const char *bytes, size_t length);

#endif
