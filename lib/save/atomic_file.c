#include "save/atomic_file.h"

#include "base/hash.h"
#include "base/path.h"
#include "base/slice.h"
#include "os/folder.h"
#include "os/path.h"
#include "os/resolve.h"
#include "os/write.h"
#include "report/report.h"

#include <errno.h>
#include <inttypes.h>

enum {
    NAME_ATTEMPTS = 100,
    NAME_SIZE = 256
};

cfgmux_status atomic_file_fail(const atomic_file *file, const char *action, int error,
                               const save_context *context)
{
    if (error == ENOMEM)
        return report_no_memory(context->report);
    return report_errno(context->report, (place){.file = file->name}, action, error);
}

/* The same for a step that writing to the file itself would not need. */
static cfgmux_status fail_to_replace(const atomic_file *file, const char *action, int error,
                                     const save_context *context)
{
    const cfgmux_status status = atomic_file_fail(file, action, error, context);
    if (status == CFGMUX_IO && file->regular)
        report_attach(context->report, NOWHERE,
                      "--in-place rewrites the file itself, which is not atomic" IN_C(C_IN_PLACE));
    return status;
}

/* ---- Finding the file ------------------------------------------------------------------------ */

static int follow_links(atomic_file *file, arena *pool)
{
    char resolved[OS_PATH_SIZE];
    bool is_open;
    const int error = os_resolve_for_writing(file->name, resolved, &is_open);
    if (error)
        return error;
    file->direct |= is_open;
    file->path = arena_copy(pool, text_from(resolved));
    return file->path ? 0 : ENOMEM;
}

cfgmux_status atomic_file_find(atomic_file *file, const char *name, save_context *context)
{
    *file = (atomic_file){.name = name, .route = name};
    os_kind kind;
    /* A link that the system will not follow, as in a shared folder, is not followed here. */
    int error = os_kind_of(name, &kind);
    file->regular = !error && kind == OS_REGULAR_FILE;
    file->direct = !error && !file->regular;
    if (!error || error == ENOENT)
        error = follow_links(file, &context->pool);
    return error ? atomic_file_fail(file, "write", error, context) : CFGMUX_OK;
}

/* ---- Writing --------------------------------------------------------------------------------- */

int atomic_file_create_temporary(atomic_file *file, os_file *output, cfgmux_text folder,
                                 const char *start, const char *end, os_restriction restriction,
                                 arena *pool)
{
    int error = EEXIST;
    for (unsigned attempt = 0; error == EEXIST && attempt < NAME_ATTEMPTS; attempt++) {
        const hash_key key = hash_key_new();
        char name[NAME_SIZE];
        snprintf(name, sizeof name, "%s%016" PRIx64 "%s", start, hash_text(&key, attempt, folder),
                 end);
        char *path = path_join(pool, folder, text_from(name));
        error = path ? os_file_create(output, path, restriction) : ENOMEM;
        if (!error)
            file->temporary = path;
    }
    return error;
}

static int close_after(os_file *output, int error)
{
    const int closing = os_file_close(output);
    return error ? error : closing;
}

int sync_and_close(os_file *output, int error)
{
    return close_after(output, error ? error : os_file_sync(output));
}

int sync_folder_of(const char *path)
{
    char folder[OS_PATH_SIZE];
    snprintf(folder, sizeof folder, "%.*s", (int)path_folder(path).length, path);
    return os_folder_sync(folder);
}

static int copy_permissions(atomic_file *file, const os_file *output, save_context *context)
{
    if (!context->room && !(context->room = arena_take(&context->pool, OS_ATTRIBUTES_ROOM)))
        return ENOMEM;
    bool same_owner = true;
    const int error =
        os_permissions_apply(output, &file->old_permissions, context->room, &same_owner);
    file->loses_owner = !same_owner;
    return error;
}

/* os_permissions_apply says why the order of the steps depends on the system. */
cfgmux_status atomic_file_prepare(atomic_file *file, save_context *context)
{
    int error = os_permissions_of(file->path, &file->old_permissions);
    if (error && error != ENOENT)
        return atomic_file_fail(file, "read its permissions", error, context);
    file->regular = !error;

    const os_restriction of_replacement =
        OS_IS_WINDOWS ? (os_restriction){0} : os_restriction_private();
    os_file output;
    error = atomic_file_create_temporary(file, &output, path_folder(file->path), ".cfgmux-", ".tmp",
                                         file->regular ? of_replacement : context->restriction,
                                         &context->pool);
    if (error)
        return fail_to_replace(file, "create a file in its folder", error, context);
    if (!OS_IS_WINDOWS)
        error = os_write_file(&output, file->bytes.data, file->bytes.length);
    if (!error && file->regular && (error = copy_permissions(file, &output, context))) {
        os_file_close(&output);
        return fail_to_replace(file, "give a new file the same owner, permissions and attributes",
                               error, context);
    }
    if (OS_IS_WINDOWS)
        error = os_write_file(&output, file->bytes.data, file->bytes.length);
    error = sync_and_close(&output, error);
    return error ? atomic_file_fail(file, "write", error, context) : CFGMUX_OK;
}

cfgmux_status atomic_file_replace(atomic_file *file, const save_context *context)
{
    const int error = os_replace(file->temporary, file->path);
    if (error)
        return fail_to_replace(file, "replace", error, context);
    file->temporary = NULL;
    const place where = {.file = file->name};
    if (file->old_permissions.has_other_names)
        report_say(context->report, CFGMUX_WARNING, "hard-link", where,
                   "other hard links to the file keep the old text; "
                   "--in-place changes all" IN_C(C_IN_PLACE));
    if (file->loses_owner)
        report_say(
            context->report, CFGMUX_WARNING, "new-owner", where,
            "the file now has another owner or group; --in-place keeps them" IN_C(C_IN_PLACE));
    return CFGMUX_OK;
}

cfgmux_status atomic_file_sync(const atomic_file *file, const save_context *context)
{
    const int error = sync_folder_of(file->path);
    return error ? atomic_file_fail(file, "sync its folder, after it was replaced", error, context)
                 : CFGMUX_OK;
}

cfgmux_status atomic_file_send(const atomic_file *file, const save_context *context)
{
    os_file output;
    int error = os_file_open_to_append(&output, file->path);
    if (!error)
        error = close_after(&output, os_write_file(&output, file->bytes.data, file->bytes.length));
    return error ? atomic_file_fail(file, "write", error, context) : CFGMUX_OK;
}

void atomic_file_release(atomic_file *file)
{
    if (file->temporary)
        os_remove(file->temporary);
    os_file_close(&file->lock);
}
