#include "layout/lines.h"

#include "base/slice.h"

#include <cfgmux/spelling.h>

uint32_t skip_blanks(const source *from, uint32_t at)
{
    return (uint32_t)(cfgmux_skip_blanks(from->text + at) - from->text);
}

uint32_t skip_blanks_back(const source *from, uint32_t at)
{
    return (uint32_t)trim_end((cfgmux_text){from->text, at}).length;
}

uint32_t skip_line_end(const source *from, uint32_t at)
{
    return (uint32_t)(cfgmux_skip_newline(from->text + at) - from->text);
}

uint32_t skip_line_end_back(const source *from, uint32_t at)
{
    at -= at > 0 && from->text[at - 1] == '\n';
    return at - (at > 0 && from->text[at - 1] == '\r');
}

bool starts_line(const source *from, uint32_t at)
{
    at = skip_blanks_back(from, at);
    return at == 0 || cfgmux_is_newline(from->text[at - 1]);
}

bool ends_line(const source *from, uint32_t at)
{
    return cfgmux_ends_line(from->text[skip_blanks(from, at)]);
}

cfgmux_text blanks_before(const source *from, uint32_t at)
{
    return text_between(from->text + skip_blanks_back(from, at), from->text + at);
}

unsigned count_line_ends(const source *from, uint32_t start, uint32_t end)
{
    unsigned count = 0;
    for (uint32_t at = start; at < end && count < 2;) {
        const uint32_t next = skip_line_end(from, at);
        count += next > at;
        at = next > at ? next : at + 1;
    }
    return count;
}

bool share_line(const source *from, uint32_t start, uint32_t end)
{
    while (start < end && !cfgmux_is_newline(from->text[start]))
        start++;
    return start >= end;
}

cfgmux_text newline_of(const source *from)
{
    const uint32_t end = from->length - column_of(from, from->length);
    const char *usual = from->format->spelling->newline;
    if (end == 0)
        return text_from(usual ? usual : "\n");
    const uint32_t start = skip_line_end_back(from, end);
    return (cfgmux_text){from->text + start, end - start};
}

cfgmux_text take_line(cfgmux_text *text)
{
    const char *start = text->data, *end = start + text->length, *at = start;
    while (at < end && !cfgmux_is_newline(*at))
        at++;
    if (at == end)
        *text = NO_TEXT;
    else
        *text = text_between(at + 1 + (at + 1 < end && at[0] == '\r' && at[1] == '\n'), end);
    return text_between(start, at);
}

cfgmux_text trim_start(cfgmux_text text)
{
    while (text.length > 0 && cfgmux_is_blank(*text.data))
        text = (cfgmux_text){text.data + 1, text.length - 1};
    return text;
}

cfgmux_text trim_end(cfgmux_text text)
{
    while (text.length > 0 && cfgmux_is_blank(text.data[text.length - 1]))
        text.length--;
    return text;
}

cfgmux_text trim_blanks(cfgmux_text text)
{
    return trim_start(trim_end(text));
}

void add_indent_at(buffer *out, const source *from, uint32_t at)
{
    if (starts_line(from, at)) {
        buffer_add_text(out, blanks_before(from, at));
        return;
    }
    for (uint32_t width = column_of(from, at); width > 0; width--)
        buffer_add_byte(out, ' ');
}

size_t count_spaces(cfgmux_text line)
{
    size_t count = 0;
    while (count < line.length && line.data[count] == ' ')
        count++;
    return count;
}

size_t least_indent(cfgmux_text lines)
{
    size_t least = SIZE_MAX;
    for (take_line(&lines); lines.data;) {
        const cfgmux_text line = take_line(&lines);
        const size_t spaces = count_spaces(line);
        if (spaces < line.length && spaces < least)
            least = spaces;
    }
    return least;
}

uint32_t column_of(const source *from, uint32_t at)
{
    uint32_t start = at;
    while (start > 0 && !cfgmux_is_newline(from->text[start - 1]))
        start--;
    return at - start;
}
