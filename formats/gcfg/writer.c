/* How libgcfg's syntax is spelled. */
#include "writer.h"

#include "reader.h"

static const char *keyword(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->text.length > 0 && cfgmux_is_letter(item->text.data[0]) &&
        CFGMUX_ALL_IN(item, "azAZ09__-."))
        return cfgmux_put_item(output, item);
    return "a name that is not a letter followed by letters, digits and _-.";
}

/* An exponent has no leading zeros. */
static const char *number(cfgmux_output *output, const cfgmux_item *item)
{
    const char *end = cfgmux_item_end(item), *at = CFGMUX_FIND_IN(item->text.data, end, "eeEE");
    if (at == end)
        return cfgmux_put_item(output, item);
    at = CFGMUX_FIND_IN(at, end, "09");
    cfgmux_put_part(output, item->text.data, at);
    cfgmux_put_part(output, CFGMUX_SKIP_IN(at, end - 1, "00"), end);
    return NULL;
}

/* A '#' starts a comment, unless "://" comes before it. */
static bool has_comment(const char *at, const char *end)
{
    const char *hash = CFGMUX_FIND_IN(at, end, "##");
    while (hash < end && at < hash && !CFGMUX_AT(at, "://"))
        at++;
    return hash < end && at == hash;
}

static bool is_bare_word(const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    return start < end && !CFGMUX_SOME_IN(item, "\0 \177\177") &&
           !CFGMUX_IN(*start, "\"\"(({{}}") && end[-1] != '{' && !has_comment(start, end);
}

/* libgcfg lets \u+ run into any hexadecimal digit that follows, so those get an escape too. */
CFGMUX_RARE const char *escape(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    const bool has_letter = CFGMUX_IN(*at, "\b\n\r\r\"\"\\\\");
    const char *end = has_letter ? at + 1 : CFGMUX_SKIP_IN(at + 1, cfgmux_item_end(item), "09afAF");
    for (; at < end; at++)
        cfgmux_put_escape(output, *at, "\n\"\\\t\r\b", "n\"\\trb", "\\u+", *at < 0x10 ? 1 : 2);
    return end;
}

static const char *argument(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->kind == CFGMUX_NULL)
        return "null as a tag";
    if (item->kind == CFGMUX_REAL)
        return number(output, item);
    if (item->kind != CFGMUX_STRING || (item->style == CFGMUX_BARE && is_bare_word(item)))
        return cfgmux_put_item(output, item);
    CFGMUX_PUT_QUOTED(output, item, "\177\177\0\37\"\"\\\\", escape);
    return NULL;
}

static bool closes_block(const cfgmux_output *output, const char *line)
{
    const char *first = cfgmux_skip_blanks(line), *indent = output->indent.data;
    return gcfg_closes_listing(first) &&
           cfgmux_indent_width(line, first) <=
               cfgmux_indent_width(indent, indent + output->indent.length);
}

static const char *listing(cfgmux_output *output, const cfgmux_item *item)
{
    if (CFGMUX_SOME_IN(item, "\0\0\r\r"))
        return "free-form text with NUL or CR in it";
    for (const char *line = item->text.data, *end = cfgmux_item_end(item); line < end;) {
        if (closes_block(output, line))
            return "free-form text with a '}' that would close its block";
        line = cfgmux_put_line(output, line, end);
    }
    return NULL;
}

const cfgmux_spelling gcfg_spelling = {
    .shape = CFGMUX_BLOCKS,
    .traits = CFGMUX_HAS_TYPES | CFGMUX_HAS_NULL | CFGMUX_HAS_VECTORS | CFGMUX_BOOL_WORDS |
              CFGMUX_PLUS_AND_PERCENT | CFGMUX_BARE_LITERALS | CFGMUX_TRAILING_COMMENTS,
    .style = CFGMUX_QUOTED,
    .indent = "\t",
    .comment_marker = "#",
    .assign = " ",
    .group_open = "{",
    .group_close = "}",
    .list_open = "(",
    .list_separator = ", ",
    .list_close = ")",
    .text_option = "listing",
    .name = keyword,
    .scalar = argument,
    .free_text = listing,
};
