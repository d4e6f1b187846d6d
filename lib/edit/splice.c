/* Copying a source from front to back, with parts left out and put in on the way.
 *
 *     a = 1    cut the 1, put 2, copy the rest    ->    a = 2
 */
#include "edit/splice.h"

#include "base/slice.h"
#include "layout/edited.h"
#include "layout/lines.h"

#include <cfgmux/scan.h>

void splice_put(splicer *text, cfgmux_text part)
{
    buffer_add_text(&text->out, part);
}

void splice_start_at(splicer *text, uint32_t start, cfgmux_text old_indent, cfgmux_text new_indent)
{
    text->at = text->first_line = start;
    text->shifts = !text_equal(old_indent, new_indent);
    text->old_indent = old_indent;
    text->new_indent = new_indent;
}

cfgmux_text splice_unshifted(const splicer *text, cfgmux_text line)
{
    const size_t blanks = line.length - trim_start(line).length;
    const size_t skipped = blanks < text->old_indent.length ? blanks : text->old_indent.length;
    return (cfgmux_text){line.data + skipped, line.length - skipped};
}

static void copy_as_it_is(splicer *text, uint32_t end)
{
    if (end <= text->at)
        return;
    splice_put(text, span_text(text->from, (span){text->at, end}));
    text->at = end;
}

/* Does nothing unless the source is at the start of a line that is yet to be shifted. */
static void shift_line(splicer *text)
{
    const char *start = text->from->text;
    if (!text->shifts || text->at <= text->first_line || !cfgmux_is_newline(start[text->at - 1]))
        return;
    text->first_line = text->at;
    const cfgmux_text blanks =
        span_text(text->from, (span){text->at, skip_blanks(text->from, text->at)});
    text->at = (uint32_t)(splice_unshifted(text, blanks).data - start);
    if (!cfgmux_ends_line(start[text->at]))
        splice_put(text, text->new_indent);
}

void splice_copy(splicer *text, uint32_t end)
{
    while (text->shifts && text->at < end) {
        shift_line(text);
        uint32_t stop = text->at;
        while (stop < end && !cfgmux_is_newline(text->from->text[stop]))
            stop++;
        copy_as_it_is(text, stop < end ? stop + 1 : end);
    }
    copy_as_it_is(text, end);
}

/* With the new indent, if the part starts a line that had none. */
static void copy_up_to(splicer *text, span part)
{
    splice_copy(text, part.start);
    if (text->at == part.start && !span_is_empty(part))
        shift_line(text);
}

void splice_copy_verbatim(splicer *text, span part)
{
    copy_up_to(text, part);
    copy_as_it_is(text, part.end);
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
    copy_up_to(text, part);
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

cfgmux_text splice_finish(splicer *text)
{
    while (text->out.length > 0 && splice_is_at_line_start(text))
        text->out.length = length_without_line_end(text, length_without_blanks(text));
    return buffer_text(&text->out);
}

void splice_drop_empty_line(splicer *text)
{
    const size_t length = text->out.length, above = length_without_line_end(text, length);
    if (above < length && is_line_start(text, above) && ends_line(text->from, text->at))
        text->out.length = above;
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
    if (line.length > 0)
        text->token_end = at;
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

static bool has_signature(const splicer *text, cfgmux_text file)
{
    return text_starts_with(file, TEXT("\xef\xbb\xbf")) ||
           starts_with_header(text->from->format->spelling, file);
}

void splice_trim_top(splicer *text)
{
    size_t count = 0;
    while (count < text->out.length && cfgmux_is_newline(text->out.data[count]))
        count++;
    if (count > 0 && !ends_line(text->from, 0))
        memmove(text->out.data, text->out.data + count, text->out.length -= count);

    const cfgmux_text old = {text->from->text, text->from->length};
    if (old.length > 0 && !has_signature(text, old) && has_signature(text, buffer_text(&text->out)))
        insert(text, &(size_t){0}, text->newline);
}
