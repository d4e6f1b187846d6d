#include "edit/infer_style.h"

#include "base/slice.h"
#include "layout/lines.h"

cfgmux_text spelled(const char *part)
{
    return text_from(part ? part : "");
}

bool is_block(const entry *item)
{
    return item->kind == ENTRY_CONTAINER && !item->list &&
           !format_has_objects(item->source->format);
}

bool is_inline_group(const entry *item)
{
    return format_has_tables(item->source->format) && entry_is_bracketed(item) && !item->list &&
           !starts_line(item->source, item->close.start);
}

const entry *skip_comments(const entry *item)
{
    while (item && item->kind == ENTRY_COMMENT)
        item = item->next;
    return item;
}

const entry *skip_comments_back(const entry *item)
{
    while (item && item->kind == ENTRY_COMMENT)
        item = item->previous;
    return item;
}

bool is_on_one_line(const entry *item)
{
    return share_line(item->source, entry_start(item), entry_end(item));
}

/* In tables and outlines, only what stands between brackets has separators. */
static bool has_separators(const entry *container)
{
    const cfgmux_shape shape = spelling_of(container)->shape;
    return (shape != CFGMUX_TABLES && shape != CFGMUX_OUTLINE) || entry_is_bracketed(container);
}

cfgmux_text separator_mark(const entry *container)
{
    const cfgmux_spelling *spelling = spelling_of(container);
    const char *separator = container->list ? spelling->list_separator : spelling->separator;
    return trim_blanks(spelled(has_separators(container) ? separator : NULL));
}

cfgmux_text line_separator_of(const entry *container)
{
    return spelled(has_separators(container) ? spelling_of(container)->line_separator : NULL);
}

span separator_after(const entry *item)
{
    const char *text = item->source->text;
    const cfgmux_text mark = separator_mark(item->parent);
    uint32_t at = entry_end(item);
    for (const entry *next = item->next; mark.length > 0; next = next->next) {
        at += (uint32_t)strspn(text + at, " \t\r\n");
        if (!next || next->kind != ENTRY_COMMENT || next->value.start != at)
            break;
        at = next->value.end;
    }
    /* A mark that is doubled counts as one. */
    span found = {at, at};
    for (; mark.length > 0 && strncmp(text + at, mark.data, mark.length) == 0;
         at = skip_blanks(item->source, found.end))
        found.end = at + (uint32_t)mark.length;
    return span_is_empty(found) ? (span){0, 0} : found;
}

cfgmux_text assign_of(const entry *item)
{
    /* Where the format writes no blanks around the sign, they may count as part of the value. */
    const bool is_fixed = !strchr(spelling_of(item)->assign, ' ') &&
                          !(spelling_of(item)->traits & CFGMUX_TOLERATES_BLANKS);
    const entry *before = item->previous;
    const bool has_comment =
        before && before->kind == ENTRY_COMMENT && before->value.start > item->name.start;
    if (!item->named || is_fixed || is_block(item) || entry_is_section(item) ||
        item->has_properties || has_comment || span_is_empty(item->value) ||
        !share_line(item->source, item->name.end, item->value.start))
        return NO_TEXT;

    /* In an outline, only some names and values can do without a space after the sign. */
    if (spelling_of(item)->element_marker && item->source->text[item->value.start - 1] != ' ')
        return NO_TEXT;
    return span_text(item->source, (span){item->name.end, item->value.start});
}

static bool is_aligned_with(const entry *item, const entry *other)
{
    return other && assign_of(other).data && assign_of(other).length != assign_of(item).length &&
           other->value.start - other->name.start == item->value.start - item->name.start;
}

static void add_blanks(buffer *out, size_t count)
{
    for (; count > 0; count--)
        buffer_add_byte(out, ' ');
}

void add_assign_like(buffer *out, const entry *model, size_t width)
{
    const cfgmux_text assign = assign_of(model);
    if (!assign.data)
        return;
    if (memchr(assign.data, '\t', assign.length) ||
        !(is_aligned_with(model, skip_comments_back(model->previous)) ||
          is_aligned_with(model, skip_comments(model->next)))) {
        buffer_add_text(out, assign);
        return;
    }
    const cfgmux_text sign = trim_blanks(assign);
    const size_t before = (size_t)(sign.data - assign.data);
    const size_t after = assign.length - before - sign.length;
    const bool pads_before = before > after || (before == after && before > 0);
    const size_t column = model->name.end - model->name.start + (pads_before ? before : after);
    const size_t padding = column > width ? column - width : 1;
    add_blanks(out, pads_before ? padding : before);
    buffer_add_text(out, sign);
    add_blanks(out, pads_before ? after : padding);
}

static bool is_indented_list(const entry *item)
{
    return item->form == CFGMUX_INDENTED && item->list && item->named && skip_comments(item->first);
}

/* Whether its elements start in the column of its name. */
static bool is_flush_list(const entry *item)
{
    return is_indented_list(item) && column_of(item->source, skip_comments(item->first)->start) ==
                                         column_of(item->source, item->start);
}

static bool has_flush_lists(const source *from)
{
    const entry *item = source_spelling(from)->element_marker ? &from->layout->file : NULL;
    while (item && !is_indented_list(item))
        item = entry_walk(item);
    return item && is_flush_list(item);
}

/* What the indent of an entry adds to that of its container; NO_TEXT if it does not start with it.
 */
static cfgmux_text added_indent(const entry *item)
{
    const cfgmux_text indent = blanks_before(item->source, entry_start(item));
    const cfgmux_text outer = blanks_before(item->source, entry_start(item->parent));
    return text_starts_with(indent, outer)
               ? text_between(indent.data + outer.length, indent.data + indent.length)
               : NO_TEXT;
}

/* The same, if it is one level of the file's indent. */
static cfgmux_text unit_of(const entry *item)
{
    const source *from = item->source;
    const uint32_t start = entry_start(item), outer_start = entry_start(item->parent);
    if (item->parent->kind != ENTRY_CONTAINER || !starts_line(from, start) ||
        !starts_line(from, outer_start) ||
        (format_has_objects(from->format)
             ? entry_is_section(item->parent) || is_flush_list(item->parent) ||
                   (item->parent->form == CFGMUX_INDENTED && !item->parent->named)
             : item->parent->list))
        return NO_TEXT;
    return added_indent(item);
}

static cfgmux_text key_indent_of(const source *from)
{
    const entry *table = format_has_tables(from->format) ? from->layout->file.first : NULL;
    while (table && !(entry_is_section(table) && skip_comments(table->first)))
        table = table->next;
    return table ? added_indent(skip_comments(table->first)) : NO_TEXT;
}

static bool is_padded(cfgmux_text assign)
{
    return assign.length > trim_blanks(assign).length + 2 ||
           assign.length > trim_end(assign).length + 1;
}

bool infer_style(const source *from, text_style *style)
{
    const cfgmux_spelling *spelling = from->format->spelling;
    *style = (text_style){.format = from->format,
                          .edited = {from->text, from->length},
                          .key_indent = key_indent_of(from),
                          .encoding = source_encoding(from),
                          .newline = newline_of(from),
                          .flush_lists = has_flush_lists(from)};
    bool named = false;
    for (const entry *item = &from->layout->file; item && !(style->unit.data && style->assign.data);
         item = entry_walk(item)) {
        if (!entry_is_value(item))
            continue;
        if (!style->unit.data)
            style->unit = unit_of(item);
        const cfgmux_text assign = style->assign.data ? NO_TEXT : assign_of(item);
        if (assign.data && !is_padded(assign))
            style->assign = assign;
        style->quote_names |= !named && item->quoted_name;
        named |= item->named;
    }
    if (!style->assign.data)
        style->assign = spelled(spelling->assign);
    if (style->unit.data)
        return true;
    style->unit = spelled(spelling->indent);
    return false;
}
