/* How plain INI is spelled. It has no escapes, so what does not fit as it is must be refused. */
#include "writer.h"

/* Whether a ';' or '#' follows `before`, with only blanks between; or follows a blank, for ' '. */
static bool has_marker_after(const cfgmux_item *item, char before)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    for (const char *at = start; (at = CFGMUX_FIND_IN(at, end, ";;##")) < end; at++) {
        const char *blanks = cfgmux_trim_blanks(start, at);
        if (before == ' ' ? blanks < at || at == start : blanks > start && blanks[-1] == before)
            return true;
    }
    return false;
}

static inline bool is_white(char byte)
{
    return !CFGMUX_LIKELY(byte > ' ') && (cfgmux_is_blank(byte) || byte == '\n');
}

static inline bool is_padded(const cfgmux_item *item)
{
    return item->text.length > 0 &&
           (is_white(item->text.data[0]) || is_white(cfgmux_item_end(item)[-1]));
}

/* Whether a colon is part of a name depends on the other lines, so only a file that is INI already
 * may have one. */
static bool would_misread_key(const cfgmux_item *item)
{
    return item->text.data[0] == '[' || has_marker_after(item, ' ') || CFGMUX_SOME_IN(item, "==") ||
           (!item->native && CFGMUX_SOME_IN(item, "::"));
}

const char *ini_spell_plain_name(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->text.length > 0 && !CFGMUX_SOME_IN(item, "\0#:=[]"))
        return cfgmux_put_item(output, item);
    if (item->text.length == 0 || is_padded(item) || CFGMUX_SOME_IN(item, "\0\0\n\n\r\r"))
        return "a name that is empty, has a line break or NUL, or has blanks around it";
    if (item->role == CFGMUX_AS_GROUP ? has_marker_after(item, ']') : would_misread_key(item))
        return "a name that would read as a header, a comment or an assignment";
    if (item->role != CFGMUX_AS_GROUP && (uint8_t)item->text.data[0] < ' ')
        return "a key that starts with a control character";
    return cfgmux_put_item(output, item);
}

static bool lines_fit(const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    for (const char *at = start; (at = CFGMUX_FIND_IN(at, end, "\n\n")) < end; at++) {
        if ((at > start && cfgmux_is_blank(at[-1])) ||
            (at + 1 < end && CFGMUX_IN(at[1], "\t\t  ;;##")))
            return false;
    }
    return true;
}

/* Whether the reader would take a pair of quotes off it. */
static bool looks_quoted(const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    return end - start >= 2 && *start == '"' && CFGMUX_FIND_IN(start + 1, end, "\"\"") == end - 1;
}

const char *ini_spell_plain_value(cfgmux_output *output, const cfgmux_item *item)
{
    const bool padded = is_padded(item);
    if (!padded && item->style == CFGMUX_BARE && item->replaced.length == 0 &&
        !CFGMUX_SOME_IN(item, "\0\r\"#'';;\\\\"))
        return cfgmux_put_item(output, item);
    if (CFGMUX_SOME_IN(item, "\0\0\r\r"))
        return "a value with NUL or CR in it";
    const bool has_quote = CFGMUX_SOME_IN(item, "\"\"");
    if (has_quote && (padded || looks_quoted(item)))
        return "a value that has double quotes in it and would need them around it";
    if (!lines_fit(item))
        return "a value with blanks around a line break, or ';' or '#' after one";

    const char *option = output->option(output, "inline-comments");
    const bool has_markers = !(option && *option == 'n') && CFGMUX_SOME_IN(item, "##;;");
    if (padded || has_markers || CFGMUX_SOME_IN(item, "\"\"''\\\\"))
        output->doubt = "programs that read INI differ on quotes, backslashes, '#' and ';'";
    const bool quoted = !has_quote && (padded || item->style != CFGMUX_BARE ||
                                       (has_markers && has_marker_after(item, ' ')));
    ini_put_deeper_lines(output, item->text, item->replaced, &ini_rules_plain, quoted);
    return NULL;
}
