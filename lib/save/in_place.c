#include "save/in_place.h"

#include "base/path.h"
#include "base/slice.h"
#include "load/input.h"
#include "os/folder.h"
#include "os/path.h"
#include "os/write.h"

#include <errno.h>

enum {
    LONGEST_NAME = 200 /* that the name of a copy has room for */
};

#ifdef _WIN32
#define TEMPORARY_FOLDER "TEMP"
#else
#define TEMPORARY_FOLDER "TMPDIR"
#endif

/* For a file that the document was not loaded from. */
static cfgmux_status read_old_bytes(atomic_file *file, save_context *context)
{
    input in = input_start(context->options, (place){.file = file->name});
    cfgmux_status status = input_read_file(&in, file->path, context->report);
    if (!status) {
        file->old_bytes =
            (cfgmux_text){arena_copy(&context->pool, buffer_text(&in.bytes)), in.bytes.length};
        status = file->old_bytes.data ? CFGMUX_OK : report_no_memory(context->report);
    }
    buffer_free(&in.bytes);
    return status;
}

/* The copy is named after the file, so that it can be found after a crash. */
static int write_copy(atomic_file *file, cfgmux_text folder, arena *pool)
{
    const char *name = os_path_last_name(file->path);
    char start[LONGEST_NAME + sizeof "..cfgmux-"];
    snprintf(start, sizeof start, ".%.*s.cfgmux-", strlen(name) <= LONGEST_NAME ? LONGEST_NAME : 0,
             name);
    os_file output;
    int error = atomic_file_create_temporary(file, &output, folder, start, ".bak",
                                             os_restriction_private(), pool);
    if (error)
        return error;
    error = os_write_file(&output, file->old_bytes.data, file->old_bytes.length);
    if ((error = sync_and_close(&output, error)) || (error = sync_folder_of(file->temporary))) {
        os_remove(file->temporary);
        file->temporary = NULL;
    }
    return error;
}

cfgmux_status in_place_prepare(atomic_file *file, save_context *context)
{
    os_file output;
    int error = os_file_open_to_overwrite(&output, file->path);
    os_file_close(&output);
    if (error)
        return atomic_file_fail(file, "write", error, context);
    const cfgmux_status status = file->old_bytes.data ? CFGMUX_OK : read_old_bytes(file, context);
    if (status)
        return status;

    error = write_copy(file, path_folder(file->path), &context->pool);
    char folder[OS_PATH_SIZE];
    if (error && error != ENOMEM && !(error = os_temporary_folder(folder)))
        error = write_copy(file, text_from(folder), &context->pool);
    return error ? atomic_file_fail(file, "keep a copy, in its folder or in " TEMPORARY_FOLDER,
                                    error, context)
                 : CFGMUX_OK;
}

/* The file is cut only at the end, so its old bytes can go back without new room on the disk. */
static int overwrite(const char *path, cfgmux_text bytes, bool *opened)
{
    os_file output;
    int error = os_file_open_to_overwrite(&output, path);
    if (!(*opened = !error))
        return error;
    error = os_write_file(&output, bytes.data, bytes.length);
    return sync_and_close(&output, error ? error : os_file_truncate(&output, bytes.length));
}

cfgmux_status in_place_rewrite(atomic_file *file, const save_context *context)
{
    bool opened;
    const int error = overwrite(file->path, file->bytes, &opened);
    if (!error)
        return CFGMUX_OK;
    const bool is_whole = !opened || overwrite(file->path, file->old_bytes, &opened) == 0;
    const cfgmux_status status = atomic_file_fail(file, "write", error, context);
    if (!is_whole) {
        report_fail(context->report, CFGMUX_IO, (place){.file = file->name},
                    "the file may be damaged; its old text is kept in %s", file->temporary);
        file->temporary = NULL;
    }
    return status;
}
