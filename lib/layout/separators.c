#include "layout/separators.h"

#include "base/slice.h"
#include "layout/lines.h"

/* NULL if the children of `container` have no marks. */
static const cfgmux_spelling *punctuation_in(const entry *container)
{
    const cfgmux_format *format = container->source->format;
    if (capabilities_of(format)->separates_in_brackets_only && !entry_is_bracketed(container))
        return NULL;
    return format->spelling;
}

bool has_terminators(const entry *container)
{
    const cfgmux_spelling *spelling = punctuation_in(container);
    return spelling && spelling->terminator && !container->list;
}

cfgmux_text separator_mark(const entry *container)
{
    const cfgmux_spelling *spelling = punctuation_in(container);
    if (!spelling)
        return TEXT("");
    if (has_terminators(container))
        return trim_blanks(text_or_empty(spelling->terminator));
    return trim_blanks(
        text_or_empty(container->list ? spelling->list_separator : spelling->separator));
}

cfgmux_text line_separator_of(const entry *container)
{
    const cfgmux_spelling *spelling = punctuation_in(container);
    if (!spelling || !(container->list || spelling_parts_lines(container->source->format)))
        return TEXT("");
    return text_or_empty(spelling->line_separator);
}

bool has_own_sign(const entry *item)
{
    const cfgmux_spelling *spelling = item->source->format->spelling;
    if (!spelling->sign)
        return false;
    const cfgmux_text sign =
        trim_blanks(span_text(item->source, (span){item->name.end, item->value.start}));
    return !text_equal(sign, trim_blanks(text_from(spelling->assign))) &&
           !text_equal(sign, trim_blanks(text_or_empty(spelling->other_assign)));
}

/* Where the next token after the entry starts that is no comment. */
static uint32_t next_token(const entry *item)
{
    uint32_t at = entry_end(item);
    for (const entry *next = item->next;; next = next->next) {
        at += (uint32_t)strspn(item->source->text + at, " \t\r\n");
        if (!next || next->kind != ENTRY_COMMENT || next->value.start != at)
            return at;
        at = next->value.end;
    }
}

void find_separator(entry *item)
{
    if (item->kind == ENTRY_COMMENT || !span_is_empty(item->separator))
        return;
    const cfgmux_text mark = separator_mark(item->parent);
    if (mark.length == 0)
        return;

    /* A mark that is doubled counts as one. */
    const uint32_t start = next_token(item);
    for (uint32_t at = start; strncmp(item->source->text + at, mark.data, mark.length) == 0;
         at = skip_blanks(item->source, item->separator.end))
        item->separator = (span){start, at + (uint32_t)mark.length};
}
