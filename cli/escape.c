#include "escape.h"

#include <cfgmux/scan.h>

/* The length of the UTF-8 character that starts `text`, or 0 for a bad byte. */
static size_t decode(cfgmux_text text, uint32_t *code_point)
{
    const uint8_t first = (uint8_t)text.data[0];
    *code_point = first;
    if (first < 0x80)
        return 1;
    const size_t length = 2U + (first >= 0xe0) + (first >= 0xf0);
    if (length > text.length)
        return 0;
    *code_point &= 0x7fU >> length;
    for (size_t i = 1; i < length; i++)
        *code_point = *code_point << 6 | ((uint8_t)text.data[i] & 0x3fU);
    char proper[4];
    const bool fits = cfgmux_put_utf8(proper, *code_point) == proper + length;
    return fits && memcmp(proper, text.data, length) == 0 ? length : 0;
}

/* The joiners U+200C and U+200D are not among these, since some scripts are spelled with them. */
static bool needs_escape(uint32_t code_point)
{
    static const struct {
        uint16_t first, last;
    } ranges[] = {{0x0000, 0x001f}, {0x007f, 0x009f}, {0x061c, 0x061c}, {0x200b, 0x200b},
                  {0x200e, 0x200f}, {0x2028, 0x202e}, {0x2060, 0x206f}, {0xfeff, 0xfeff}};
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges && code_point >= ranges[i].first; i++) {
        if (code_point <= ranges[i].last)
            return true;
    }
    return false;
}

void print_escaped(cfgmux_text text, escaping how, printout *out)
{
    if (how == ESCAPE_NOTHING) {
        put_text(out, text);
        return;
    }
    while (text.length > 0) {
        uint32_t code_point;
        const size_t length = decode(text, &code_point), taken = length ? length : 1;
        const bool is_plain =
            length > 0 && (!needs_escape(code_point) || (how == ESCAPE_TEXT && code_point == '\t'));
        if (how == ESCAPE_JSON_STRING && (*text.data == '"' || *text.data == '\\'))
            put_byte(out, '\\');
        if (is_plain)
            put_text(out, (cfgmux_text){text.data, length});
        else if (how != ESCAPE_TEXT)
            put_format(out, "\\u%04x", length ? (unsigned)code_point : 0xfffdU);
        else if (length > 1)
            put_format(out, "\\u%04X", (unsigned)code_point);
        else if (*text.data == '\n' || *text.data == '\r')
            put_string(out, *text.data == '\n' ? "\\n" : "\\r");
        else
            put_format(out, "\\x%02X", (uint8_t)*text.data);
        text = (cfgmux_text){text.data + taken, text.length - taken};
    }
}
