/* Saving to a file, and to the included files that edits have changed. */
#include "base/slice.h"
#include "load/foreign.h"
#include "options/file_names.h"
#include "options/options.h"
#include "report/report.h"
#include "save/atomic_file.h"
#include "save/output.h"
#include "tree/doc.h"

typedef struct saving {
    cfgmux_doc *doc;
    cfgmux_report *report;
    arena pool;
    save_output result;
    atomic_file main, *included;
    size_t included_count;
} saving;

static atomic_file *file_at(saving *job, size_t index)
{
    return index == 0 ? &job->main : &job->included[index - 1];
}

static bool is_stored_at(const source *from, const atomic_file *file)
{
    return !file->direct && from->file && from->file->path && !strcmp(from->file->path, file->path);
}

/* Gives the first source that was loaded from the file, or NULL. Unless `saved` is NO_TEXT, it
 * becomes what all such sources expect to find there. */
static const source *visit_sources(const cfgmux_doc *doc, const atomic_file *file,
                                   cfgmux_text saved)
{
    const source *first = NULL;
    for (; doc; doc = doc->adopted) {
        for (const source *from = &doc->main; from; from = from->next) {
            if (!is_stored_at(from, file))
                continue;
            first = first ? first : from;
            if (saved.data)
                from->file->bytes = saved;
        }
    }
    return first;
}

static cfgmux_status misuse(const saving *job, const char *message)
{
    return report_fail(job->report, CFGMUX_USAGE, (place){.file = job->main.name}, "%s", message);
}

/* Appending to the file that the document came from, through /dev/stdin say, would double it. */
static cfgmux_status check_descriptor(const saving *job)
{
    const char *loaded = job->doc->main.name;
    if (job->main.direct && job->main.regular && loaded && strcmp(loaded, job->main.name) == 0)
        return misuse(job, "a file cannot be replaced through a descriptor; give its name");
    return CFGMUX_OK;
}

/* The document's own format will be used, which is a surprise unless the name says nothing new. */
static void note_unknown_extension(const saving *job, cfgmux_text extension)
{
    const source *loaded = &job->doc->main;
    if (extension.length == 0 || !loaded->format || word_is_listed(extension, "conf,cfg", ',') ||
        (loaded->name && text_equal(extension, extension_of(loaded->name))))
        return;
    report_say(job->report, CFGMUX_NOTE, "unknown-extension", (place){.file = job->main.name},
               "the extension names no format, so the text stays %s", loaded->format->name);
}

/* A file keeps the format that it was read in, whatever its name says. */
static cfgmux_status choose_format(const saving *job, cfgmux_options *options,
                                   const cfgmux_format **format)
{
    *format = options->to ? variant_for_path(options->to, job->main.name) : NULL;
    if (is_stored_at(&job->doc->main, &job->main))
        return CFGMUX_OK;
    bool by_name;
    const cfgmux_format *named = format_for_file(
        options, job->main.name, job->main.direct ? NULL : job->main.path, &by_name);
    options->flags |= named ? SAVE_AS_KNOWN : 0;
    if (*format || (*format = named))
        return CFGMUX_OK;
    if (foreign_by_name(job->main.name).is_unreadable)
        return misuse(job,
                      "the extension names a format that cannot be written; name one with --to");
    note_unknown_extension(job, extension_of(job->main.name));
    return CFGMUX_OK;
}

static cfgmux_status find_included(saving *job)
{
    const revision *revised = &job->result.revised;
    if (revised->count <= 1)
        return CFGMUX_OK;
    if (!(job->included = arena_take(&job->pool, (revised->count - 1) * sizeof(atomic_file))))
        return report_no_memory(job->report);
    for (size_t i = 1; i < revised->count; i++) {
        const source *from = revised->files[i].source;
        const atomic_file file = {.name = from->name,
                                  .path = from->file->path,
                                  .bytes = buffer_text(&revised->files[i].bytes)};
        if (is_stored_at(from, &job->main))
            return misuse(job, "the document includes this file, and has edits for it");
        job->included[job->included_count++] = file;
    }
    return CFGMUX_OK;
}

/* For a file that the document was loaded from: checks that it is as it was, and keeps its new
 * bytes for the next save to check. A file that would not change is left with NO_TEXT. */
static cfgmux_status guard(saving *job, atomic_file *file)
{
    const source *from = visit_sources(job->doc, file, NO_TEXT);
    if (!from)
        return CFGMUX_OK;
    const cfgmux_status status = atomic_file_lock(file, source_bytes(from), job->report);
    if (status || text_equal(file->bytes, source_bytes(from))) {
        file->bytes = NO_TEXT;
        return status;
    }
    file->bytes.data = arena_copy(&job->doc->pool, file->bytes);
    return file->bytes.data ? CFGMUX_OK : report_no_memory(job->report);
}

static cfgmux_status replace(saving *job, atomic_file *file)
{
    const cfgmux_status status = atomic_file_replace(file, job->report);
    if (status)
        return status;
    /* Its stored bytes no longer stand for the main text, so later saves must make that anew. */
    if (visit_sources(job->doc, file, file->bytes) == &job->doc->main)
        job->doc->edited = true;
    return atomic_file_sync(file, job->report);
}

/* Every file is ready on the disk before the first is replaced. */
static cfgmux_status write_all(saving *job)
{
    cfgmux_status status = CFGMUX_OK;
    for (size_t i = 0; !status && i <= job->included_count; i++) {
        atomic_file *file = file_at(job, i);
        if (!(status = guard(job, file)) && file->bytes.data)
            status = atomic_file_prepare(file, &job->pool, job->report);
    }
    for (size_t i = 0; !status && i <= job->included_count; i++) {
        if (file_at(job, i)->bytes.data)
            status = replace(job, file_at(job, i));
    }
    return status;
}

cfgmux_status cfgmux_save_file(cfgmux_doc *doc, const char *path, const cfgmux_options *options,
                               cfgmux_report *report)
{
    if (!doc || !path || !*path)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no document, or no path");
    cfgmux_options own = *options_or_defaults(options);
    options = &own;
    saving job = {.doc = doc, .report = report, .pool.memory = options->pool.memory};
    const cfgmux_format *format = NULL;
    cfgmux_status status = atomic_file_find(&job.main, path, &job.pool, report);
    if (!status)
        status = check_descriptor(&job);
    if (!status)
        status = choose_format(&job, &own, &format);
    if (!status)
        status = save_output_make(&job.result, doc, format, true, options, report);
    job.main.bytes = job.result.bytes;
    if (!status)
        status = find_included(&job);
    if (!status)
        status = write_all(&job);
    for (size_t i = 0; i <= job.included_count; i++)
        atomic_file_release(file_at(&job, i));
    save_output_free(&job.result);
    arena_free(&job.pool);
    return status;
}
