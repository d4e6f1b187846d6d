/* Opening, reading and closing files. Bytes pass unchanged, and no child process inherits a file.
 */
#ifndef CFGMUX_OS_FILE_H
#define CFGMUX_OS_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* All zero is a closed file, and a call that fails to open one leaves it closed. */
typedef struct os_file {
    intptr_t handle; /* only lib/os reads it */
    bool is_open;
} os_file;

/* For reading. It may be a pipe or a device. */
int os_file_open(os_file *file, const char *path);

/* For reading a path from os_resolve that has been checked. It does not wait for a pipe, nor
 * follow a link that has taken the file's place since. */
int os_file_open_resolved(os_file *file, const char *path);

/* For writing at the end of something that exists. A name such as /dev/stdout gives the very file
 * that the process has open, so that the two share a position. */
int os_file_open_to_append(os_file *file, const char *path);

/* For writing from the start of a regular file, whose path is from os_resolve. It cuts nothing. */
int os_file_open_to_overwrite(os_file *file, const char *path);

/* Sets *size only if it is a regular file. */
bool os_file_is_regular(const os_file *file, uint64_t *size);

/* *count may be less than `size`, and is 0 at the end. It waits for bytes even if the file
 * does not block, and a signal does not interrupt it. */
int os_file_read(const os_file *file, void *bytes, size_t size, size_t *count);

int os_file_truncate(const os_file *file, size_t size);

/* Waits until all that was written is on the disk. */
int os_file_sync(const os_file *file);

/* The file is closed even after an error. Closing a closed file does nothing. */
int os_file_close(os_file *file);

#endif
