/* Tidying containers whose children start in one column. Each gets the format's indent. Values are
 * copied as they are, and those of several lines move as a whole. */
#include "base/slice.h"
#include "edit/block_text.h"
#include "edit/form.h"
#include "layout/lines.h"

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

/* Block text gets one level of indent, unless its header states how much it has. */
static void put_value(tidier *page, const entry *item, span value)
{
    const size_t indent = entry_is_block_text(item) ? block_text_indent(item) : SIZE_MAX;
    if (indent == SIZE_MAX || block_text_states_indent(item)) {
        put_part(page, item, value);
        return;
    }
    if (value.start > item->start)
        tidy_put(page, " ");
    put_shifted(page, value, indent, page->depth + 1);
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
        const uint32_t next = child->has_properties ? child->tag.start : child->value.start;
        if (next > child->start)
            put_part(page, child, (span){child->start, skip_blanks_back(page->from, next)});
        if (child->has_properties)
            put_part(page, child, child->tag);
        put_value(page, child, (span){child->value.start, end});
    }
    if (is_indented)
        tidy_indented(page, child);
    else if (block_text_is_cut_short(child) || child->name.end == page->from->length)
        page->in_line = false; /* a line end would become part of the value, or of such a name */
}

void tidy_indented(tidier *page, const entry *container)
{
    const bool is_document = container->parent->form == CFGMUX_DOCUMENTS;
    page->stays_on_line = !is_document && !container->named && !container->has_properties &&
                          container->first && container->first->kind != ENTRY_COMMENT;
    page->in_line &= container->value.end > container->start;
    page->opening = true;
    page->depth += !is_document;
    tidy_children(page, container);
    page->depth -= !is_document;
}

/* Whether indented text would pass for a document marker or a byte-order mark in the first column.
 */
static bool needs_its_indent(const source *from, uint32_t start)
{
    const cfgmux_text rest = {from->text + start, from->length - start};
    return start > 0 && cfgmux_is_blank(from->text[start - 1]) && starts_line(from, start) &&
           (text_starts_with(rest, TEXT("---")) || text_starts_with(rest, TEXT("...")) ||
            text_starts_with(rest, TEXT("\xef\xbb\xbf")));
}

bool outline_needs_its_indent(const entry *container)
{
    for (const entry *item = container->first; item; item = item->next) {
        const bool is_document =
            container->form == CFGMUX_DOCUMENTS && item->form == CFGMUX_INDENTED;
        if (is_document ? outline_needs_its_indent(item)
                        : needs_its_indent(item->source, item->start))
            return true;
    }
    return false;
}
