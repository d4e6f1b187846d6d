/* A file of several documents. Each starts with the marker, which the first may lack. */
#include "base/slice.h"
#include "edit/form.h"
#include "edit/infer_style.h"
#include "layout/lines.h"
#include "literal/literal.h"

static bool starts_with_marker(const entry *document)
{
    return text_starts_with(
        span_text(document->source, (span){document->start, document->value.start}),
        spelled(spelling_of(document)->document_marker));
}

/* The mark that ends a document, which may stand among the comments after it; empty if none does.
 */
static span end_mark_of(const entry *document)
{
    const source *from = document->source;
    for (const entry *item = document; item == document || (item && item->kind == ENTRY_COMMENT);
         item = item->next) {
        const span gap = {entry_end(item), item->next ? item->next->start : from->length};
        const cfgmux_text mark = literal_trim(span_text(from, gap));
        const uint32_t start = (uint32_t)(mark.data - from->text);
        if (mark.length > 0)
            return (span){start, start + (uint32_t)mark.length};
    }
    return (span){0, 0};
}

/* Parts a new document from an old one that has no marker, unless an end mark is still to come. */
static void add_marker_before(renderer *pass, const entry *document)
{
    const entry *before = skip_comments_back(document->previous);
    const span mark = before ? end_mark_of(before) : (span){0, 0};
    if (starts_with_marker(document) || mark.end > pass->text.at)
        return;
    const bool has_directives = document->source->text[document->start] == '%';
    splice_add_line(&pass->text, TEXT(""),
                    has_directives ? TEXT("...") : spelled(spelling_of(document)->document_marker),
                    false);
}

static void add_child(renderer *pass, body *children, const addition *added, bool more)
{
    children->indent = TEXT("");
    children->spaces_groups = false;
    add_indented(pass, children, added, more);
    if (children->more_old && !added->next)
        add_marker_before(pass, entry_of(node_next(added->node)));
}

/* A document's end mark goes with it, unless nothing else would part its two neighbours. */
static void drop_child(renderer *pass, body *children, const entry *child)
{
    erase_part(pass, children, (span){child->start, entry_end(child)});
    const span mark = end_mark_of(child);
    const entry *following = skip_comments(child->next);
    if (span_is_empty(mark) || (children->begun && following && !starts_with_marker(following)))
        return;
    for (const entry *item = child->next; item && item->start < mark.start; item = item->next) {
        if (comment_is_outdated(item))
            erase_part(pass, children, item->value);
    }
    erase_part(pass, children, mark);
}

const form documents_form = {.add_child = add_child,
                             .drop_child = drop_child,
                             .respell_child = respell_indented,
                             .tidy_child = tidy_indented_child};
