/* A file of several documents. Each starts with the marker, which the first may lack. */
#include "base/slice.h"
#include "edit/form.h"
#include "edit/infer_style.h"
#include "layout/comments.h"
#include "layout/lines.h"
#include "literal/literal.h"

static bool starts_with_marker(const entry *document)
{
    return text_starts_with(
        span_text(document->source, (span){document->start, document->value.start}),
        spelled(spelling_of(document)->document_marker));
}

static void add_child(renderer *pass, body *children, const addition *added, bool more)
{
    children->indent = TEXT("");
    children->spaces_groups = false;
    add_indented(pass, children, added, more);
    const entry *first = skip_comments(children->container->first);
    const bool goes_first =
        children->more_old && !added->next && node_next(added->node) == first->node;
    if (goes_first && !starts_with_marker(first))
        splice_add_line(&pass->text, TEXT(""), spelled(spelling_of(first)->document_marker), false);
}

/* A mark that ends the document goes with it, unless it is all that would part two others. */
static void drop_child(renderer *pass, body *children, const entry *child)
{
    const source *from = child->source;
    span part = {child->start, entry_end(child)};
    const entry *next = child->next;
    for (; next && next->kind == ENTRY_COMMENT && next->place == CFGMUX_TRAILING; next = next->next)
        part.end = next->value.end;
    const cfgmux_text rest =
        literal_trim(span_text(from, (span){part.end, next ? next->start : from->length}));
    const entry *following = skip_comments(next);
    if (rest.length > 0 && (!children->begun || !following || starts_with_marker(following)))
        part.end = (uint32_t)(rest.data + rest.length - from->text);
    erase_part(pass, children, part);
}

const form documents_form = {.add_child = add_child,
                             .drop_child = drop_child,
                             .respell_child = respell_indented,
                             .tidy_child = tidy_indented_child};
