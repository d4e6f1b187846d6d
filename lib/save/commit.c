#include "save/commit.h"

#include "base/slice.h"
#include "options/options.h"
#include "os/signals.h"
#include "report/report.h"
#include "save/conflict.h"
#include "save/in_place.h"
#include "tree/doc.h"

enum {
    /* Each lock takes a descriptor, so later files are locked only while they are worked on. */
    MOST_HELD_LOCKS = 32
};

typedef struct commit {
    cfgmux_doc *doc;
    save_context *context;
    atomic_file *files;
    size_t count;
    os_deferral deferral;
} commit;

typedef cfgmux_status commit_step(commit *job, atomic_file *file);

/* ---- The files that a document came from ----------------------------------------------------- */

/* The next source that has a file, in this document or those that it adopted; NULL at the end.
 * Start with NULL for `from`. */
static const source *next_stored(const cfgmux_doc **doc, const source *from)
{
    do {
        if (from && !from->next && !(*doc = (*doc)->adopted))
            return NULL;
        from = from && from->next ? from->next : &(*doc)->main;
    } while (!from->file || !from->file->path);
    return from;
}

bool is_stored_at(const source *from, const atomic_file *file)
{
    return !file->direct && from->file && from->file->path && !strcmp(from->file->path, file->path);
}

static const source *loaded_from(const cfgmux_doc *doc, const atomic_file *file)
{
    const source *from = NULL;
    while ((from = next_stored(&doc, from)) && !is_stored_at(from, file))
        continue;
    return from;
}

/* Whether a name that the document was loaded by has since been made to lead to this file. */
static bool took_the_place_of_a_source(const cfgmux_doc *doc, const atomic_file *file)
{
    const source *from = NULL;
    while ((from = next_stored(&doc, from)) && !route_leads_to(from->file->route, file))
        continue;
    return from != NULL;
}

static os_restriction restriction_of_sources(const cfgmux_doc *doc)
{
    os_restriction restriction = {0};
    for (const source *from = NULL; (from = next_stored(&doc, from));)
        os_restriction_add(&restriction, from->file->path);
    return restriction;
}

static void remember_saved(cfgmux_doc *doc, const atomic_file *file)
{
    const source *first = loaded_from(doc, file);
    if (!first)
        return;
    doc->was_saved = true;
    memmove(first->file->saved, file->bytes.data, file->bytes.length);
    const cfgmux_doc *part = doc;
    for (const source *from = NULL; (from = next_stored(&part, from));) {
        if (is_stored_at(from, file))
            from->file->bytes = (cfgmux_text){first->file->saved, file->bytes.length};
    }
}

/* Taken before the save, since nothing may fail after it. There is room to spare, so that a
 * growing file leaves few old copies behind. */
static bool reserve_saved(cfgmux_doc *doc, source_file *stored, size_t length)
{
    if (length < stored->saved_room)
        return true;
    const size_t room = length + length / 4 + 1;
    char *saved = arena_take(&doc->pool, room);
    if (!saved)
        return false;
    stored->saved = saved;
    stored->saved_room = room;
    return true;
}

/* ---- The steps, each for one file ------------------------------------------------------------ */

static cfgmux_status lock_and_check(commit *job, atomic_file *file)
{
    if (!file->is_loaded)
        return CFGMUX_OK;
    const cfgmux_status status = conflict_lock(file, job->context);
    return status ? status : conflict_check(file, job->context);
}

/* For a file that the document was loaded from: checks that it is as it was, and makes room for its
 * new bytes, which the next save checks. A file that would not change is left with NO_TEXT. */
static cfgmux_status guard(commit *job, atomic_file *file)
{
    const source *from = loaded_from(job->doc, file);
    if (!from)
        return took_the_place_of_a_source(job->doc, file) ? conflict_report(file, job->context)
                                                          : CFGMUX_OK;
    file->is_loaded = true;
    file->old_bytes = source_bytes(from);
    const cfgmux_status status = lock_and_check(job, file);
    if (status || text_equal(file->bytes, file->old_bytes)) {
        file->bytes = NO_TEXT;
        return status;
    }
    return reserve_saved(job->doc, from->file, file->bytes.length)
               ? CFGMUX_OK
               : report_no_memory(job->context->report);
}

static cfgmux_status prepare(commit *job, atomic_file *file)
{
    if (file->direct)
        return CFGMUX_OK;
    if (!file->regular)
        job->context->restriction = restriction_of_sources(job->doc);
    file->in_place = job->context->options->flags & CFGMUX_IN_PLACE && file->regular;
    const cfgmux_status status = file->in_place ? in_place_prepare(file, job->context)
                                                : atomic_file_prepare(file, job->context);
    if (status || !os_signals_will_end(job->deferral))
        return status;
    return report_fail(job->context->report, CFGMUX_IO, (place){.file = file->name},
                       "the save was interrupted");
}

static cfgmux_status replace(commit *job, atomic_file *file)
{
    if (file->direct)
        return CFGMUX_OK;
    cfgmux_status status = lock_and_check(job, file);
    if (!status)
        status = file->in_place ? in_place_rewrite(file, job->context)
                                : atomic_file_replace(file, job->context);
    if (status)
        return status;
    remember_saved(job->doc, file);
    return file->in_place ? CFGMUX_OK : atomic_file_sync(file, job->context);
}

/* ---- All files ------------------------------------------------------------------------------- */

static cfgmux_status for_each_file(commit *job, commit_step *step)
{
    cfgmux_status status = CFGMUX_OK;
    for (size_t i = 0; !status && i < job->count; i++) {
        if (job->files[i].bytes.data)
            status = step(job, &job->files[i]);
        if (i >= MOST_HELD_LOCKS)
            os_file_close(&job->files[i].lock);
    }
    return status;
}

/* Signals wait only while temporary files exist, and so not for a pipe or the first wait for a
 * lock. */
cfgmux_status commit_files(cfgmux_doc *doc, atomic_file *files, size_t count, save_context *context)
{
    commit job = {.doc = doc, .context = context, .files = files, .count = count};
    cfgmux_status status = for_each_file(&job, guard);
    if (!status && files[0].direct)
        status = atomic_file_send(&files[0], context);
    job.deferral = os_signals_defer();
    if (!status)
        status = for_each_file(&job, prepare);
    if (!status && count > 1)
        status = for_each_file(&job, lock_and_check);
    if (!status)
        status = for_each_file(&job, replace);
    for (size_t i = 0; i < count; i++)
        atomic_file_release(&files[i]);
    os_signals_resume(job.deferral);
    return status;
}
