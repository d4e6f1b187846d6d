/* From an edited tree to the bytes of its files.
 *
 *     render    ->    tidy, if asked    ->    read back    ->    encode    ->    keep what differs
 */
#include "edit/revision.h"

#include "edit/editor.h"
#include "options/options.h"
#include "text/encoding.h"
#include "text/utf8.h"

revised_file *revision_add(revision *result, const source *from)
{
    revised_file *files = memory_grow(&result->memory, result->files, &result->capacity,
                                      result->count + 1, sizeof *files);
    if (!files)
        return NULL;
    result->files = files;
    files[result->count] = (revised_file){.source = from, .bytes.memory = result->memory};
    return &files[result->count++];
}

static void keep_first(revision *result, size_t count)
{
    while (result->count > count)
        buffer_free(&result->files[--result->count].bytes);
}

void revision_free(revision *result)
{
    keep_first(result, 0);
    memory_free(&result->memory, result->files);
    *result = (revision){.memory = result->memory};
}

/* ---- Encoding ---- */

/* Some encodings have two spellings for one text, and iconv may not choose the file's. */
static cfgmux_status check_round_trip(const source *from, cfgmux_report *report)
{
    const source_file *file = from->file;
    const cfgmux_text bytes =
        text_between(file->bytes.data + file->mark_length, file->bytes.data + file->bytes.length);
    buffer text = {.memory = from->doc->pool.memory}, again = text;
    size_t fault;
    cfgmux_status status = encoding_to_utf8(file->encoding, bytes, &text, &fault);
    if (!status)
        status = encoding_from_utf8(file->encoding, buffer_text(&text), &again, &fault);
    if (status != CFGMUX_NO_MEMORY && !text_equal(bytes, buffer_text(&again)))
        status = report_fail(report, CFGMUX_REFUSED, (place){.file = from->name},
                             "writing the file in %s would change bytes that no edit touched",
                             file->encoding);
    buffer_free(&text);
    buffer_free(&again);
    return status == CFGMUX_NO_MEMORY ? report_no_memory(report) : status;
}

cfgmux_status revision_transcode(const source *from, const cfgmux_node *near, cfgmux_text text,
                                 buffer *out, cfgmux_report *report)
{
    size_t fault = 0;
    const cfgmux_status status = encoding_from_utf8(from->file->encoding, text, out, &fault);
    if (status != CFGMUX_ENCODING)
        return status ? report_no_memory(report) : CFGMUX_OK;
    cfgmux_text character = text_between(text.data + fault, text.data + text.length);
    uint32_t code_point = 0;
    character.length = utf8_decode(character, &code_point);
    place where = place_of(near);
    where.file = from->name;
    return report_fail(report, CFGMUX_REFUSED, where,
                       "the file is in %s, which has no %s (" VALUE_START "U+%04lX" VALUE_END ")",
                       from->file->encoding, quote(character).text, (unsigned long)code_point);
}

/* The bytes that kept the file from being taken for UTF-8 may be gone. */
static cfgmux_status check_fallback(const source *from, cfgmux_text text, cfgmux_text bytes,
                                    cfgmux_report *report)
{
    if (text_equal(text, bytes) || utf8_first_fault(bytes) < bytes.length)
        return CFGMUX_OK;
    return report_fail(report, CFGMUX_REFUSED, (place){.file = from->name},
                       "the file is in %s, and after this edit it would be taken for UTF-8",
                       from->file->encoding);
}

/* In Latin-1, for one, some letters have the bytes of a mark, and may have moved to the start. */
static cfgmux_status check_start(const source *from, cfgmux_text bytes, cfgmux_report *report)
{
    if (from->file->mark_length > 0 || encoding_find_mark(bytes).length == 0)
        return CFGMUX_OK;
    return report_fail(report, CFGMUX_REFUSED, (place){.file = from->name},
                       "the file is in %s, and after this edit its start would be taken for a "
                       "byte-order mark",
                       from->file->encoding);
}

/* Turns a draft's UTF-8 into the bytes to store. */
static cfgmux_status encode(revised_file *draft, cfgmux_report *report)
{
    const source *from = draft->source;
    const source_file *file = from->file;
    const cfgmux_text text = buffer_text(&draft->bytes);
    draft->edited = !text_equal(text, (cfgmux_text){from->text, from->length});
    if (!file || (!file->encoding && file->mark_length == 0))
        return CFGMUX_OK;

    buffer out = {.memory = draft->bytes.memory};
    buffer_add(&out, file->bytes.data, file->mark_length);
    cfgmux_status status = file->encoding && draft->edited ? check_round_trip(from, report) : 0;
    if (!file->encoding)
        buffer_add_text(&out, text);
    else if (!status)
        status = revision_transcode(from, NULL, text, &out, report);
    if (!status && out.failed)
        status = report_no_memory(report);
    if (!status)
        status = check_start(from, buffer_text(&out), report);
    if (!status && file->is_fallback)
        status = check_fallback(from, text, buffer_text(&out), report);
    buffer_free(&draft->bytes);
    draft->bytes = out;
    return status;
}

/* ---- Included files ---- */

static bool is_same_file(const source *a, const source *b)
{
    const char *path = a->file ? a->file->path : NULL;
    return path && b->file->path && strcmp(path, b->file->path) == 0;
}

static void say_of_include(const source *from, cfgmux_severity severity, const char *what,
                           cfgmux_report *report)
{
    const place where = {.source = from->file->includer, .offset = from->file->included_at};
    report_say(report, severity,
               severity == CFGMUX_ERROR ? cfgmux_status_name(CFGMUX_REFUSED) : "shared-file", where,
               "%s is included %s", quote_name(text_from(from->name)).text, what);
}

/* CFGMUX_NOT_FOUND if there is nothing to write: the file has these bytes already, or another
 * inclusion of it speaks for it. */
static cfgmux_status find_change(const revision *drafts, const revised_file *draft,
                                 cfgmux_report *report)
{
    const cfgmux_text bytes = buffer_text(&draft->bytes);
    if (text_equal(bytes, source_bytes(draft->source)))
        return CFGMUX_NOT_FOUND;
    const source *unaware = NULL;
    for (const revised_file *other = drafts->files; other < drafts->files + drafts->count;
         other++) {
        if (other == draft || !is_same_file(other->source, draft->source))
            continue;
        const bool same = text_equal(bytes, buffer_text(&other->bytes));
        if (same ? other < draft : !draft->edited)
            return CFGMUX_NOT_FOUND;
        if (!same && other->edited) {
            say_of_include(other->source, CFGMUX_ERROR,
                           "twice, and was changed in two different ways", report);
            return CFGMUX_REFUSED;
        }
        if (!same && !unaware)
            unaware = other->source;
    }
    if (unaware)
        say_of_include(unaware, CFGMUX_WARNING, "here too, so the change also applies here",
                       report);
    return CFGMUX_OK;
}

static cfgmux_status keep_changes(revision *drafts, cfgmux_report *report)
{
    size_t kept = 1;
    for (size_t i = 1; i < drafts->count; i++) {
        const cfgmux_status status = find_change(drafts, &drafts->files[i], report);
        if (status == CFGMUX_REFUSED)
            return status;
        if (!status) {
            const revised_file changed = drafts->files[i];
            drafts->files[i] = drafts->files[kept];
            drafts->files[kept++] = changed;
        }
    }
    keep_first(drafts, kept);
    return CFGMUX_OK;
}

/* ---- The whole ---- */

static cfgmux_status tidy_draft(revision *drafts, const cfgmux_doc *doc, cfgmux_report *report)
{
    cfgmux_doc *edited = NULL;
    cfgmux_status status = caution_for_file(doc, report);
    if (!status)
        status = caution_for_span(&doc->main, (span){0, doc->main.length}, report);
    if (!status && (doc->edited || doc->has_deferred_entries))
        status = draft_read(drafts, doc, true, &edited, report);
    if (status)
        return status;
    buffer *text = &drafts->files[0].bytes;
    text->length = 0;
    tidy_source(text, edited ? &edited->main : &doc->main);
    cfgmux_doc_free(edited);
    return text->failed ? report_no_memory(report) : CFGMUX_OK;
}

static cfgmux_status verify(const revision *drafts, const cfgmux_doc *doc,
                            const cfgmux_options *options, cfgmux_report *report)
{
    cfgmux_doc *read = NULL;
    cfgmux_status status = draft_read(drafts, doc, false, &read, report);
    if (!status)
        status = draft_compare(read, doc, report);
    const bool is_guess = doc->basis >= BASIS_CONTENT && !(options->flags & SAVE_AS_KNOWN);
    if (!status && is_guess)
        status = draft_guess(read, doc, options, report);
    cfgmux_doc_free(read);
    if (!status && is_guess && doc->basis == BASIS_NOTHING && doc->root->length > 0)
        report_say(report, CFGMUX_WARNING, "guessed", (place){.file = doc->main.name},
                   "the file had no entries to tell its format by, so the new ones are %s; --from "
                   "names another" IN_C(C_FROM),
                   doc->main.format->name);
    return status;
}

cfgmux_status revision_check(const cfgmux_doc *doc, bool compares)
{
    revision drafts = {.memory = doc->pool.memory};
    cfgmux_doc *read = NULL;
    cfgmux_status status = render_document(&drafts, doc, NULL);
    if (!status)
        status = draft_read(&drafts, doc, false, &read, NULL);
    if (!status && compares)
        status = draft_compare(read, doc, NULL);
    cfgmux_doc_free(read);
    revision_free(&drafts);
    return status;
}

cfgmux_status revision_make(revision *result, const cfgmux_doc *doc, const cfgmux_options *options,
                            cfgmux_report *report)
{
    *result = (revision){.memory = doc->pool.memory};
    const place where = {.file = doc->main.name};
    if (!doc->main.layout)
        return report_fail(report, CFGMUX_USAGE, where,
                           "text can be tidied only if it is loaded with CFGMUX_KEEP_LAYOUT");
    if (!doc->main.format->spelling)
        return report_fail(report, CFGMUX_REFUSED, where, "the format %s cannot be written",
                           doc->main.format->name);
    options = options_or_defaults(options);
    cfgmux_status status = render_document(result, doc, report);
    if (!status && options->flags & CFGMUX_TIDY)
        status = tidy_draft(result, doc, report);
    if (!status)
        status = verify(result, doc, options, report);
    for (size_t i = 0; !status && i < result->count; i++)
        status = encode(&result->files[i], report);
    return status ? status : keep_changes(result, report);
}
