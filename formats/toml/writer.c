/* How TOML is spelled. Only what version 1.0 has is written. */
#include "writer.h"

#include "date.h"

/* What a basic string must escape, or is easier to read with an escape for. */
#define ESCAPED "\0\37\"\"\\\\\177\177"

CFGMUX_RARE const char *escape(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    (void)item;
    cfgmux_put_escape(output, *at, "\"\\\n\t\r\b\f", "\"\\ntrbf", "\\u", 4);
    return at + 1;
}

static const char *basic_string(cfgmux_output *output, const cfgmux_item *item)
{
    CFGMUX_PUT_QUOTED(output, item, ESCAPED, escape);
    return NULL;
}

static const char *name(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->text.length > 0 && CFGMUX_ALL_IN(item, "azAZ09__--"))
        return cfgmux_put_item(output, item);
    return basic_string(output, item);
}

/* ---- Strings ---- */

static bool fits_literal(const cfgmux_item *item)
{
    return !CFGMUX_SOME_IN(item, "\0\10\n\37''\177\177");
}

static bool fits_literal_lines(const cfgmux_item *item)
{
    const char *end = cfgmux_item_end(item);
    for (const char *at = item->text.data; (at = CFGMUX_FIND_IN(at, end, "''")) < end; at++) {
        if (end - at >= 3 && CFGMUX_AT(at, "'''"))
            return false;
    }
    return !CFGMUX_SOME_IN(item, "\0\10\13\37\177\177");
}

static const char *literal_string(cfgmux_output *output, const cfgmux_item *item)
{
    CFGMUX_PUT(output, "'");
    cfgmux_put_item(output, item);
    CFGMUX_PUT(output, "'");
    return NULL;
}

/* Whether the text starts on the line after the opening quotes. It does as in the string that it
 * replaces, unless it opens with a line end, which a reader would drop. */
static bool starts_below(const cfgmux_item *item)
{
    const cfgmux_text old = item->replaced;
    if (item->text.length > 0 && item->text.data[0] == '\n')
        return true;
    if (old.length >= 6 && (CFGMUX_AT(old.data, "\"\"\"") || CFGMUX_AT(old.data, "'''")))
        return cfgmux_is_newline(old.data[3]);
    return CFGMUX_SOME_IN(item, "\n\n");
}

/* In triple double quotes, a quote needs an escape only if it could be taken for the end. */
static bool stays_in_lines(const cfgmux_item *item, const char *at)
{
    if (*at != '"')
        return *at == '\t';
    return at + 1 < cfgmux_item_end(item) &&
           (at - item->text.data < 2 || !CFGMUX_AT(at - 2, "\"\""));
}

static const char *multi_line_string(cfgmux_output *output, const cfgmux_item *item, bool literal)
{
    const char *quotes = literal ? "'''" : "\"\"\"", *end = cfgmux_item_end(item);
    cfgmux_put(output, quotes, 3);
    if (starts_below(item))
        cfgmux_put(output, output->newline.data, output->newline.length);
    for (const char *at = item->text.data; at < end; at++) {
        const char *start = at;
        cfgmux_put_part(output, start, at = CFGMUX_FIND_IN(start, end, ESCAPED));
        if (at == end)
            break;
        if (*at == '\n')
            cfgmux_put(output, output->newline.data, output->newline.length);
        else if (literal || stays_in_lines(item, at))
            cfgmux_put(output, at, 1);
        else
            escape(output, item, at);
    }
    cfgmux_put(output, quotes, 3);
    return NULL;
}

/* For text from another format: the kind of string that needs the fewest escapes. */
static cfgmux_style choose_style(const cfgmux_item *item)
{
    const char *end = cfgmux_item_end(item),
               *line_end = CFGMUX_FIND_IN(item->text.data, end, "\n\n");
    if (end - line_end > 1 && item->role == CFGMUX_AS_MEMBER && !item->inside_brackets)
        return CFGMUX_SOME_IN(item, "\\\\") ? CFGMUX_RAW_LINES : CFGMUX_LINES;
    return CFGMUX_SOME_IN(item, "\t\t") ? CFGMUX_QUOTED : CFGMUX_RAW;
}

static const char *string(cfgmux_output *output, const cfgmux_item *item)
{
    const cfgmux_style style =
        !item->native && CFGMUX_SOME_IN(item, ESCAPED) ? choose_style(item) : item->style;
    if (style == CFGMUX_LINES || style == CFGMUX_RAW_LINES)
        return multi_line_string(output, item,
                                 style == CFGMUX_RAW_LINES && fits_literal_lines(item));
    return style == CFGMUX_RAW && fits_literal(item) ? literal_string(output, item)
                                                     : basic_string(output, item);
}

/* ---- Other values ---- */

static const char *date_time(cfgmux_output *output, const cfgmux_item *item)
{
    const toml_date date = toml_scan_date(item->text.data, cfgmux_item_end(item));
    if (date.expected || date.end != cfgmux_item_end(item))
        return basic_string(output, item);
    if (!date.no_seconds)
        return cfgmux_put_item(output, item);
    cfgmux_put_part(output, item->text.data, date.no_seconds);
    CFGMUX_PUT(output, ":00");
    cfgmux_put_part(output, date.no_seconds, date.end);
    return NULL;
}

static bool fits_64_bits(cfgmux_text integer)
{
    const bool negative = integer.data[0] == '-';
    const char *most = negative ? "-9223372036854775808" : "9223372036854775807";
    const size_t length = strlen("9223372036854775807") + negative;
    return integer.length < length ||
           (integer.length == length && memcmp(integer.data, most, length) <= 0);
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->kind == CFGMUX_STRING)
        return item->style == CFGMUX_DATE ? date_time(output, item) : string(output, item);
    if (item->kind == CFGMUX_INT && !fits_64_bits(item->text))
        return "an integer past 64 bits";
    if (item->spelling.length == 0)
        return cfgmux_put_item(output, item);
    cfgmux_put(output, item->spelling.data, item->spelling.length);
    return NULL;
}

/* Version 1.1 added the escapes \e and \x, and times without seconds. */
static bool is_too_new(cfgmux_text written)
{
    const char *end = written.data + written.length;
    if (*written.data != '"') {
        const char *colon = memchr(written.data, ':', written.length);
        return *written.data != '\'' && colon && (end - colon <= 3 || colon[3] != ':');
    }
    for (const char *at = written.data; at < end; at++) {
        if (*at == '\\' && (*++at == 'e' || *at == 'x'))
            return true;
    }
    return false;
}

const cfgmux_spelling toml_spelling = {
    .shape = CFGMUX_TABLES,
    .traits =
        CFGMUX_HAS_TYPES | CFGMUX_HAS_DATES | CFGMUX_HAS_NOT_FINITE | CFGMUX_TRAILING_COMMENTS,
    .style = CFGMUX_QUOTED,
    .indent = "    ",
    .comment_marker = "#",
    .assign = " = ",
    .separator = ", ",
    .line_separator = ",",
    .group_open = "{ ",
    .group_close = " }",
    .list_open = "[",
    .list_separator = ", ",
    .list_close = "]",
    .name = name,
    .scalar = value,
    .must_be_respelled = is_too_new,
};
