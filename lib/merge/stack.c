/* A stack of layers: loading it, and telling whether that is worth doing again. */
#include "base/slice.h"
#include "load/load.h"
#include "merge/file_list.h"
#include "merge/merge.h"
#include "merge/override.h"
#include "merge/snapshot.h"
#include "os/stream.h"
#include "report/report.h"
#include "schema/apply.h"

#include <cfgmux/edit.h>
#include <cfgmux/merge.h>

#include <errno.h>

typedef struct stack_layer {
    struct stack_layer *next;
    cfgmux_layer kind;
    const char *text, *name;
} stack_layer;

struct cfgmux_stack {
    arena pool;
    const cfgmux_options *options;
    stack_layer *first, *last;
    cfgmux_status status; /* of the first cfgmux_stack_add that failed */

    /* What the last load that succeeded has read. */
    bool is_loaded;
    file_list files;
    snapshot contents;
};

cfgmux_stack *cfgmux_stack_new(const cfgmux_options *options)
{
    options = options_or_defaults(options);
    const allocator memory = options->pool.memory;
    arena pool = {.memory = memory};
    cfgmux_stack *stack = arena_take(&pool, sizeof *stack);
    if (stack)
        *stack = (cfgmux_stack){pool, options, .files.pool.memory = memory,
                                .contents.pool.memory = memory};
    return stack;
}

void cfgmux_stack_free(cfgmux_stack *stack)
{
    if (!stack)
        return;
    file_list_free(&stack->files);
    snapshot_free(&stack->contents);
    arena_free(&stack->pool);
}

static const char *copy_text(cfgmux_stack *stack, const char *text)
{
    const char *copy = text ? arena_copy(&stack->pool, text_from(text)) : NULL;
    if (text && !copy)
        stack->status = CFGMUX_NO_MEMORY;
    return copy;
}

void cfgmux_stack_add(cfgmux_stack *stack, cfgmux_layer layer, const char *text, const char *name)
{
    if (!stack || stack->status)
        return;
    const bool is_valid =
        (unsigned)layer <= CFGMUX_ASSIGNMENT && (text || layer == CFGMUX_REQUIRED_FILE);
    stack_layer *added = is_valid ? arena_take(&stack->pool, sizeof *added) : NULL;
    if (!added) {
        stack->status = is_valid ? CFGMUX_NO_MEMORY : CFGMUX_USAGE;
        return;
    }
    *added = (stack_layer){NULL, layer, copy_text(stack, text), copy_text(stack, name)};
    *(stack->first ? &stack->last->next : &stack->first) = added;
    stack->last = added;
    stack->is_loaded = false;
}

/* ---- Loading --------------------------------------------------------------------------------- */

typedef struct stack_load {
    cfgmux_options options; /* with LOAD_UNCHECKED, since what a schema requires may come later */
    cfgmux_report *report;
    file_list files;
    cfgmux_doc **docs; /* the layers that are not merged yet */
    size_t count, capacity;
} stack_load;

/* Takes over the document that a load with this status has given. */
static cfgmux_status push(stack_load *work, cfgmux_status status, cfgmux_doc *doc)
{
    if (status)
        return status;
    cfgmux_doc **docs =
        (cfgmux_doc **)memory_grow(&work->options.pool.memory, (void *)work->docs, &work->capacity,
                                   work->count + 1, sizeof(void *));
    if (!docs) {
        cfgmux_doc_free(doc);
        return report_no_memory(work->report);
    }
    work->docs = docs;
    docs[work->count++] = doc;
    return work->options.schema ? schema_reshape(doc, &work->options, work->report) : CFGMUX_OK;
}

/* Leaves one document, which is bound to no file. */
static cfgmux_status merge_so_far(stack_load *work)
{
    cfgmux_doc *doc = NULL;
    if (work->count == 0) {
        const cfgmux_status status = cfgmux_doc_new(&work->options, &doc, work->report);
        return push(work, status, doc);
    }
    const cfgmux_status status =
        merge_layers(work->docs, work->count, work->options.merge_by, &doc, work->report);
    work->docs[0] = doc;
    work->count = status ? 0 : 1;
    return status;
}

static ptrdiff_t read_stream(void *stream, void *bytes, size_t size)
{
    size_t count;
    const int error = os_stream_read(stream, bytes, size, &count);
    errno = error;
    return error ? -1 : (ptrdiff_t)count;
}

static cfgmux_status load_text(stack_load *work, const stack_layer *given)
{
    cfgmux_options options = work->options;
    cfgmux_doc *doc;
    if (given->text)
        options.name = given->name ? given->name : "<defaults>";
    const cfgmux_status status =
        given->text ? cfgmux_load(given->text, strlen(given->text), &options, &doc, work->report)
                    : cfgmux_load_from(read_stream, stdin, &options, &doc, work->report);
    return push(work, status, doc);
}

static cfgmux_status load_files(stack_load *work, const stack_layer *given)
{
    size_t next = work->files.count;
    cfgmux_status status =
        file_list_add(&work->files, given->kind, given->text, &work->options, work->report);
    while (!status && next < work->files.count) {
        cfgmux_doc *doc;
        status = cfgmux_load_file(work->files.paths[next++], &work->options, &doc, work->report);
        status = push(work, status, doc);
    }
    return status;
}

static cfgmux_status load_layer(stack_load *work, const stack_layer *given)
{
    if (given->kind == CFGMUX_DEFAULTS || !given->text)
        return load_text(work, given);
    if (given->kind < CFGMUX_ENVIRONMENT_PREFIX)
        return load_files(work, given);
    const cfgmux_status status = merge_so_far(work);
    if (status)
        return status;
    if (given->kind == CFGMUX_ENVIRONMENT_PREFIX)
        return override_by_environment(work->docs[0], given->text, &work->options, work->report);
    return override_by_assignment(work->docs[0], given->text,
                                  given->name ? given->name : "<assignment>", work->report);
}

/* Gives the document, and leaves the names of its files in `files`. */
static cfgmux_status load_all(const cfgmux_stack *stack, file_list *files, cfgmux_doc **doc,
                              cfgmux_report *report)
{
    stack_load work = {*stack->options, report, .files = *files};
    work.options.flags |= LOAD_UNCHECKED;
    cfgmux_status status = CFGMUX_OK;
    for (const stack_layer *given = stack->first; given && !status; given = given->next)
        status = load_layer(&work, given);
    if (!status)
        status = merge_so_far(&work);
    if (!status && work.options.schema)
        status = schema_apply(work.docs[0], stack->options, report);
    if (!status)
        *doc = work.docs[--work.count];
    while (work.count > 0)
        cfgmux_doc_free(work.docs[--work.count]);
    memory_free(&work.options.pool.memory, (void *)work.docs);
    *files = work.files;
    return status;
}

cfgmux_status cfgmux_stack_load(cfgmux_stack *stack, cfgmux_doc **doc, cfgmux_report *report)
{
    if (doc)
        *doc = NULL;
    if (!stack || stack->status == CFGMUX_NO_MEMORY)
        return report_no_memory(report);
    if (stack->status || !doc)
        return report_fail(
            report, CFGMUX_USAGE, NOWHERE,
            "a layer has an unknown kind or no text, or there is no place for the result");
    file_list files = {.pool.memory = stack->pool.memory};
    snapshot contents = {.pool.memory = stack->pool.memory};
    cfgmux_status status = load_all(stack, &files, doc, report);
    if (!status && !snapshot_take(&contents, *doc)) {
        cfgmux_doc_free(*doc);
        *doc = NULL;
        status = report_no_memory(report);
    }
    file_list_free(status ? &files : &stack->files);
    snapshot_free(status ? &contents : &stack->contents);
    if (!status) {
        stack->files = files;
        stack->contents = contents;
        stack->is_loaded = true;
    }
    return status;
}

cfgmux_status cfgmux_stack_bind(cfgmux_stack *stack, void *object, size_t size,
                                cfgmux_storage **storage, cfgmux_report *report)
{
    cfgmux_doc *doc;
    cfgmux_status status = cfgmux_stack_load(stack, &doc, report);
    if (status)
        return status;
    status = cfgmux_bind(doc->root, stack->options->schema, object, size, storage, stack->options,
                         report);
    stack->is_loaded = !status;
    cfgmux_doc_free(doc);
    return status;
}

bool cfgmux_stack_changed(cfgmux_stack *stack)
{
    if (!stack || !stack->is_loaded)
        return true;
    file_list files = {.pool.memory = stack->pool.memory};
    bool same = true;
    for (const stack_layer *given = stack->first; given && same; given = given->next)
        same = !given->text ||
               file_list_add(&files, given->kind, given->text, stack->options, NULL) == CFGMUX_OK;
    same &= files.count == stack->files.count;
    for (size_t i = 0; same && i < files.count; i++)
        same = strcmp(files.paths[i], stack->files.paths[i]) == 0;
    file_list_free(&files);
    return !same || !snapshot_holds(&stack->contents);
}

cfgmux_status cfgmux_load_layers(const char *const *paths, size_t count,
                                 const cfgmux_options *options, cfgmux_doc **doc,
                                 cfgmux_report *report)
{
    if (doc)
        *doc = NULL;
    if (!doc || (count > 0 && !paths))
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no paths, or no place for the document");
    cfgmux_stack *stack = cfgmux_stack_new(options);
    for (size_t i = 0; i < count; i++)
        cfgmux_stack_add(stack, CFGMUX_REQUIRED_FILE, paths[i], NULL);
    const cfgmux_status status = cfgmux_stack_load(stack, doc, report);
    cfgmux_stack_free(stack);
    return status;
}
