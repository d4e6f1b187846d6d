/* The load calls: bytes, then text, then a format's tree, then the schema. */
#include "load/load.h"

#include "base/slice.h"
#include "layout/layout.h"
#include "load/decode.h"
#include "load/dispatch.h"
#include "load/input.h"
#include "load/nest.h"
#include "load/replay.h"
#include "options/options.h"
#include "os/path.h"
#include "os/resolve.h"

#include <errno.h>

enum {
    SMALL_FILE = 600
};

typedef struct loader {
    const cfgmux_options *options;
    const char *name;
    const char *path; /* NULL unless the text comes from a named file */
    cfgmux_doc *doc;
    const char *bad_byte;
    cfgmux_report *report;
} loader;

static loader loader_new(const char *path, const cfgmux_options *options, cfgmux_report *report)
{
    options = options_or_defaults(options);
    const char *name = path ? path : options->name ? options->name : "<memory>";
    return (loader){.options = options, .name = name, .path = path, .report = report};
}

/* The text and the nodes of a typical file, so that one allocation serves most loads. */
static size_t expected_size(size_t length)
{
    const size_t typical = length / 8 * 13 + 160;
    /* A small file has more nodes for its size. */
    const size_t dense = (length < SMALL_FILE ? length : SMALL_FILE) * 4 + 256;
    return length + CFGMUX_PADDING + (typical > dense ? typical : dense);
}

static cfgmux_status take_bytes(loader *work, cfgmux_text bytes)
{
    cfgmux_doc *doc = work->doc = options_new_doc(work->options, expected_size(bytes.length));
    if (!doc || !(doc->main.name = arena_copy(&doc->pool, text_from(work->name))))
        return report_no_memory(work->report);
    return decode_source(&doc->main, bytes, work->options, &work->bad_byte, work->report);
}

static cfgmux_status build_tree(const loader *work)
{
    cfgmux_doc *doc = work->doc;
    const cfgmux_options *options = work->options;
    const cfgmux_status status = dispatch(doc, work->path, work->bad_byte, options, work->report);
    if (status || options->flags & CFGMUX_DETECT_ONLY)
        return status;
    doc->inherits = doc->main.format->traits & CFGMUX_INHERITS;
    doc->keep_layout = options->flags & CFGMUX_KEEP_LAYOUT;
    if (doc->keep_layout && !(replay_prepare(doc, options) && layout_finish(doc)))
        return report_no_memory(work->report);
    if (options->flags & CFGMUX_NEST && !nest_joined_names(doc))
        return report_no_memory(work->report);
    const bool checked = options->schema && !(options->flags & LOAD_UNCHECKED);
    return checked ? options->schema_hooks->apply(doc, options, work->report) : CFGMUX_OK;
}

static cfgmux_status finish(const loader *work, cfgmux_status status, cfgmux_doc **doc)
{
    if (!status)
        status = build_tree(work);
    if (status)
        cfgmux_doc_free(work->doc);
    else
        *doc = work->doc;
    return status;
}

static cfgmux_status finish_input(const loader *work, input *in, cfgmux_status status,
                                  cfgmux_doc **doc)
{
    buffer_free(&in->bytes);
    status = finish(work, status, doc);
    if (status == CFGMUX_IO)
        errno = in->error ? in->error : EIO;
    return status;
}

static cfgmux_status check_arguments(bool has_input, cfgmux_doc **doc, cfgmux_report *report)
{
    if (doc)
        *doc = NULL;
    if (has_input && doc)
        return CFGMUX_OK;
    report_fail(report, CFGMUX_USAGE, NOWHERE, "no input, or no place for the document");
    return CFGMUX_USAGE;
}

cfgmux_status cfgmux_load(const char *text, size_t length, const cfgmux_options *options,
                          cfgmux_doc **doc, cfgmux_report *report)
{
    if (check_arguments(text || length == 0, doc, report))
        return CFGMUX_USAGE;
    loader work = loader_new(NULL, options, report);
    const size_t limit = work.options->limits[CFGMUX_MAX_INPUT];
    if (length > limit)
        return report_limit(report, (place){.file = work.name}, CFGMUX_MAX_INPUT, limit);
    return finish(&work, take_bytes(&work, (cfgmux_text){text ? text : "", length}), doc);
}

cfgmux_status cfgmux_load_from(cfgmux_read_fn *read, void *user, const cfgmux_options *options,
                               cfgmux_doc **doc, cfgmux_report *report)
{
    if (check_arguments(read != NULL, doc, report))
        return CFGMUX_USAGE;
    loader work = loader_new(NULL, options, report);
    input in = input_start(options, (place){.file = work.name});
    cfgmux_status status = input_read(&in, read, user, report);
    if (!status)
        status = take_bytes(&work, buffer_text(&in.bytes));
    return finish_input(&work, &in, status, doc);
}

static NOINLINE cfgmux_status remember_path(const loader *work)
{
    char resolved[OS_PATH_SIZE];
    const int error = os_resolve(work->path, resolved);
    if (error)
        return error == ENOMEM ? report_no_memory(work->report) : CFGMUX_OK;
    source_file *file = source_need_file(&work->doc->main);
    if (!file || !input_locate(file, work->path, resolved, &work->doc->pool))
        return report_no_memory(work->report);
    return CFGMUX_OK;
}

cfgmux_status cfgmux_load_file(const char *path, const cfgmux_options *options, cfgmux_doc **doc,
                               cfgmux_report *report)
{
    if (check_arguments(path != NULL, doc, report))
        return CFGMUX_USAGE;
    loader work = loader_new(path, options, report);
    input in = input_start(options, (place){.file = path});
    cfgmux_status status = input_read_file(&in, path, report);
    if (!status)
        status = take_bytes(&work, buffer_text(&in.bytes));
    if (!status && in.regular && !os_path_names_open_file(path))
        status = remember_path(&work);
    return finish_input(&work, &in, status, doc);
}
