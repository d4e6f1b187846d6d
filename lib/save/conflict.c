#include "save/conflict.h"

#include "base/slice.h"
#include "os/file_lock.h"
#include "os/resolve.h"
#include "report/report.h"

#include <errno.h>

enum {
    /* The wait has an end, since the holder may be the very script that runs this program. */
    LOCK_WAIT_MS = 10 * 1000
};

cfgmux_status conflict_report(const atomic_file *file, const save_context *context)
{
    return report_fail(context->report, CFGMUX_CONFLICT, (place){.file = file->name},
                       "the file changed on disk after it was loaded, so it was not saved");
}

static cfgmux_status fail(const atomic_file *file, const char *action, int error,
                          const save_context *context)
{
    return error == ENOENT || error == ELOOP ? conflict_report(file, context)
                                             : atomic_file_fail(file, action, error, context);
}

cfgmux_status conflict_lock(atomic_file *file, const save_context *context)
{
    const int error = file->lock.is_open ? 0 : os_file_lock(&file->lock, file->path, LOCK_WAIT_MS);
    if (error == EWOULDBLOCK)
        return report_fail(context->report, CFGMUX_IO, (place){.file = file->name},
                           "another program keeps the file locked, so it was not saved");
    return error ? fail(file, "lock", error, context) : CFGMUX_OK;
}

bool route_leads_to(const char *route, const atomic_file *file)
{
    char resolved[OS_PATH_SIZE];
    bool is_open;
    return os_resolve_for_writing(route, resolved, &is_open) == 0 &&
           strcmp(resolved, file->path) == 0;
}

static bool has_old_permissions(const atomic_file *file)
{
    os_permissions now;
    return !file->old_permissions.is_known || (os_permissions_of(file->path, &now) == 0 &&
                                               os_permissions_equal(&now, &file->old_permissions));
}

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

/* The file is opened anew, since a program that takes no lock may have replaced the locked one. */
cfgmux_status conflict_check(const atomic_file *file, const save_context *context)
{
    if (!route_leads_to(file->route, file) || !has_old_permissions(file))
        return conflict_report(file, context);
    os_file current;
    bool same = false;
    int error = os_file_open_resolved(&current, file->path);
    if (!error)
        error = compare_contents(&current, file->old_bytes, &same);
    os_file_close(&current);
    if (error)
        return fail(file, "read it again", error, context);
    return same ? CFGMUX_OK : conflict_report(file, context);
}
