/* Getting the bytes of an input, within the input limit. */
#ifndef CFGMUX_LOAD_INPUT_H
#define CFGMUX_LOAD_INPUT_H

#include "base/buffer.h"
#include "os/file.h"
#include "report/report.h"

typedef struct input {
    buffer bytes; /* the caller frees it, also after a failure */
    size_t limit; /* CFGMUX_MAX_INPUT */
    size_t spent; /* by other files of the same load */
    place where;  /* for messages */
    int error;    /* the errno behind CFGMUX_IO */
    bool regular; /* it was a regular file */
} input;

input input_start(const cfgmux_options *options, place where);

/* Each fails with CFGMUX_IO, CFGMUX_LIMIT or CFGMUX_NO_MEMORY. */
cfgmux_status input_read_file(input *in, const char *path, cfgmux_report *report);
cfgmux_status input_read_open_file(input *in, os_file *file, cfgmux_report *report);
cfgmux_status input_read(input *in, cfgmux_read_fn *read, void *user, cfgmux_report *report);

/* Records where the file opened as `name` lies, for a later save. False if memory ran out. */
bool input_locate(source_file *file, const char *name, const char *resolved, arena *pool);

#endif
