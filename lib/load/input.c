#include "load/input.h"

#include "base/slice.h"
#include "options/options.h"
#include "os/resolve.h"

#include <errno.h>

enum {
    SMALLEST_READ = 4096
};

input input_start(const cfgmux_options *options, place where)
{
    options = options_or_defaults(options);
    return (input){.bytes.memory = options->pool.memory,
                   .limit = options->limits[CFGMUX_MAX_INPUT],
                   .where = where};
}

cfgmux_status input_read(input *in, cfgmux_read_fn *read, void *user, cfgmux_report *report)
{
    buffer *bytes = &in->bytes;
    const size_t allowed = in->limit - in->spent;
    while (bytes->length <= allowed) {
        if (bytes->capacity - bytes->length <= 1 && !buffer_reserve(bytes, SMALLEST_READ))
            return report_no_memory(report);
        size_t room = bytes->capacity - bytes->length - 1;
        if (room > allowed - bytes->length)
            room = allowed - bytes->length + 1;
        errno = 0;
        const ptrdiff_t count = read(user, bytes->data + bytes->length, room);
        if (count == 0)
            return CFGMUX_OK;
        if (count > 0 && (size_t)count <= room)
            bytes->length += (size_t)count;
        else if (errno != EINTR)
            return report_errno(report, in->where, "read", in->error = errno ? errno : EIO);
    }
    return report_limit(report, in->where, CFGMUX_MAX_INPUT, in->limit);
}

static ptrdiff_t read_file(void *file, void *bytes, size_t size)
{
    size_t count;
    const int error = os_file_read(file, bytes, size, &count);
    errno = error;
    return error ? -1 : (ptrdiff_t)count;
}

cfgmux_status input_read_open_file(input *in, os_file *file, cfgmux_report *report)
{
    uint64_t size = 0;
    in->regular = os_file_is_regular(file, &size);
    if (in->regular && size > in->limit - in->spent)
        return report_limit(report, in->where, CFGMUX_MAX_INPUT, in->limit);
    /* One byte more, to see the end without growing. */
    if (in->regular && !buffer_reserve(&in->bytes, (size_t)size + 1))
        return report_no_memory(report);
    return input_read(in, read_file, file, report);
}

cfgmux_status input_read_file(input *in, const char *path, cfgmux_report *report)
{
    os_file file;
    const int error = os_file_open(&file, path);
    if (error)
        return report_errno(report, in->where, "open", in->error = error);
    const cfgmux_status status = input_read_open_file(in, &file, report);
    os_file_close(&file);
    return status;
}

/* The route is absolute, since the program may change its folder before it saves. */
NOINLINE bool input_locate(source_file *file, const char *name, const char *resolved, arena *pool)
{
    char route[OS_PATH_SIZE];
    file->route = arena_copy(pool, text_from(os_make_absolute(name, route) ? resolved : route));
    file->path = file->route ? arena_copy(pool, text_from(resolved)) : NULL;
    return file->path != NULL;
}
