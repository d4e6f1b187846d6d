/* Saving to a file, and to the included files that edits have changed. */
#include "base/slice.h"
#include "load/foreign.h"
#include "options/file_names.h"
#include "options/options.h"
#include "report/report.h"
#include "save/commit.h"
#include "save/output.h"
#include "tree/doc.h"

typedef struct saving {
    cfgmux_doc *doc;
    cfgmux_report *report;
    save_context context;
    save_output result;
    atomic_file main;
} saving;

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
    if (foreign_by_name(options, job->main.name).is_unreadable)
        return misuse(
            job,
            "the extension names a format that cannot be written; name one with --to" IN_C(C_TO));
    note_unknown_extension(job, extension_of(job->main.name));
    return CFGMUX_OK;
}

static cfgmux_status write_all(saving *job)
{
    const revision *revised = &job->result.revised;
    const size_t count = revised->count > 1 ? revised->count : 1;
    atomic_file *files = arena_take(&job->context.pool, count * sizeof *files);
    if (!files)
        return report_no_memory(job->report);
    files[0] = job->main;
    for (size_t i = 1; i < count; i++) {
        const source *from = revised->files[i].source;
        if (is_stored_at(from, &job->main))
            return misuse(job, "the document includes this file, and has edits for it");
        files[i] = (atomic_file){.name = from->name,
                                 .route = from->file->route,
                                 .path = from->file->path,
                                 .bytes = buffer_text(&revised->files[i].bytes),
                                 .regular = true};
    }
    return commit_files(job->doc, files, count, &job->context);
}

cfgmux_status cfgmux_save_file(cfgmux_doc *doc, const char *path, const cfgmux_options *options,
                               cfgmux_report *report)
{
    if (!doc || !path || !*path)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no document, or no path");
    cfgmux_options own = *options_or_defaults(options);
    options = &own;
    saving job = {
        .doc = doc,
        .report = report,
        .context = {.options = options, .report = report, .pool.memory = options->pool.memory}};
    const cfgmux_format *format = NULL;
    cfgmux_status status = atomic_file_find(&job.main, path, &job.context);
    if (!status)
        status = check_descriptor(&job);
    if (!status)
        status = choose_format(&job, &own, &format);
    if (!status)
        status = save_output_make(&job.result, doc, format, options, report);
    job.main.bytes = job.result.bytes;
    if (!status)
        status = write_all(&job);
    save_output_free(&job.result);
    arena_free(&job.context.pool);
    return status;
}
