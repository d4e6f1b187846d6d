/* How INN's syntax is spelled. */
#include "writer.h"

#include "token.h"

static inline bool is_word(const cfgmux_item *item)
{
    return item->text.length > 0 && item->text.data[0] != '#' && !item->binary &&
           !CFGMUX_SOME_IN(item, INN_SPECIAL);
}

static const char *name(cfgmux_output *output, const cfgmux_item *item)
{
    if (!is_word(item))
        return "a name that is empty, starts with '#', or has a blank or any of \":;<>[\\]{}";
    if (item->text.length == strlen("$INCLUDE") && CFGMUX_AT(item->text.data, "$INCLUDE") &&
        !item->native)
        return "the name $INCLUDE";
    return cfgmux_put_item(output, item);
}

/* A real number needs a fraction, and its exponent a small e and no plus sign. */
static const char *number(cfgmux_output *output, const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    const char *exponent = CFGMUX_FIND_IN(start, end, "eeEE");
    cfgmux_put_part(output, start, exponent);
    if (exponent == end)
        return NULL;
    if (CFGMUX_FIND_IN(start, exponent, "..") == exponent)
        CFGMUX_PUT(output, ".0");
    CFGMUX_PUT(output, "e");
    cfgmux_put_part(output, exponent + 1 + (exponent[1] == '+'), end);
    return NULL;
}

/* Octal, since \x would take in the digits after it. */
CFGMUX_RARE const char *escape(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    const uint8_t byte = (uint8_t)*at;
    if (byte >= 0x80 && !item->binary) {
        const char *end = CFGMUX_SKIP_IN(at, cfgmux_item_end(item), "\200\377");
        cfgmux_put_part(output, at, end);
        return end;
    }
    if (CFGMUX_IN(*at, "\a\r\"\"\\\\")) {
        cfgmux_put_escape(output, *at, "\n\"\\\t\r\a\b\f\v", "n\"\\trabfv", "", 0);
    } else {
        const char octal[] = {'\\', (char)('0' + (byte >> 6)), (char)('0' + (byte >> 3 & 7)),
                              (char)('0' + (byte & 7))};
        cfgmux_put(output, octal, sizeof octal);
    }
    return at + 1;
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->kind == CFGMUX_REAL)
        return number(output, item);
    if (item->kind != CFGMUX_STRING || (item->style == CFGMUX_BARE && is_word(item)))
        return cfgmux_put_item(output, item);
    CFGMUX_PUT_QUOTED(output, item, "\0\37\"\"\\\\\177\377", escape);
    return NULL;
}

const cfgmux_spelling inn_spelling = {
    .shape = CFGMUX_BLOCKS,
    .traits = CFGMUX_HAS_TYPES | CFGMUX_HAS_BYTES | CFGMUX_TEXT_LISTS | CFGMUX_PARAMETERS_FIRST |
              CFGMUX_BOOL_WORDS | CFGMUX_TOLERATES_TRAILING,
    .style = CFGMUX_BARE,
    .indent = "    ",
    .comment_marker = "#",
    .assign = ": ",
    .separator = "; ",
    .group_open = "{ ",
    .group_close = " }",
    .list_open = "[ ",
    .list_separator = " ",
    .list_close = " ]",
    .name = name,
    .scalar = value,
};
