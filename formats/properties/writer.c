/* How Java's properties are spelled. Every string has a spelling in ASCII. */
#include "writer.h"

enum {
    LAST_ASCII = 0x7e,
    LAST_CONTROL = 0x9f,
    LAST_LATIN_1 = 0xff,
    BYTE_ORDER_MARK = 0xfeff,
    LAST_CHARACTER = 0x10ffff
};

/* The last character that needs no escape. Programs read a file of ASCII alike in any encoding, so
 * it stays one. */
static uint32_t last_unescaped(const cfgmux_output *output, const cfgmux_item *item)
{
    const char *file = output->edited.data, *end = file + output->edited.length;
    if (CFGMUX_ALL_IN(item, "\0\177") || output->edited.length == 0 ||
        CFGMUX_SKIP_IN(file, end, "\0\177") == end)
        return LAST_ASCII;
    return output->encoding ? LAST_LATIN_1 : LAST_CHARACTER;
}

/* The text is valid UTF-8. Returns the end of its character at `at`. */
static const char *decode(const char *at, uint32_t *code_point)
{
    const uint8_t first = (uint8_t)*at++;
    const unsigned more = first < 0xc0 ? 0 : first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
    *code_point = more == 0 ? first : first & 0x3fU >> more;
    for (unsigned i = 0; i < more; i++)
        *code_point = *code_point << 6 | ((uint8_t)*at++ & 0x3fU);
    return at;
}

static void put_code_unit(cfgmux_output *output, uint32_t unit)
{
    CFGMUX_PUT(output, "\\u");
    for (int shift = 12; shift >= 0; shift -= 4)
        cfgmux_put(output, &"0123456789ABCDEF"[unit >> shift & 0xf], 1);
}

/* Writes the character at `at`, as \uXXXX unless it is printable and no later than `last`. */
static const char *put_character(cfgmux_output *output, const char *at, uint32_t last)
{
    uint32_t code_point;
    const char *end = decode(at, &code_point);
    if (code_point > LAST_CONTROL && code_point <= last && code_point != BYTE_ORDER_MARK) {
        cfgmux_put_part(output, at, end);
    } else if (code_point < 0x10000) {
        put_code_unit(output, code_point);
    } else {
        put_code_unit(output, 0xd800 + ((code_point - 0x10000) >> 10));
        put_code_unit(output, 0xdc00 + (code_point & 0x3ff));
    }
    return end;
}

/* What would end a name, or be skipped before a value or taken for a comment, gets a backslash. */
static const char *put_string(cfgmux_output *output, const cfgmux_item *item, bool is_name)
{
    const uint32_t last = last_unescaped(output, item);
    const char *at = item->text.data, *end = cfgmux_item_end(item);
    if (at < end && (is_name ? CFGMUX_IN(*at, "!!##") : CFGMUX_IN(*at, "  ::==")))
        CFGMUX_PUT(output, "\\");
    while (at < end) {
        const char *stop = is_name ? CFGMUX_FIND_IN(at, end, "\0 ::==\\\\\177\377")
                                   : CFGMUX_FIND_IN(at, end, "\0\37\\\\\177\377");
        cfgmux_put_part(output, at, stop);
        if (stop == end)
            break;
        at = stop + 1;
        if (CFGMUX_IN(*stop, "\t\n\f\r ~"))
            cfgmux_put_escape(output, *stop, "\t\n\f\r :=\\", "tnfr :=\\", "", 0);
        else
            at = put_character(output, stop, last);
    }
    return NULL;
}

static const char *name(cfgmux_output *output, const cfgmux_item *item)
{
    return put_string(output, item, true);
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    return put_string(output, item, false);
}

/* As Properties.store does, it has escapes only for what is not ASCII. */
static const char *comment(cfgmux_output *output, const cfgmux_item *item)
{
    const uint32_t last = last_unescaped(output, item);
    for (const char *at = item->text.data, *end = cfgmux_item_end(item); at < end;) {
        const char *stop = CFGMUX_SKIP_IN(at, end, "\0\177");
        cfgmux_put_part(output, at, stop);
        at = stop < end ? put_character(output, stop, last) : end;
    }
    return NULL;
}

const cfgmux_spelling properties_spelling = {
    .shape = CFGMUX_FLAT,
    .traits = CFGMUX_TOLERATES_BLANKS,
    .comment_marker = "#",
    .assign = "=",
    .name = name,
    .scalar = value,
    .comment = comment,
};
