/* Loading files and drop-in folders as layers. */
#include <cfgmux/merge.h>

#include "base/path.h"
#include "base/slice.h"
#include "load/load.h"
#include "options/options.h"
#include "os/folder.h"
#include "os/resolve.h"
#include "os/stream.h"
#include "report/report.h"
#include "schema/apply.h"

#include <cfgmux/edit.h>

#include <errno.h>
#include <stdlib.h>

typedef struct stack {
    const cfgmux_options *options;
    cfgmux_report *report;
    cfgmux_doc **layers;
    size_t count, capacity;
} stack;

/* The paths in one folder. */
typedef struct listing {
    const char *folder;
    arena pool;
    const char **paths;
    size_t count, capacity;
} listing;

static ptrdiff_t read_stream(void *stream, void *bytes, size_t size)
{
    size_t count;
    const int error = os_stream_read(stream, bytes, size, &count);
    errno = error;
    return error ? -1 : (ptrdiff_t)count;
}

/* A schema only guides the reader and shapes a layer, since what it requires may be in another
 * layer. */
static cfgmux_status add_file(stack *loaded, const char *path)
{
    cfgmux_doc **layers = memory_grow(&loaded->options->pool.memory, loaded->layers,
                                      &loaded->capacity, loaded->count + 1, sizeof(void *));
    if (!layers)
        return report_no_memory(loaded->report);
    loaded->layers = layers;
    cfgmux_doc **doc = &layers[loaded->count++];
    cfgmux_options unchecked = *loaded->options;
    unchecked.flags |= LOAD_UNCHECKED;
    const cfgmux_status status =
        path ? cfgmux_load_file(path, &unchecked, doc, loaded->report)
             : cfgmux_load_from(read_stream, stdin, &unchecked, doc, loaded->report);
    return status || !unchecked.schema ? status : schema_reshape(*doc, &unchecked, loaded->report);
}

/* What editors, patch and package managers leave beside the real files. */
static bool is_hidden_or_backup(const char *name)
{
    static const char backups[] = "bak,old,orig,rej,swp,tmp,dpkg-bak,dpkg-dist,dpkg-new,dpkg-old,"
                                  "dpkg-tmp,ucf-dist,ucf-new,ucf-old,rpmnew,rpmorig,rpmsave,pacnew,"
                                  "pacsave,apk-new";
    return name[0] == '.' || name[0] == '#' || name[strlen(name) - 1] == '~' ||
           word_is_listed(extension_of(name), backups, ',');
}

static int list_path(void *user, const char *name)
{
    listing *found = user;
    if (is_hidden_or_backup(name))
        return 0;
    const char **paths = memory_grow(&found->pool.memory, found->paths, &found->capacity,
                                     found->count + 1, sizeof *paths);
    if (!paths)
        return ENOMEM;
    found->paths = paths;
    const char *path = path_join(&found->pool, text_from(found->folder), text_from(name));
    if (!path)
        return ENOMEM;
    paths[found->count++] = path;
    return 0;
}

static int in_byte_order(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static cfgmux_status add_folder(stack *loaded, const char *folder)
{
    listing found = {.folder = folder, .pool.memory = loaded->options->pool.memory};
    const int error = os_folder_list(folder, list_path, &found);
    cfgmux_status status = CFGMUX_OK;
    if (error == ENOMEM)
        status = report_no_memory(loaded->report);
    else if (error)
        status = report_errno(loaded->report, (place){.file = folder}, "read the folder", error);
    else if (found.count > 1)
        qsort(found.paths, found.count, sizeof *found.paths, in_byte_order);

    for (size_t i = 0; !status && i < found.count; i++) {
        /* A broken link is not passed over: the load says what is wrong with it. */
        os_kind kind;
        if (os_kind_of(found.paths[i], &kind) != 0 || kind == OS_REGULAR_FILE)
            status = add_file(loaded, found.paths[i]);
    }
    memory_free(&found.pool.memory, found.paths);
    arena_free(&found.pool);
    return status;
}

static cfgmux_status add_path(stack *loaded, const char *path)
{
    os_kind kind;
    const bool is_folder = path && os_kind_of(path, &kind) == 0 && kind == OS_FOLDER;
    return is_folder ? add_folder(loaded, path) : add_file(loaded, path);
}

cfgmux_status cfgmux_load_layers(const char *const *paths, size_t count,
                                 const cfgmux_options *options, cfgmux_doc **doc,
                                 cfgmux_report *report)
{
    if (doc)
        *doc = NULL;
    if (!doc || (count > 0 && !paths))
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no paths, or no place for the document");

    stack loaded = {.options = options_or_defaults(options), .report = report};
    cfgmux_status status = CFGMUX_OK;
    for (size_t i = 0; !status && i < count; i++)
        status = add_path(&loaded, paths[i]);
    if (!status)
        status = loaded.count ? cfgmux_merge(loaded.layers, loaded.count, doc, report)
                              : cfgmux_doc_new(options, doc, report);
    if (!status && loaded.options->schema)
        status = schema_apply(*doc, loaded.options, report);

    for (size_t i = 0; i < loaded.count; i++)
        cfgmux_doc_free(loaded.layers[i]);
    memory_free(&loaded.options->pool.memory, loaded.layers);
    if (status) {
        cfgmux_doc_free(*doc);
        *doc = NULL;
    }
    return status;
}
