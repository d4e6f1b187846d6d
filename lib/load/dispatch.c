#include "load/dispatch.h"

#include "base/slice.h"
#include "load/commented.h"
#include "load/decode.h"
#include "load/foreign.h"
#include "options/file_names.h"
#include "tree/change.h"

static const char *resolved_path(const cfgmux_doc *doc)
{
    return doc->main.file ? doc->main.file->path : NULL;
}

/* The format that something other than the content names, or NULL. */
static const cfgmux_format *known_format(const load_job *work, const char *path)
{
    cfgmux_doc *doc = work->doc;
    const cfgmux_format *format = work->options->from;
    doc->basis = BASIS_OPTION;
    if (format) {
        const cfgmux_format *variant = variant_for_path(format, path);
        return variant != format ? variant : variant_for_path(format, resolved_path(doc));
    }
    doc->basis = BASIS_HEADER;
    format = format_by_signature(work->options, (cfgmux_text){doc->main.text, doc->main.length});
    if (format || !path)
        return format;
    bool by_name;
    format = format_for_file(work->options, path, resolved_path(doc), &by_name);
    doc->basis = by_name ? BASIS_NAME : BASIS_EXTENSION;
    return format;
}

/* ---- Guesses --------------------------------------------------------------------------------- */

static foreign foreign_by_path(const load_job *work, const char *path)
{
    const foreign given = path ? foreign_by_name(work->options, path) : (foreign){0};
    const char *resolved = resolved_path(work->doc);
    if (given.what || !resolved || (path && strcmp(path, resolved) == 0))
        return given;
    return foreign_by_name(work->options, resolved);
}

static place place_of_sign(const cfgmux_doc *doc, foreign sign, bool by_name)
{
    return by_name ? (place){.file = doc->main.name}
                   : (place){.source = &doc->main, .offset = sign.at};
}

/* Free-form text may hold anything, and was asked for by one who knows the format. */
static bool holds_free_text(const cfgmux_node *root)
{
    const cfgmux_node *node = root;
    while (node && !node_own_text(node))
        node = node_walk(root, node);
    return node != NULL;
}

/* An empty text is read again in the format of its commented-out entries, if that can read it. */
static cfgmux_status reread_empty(const load_job *work)
{
    cfgmux_doc *doc = work->doc;
    const cfgmux_format *format;
    const cfgmux_status status = guess_from_comments(work, &format);
    doc->basis = BASIS_NOTHING;
    if (status || !format)
        return status;
    const load_job quiet = {doc, work->bad_byte, work->options, NULL};
    cfgmux_status again = read_as(&quiet, format);
    if (!again && doc_is_empty(doc))
        doc->basis = BASIS_COMMENTS;
    else if (again != CFGMUX_NO_MEMORY)
        again = read_by_content(&quiet);
    return again ? report_no_memory(work->report) : CFGMUX_OK;
}

static bool has_only_empty_blocks(const cfgmux_doc *doc)
{
    const cfgmux_node *node = doc->root;
    if (node->length == 0 || format_joins_names(doc->main.format) ||
        format_has_objects(doc->main.format))
        return false;
    while (node && node->kind == CFGMUX_GROUP)
        node = node_walk(doc->root, node);
    return node == NULL;
}

/* Looks for a sign of a foreign syntax in a text that a format has read. Fails only for lack of
 * memory. */
static cfgmux_status find_foreign_sign(const load_job *work, foreign *sign)
{
    const cfgmux_doc *doc = work->doc;
    *sign = foreign_by_content(work->options, doc, true);
    if (sign->what || !has_only_empty_blocks(doc))
        return CFGMUX_OK;
    /* Empty blocks fit many syntaxes, and the entries that are commented out tell which. */
    const cfgmux_format *commented;
    const cfgmux_status status = guess_from_comments(work, &commented);
    if (format_joins_names(commented) || format_has_tables(commented))
        *sign = (foreign){"a syntax with name = value in blocks",
                          node_offset(node_first(doc->root)), false};
    return status;
}

/* The reader's messages would only mislead about a foreign file, so they wait until it is known
 * to be none. */
static cfgmux_status guess(const load_job *work, const char *path)
{
    cfgmux_doc *doc = work->doc;
    foreign sign = foreign_by_path(work, path);
    const bool by_name = sign.what != NULL;
    if (sign.is_unreadable)
        return foreign_refuse(work->report, place_of_sign(doc, sign, by_name), sign.what);
    doc->basis = BASIS_CONTENT;
    cfgmux_report messages = {.pool.memory = doc->pool.memory};
    const cfgmux_status status = read_by_content(
        &(load_job){doc, work->bad_byte, work->options, work->report ? &messages : NULL});
    const bool unread = status == CFGMUX_SYNTAX || status == CFGMUX_UNKNOWN_FORMAT;
    if (!by_name && unread)
        sign = foreign_by_content(work->options, doc, false);
    if (!by_name && !status && find_foreign_sign(work, &sign)) {
        report_release(&messages);
        return CFGMUX_NO_MEMORY;
    }
    const bool is_foreign = sign.what && (status ? unread : !holds_free_text(doc->root));
    if (!is_foreign) {
        if (work->report)
            report_move(work->report, &messages);
        return !status && doc_is_empty(doc) ? reread_empty(work) : status;
    }
    report_release(&messages);
    if (unread || sign.is_unreadable)
        return foreign_refuse(work->report, place_of_sign(doc, sign, by_name), sign.what);
    doc->foreign = sign.what;
    report_say(work->report, CFGMUX_WARNING, "foreign", place_of_sign(doc, sign, by_name),
               "this looks like %s, and %s only happens to read it; confirm that with --from %s, "
               "or describe the syntax with --grammar" IN_C(C_FROM ", " C_GRAMMAR),
               sign.what, doc->main.format->name, doc->main.format->name);
    return CFGMUX_OK;
}

/* ---- The choice ------------------------------------------------------------------------------ */

static NOINLINE cfgmux_status detect_only(const load_job *work, const cfgmux_format *format,
                                          const char *path)
{
    static const char *const reasons[] = {
        [BASIS_OPTION] = "it was asked for",
        [BASIS_HEADER] = "of the header",
        [BASIS_NAME] = "of the file's name",
        [BASIS_EXTENSION] = "of the extension",
        [BASIS_CONTENT] = "of the content: it is the highest bidder that reads the text",
        [BASIS_COMMENTS] = "of the entries that are commented out",
        [BASIS_NOTHING] = "the text has no entries to go by"};
    static const char *const certainties[] = {
        [CFGMUX_KNOWN] = "known",
        [CFGMUX_GUESSED] = "a guess",
        [CFGMUX_DOUBTFUL] = "a guess, and some text is doubtful",
        [CFGMUX_FOREIGN] = "a guess, and the file is foreign"};
    cfgmux_doc *doc = work->doc;
    cfgmux_options options = *work->options;
    options.flags |= CFGMUX_KEEP_VARIABLES;
    const cfgmux_status status =
        format ? CFGMUX_OK : guess(&(load_job){doc, work->bad_byte, &options, work->report}, path);
    if (status)
        return status;
    if ((format && !(doc->main.format = format_keep(&doc->pool, format))) ||
        !(doc->root = node_new(doc, NO_TEXT, CFGMUX_GROUP, NO_TEXT, NULL)))
        return report_no_memory(work->report);
    report_say(work->report, CFGMUX_NOTE, "detected", (place){.file = doc->main.name},
               "the format is %s because %s; this is %s", doc->main.format->name,
               reasons[doc->basis], certainties[cfgmux_doc_certainty(doc)]);
    return CFGMUX_OK;
}

cfgmux_status dispatch(cfgmux_doc *doc, const char *path, const char *bad_byte,
                       const cfgmux_options *options, cfgmux_report *report)
{
    load_job work = {doc, bad_byte, options, report};
    const cfgmux_format *format = known_format(&work, path);
    const cfgmux_status status =
        format && bad_byte ? decode_by_fallback(&doc->main, format, options, &work.bad_byte, report)
                           : CFGMUX_OK;
    if (status)
        return status;
    if (options->flags & CFGMUX_DETECT_ONLY)
        return detect_only(&work, format, path);
    return format ? read_as(&work, format) : guess(&work, path);
}
