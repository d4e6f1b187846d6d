#include "merge/file_list.h"

#include "base/environment.h"
#include "base/path.h"
#include "base/slice.h"
#include "options/file_names.h"
#include "os/folder.h"
#include "os/path.h"
#include "os/resolve.h"
#include "report/report.h"

#include <cfgmux/merge.h>

#include <errno.h>
#include <stdlib.h>

/* False if memory runs out, or `path` is NULL because it ran out earlier. */
static bool append(file_list *list, const char *path)
{
    const char **paths =
        path ? (const char **)memory_grow(&list->pool.memory, (void *)list->paths, &list->capacity,
                                          list->count + 1, sizeof *paths)
             : NULL;
    if (!paths)
        return false;
    list->paths = paths;
    paths[list->count++] = path;
    return true;
}

/* ---- Folders --------------------------------------------------------------------------------- */

/* What editors, patch and package managers leave beside the real files, and what people put there
 * to be read or copied. */
static bool is_no_layer(const char *name)
{
    static const char extensions[] =
        "bak,old,orig,rej,swp,tmp,dpkg-bak,dpkg-dist,dpkg-new,dpkg-old,"
        "dpkg-tmp,ucf-dist,ucf-new,ucf-old,rpmnew,rpmorig,rpmsave,pacnew,"
        "pacsave,apk-new,md,disabled,example,sample";
    return name[0] == '.' || name[0] == '#' || name[strlen(name) - 1] == '~' ||
           text_starts_with(text_from(name), TEXT("README")) ||
           word_is_listed(extension_of(name), extensions, ',');
}

typedef struct folder_search {
    file_list *list;
    const char *folder, *pattern;
} folder_search;

static int take_name(void *user, const char *name)
{
    const folder_search *search = user;
    if (is_no_layer(name) || !name_fits(text_from(name), text_from(search->pattern)))
        return 0;
    return append(search->list,
                  path_join(&search->list->pool, text_from(search->folder), text_from(name)))
               ? 0
               : ENOMEM;
}

static bool is_absent(int error)
{
    return error == ENOENT || error == ENOTDIR;
}

/* Appends the folder's entries that fit the pattern, of any kind and in no order. A missing folder
 * has none, and a NULL `folder` means that memory ran out. */
static cfgmux_status add_names(file_list *list, const char *folder, const char *pattern,
                               cfgmux_report *report)
{
    const int error = folder ? os_folder_list(*folder ? folder : ".", take_name,
                                              &(folder_search){list, folder, pattern})
                             : ENOMEM;
    if (error == ENOMEM)
        return report_no_memory(report);
    return error && !is_absent(error)
               ? report_errno(report, (place){.file = folder}, "read the folder", error)
               : CFGMUX_OK;
}

static int by_last_name(const void *a, const void *b)
{
    return strcmp(os_path_last_name(*(const char *const *)a),
                  os_path_last_name(*(const char *const *)b));
}

static void sort_from(file_list *list, size_t first)
{
    if (list->count - first > 1)
        qsort((void *)(list->paths + first), list->count - first, sizeof *list->paths,
              by_last_name);
}

/* A broken link is not passed over: the load says what is wrong with it. */
static void keep_regular_files(file_list *list, size_t first)
{
    size_t kept = first;
    for (size_t i = first; i < list->count; i++) {
        os_kind kind;
        if (os_kind_of(list->paths[i], &kind) != 0 || kind == OS_REGULAR_FILE)
            list->paths[kept++] = list->paths[i];
    }
    list->count = kept;
}

static cfgmux_status add_folder(file_list *list, const char *folder, const char *pattern,
                                cfgmux_report *report)
{
    const size_t first = list->count;
    const cfgmux_status status = add_names(list, folder, pattern, report);
    sort_from(list, first);
    keep_regular_files(list, first);
    return status;
}

static cfgmux_status add_path(file_list *list, const char *path, bool optional,
                              cfgmux_report *report)
{
    os_kind kind;
    const int error = os_kind_of(path, &kind);
    if (!error && kind == OS_FOLDER)
        return add_folder(list, path, "*", report);
    return (optional && is_absent(error)) || append(list, path) ? CFGMUX_OK
                                                                : report_no_memory(report);
}

static cfgmux_status add_pattern(file_list *list, const char *pattern, cfgmux_report *report)
{
    const cfgmux_text folder = path_folder(pattern);
    if (memchr(folder.data, '*', folder.length))
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "found the pattern %s, expected '*' in its last name only",
                           quote(text_from(pattern)).text);
    return add_folder(list, arena_copy(&list->pool, folder), os_path_last_name(pattern), report);
}

/* ---- The system's folders -------------------------------------------------------------------- */

/* Drops each path from index `added` on whose last name is also that of an earlier path. The
 * earlier ones start at index `first`, and are sorted by that name. */
static void drop_hidden(file_list *list, size_t first, size_t added)
{
    size_t kept = added;
    for (size_t i = added; i < list->count; i++) {
        if (!bsearch((const void *)&list->paths[i], (const void *)(list->paths + first),
                     added - first, sizeof *list->paths, by_last_name))
            list->paths[kept++] = list->paths[i];
    }
    list->count = kept;
}

/* The first of `folders` that has the file gives it, and all give drop-ins. An empty file or a link
 * to /dev/null hides the files of its name as any other does, and adds no settings. */
static cfgmux_status add_with_drop_ins(file_list *list, const char *const *folders, size_t count,
                                       const char *name, cfgmux_report *report)
{
    const size_t start = list->count, size = strlen(name) + sizeof ".d";
    char *drop_ins = arena_take(&list->pool, size);
    if (!drop_ins)
        return report_no_memory(report);
    snprintf(drop_ins, size, "%s.d", name);
    for (size_t i = 0; i < count && list->count == start; i++) {
        const char *path =
            folders[i] ? path_join(&list->pool, text_from(folders[i]), text_from(name)) : NULL;
        os_kind kind;
        if ((!path || !is_absent(os_kind_of(path, &kind))) && !append(list, path))
            return report_no_memory(report);
    }
    const size_t first = list->count;
    cfgmux_status status = CFGMUX_OK;
    for (size_t i = 0; i < count && !status; i++) {
        const size_t added = list->count;
        status = add_names(
            list,
            folders[i] ? path_join(&list->pool, text_from(folders[i]), text_from(drop_ins)) : NULL,
            "*.conf", report);
        drop_hidden(list, first, added);
        sort_from(list, first);
    }
    keep_regular_files(list, start);
    return status;
}

static bool is_absolute(const char *path)
{
    return path && os_path_is_absolute(path, strlen(path));
}

/* The same for the one folder `inner` of the folder that a variable names. CFGMUX_NOT_FOUND if the
 * variable holds no absolute path. */
static cfgmux_status add_by_variable(file_list *list, const char *variable, const char *inner,
                                     const char *name, cfgmux_report *report)
{
    const char *folder;
    if (!environment_copy(&list->pool, variable, &folder))
        return report_no_memory(report);
    if (!is_absolute(folder))
        return CFGMUX_NOT_FOUND;
    folder = path_join(&list->pool, text_from(folder), text_from(inner));
    return add_with_drop_ins(list, &folder, 1, name, report);
}

/* On Windows, any user could create \etc. */
static cfgmux_status add_system_files(file_list *list, const char *name, const char *root,
                                      cfgmux_report *report)
{
    if (OS_IS_WINDOWS && !root)
        return add_by_variable(list, "ProgramData", "", name, report);
    const char *folders[] = {"etc", "run", "usr/lib"};
    for (size_t i = 0; i < COUNT_OF(folders); i++)
        folders[i] = path_join(&list->pool, text_from(root ? root : "/"), text_from(folders[i]));
    return add_with_drop_ins(list, folders, COUNT_OF(folders), name, report);
}

static cfgmux_status add_user_files(file_list *list, const char *name, cfgmux_report *report)
{
    const cfgmux_status status = add_by_variable(list, "XDG_CONFIG_HOME", "", name, report);
    if (status != CFGMUX_NOT_FOUND)
        return status;
    return OS_IS_WINDOWS ? add_by_variable(list, "APPDATA", "", name, report)
                         : add_by_variable(list, "HOME", ".config", name, report);
}

/* ---- Any layer ------------------------------------------------------------------------------- */

cfgmux_status file_list_add(file_list *list, cfgmux_layer layer, const char *text,
                            const cfgmux_options *options, cfgmux_report *report)
{
    if (layer == CFGMUX_REQUIRED_FILE || layer == CFGMUX_OPTIONAL_FILE)
        return add_path(list, text, layer == CFGMUX_OPTIONAL_FILE, report);
    if (layer == CFGMUX_FILE_PATTERN)
        return add_pattern(list, text, report);
    if (layer != CFGMUX_SYSTEM_FILES && layer != CFGMUX_USER_FILES)
        return CFGMUX_OK;
    if (!*text || is_absolute(text))
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "found %s, expected a relative name such as app/app.conf",
                           quote(text_from(text)).text);
    const cfgmux_status status = layer == CFGMUX_USER_FILES
                                     ? add_user_files(list, text, report)
                                     : add_system_files(list, text, options->system_root, report);
    return status == CFGMUX_NOT_FOUND ? CFGMUX_OK : status;
}

void file_list_free(file_list *list)
{
    memory_free(&list->pool.memory, (void *)list->paths);
    arena_free(&list->pool);
    *list = (file_list){.pool.memory = list->pool.memory};
}

cfgmux_status cfgmux_each_file(const char *path, const cfgmux_options *options,
                               cfgmux_file_fn *visit, void *user, cfgmux_report *report)
{
    if (!path || !visit)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no path, or no visitor");
    file_list list = {.pool.memory = options_or_defaults(options)->pool.memory};
    cfgmux_status status = add_path(&list, path, false, report);
    for (size_t i = 0; !status && i < list.count; i++)
        status = visit(user, list.paths[i]);
    file_list_free(&list);
    return status;
}
