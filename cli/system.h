/* What the tool needs beyond ISO C. The build takes system_posix.c or system_windows.c, and that
 * file has the program's entry point. */
#ifndef CFGMUX_CLI_SYSTEM_H
#define CFGMUX_CLI_SYSTEM_H

#include <cfgmux/format.h>

enum {
    STANDARD_INPUT = 0
};

/* The entry point calls this once the streams are binary and the arguments are UTF-8. */
int run_tool(int count, char **arguments);

/* A descriptor for reading, or -1 and errno. */
int open_descriptor(const char *path);
void close_descriptor(int descriptor);

/* A cfgmux_read_fn for a pointer to a descriptor. It waits even if that does not block. */
ptrdiff_t read_descriptor(void *descriptor, void *buffer, size_t size);

/* Writes past the buffer of stdout, and waits likewise. Returns 0 or an errno value. */
int write_standard_output(const char *bytes, size_t length);

bool is_missing(const char *path);

/* Whether it is a pipe, a device or the like. */
bool is_special_file(const char *path);

unsigned process_number(void);
void pause_for(unsigned microseconds);

/* Loads a shared object for good. On failure it writes the system's reason and returns false.
 * *format is NULL if the object is no plug-in. */
bool open_plugin(const char *path, const cfgmux_format **format, char *reason, size_t room);

#endif
