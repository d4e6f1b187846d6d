/* A file of documents. Each starts with the marker, which the first may lack.
 *
 *     a: 1    insert a document before it    ->    --- x
 *                                                  ---
 *                                                  a: 1
 */
#include "edit/form.h"

#include "literal/literal.h"

static cfgmux_text marker_of(const entry *document)
{
    return text_or_empty(spelling_of(document)->document_marker);
}

static bool starts_with_marker(const entry *document)
{
    return text_starts_with(
        span_text(document->source, (span){document->start, document->value.start}),
        marker_of(document));
}

/* The mark that ends a document, which may stand among the comments after it; empty if none does.
 */
static span end_mark_of(const entry *document)
{
    const source *from = document->source;
    const entry *item = document, *next = skip_comments(document->next);
    const entry *end = next ? first_inner_comment(next) : NULL;
    do {
        const entry *after = item->next == end ? next : item->next;
        const span gap = {entry_end(item), after ? after->start : from->length};
        const cfgmux_text mark = literal_trim(span_text(from, gap));
        const uint32_t start = (uint32_t)(mark.data - from->text);
        if (mark.length > 0)
            return (span){start, start + (uint32_t)mark.length};
        item = item->next;
    } while (item && item != end);
    return (span){0, 0};
}

/* Parts a new document from an old one that has no marker, unless an end mark is still to come. */
static void add_marker_before(renderer *pass, const entry *document)
{
    const entry *before = skip_comments_back(document->previous);
    const span mark = before && entry_is_kept(before) ? end_mark_of(before) : (span){0, 0};
    if (starts_with_marker(document) || mark.end > pass->text.at)
        return;
    const bool has_directives = document->source->text[document->start] == '%';
    splice_add_line(&pass->text, TEXT(""), has_directives ? TEXT("...") : marker_of(document),
                    false);
}

static void add_document(renderer *pass, body *children, const addition *added)
{
    children->indent = TEXT("");
    children->spaces_groups = false;
    add_indented(pass, children, added);
    if (added->before && !added->next)
        add_marker_before(pass, added->before);
}

/* A document's end mark goes with it, unless nothing else would part its two neighbours. */
static void drop_document(renderer *pass, body *children, const entry *child)
{
    erase_part(pass, children, (span){child->start, entry_end(child)});
    const span mark = end_mark_of(child);
    const entry *next = skip_comments(child->next);
    const bool parts_two =
        children->begun && next && !starts_with_marker(next) && !additions_before(pass, next);
    if (span_is_empty(mark) || parts_two)
        return;
    for (const entry *item = child->next; item && item->start < mark.start; item = item->next) {
        if (comment_is_outdated(item))
            erase_part(pass, children, item->value);
    }
    erase_part(pass, children, mark);
}

const form documents_form = {.add_child = add_document,
                             .drop_child = drop_document,
                             .respell_child = respell_indented,
                             .tidy_child = tidy_indented_child,
                             .copy_child = block_text_copy,
                             .finish_text = block_text_finish,
                             .cannot_be_tidied = needs_its_indent};
