/* Sizing up a container's children before the pass goes through them. */
#include "edit/render.h"

#include "base/slice.h"
#include "edit/comments.h"
#include "edit/editor.h"
#include "layout/lines.h"

bool entry_is_kept(const entry *item)
{
    return !entry_is_value(item) || !(item->node->flags & NODE_REMOVED);
}

bool entry_takes_additions(const entry *container)
{
    if (container->kind == ENTRY_CONTAINER)
        return entry_of(container->node)->latest == container && !entry_body_file(container);
    return container->link ? entry_body_file(container->link->parent) == container
                           : container->node != NULL;
}

static const cfgmux_node *first_of_tail(const cfgmux_node *container)
{
    const cfgmux_node *first = NULL;
    FOR_EACH_CHILD (child, container) {
        if (entry_of(child))
            first = NULL;
        else if (!first && !node_is_default(child))
            first = child;
    }
    return first;
}

/* Whether there are new children, and one line can hold them. Comments need line ends, and in
 * blocks so does the step from parameters to groups. */
static bool additions_fit_line(const entry *container)
{
    const cfgmux_spelling *spelling = spelling_of(container);
    bool added = false, groups = false, parameters = false;
    FOR_EACH_CHILD (child, container->node) {
        for (int where = 0; where < COMMENT_PLACES; where++) {
            if (new_comment(child, (cfgmux_comment_place)where).data)
                return false;
        }
        if (node_is_default(child))
            continue;
        added |= !entry_of(child);
        *(child->kind == CFGMUX_GROUP ? &groups : &parameters) = true;
    }
    for (const entry *item = container->first; item; item = item->next) {
        if (item->kind == ENTRY_COMMENT && item->place != CFGMUX_TRAILING)
            return false;
    }
    return added && (container->list || spelling->separator) &&
           !(groups && parameters && is_block(container)) &&
           !new_comment(container->node, CFGMUX_AT_END).data;
}

static bool stays_on_one_line(const renderer *pass, const body *children)
{
    const entry *container = children->container, *last = children->last;
    const source *from = container->source;
    if (!entry_is_bracketed(container) ||
        !share_line(from, last ? entry_end(last) : container->value.end, container->close.start) ||
        !additions_fit_line(container))
        return false;
    if (last)
        return !starts_line(from, entry_start(last));
    if (container->list && children->tail && !node_is_container(children->tail))
        return true;
    if (!container->node->parent)
        return false;
    return !pass->indents || (container->named && !starts_line(from, entry_start(container)));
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
    if (item->kind != ENTRY_CONTAINER || item->list)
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

void body_start(body *children, const renderer *pass, const entry *container, cfgmux_text outer)
{
    const cfgmux_spelling *spelling = spelling_of(container);
    *children = (body){.container = container,
                       .outer = outer,
                       .separates_lines = spelled(spelling->line_separator).length > 0,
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
        const bool tight =
            spelling->shape == CFGMUX_OBJECTS && trim_end(assign).length == assign.length;
        children->gap = tight ? TEXT("") : TEXT(" ");
    }
    if (entry_takes_additions(container))
        children->tail = first_of_tail(container->node);
    children->one_line = stays_on_one_line(pass, children);
}
