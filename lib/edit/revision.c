#include "edit/revision.h"

#include "base/options.h"
#include "base/slice.h"
#include "edit/render.h"
#include "edit/tidy.h"
#include "edit/verify.h"
#include "report/report.h"
#include "text/encoding.h"
#include "text/utf8.h"
#include "tree/doc.h"

revised_file *revision_add(revision *result, const source *from)
{
    revised_file *files = memory_grow(&result->memory, result->files, &result->capacity,
                                      result->count + 1, sizeof *files);
    if (!files)
        return NULL;
    result->files = files;
    files[result->count] = (revised_file){from, {.memory = result->memory}};
    return &files[result->count++];
}

void revision_free(revision *result)
{
    for (size_t i = 0; i < result->count; i++)
        buffer_free(&result->files[i].bytes);
    memory_free(&result->memory, result->files);
    *result = (revision){.memory = result->memory};
}

/* ---- Encoding ---- */

static cfgmux_status refuse_character(const source *from, cfgmux_text rest, cfgmux_report *report)
{
    uint32_t code_point = 0;
    const size_t length = utf8_decode(rest, &code_point);
    return report_fail(report, CFGMUX_REFUSED, (place){.file = from->name},
                       "the file is in %s, which has no %s (U+%04lX)", from->file->encoding,
                       quote((cfgmux_text){rest.data, length}).text, (unsigned long)code_point);
}

static cfgmux_status encode(const source *from, cfgmux_text text, buffer *out,
                            cfgmux_report *report)
{
    const source_file *file = from->file;
    cfgmux_status status = CFGMUX_OK;
    size_t fault = 0;
    if (file)
        buffer_add(out, file->bytes.data, file->mark_length);
    if (file && file->encoding)
        status = encoding_from_utf8(file->encoding, text, out, &fault);
    else
        buffer_add_text(out, text);
    if (status == CFGMUX_ENCODING)
        return refuse_character(from, text_between(text.data + fault, text.data + text.length),
                                report);
    return status || out->failed ? report_no_memory(report) : CFGMUX_OK;
}

static bool is_edited(const revised_file *draft)
{
    const source *from = draft->source;
    return !text_equal(buffer_text(&draft->bytes), (cfgmux_text){from->text, from->length});
}

/* Some encodings have two spellings for one text, and iconv may not choose the file's. */
static cfgmux_status check_round_trip(const source *from, cfgmux_report *report)
{
    const source_file *file = from->file;
    if (!file || !file->encoding)
        return CFGMUX_OK;
    const cfgmux_text bytes =
        text_between(file->bytes.data + file->mark_length, file->bytes.data + file->bytes.length);
    buffer text = {.memory = from->doc->pool.memory}, again = text;
    size_t fault;
    cfgmux_status status = encoding_to_utf8(file->encoding, bytes, &text, &fault);
    if (!status)
        status = encoding_from_utf8(file->encoding, buffer_text(&text), &again, &fault);
    const bool same = text_equal(bytes, buffer_text(&again));
    buffer_free(&text);
    buffer_free(&again);
    if (status == CFGMUX_NO_MEMORY)
        return report_no_memory(report);
    return same ? CFGMUX_OK
                : report_fail(report, CFGMUX_REFUSED, (place){.file = from->name},
                              "writing the file in %s would change bytes that no edit touched",
                              file->encoding);
}

static cfgmux_status add_encoded(revision *result, const revised_file *draft, cfgmux_report *report)
{
    revised_file *file = revision_add(result, draft->source);
    if (!file)
        return report_no_memory(report);
    const cfgmux_status status =
        is_edited(draft) ? check_round_trip(draft->source, report) : CFGMUX_OK;
    return status ? status
                  : encode(draft->source, buffer_text(&draft->bytes), &file->bytes, report);
}

/* ---- Files that are included more than once ---- */

static bool is_same_file(const source *a, const source *b)
{
    return a->file && b->file && a->file->path && b->file->path &&
           strcmp(a->file->path, b->file->path) == 0;
}

static place place_of_include(const source *from)
{
    return (place){.source = from->file->includer, .offset = from->file->included_at};
}

/* Sets *speaks unless another inclusion of the same file gives its new bytes. */
static cfgmux_status compare_inclusions(const revision *drafts, const revised_file *draft,
                                        bool *speaks, cfgmux_report *report)
{
    const bool edited = is_edited(draft);
    const revised_file *unaware = NULL;
    for (const revised_file *other = drafts->files; other < drafts->files + drafts->count;
         other++) {
        if (other == draft || !is_same_file(draft->source, other->source))
            continue;
        const bool same = text_equal(buffer_text(&draft->bytes), buffer_text(&other->bytes));
        if (same ? other < draft : !edited)
            return CFGMUX_OK;
        if (!same && is_edited(other))
            return report_fail(report, CFGMUX_REFUSED, place_of_include(other->source),
                               "%s is included twice, and was changed in two different ways",
                               quote(text_from(draft->source->name)).text);
        unaware = same || unaware ? unaware : other;
    }
    if (unaware)
        report_say(report, CFGMUX_WARNING, "shared-file", place_of_include(unaware->source),
                   "%s is included here too, so the change also applies here",
                   quote(text_from(draft->source->name)).text);
    *speaks = true;
    return CFGMUX_OK;
}

static void drop_last(revision *result)
{
    buffer_free(&result->files[--result->count].bytes);
}

static cfgmux_status add_included(revision *result, const revision *drafts,
                                  const revised_file *draft, cfgmux_report *report)
{
    cfgmux_status status = add_encoded(result, draft, report);
    if (status)
        return status;
    bool speaks = false;
    if (!text_equal(buffer_text(&result->files[result->count - 1].bytes),
                    source_bytes(draft->source)))
        status = compare_inclusions(drafts, draft, &speaks, report);
    if (!speaks)
        drop_last(result);
    return status;
}

/* ---- The whole ---- */

static cfgmux_status tidy_draft(revision *drafts, const cfgmux_doc *doc, cfgmux_report *report)
{
    cfgmux_doc *edited = NULL;
    const cfgmux_status status =
        doc->edited ? verify_draft(drafts, doc, &edited, report) : CFGMUX_OK;
    if (status)
        return status;
    buffer *text = &drafts->files[0].bytes;
    text->length = 0;
    tidy_source(text, edited ? &edited->main : &doc->main);
    cfgmux_doc_free(edited);
    return text->failed ? report_no_memory(report) : CFGMUX_OK;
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
    revision drafts = *result;
    cfgmux_status status = render_sources(&drafts, doc, report);
    if (!status && options_or_defaults(options)->flags & CFGMUX_TIDY)
        status = tidy_draft(&drafts, doc, report);
    if (!status)
        status = verify_draft(&drafts, doc, NULL, report);
    if (!status)
        status = add_encoded(result, &drafts.files[0], report);
    for (size_t i = 1; !status && i < drafts.count; i++)
        status = add_included(result, &drafts, &drafts.files[i], report);
    revision_free(&drafts);
    return status;
}
