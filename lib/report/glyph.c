#include "report/glyph.h"

#include "base/slice.h"
#include "report/report.h"
#include "text/utf8.h"
#include "text/width.h"

static glyph escape(char letter, uint32_t value, unsigned digits, size_t taken)
{
    glyph result = {.shown = {'\\', letter}, .length = 2, .taken = (uint8_t)taken};
    while (digits-- > 0)
        result.shown[result.length++] = "0123456789ABCDEF"[value >> (4 * digits) & 0xF];
    result.cells = result.length;
    return result;
}

static glyph escape_character(uint32_t code_point, size_t taken)
{
    if (code_point == '\t')
        return escape('t', 0, 0, taken);
    if (code_point == '\n')
        return escape('n', 0, 0, taken);
    if (code_point == '\r')
        return escape('r', 0, 0, taken);
    if (code_point < 0x80)
        return escape('x', code_point, 2, taken);
    if (code_point <= 0xFFFF)
        return escape('u', code_point, 4, taken);
    return escape('U', code_point, 8, taken);
}

glyph glyph_at(const char *at, const char *end)
{
    uint32_t code_point = 0;
    const size_t length = utf8_decode(text_between(at, end), &code_point);
    if (length == 0)
        return escape('x', (unsigned char)*at, 2, 1);
    const character_width width = width_of(code_point);
    if (width == WIDTH_UNPRINTABLE)
        return escape_character(code_point, length);
    glyph result = {.length = (uint8_t)length, .cells = (uint8_t)width, .taken = (uint8_t)length};
    memcpy(result.shown, at, length);
    return result;
}

/* Takes from `text` the glyphs that fit in `room` bytes, writes them unless `out` is NULL, and
 * returns their length. */
static size_t take_glyphs(cfgmux_text *text, char *out, size_t room)
{
    size_t length = 0;
    while (text->length > 0) {
        const glyph next = glyph_at(text->data, text->data + text->length);
        if (next.length > room - length)
            break;
        if (out)
            memcpy(out + length, next.shown, next.length);
        length += next.length;
        text->data += next.taken;
        text->length -= next.taken;
    }
    return length;
}

char *glyphs_of(arena *pool, cfgmux_text text)
{
    cfgmux_text unmeasured = text;
    const size_t length = take_glyphs(&unmeasured, NULL, SIZE_MAX - 1);
    char *shown = arena_take(pool, length + 1);
    if (shown)
        shown[take_glyphs(&text, shown, length)] = '\0';
    return shown;
}

static quotation quote_between(cfgmux_text start, cfgmux_text text, cfgmux_text end)
{
    quotation result = {""};
    char *to = (char *)memcpy(result.text, start.data, start.length) + start.length;
    to += take_glyphs(&text, to, sizeof result.text - sizeof(VALUE_START "'...'" VALUE_END));
    if (text.length > 0)
        to = (char *)memset(to, '.', 3) + 3;
    memcpy(to, end.data, end.length);
    return result;
}

quotation quote(cfgmux_text text)
{
    return quote_between(TEXT(VALUE_START "'"), text, TEXT("'" VALUE_END));
}

quotation quote_name(cfgmux_text text)
{
    return quote_between(TEXT("'"), text, TEXT("'"));
}
