/* Containers between brackets, and files whose root has none. A new child shares the line of its
 * neighbours if they share one.
 *
 *     {a: 1}    ->    {a: 1, b: 2}
 */
#include "edit/form.h"

#include "write/comments.h"

/* ---- Editing ---- */

static bool has_comment_on_own_line(const entry *container)
{
    const entry *item = container->first;
    while (item && (item->kind != ENTRY_COMMENT || item->place == CFGMUX_TRAILING))
        item = item->next;
    return item || new_comment(node_of(container), CFGMUX_AT_END).data;
}

/* Whether there are new children, and one line can hold them. Comments need line ends, and in
 * blocks so does the step from parameters to groups. */
static bool additions_fit_line(const entry *container)
{
    bool added = false, groups = false, parameters = false;
    FOR_EACH_CHILD (child, node_of(container)) {
        if (node_is_default(child) || node_is_merged(child))
            continue;
        const bool is_new = !node_has_place(child);
        if (is_new ? holds_comments(child) : brings_comment(child))
            return false;
        added |= is_new;
        *(child->kind == CFGMUX_GROUP ? &groups : &parameters) = true;
    }
    if (groups && parameters && is_block(container))
        return false;
    const bool has_separator = container->list || spelling_of(container)->separator;
    return added && has_separator && !has_comment_on_own_line(container);
}

static bool is_meant_for_one_line(const entry *container)
{
    const capabilities *can = format_can(container);
    return container->list ? can->inline_lists : can->inline_groups;
}

static bool stays_on_one_line(const renderer *pass, const body *children)
{
    const entry *container = children->container, *last = children->last;
    const source *from = container->source;
    if (!entry_is_bracketed(container))
        return false;
    if (format_can(container)->one_line_groups && !container->list)
        return is_inline_group(container);
    if (!share_line(from, last ? entry_end(last) : container->value.end, container->close.start))
        return false;
    if (!additions_fit_line(container))
        return false;
    if (is_meant_for_one_line(container) && is_on_one_line(container))
        return true;
    if (last)
        return !starts_line(from, last->start);
    if (container->list && !node_is_container(children->tail->node))
        return true;
    if (!node_of(container)->parent)
        return false;
    return !pass->shows_indent || (container->named && !starts_line(from, container->start));
}

static void start_body(renderer *pass, body *children)
{
    const entry *container = children->container;
    children->one_line = stays_on_one_line(pass, children);

    /* A closing bracket on a new line must be deeper than the name before the opening one. */
    if (format_can(container)->indent_matters && node_of(container)->parent)
        children->outer = children->indent = child_indent(pass, children);
}

static void add_child(renderer *pass, body *children, const addition *added)
{
    if (!children->one_line) {
        add_on_own_line(pass, children, added);
        return;
    }
    const source *from = children->container->source;
    const uint32_t inside = children->container->value.end;
    const cfgmux_text out = buffer_text(&pass->text.out);
    const bool is_set_off =
        trim_end(out).length < out.length || splice_is_at_line_start(&pass->text);
    if (!added->before && !children->begun)
        splice_put(&pass->text, span_text(from, (span){inside, skip_blanks(from, inside)}));
    else if (!added->before && !is_set_off)
        splice_put(&pass->text, children->gap);
    splice_put(&pass->text, spell_addition(pass, children, added));
    if (added->before && !addition_is_last(children, added))
        splice_put(&pass->text, children->gap);
}

/* ---- Tidying ---- */

static bool is_simple_list(const entry *item)
{
    if (!item->list)
        return false;
    for (const entry *element = item->first; element; element = element->next) {
        if (element->kind != ENTRY_SCALAR)
            return false;

        /* With a blank after it, a lone # would start a comment. */
        const span word = element->value;
        if (word.end == word.start + 1 && item->source->text[word.start] == '#')
            return false;
    }
    return share_line(item->source, item->value.start, item->close.start);
}

/* On a line of its own, an element such as #fff would pass for a comment. */
static bool holds_comment_lookalike(const entry *item)
{
    const entry *element = item->list ? item->first : NULL;
    while (element &&
           (element->kind != ENTRY_SCALAR || item->source->text[element->value.start] != '#'))
        element = element->next;
    return element != NULL;
}

static NOINLINE void tidy_simple_list(tidier *page, const entry *list)
{
    const cfgmux_spelling *spelling = page->spelling;
    tidy_span(page, list->value);
    tidy_put(page, text_ends_with(text_or_empty(spelling->list_open), TEXT(" ")) ? " " : NULL);
    for (const entry *element = list->first; element; element = element->next) {
        tidy_span(page, element->value);
        tidy_put(page, element->next ? spelling->list_separator : NULL);
    }
    tidy_put(page, text_starts_with(text_or_empty(spelling->list_close), TEXT(" ")) ? " " : NULL);
    tidy_span(page, list->close);
}

/* Whether the lines of free-form text end where they do however their keyword is indented. */
static bool text_can_move(const entry *group)
{
    const cfgmux_text close = span_text(group->source, group->close);
    for (cfgmux_text text = span_text(group->source, group->last->value); text.data;) {
        if (text_equal(trim_blanks(take_line(&text)), close))
            return false;
    }
    return true;
}

static NOINLINE void put_block_head(tidier *page, const entry *item)
{
    tidy_span(page, (span){item->start, item->name.end});
    if (!span_is_empty(item->tag)) {
        tidy_put(page, " ");
        tidy_span(page, item->tag);
    }
    /* With a blank after it, a word's own last bracket would open the block. */
    const bool clings = page->from->text[page->at - 1] == page->from->text[item->value.start];
    const bool keeps_gap = page->spelling->opening && page->at == item->value.start;
    tidy_put(page, clings || keeps_gap ? NULL : " ");
}

static void tidy_brackets(tidier *page, const entry *item)
{
    const cfgmux_spelling *spelling = page->spelling;
    if (!item->first && (item->list || spelling->separator)) {
        tidy_span(page, item->value);
        tidy_put(page, is_block(item) ? " " : NULL);
        tidy_span(page, item->close);
        return;
    }
    tidy_span(page, item->value);
    page->opening = true;
    page->depth++;
    tidy_children(page, item);
    page->depth--;
    tidy_end_line(page);
    tidy_indent(page);
    tidy_span(page, item->close);
    page->opening = false;
}

static void tidy(tidier *page, const entry *item)
{
    const size_t depth = page->depth;
    const bool pinned = entry_has_text(item) && !text_can_move(item);
    page->depth = pinned ? 0 : depth;
    tidy_start_line(page, item->start);
    page->depth = depth;
    if (pinned) {
        buffer_add_text(page->out, blanks_before(page->from, item->start));
        tidy_span(page, (span){item->start, entry_end(item)});
        return;
    }
    if (is_block(item))
        put_block_head(page, item);
    else
        tidy_name(page, item);
    if (entry_body_file(item))
        tidy_span(page, item->last->value);
    else if (item->first && is_simple_list(item))
        tidy_simple_list(page, item);
    else if (holds_comment_lookalike(item) || is_meant_for_one_line(item))
        tidy_span(page, (span){item->value.start, item->close.end});
    else
        tidy_brackets(page, item);
}

const form bracketed_form = {.add_child = add_child,
                             .drop_child = drop_child,
                             .respell_child = respell_value,
                             .tidy_child = tidy_entry,
                             .start_body = start_body,
                             .tidy = tidy};
