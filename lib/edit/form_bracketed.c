/* Containers between brackets, and files whose root has none. */
#include "base/slice.h"
#include "edit/comments.h"
#include "edit/form.h"
#include "edit/infer_style.h"
#include "layout/lines.h"
#include "write/comments.h"

/* ---- Editing ---- */

/* Whether there are new children, and one line can hold them. Comments need line ends, and in
 * blocks so does the step from parameters to groups. */
static bool additions_fit_line(const entry *container)
{
    const cfgmux_spelling *spelling = spelling_of(container);
    bool added = false, groups = false, parameters = false;
    FOR_EACH_CHILD (child, container->node) {
        if (has_new_comment(child))
            return false;
        if (node_is_default(child) || node_is_merged(child))
            continue;
        if (!entry_of(child) && spelling->shape == CFGMUX_TABLES && holds_comments(child))
            return false;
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

/* Where a format has indents or headers for long containers, brackets are meant for one line. */
static bool is_always_one_line(const entry *container)
{
    return entry_is_bracketed(container) &&
           (spelling_of(container)->element_marker ||
            (format_has_tables(container->source->format) && !container->list));
}

static bool stays_on_one_line(const renderer *pass, const body *children)
{
    const entry *container = children->container, *last = children->last;
    const source *from = container->source;
    if (pass->has_placed && !container->list)
        return is_inline_group(container);
    if (is_always_one_line(container) && is_on_one_line(container) && additions_fit_line(container))
        return true;
    if (!entry_is_bracketed(container) ||
        !share_line(from, last ? entry_end(last) : container->value.end, container->close.start) ||
        !additions_fit_line(container))
        return false;
    if (last)
        return !starts_line(from, entry_start(last));
    if (container->list && children->tail && !node_is_container(children->tail->node))
        return true;
    if (!container->node->parent)
        return false;
    return !pass->shows_indent || (container->named && !starts_line(from, entry_start(container)));
}

/* In an outline, a closing bracket on a new line must be deeper than the name before the opening
 * one, as the children are. */
static void deepen_outer(renderer *pass, body *children)
{
    const cfgmux_text indent = child_indent(pass, children);
    const char *copy = arena_copy(&pass->pool, indent);
    pass->text.out.failed |= !copy;
    if (copy)
        children->outer = children->indent = (cfgmux_text){copy, indent.length};
}

static void start_body(renderer *pass, body *children)
{
    const entry *container = children->container;
    children->one_line = stays_on_one_line(pass, children);
    if (spelling_of(container)->element_marker && container->node && container->node->parent)
        deepen_outer(pass, children);
}

/* A file's entry has the bracketed form, but an outline's root follows the rules of indented text.
 */
static bool is_outline_root(const entry *item)
{
    return spelling_of(item)->element_marker && item->parent->kind == ENTRY_FILE;
}

static void respell_child(renderer *pass, const body *children, const entry *child,
                          cfgmux_text indent)
{
    (is_outline_root(child) ? respell_indented : respell_value)(pass, children, child, indent);
}

static void add_before_neighbour(renderer *pass, const body *children, const addition *added)
{
    spell_addition(pass, &pass->text.out, children, added, true);
    add_separator(&pass->text.out, children, added->node);
    splice_put(&pass->text, children->gap);
}

static void add_before_bracket(renderer *pass, body *children, const addition *added, bool more)
{
    buffer *out = &pass->text.out;
    const entry *container = children->container;
    const uint32_t inside = container->value.end;
    if (!children->begun) {
        const span padding = {inside, skip_blanks(container->source, inside)};
        buffer_add_text(out, span_text(container->source, padding));
    } else if (!splice_is_at_line_start(&pass->text)) {
        if (!children->separated)
            add_separator(out, children, added->node);
        buffer_add_text(out, children->gap);
    }
    spell_addition(pass, out, children, added, true);
    children->separated = false;
    if (!more && children->ends_with_separator)
        add_separator(out, children, added->node);
}

static void add_child(renderer *pass, body *children, const addition *added, bool more)
{
    if (!children->one_line)
        add_on_own_line(pass, children, added, more);
    else if (children->more_old)
        add_before_neighbour(pass, children, added);
    else
        add_before_bracket(pass, children, added, more);
}

/* ---- Tidying ---- */

static bool is_simple_list(const entry *item)
{
    if (!item->list)
        return false;
    for (const entry *element = item->first; element; element = element->next) {
        if (element->kind != ENTRY_SCALAR)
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
    tidy_put(page, page->spelling->list_open);
    for (const entry *element = list->first; element; element = element->next) {
        tidy_span(page, element->value);
        tidy_put(page, element->next ? page->spelling->list_separator : NULL);
    }
    tidy_put(page, page->spelling->list_close);
    page->at = list->close.end;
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
    tidy_span(page, item->name);
    if (!span_is_empty(item->tag)) {
        tidy_put(page, " ");
        tidy_span(page, item->tag);
    }
    /* With a blank after it, a word's own last bracket would open the block. */
    const bool clings = page->from->text[page->at - 1] == page->from->text[item->value.start];
    tidy_put(page, clings ? NULL : " ");
}

static void tidy_brackets(tidier *page, const entry *item)
{
    const cfgmux_spelling *spelling = page->spelling;
    if (!item->first && (item->list || spelling->separator)) {
        tidy_span(page, item->value);
        tidy_put(page, item->list || format_has_objects(page->from->format) ? NULL : " ");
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
    tidy_start_line(page, entry_start(item));
    page->depth = depth;
    if (pinned) {
        buffer_add_text(page->out, blanks_before(page->from, entry_start(item)));
        tidy_span(page, (span){entry_start(item), entry_end(item)});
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
    else if (holds_comment_lookalike(item) || is_always_one_line(item))
        tidy_span(page, (span){item->value.start, item->close.end});
    else
        tidy_brackets(page, item);
}

static void tidy_child(tidier *page, const entry *child)
{
    (is_outline_root(child) ? tidy_indented_child : tidy_entry)(page, child);
}

const form bracketed_form = {.start_body = start_body,
                             .add_child = add_child,
                             .drop_child = drop_with_separator,
                             .respell_child = respell_child,
                             .tidy_child = tidy_child,
                             .tidy = tidy};
