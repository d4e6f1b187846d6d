#include "edit/splice.h"

#include "base/slice.h"
#include "edit/lines.h"

#include <cfgmux/scan.h>

void splice_copy(splicer *text, uint32_t end)
{
    if (end <= text->at)
        return;
    buffer_add_text(&text->out, span_text(text->from, (span){text->at, end}));
    text->at = end;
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
    return length == 0 || cfgmux_is_newline(text->out.data[length - 1]);
}

bool splice_is_at_line_start(const splicer *text)
{
    return is_line_start(text, length_without_blanks(text));
}

void splice_erase(splicer *text, span part, uint32_t close)
{
    splice_cut(text, part);
    const uint32_t next = skip_blanks(text->from, text->at);
    const bool first = splice_is_at_line_start(text), last = ends_line(text->from, next);
    const bool closes = next == close && !first;
    if (last || closes)
        text->out.length = length_without_blanks(text);
    if (!closes)
        text->at = first && last ? skip_line_end(text->from, next) : next;

    /* A file whose last line has no end keeps that habit. */
    if (first && last && next == text->from->length)
        text->out.length = length_without_line_end(text, text->out.length);
}

static void insert(buffer *out, size_t *at, cfgmux_text text)
{
    if (text.length == 0 || !buffer_reserve(out, text.length))
        return;
    memmove(out->data + *at + text.length, out->data + *at, out->length - *at);
    memcpy(out->data + *at, text.data, text.length);
    out->length += text.length;
    *at += text.length;
}

void splice_add_line(splicer *text, cfgmux_text indent, cfgmux_text line, bool spaced)
{
    if (splice_is_at_line_start(text)) {
        size_t at = length_without_blanks(text);
        if (spaced && !is_line_start(text, length_without_line_end(text, at)))
            insert(&text->out, &at, text->newline);
        insert(&text->out, &at, indent);
        insert(&text->out, &at, line);
        insert(&text->out, &at, text->newline);
        return;
    }
    if (ends_line(text->from, text->at))
        splice_copy(text, skip_blanks(text->from, text->at));
    if (spaced)
        buffer_add_text(&text->out, text->newline);
    buffer_add_text(&text->out, text->newline);
    buffer_add_text(&text->out, indent);
    buffer_add_text(&text->out, line);
}

void splice_break_line(splicer *text, cfgmux_text indent)
{
    if (splice_is_at_line_start(text) || ends_line(text->from, text->at))
        return;
    text->at = skip_blanks(text->from, text->at);
    buffer_add_text(&text->out, text->newline);
    buffer_add_text(&text->out, indent);
}
