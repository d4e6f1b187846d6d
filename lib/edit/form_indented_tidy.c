/* Tidying containers whose children start in one column. Each gets the format's indent. Values are
 * copied as they are, and those of several lines move as a whole.
 *
 *     a:                    a:
 *         -   [1,     ->      - [1,
 *              2]                  2]
 */
#include "edit/form.h"

#include "write/trial.h"

/* Copies `part`, whose later lines trade `old` spaces for `depth` levels of indent. */
static void put_shifted(tidier *page, span part, size_t old, size_t depth)
{
    cfgmux_text rest = span_text(page->from, part);
    buffer_add_text(page->out, take_line(&rest));
    while (rest.data) {
        const cfgmux_text line = take_line(&rest);
        const size_t spaces = count_spaces(line), blanks = spaces < old ? spaces : old;
        buffer_add_text(page->out, page->newline);
        for (size_t level = 0; blanks < line.length && level < depth; level++)
            tidy_put(page, page->spelling->indent);
        buffer_add_text(page->out, (cfgmux_text){line.data + blanks, line.length - blanks});
    }
    page->at = part.end;
    page->in_line = true;
}

/* Writes a part of the entry after a blank, and moves it by as much as the entry has moved. */
static void put_part(tidier *page, const entry *item, span part)
{
    if (span_is_empty(part))
        return;
    if (part.start > item->start)
        tidy_put(page, " ");
    const bool is_root = item->parent->form != CFGMUX_INDENTED;
    put_shifted(page, part, is_root ? 0 : column_of(page->from, item->start), page->depth);
}

/* Whether the first line of block text says how much indent it has, as in: |2 */
static bool states_indent(const entry *item)
{
    const char *start = item->source->text + item->value.start;
    return strcspn(start, "123456789") < strcspn(start, " \t\r\n");
}

static void put_value(tidier *page, const entry *item, span value)
{
    const size_t indent =
        entry_is_block_text(item) ? least_indent(span_text(page->from, value)) : SIZE_MAX;
    if (indent == SIZE_MAX || states_indent(item)) {
        put_part(page, item, value);
        return;
    }
    if (value.start > item->start)
        tidy_put(page, " ");
    put_shifted(page, value, indent, page->depth + 1);
}

/* Whether a line end would become a part of the value that ends the file, or of a name alone. */
static bool must_end_file(const tidier *page, const entry *item)
{
    if (item->name.end == page->from->length)
        return true;
    if (!entry_is_block_text(item) || item->value.end < page->from->length)
        return false;
    if (item->parent->form != CFGMUX_INDENTED)
        return !text_ends_with(node_text(item->node), TEXT("\n"));
    return trial_breaks(item, (trial_change){.line_ends = 1}, &page->out->failed);
}

void tidy_indented_child(tidier *page, const entry *child)
{
    tidy_unreported(page, child->parent, child->start);
    if (child->start == entry_end(child))
        return; /* the root of an empty document */
    if (page->stays_on_line)
        tidy_put(page, " ");
    else
        tidy_start_line(page, child->start);
    page->stays_on_line = page->opening = false;

    const bool is_indented = child->form == CFGMUX_INDENTED;
    const uint32_t end = is_indented ? child->value.end : entry_end(child);
    if (!entry_is_value(child) || !share_line(page->from, child->start, child->value.start)) {
        put_part(page, child, (span){child->start, end});
    } else {
        const uint32_t next = value_start(child);
        if (next > child->start)
            put_part(page, child, (span){child->start, skip_blanks_back(page->from, next)});
        if (child->has_properties)
            put_part(page, child, child->tag);
        put_value(page, child, (span){child->value.start, end});
    }
    if (is_indented)
        tidy_indented(page, child);
    else if (must_end_file(page, child))
        page->in_line = false;
}

void tidy_indented(tidier *page, const entry *container)
{
    const bool is_document = container->parent->form == CFGMUX_DOCUMENTS;
    const bool follows_marker = !is_document && !container->named && !container->has_properties;
    page->stays_on_line = follows_marker && container->first->kind != ENTRY_COMMENT;
    page->in_line &= container->value.end > container->start;
    page->opening = true;
    page->depth += !is_document;
    tidy_children(page, container);
    page->depth -= !is_document;
}

/* Whether indented text would pass for a document marker or a byte-order mark in the first column.
 */
static bool is_hidden_by_indent(const entry *item)
{
    const cfgmux_text rest = span_text(item->source, (span){item->start, item->source->length});
    if (column_of(item->source, item->start) == 0)
        return false;
    return text_starts_with(rest, TEXT("---")) || text_starts_with(rest, TEXT("...")) ||
           text_starts_with(rest, TEXT("\xef\xbb\xbf"));
}

bool needs_its_indent(const entry *container)
{
    for (const entry *item = container->first; item; item = item->next) {
        const bool is_document =
            container->form == CFGMUX_DOCUMENTS && item->form == CFGMUX_INDENTED;
        if (is_document ? needs_its_indent(item) : is_hidden_by_indent(item))
            return true;
    }
    return false;
}
