/* What the text around an entry looks like, so that new entries can look the same.
 *
 *     host    = a    ->    host    = a
 *     timeout = 5          timeout = 5
 *                          port    = 1
 */
#include "edit/render.h"

#include "layout/separators.h"

/* ---- Signs ---- */

cfgmux_text assign_of(const entry *item)
{
    const cfgmux_spelling *spelling = spelling_of(item);
    if (!item->named || item->has_properties || span_is_empty(item->value))
        return NO_TEXT;
    if (is_block(item) || entry_is_section(item) || first_inner_comment(item) != item)
        return NO_TEXT;

    /* Where the format writes no blanks around the sign, they may count as part of the value. */
    if (!strchr(spelling->assign, ' ') && !(spelling->traits & CFGMUX_TOLERATES_BLANKS))
        return NO_TEXT;
    if (!share_line(item->source, item->name.end, item->value.start))
        return NO_TEXT;

    /* Only some names and values can do without the blank that a sign needs. */
    const cfgmux_text assign = span_text(item->source, (span){item->name.end, item->value.start});
    if (assign.length == 0)
        return NO_TEXT;
    if (format_can(item)->sign_needs_blank && !text_ends_with(assign, TEXT(" ")))
        return NO_TEXT;
    return has_own_sign(item) ? NO_TEXT : assign;
}

static bool is_aligned_with(const entry *item, const entry *other)
{
    const cfgmux_text assign = other ? assign_of(other) : NO_TEXT;
    if (!assign.data || assign.length == assign_of(item).length)
        return false;
    return other->value.start - other->name.start == item->value.start - item->name.start;
}

static void add_blanks(buffer *out, size_t count)
{
    for (; count > 0; count--)
        buffer_add_byte(out, ' ');
}

void add_assign_like(buffer *out, const entry *model, size_t width)
{
    const cfgmux_text assign = assign_of(model);
    const bool is_aligned = is_aligned_with(model, skip_comments_back(model->previous)) ||
                            is_aligned_with(model, skip_comments(model->next));
    if (!assign.data)
        return;
    if (!is_aligned || memchr(assign.data, '\t', assign.length)) {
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

/* ---- Indents ---- */

static bool is_indented_list(const entry *item)
{
    return item->form == CFGMUX_INDENTED && item->list && item->named;
}

/* Whether its elements start in the column of its name. */
static bool is_flush_list(const entry *item)
{
    return is_indented_list(item) && column_of(item->source, skip_comments(item->first)->start) ==
                                         column_of(item->source, item->start);
}

static bool has_flush_lists(const source *from)
{
    const entry *item = &from->layout->file;
    while (item && !is_indented_list(item))
        item = entry_walk(item);
    return item && is_flush_list(item);
}

/* What the indent of an entry adds to that of its container; NO_TEXT if it does not start with it.
 */
static cfgmux_text added_indent(const entry *item)
{
    const cfgmux_text indent = blanks_before(item->source, item->start);
    const cfgmux_text outer = blanks_before(item->source, item->parent->start);
    return text_starts_with(indent, outer)
               ? text_between(indent.data + outer.length, indent.data + indent.length)
               : NO_TEXT;
}

/* Whether the children of `container` are one level of the file's indent deeper than it. */
static bool shows_unit(const entry *container)
{
    if (container->kind != ENTRY_CONTAINER || !starts_line(container->source, container->start))
        return false;
    if (!format_can(container)->has_objects)
        return !container->list;
    const bool follows_marker = container->form == CFGMUX_INDENTED && !container->named;
    return !entry_is_section(container) && !is_flush_list(container) && !follows_marker;
}

static cfgmux_text unit_of(const entry *item)
{
    if (!starts_line(item->source, item->start) || !shows_unit(item->parent))
        return NO_TEXT;

    /* Between brackets, an indent may be empty or have tabs, even where it otherwise matters. */
    const cfgmux_text unit = added_indent(item);
    const bool is_spaces = unit.length > 0 && count_spaces(unit) == unit.length;
    return is_spaces || !format_can(item)->indent_matters ? unit : NO_TEXT;
}

/* How much deeper than their header the keys of the first section are. */
static cfgmux_text key_indent_of(const source *from)
{
    const entry *table = from->layout->file.first;
    while (table && !(entry_is_section(table) && skip_comments(table->first)))
        table = table->next;
    return table ? added_indent(skip_comments(table->first)) : NO_TEXT;
}

/* ---- The whole ---- */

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
        if (!named && item->name_style != CFGMUX_BARE)
            style->name_style = CFGMUX_QUOTED;
        named |= item->named;
    }
    const bool shows_indent = style->unit.data != NULL;
    if (!style->assign.data)
        style->assign = text_from(spelling->assign);
    if (!shows_indent)
        style->unit = text_or_empty(spelling->indent);
    style->key_indent = format_has_sections(from->format) ? style->unit : key_indent_of(from);
    return shows_indent;
}
