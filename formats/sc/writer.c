/* How SC is spelled. */
#include "writer.h"

#include "identifier.h"

/* In a template, ${ starts a variable and $$ stands for a dollar sign. */
CFGMUX_RARE const char *escape(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    if (*at != '$') {
        cfgmux_put_escape(output, *at, "\n\"\\\t\r\b\f", "n\"\\trbf", "\\u", 4);
        return at + 1;
    }
    const bool is_template = item->style == CFGMUX_TEMPLATE;
    const bool literal = !is_template || at[1] == '$';
    at += is_template && literal ? 2 : 1;
    if (literal && at < cfgmux_item_end(item) && *at == '{')
        CFGMUX_PUT(output, "\\");
    CFGMUX_PUT(output, "$");
    return at;
}

/* A raw string keeps its bytes, so its lines cannot follow a file whose own end otherwise. */
static bool fits_raw(const cfgmux_output *output, const cfgmux_item *item)
{
    return !CFGMUX_SOME_IN(item, "\0\10\13\37``\177\177") &&
           (output->newline.data[0] == '\n' || !CFGMUX_SOME_IN(item, "\n\n"));
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->kind != CFGMUX_STRING || item->style == CFGMUX_VARIABLE)
        return cfgmux_put_item(output, item);
    if (item->style == CFGMUX_RAW && fits_raw(output, item)) {
        CFGMUX_PUT(output, "`");
        cfgmux_put_item(output, item);
        CFGMUX_PUT(output, "`");
    } else {
        CFGMUX_PUT_QUOTED(output, item, "\0\37\"\"$$\\\\\177\177", escape);
    }
    return NULL;
}

/* Other parsers take these words for values, even as keys. */
static bool is_keyword(cfgmux_text word)
{
    if (word.length == 4)
        return CFGMUX_AT(word.data, "true") || CFGMUX_AT(word.data, "null");
    return word.length == 5 && CFGMUX_AT(word.data, "false");
}

static bool is_identifier(const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    if (start == end || cfgmux_is_digit(*start) || is_keyword(item->text))
        return false;
    return CFGMUX_ALL_IN(item, "azAZ09__") || sc_identifier_end(start, end) == end;
}

static const char *key(cfgmux_output *output, const cfgmux_item *item)
{
    return item->style == CFGMUX_BARE && is_identifier(item) ? cfgmux_put_item(output, item)
                                                             : value(output, item);
}

const cfgmux_spelling sc_spelling = {
    .shape = CFGMUX_OBJECTS,
    .traits = CFGMUX_HAS_TYPES | CFGMUX_HAS_NULL | CFGMUX_HAS_VARIABLES | CFGMUX_LEADING_ZEROS |
              CFGMUX_TRAILING_COMMENTS,
    .style = CFGMUX_QUOTED,
    .indent = "  ",
    .comment_marker = "//",
    .assign = ": ",
    .separator = ", ",
    .group_open = "{ ",
    .group_close = " }",
    .list_open = "[",
    .list_separator = ", ",
    .list_close = "]",
    .name = key,
    .scalar = value,
};
