#include "save/atomic_file.h"

#include "base/hash.h"
#include "base/path.h"
#include "base/slice.h"
#include "os/file_lock.h"
#include "os/folder.h"
#include "os/permissions.h"
#include "os/resolve.h"
#include "os/write.h"
#include "report/report.h"

#include <errno.h>
#include <inttypes.h>

enum {
    NAME_ATTEMPTS = 100,
    /* The wait has an end, since the holder may be the very script that runs this program. */
    LOCK_WAIT_MS = 10 * 1000
};

static cfgmux_status fail(const atomic_file *file, const char *action, int error,
                          cfgmux_report *report)
{
    if (error == ENOMEM)
        return report_no_memory(report);
    return report_errno(report, (place){.file = file->name}, action, error);
}

/* ---- Finding the file ------------------------------------------------------------------------ */

static int follow_links(atomic_file *file, arena *pool)
{
    char resolved[OS_PATH_SIZE];
    const int error = os_resolve_for_writing(file->name, resolved, &file->direct);
    if (error)
        return error;
    file->path = arena_copy(pool, text_from(resolved));
    return file->path ? 0 : ENOMEM;
}

cfgmux_status atomic_file_find(atomic_file *file, const char *name, arena *pool,
                               cfgmux_report *report)
{
    *file = (atomic_file){.name = name, .path = name};
    os_kind kind;
    /* A link that the system will not follow, as in a shared folder, is not followed here. */
    int error = os_kind_of(name, &kind);
    file->regular = !error && kind == OS_REGULAR_FILE;
    if (!error && !file->regular)
        file->direct = true;
    else if (!error || error == ENOENT)
        error = follow_links(file, pool);
    return error ? fail(file, "write", error, report) : CFGMUX_OK;
}

/* ---- Locking --------------------------------------------------------------------------------- */

static int compare_contents(const os_file *file, cfgmux_text expected, bool *same)
{
    char block[8192];
    for (;;) {
        size_t count;
        const int error = os_file_read(file, block, sizeof block, &count);
        if (error)
            return error;
        if (count == 0 || !text_starts_with(expected, (cfgmux_text){block, count})) {
            *same = count == 0 && expected.length == 0;
            return 0;
        }
        expected = text_between(expected.data + count, expected.data + expected.length);
    }
}

cfgmux_status atomic_file_lock(atomic_file *file, cfgmux_text expected, cfgmux_report *report)
{
    bool same = false;
    int error = os_file_open_locked(&file->lock, file->path, LOCK_WAIT_MS);
    if (!error)
        error = compare_contents(&file->lock, expected, &same);
    if (error == EWOULDBLOCK)
        return report_fail(report, CFGMUX_IO, (place){.file = file->name},
                           "another program keeps the file locked, so it was not saved");
    if (error && error != ENOENT)
        return fail(file, "lock", error, report);
    return same ? CFGMUX_OK
                : report_fail(report, CFGMUX_CONFLICT, (place){.file = file->name},
                              "the file changed on disk after it was loaded, so it was not saved");
}

/* ---- Replacing ------------------------------------------------------------------------------- */

static int create_temporary(atomic_file *file, os_file *output, bool is_private, arena *pool)
{
    int error = EEXIST;
    for (int attempt = 0; error == EEXIST && attempt < NAME_ATTEMPTS; attempt++) {
        char name[sizeof ".cfgmux-.tmp" + 16];
        snprintf(name, sizeof name, ".cfgmux-%016" PRIx64 ".tmp", hash_key_new().first);
        char *path = path_join(pool, path_folder(file->path), text_from(name));
        error = path ? os_file_create(output, path, is_private) : ENOMEM;
        if (!error)
            file->temporary = path;
    }
    return error;
}

static void *take_scratch(void *pool, size_t size)
{
    return arena_take(pool, size);
}

/* Gives the first error: `error`, or that of closing. */
static int close_after(os_file *output, int error)
{
    const int closing = os_file_close(output);
    return error ? error : closing;
}

cfgmux_status atomic_file_prepare(atomic_file *file, arena *pool, cfgmux_report *report)
{
    if (file->direct)
        return CFGMUX_OK;
    os_permissions old;
    const bool exists = os_permissions_of(file->path, &old) == 0;
    os_file output;
    int error = create_temporary(file, &output, exists, pool);
    if (error)
        return fail(file, "create a file in its folder", error, report);
    error = os_write_file(&output, file->bytes.data, file->bytes.length);
    if (!error && exists)
        error = os_permissions_apply(&output, &old, take_scratch, pool);
    if (!error)
        error = os_file_sync(&output);
    error = close_after(&output, error);
    return error ? fail(file, "write", error, report) : CFGMUX_OK;
}

static cfgmux_status append(const atomic_file *file, cfgmux_report *report)
{
    os_file output;
    int error = os_file_open_to_append(&output, file->name);
    if (!error)
        error = close_after(&output, os_write_file(&output, file->bytes.data, file->bytes.length));
    return error ? fail(file, "write", error, report) : CFGMUX_OK;
}

cfgmux_status atomic_file_replace(atomic_file *file, cfgmux_report *report)
{
    if (file->direct)
        return append(file, report);
    const int error = os_replace(file->temporary, file->path);
    if (error)
        return fail(file, "replace", error, report);
    file->temporary = NULL;
    return CFGMUX_OK;
}

cfgmux_status atomic_file_sync(const atomic_file *file, cfgmux_report *report)
{
    if (file->direct)
        return CFGMUX_OK;
    char folder[OS_PATH_SIZE];
    snprintf(folder, sizeof folder, "%.*s", (int)path_folder(file->path).length, file->path);
    const int error = os_folder_sync(folder);
    return error ? fail(file, "sync its folder, after it was replaced", error, report) : CFGMUX_OK;
}

void atomic_file_release(atomic_file *file)
{
    if (file->temporary)
        os_remove(file->temporary);
    os_file_close(&file->lock);
}
