/* A file of several documents. Each starts with the marker, which the first may lack. */
#include "base/slice.h"
#include "edit/form.h"
#include "edit/infer_style.h"
#include "layout/lines.h"

static void add_child(renderer *pass, body *children, const addition *added, bool more)
{
    add_on_own_line(pass, children, added, more);
    const entry *first = skip_comments(children->container->first);
    const cfgmux_text marker = spelled(spelling_of(first)->document_marker);
    const bool goes_first =
        children->more_old && !added->next && node_next(added->node) == first->node;
    if (goes_first &&
        !text_starts_with(span_text(first->source, (span){first->start, first->value.start}),
                          marker))
        splice_add_line(&pass->text, TEXT(""), marker, false);
}

static void start_body(renderer *pass, body *children)
{
    (void)pass;
    children->spaces_groups = false;
}

const form documents_form = {.start_body = start_body,
                             .add_child = add_child,
                             .drop_child = drop_with_separator,
                             .respell_child = respell_indented,
                             .tidy_child = tidy_indented_child};
