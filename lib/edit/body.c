/* Sizing up a container's children before the pass goes through them. */
#include "edit/render.h"

#include "base/slice.h"
#include "edit/editor.h"
#include "layout/comments.h"
#include "layout/lines.h"

bool entry_is_kept(const entry *item)
{
    return !entry_is_value(item) || !(item->node->flags & NODE_REMOVED);
}

static void study_separators(body *children, const entry *item)
{
    const source *from = item->source;
    const span mark = separator_after(item);
    const entry *next = skip_comments(item->next);
    children->ends_with_separator = !span_is_empty(mark);
    if (span_is_empty(mark))
        return;
    if (!next || !share_line(from, mark.end, entry_start(next)))
        children->separates_lines = true;
    else if (!children->gap.data)
        children->gap = span_text(from, (span){mark.end, skip_blanks(from, mark.end)});
}

void body_pass(body *children, const entry *item)
{
    const source *from = item->source;
    const entry *before = children->model;
    if (starts_line(from, entry_start(item)))
        children->indent = blanks_before(from, entry_start(item));
    if (assign_of(item).data)
        children->assigns = item;
    children->model = item;
    if (item->kind != ENTRY_CONTAINER || item->list ||
        (format_has_tables(from->format) && !entry_is_section(item)))
        return;
    if (!before || before == item) {
        children->spaces_groups &= !entry_is_bracketed(item) || !is_on_one_line(item);
        return;
    }
    while (before->next->kind == ENTRY_COMMENT && before->next->place == CFGMUX_TRAILING)
        before = before->next;
    children->spaces_groups =
        count_line_ends(from, entry_end(before), entry_start(before->next)) > 1;
}

void body_start(body *children, renderer *pass, const entry *container, cfgmux_text outer)
{
    *children = (body){.container = container,
                       .outer = outer,
                       .separates_lines = line_separator_of(container).length > 0,
                       .spaces_groups = container->kind == ENTRY_FILE};
    for (const entry *item = skip_comments(container->first); item;
         item = skip_comments(item->next)) {
        if (!children->last)
            body_pass(children, item);
        children->last = item;
        children->last_kept = entry_is_kept(item) ? item : children->last_kept;
        study_separators(children, item);
    }
    if (!children->gap.data) {
        const cfgmux_text assign = pass->style.assign;
        const bool tight = format_has_objects(container->source->format) &&
                           trim_end(assign).length == assign.length;
        children->gap = tight ? TEXT("") : TEXT(" ");
    }
    children->tail = additions_at_end(pass, container);
}
