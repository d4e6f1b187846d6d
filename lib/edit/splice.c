#include "edit/splice.h"

#include "base/slice.h"
#include "layout/lines.h"

#include <cfgmux/scan.h>

void splice_put(splicer *text, cfgmux_text part)
{
    buffer_add_text(&text->out, part);
}

void splice_copy(splicer *text, uint32_t end)
{
    if (end <= text->at)
        return;
    splice_put(text, span_text(text->from, (span){text->at, end}));
    text->at = end;
}

void splice_copy_token(splicer *text, uint32_t end)
{
    splice_copy(text, end);
    text->token_end = text->out.length;
}

void splice_set_off(splicer *text)
{
    const char next = text->from->text[text->at];
    if (!cfgmux_is_blank(next) && !cfgmux_ends_line(next))
        splice_put(text, TEXT(" "));
}

void splice_cut(splicer *text, span part)
{
    splice_copy(text, part.start);
    if (part.end > text->at)
        text->at = part.end;
}

static size_t length_without_blanks(const splicer *text)
{
    return trim_end(buffer_text(&text->out)).length;
}

static size_t length_without_line_end(const splicer *text, size_t length)
{
    length -= length > 0 && text->out.data[length - 1] == '\n';
    return length - (length > 0 && text->out.data[length - 1] == '\r');
}

static bool is_line_start(const splicer *text, size_t length)
{
    return length == 0 ||
           (length > text->token_end && cfgmux_is_newline(text->out.data[length - 1]));
}

bool splice_is_at_line_start(const splicer *text)
{
    return is_line_start(text, length_without_blanks(text));
}

void splice_erase(splicer *text, span part, uint32_t close)
{
    if (part.start < part.end && part.end <= text->at)
        return;
    splice_cut(text, part);
    const uint32_t next = skip_blanks(text->from, text->at);
    const bool first = splice_is_at_line_start(text), last = ends_line(text->from, next);
    const bool closes = next == close && !first;
    if (last || closes)
        text->out.length = length_without_blanks(text);
    if (!closes)
        text->at = first && last ? skip_line_end(text->from, next) : next;

    /* A file whose last line has no end stays so. */
    if (first && last && next == text->from->length)
        text->out.length = length_without_line_end(text, text->out.length);
}

static void insert(splicer *text, size_t *at, cfgmux_text part)
{
    const size_t after = text->out.length - *at;
    splice_put(text, part);
    if (part.length == 0 || text->out.failed)
        return;
    memmove(text->out.data + *at + part.length, text->out.data + *at, after);
    memcpy(text->out.data + *at, part.data, part.length);
    *at += part.length;
}

void splice_add_line(splicer *text, cfgmux_text indent, cfgmux_text line, bool spaced)
{
    const bool above = splice_is_at_line_start(text);
    size_t at = length_without_blanks(text);
    if (above) {
        spaced = spaced && !is_line_start(text, length_without_line_end(text, at));
    } else {
        if (ends_line(text->from, text->at))
            splice_copy(text, skip_blanks(text->from, text->at));

        /* Where line ends are mixed, the line above keeps its own. */
        const span own = {text->at, skip_line_end(text->from, text->at)};
        splice_put(text, span_is_empty(own) ? text->newline : span_text(text->from, own));
        at = text->out.length;
    }
    if (spaced)
        insert(text, &at, text->newline);
    insert(text, &at, indent);
    insert(text, &at, line);
    if (above)
        insert(text, &at, text->newline);
}

void splice_break_line(splicer *text, cfgmux_text indent)
{
    if (splice_is_at_line_start(text) || ends_line(text->from, text->at))
        return;
    text->at = skip_blanks(text->from, text->at);
    splice_put(text, text->newline);
    splice_put(text, indent);
}

void splice_trim_top(splicer *text)
{
    size_t count = 0;
    while (count < text->out.length && cfgmux_is_newline(text->out.data[count]))
        count++;
    if (count > 0 && !ends_line(text->from, 0))
        memmove(text->out.data, text->out.data + count, text->out.length -= count);
}
