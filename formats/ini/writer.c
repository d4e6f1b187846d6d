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

static const char *name(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->text.length > 0 && !CFGMUX_SOME_IN(item, "\0#:=[]"))
        return cfgmux_put_item(output, item);
    if (item->text.length == 0 || is_padded(item) || CFGMUX_SOME_IN(item, "\0\0\n\n\r\r"))
        return "a name that is empty, has a line break or NUL, or has blanks around it";
    if (item->role == CFGMUX_AS_GROUP ? has_marker_after(item, ']')
                                      : item->text.data[0] == '[' || has_marker_after(item, ' ') ||
                                            CFGMUX_SOME_IN(item, "::=="))
        return "a name that would read as a header, a comment or an assignment";
    return cfgmux_put_item(output, item);
}

/* Each further line is indented, which makes it continue the value. */
static const char *lines(cfgmux_output *output, const cfgmux_item *item, bool quoted)
{
    const char *line = item->text.data, *end = cfgmux_item_end(item), *stop;
    while ((stop = CFGMUX_FIND_IN(line, end, "\n\n")) < end) {
        if ((stop > line && cfgmux_is_blank(stop[-1])) ||
            (stop + 1 < end && CFGMUX_IN(stop[1], "\t\t  ;;##")))
            return "a value with blanks around a line break, or ';' or '#' after one";
        line = cfgmux_put_line(output, line, end);
        if (line < end ? *line != '\n' : quoted) {
            cfgmux_put(output, output->indent.data, output->indent.length);
            CFGMUX_PUT(output, "    ");
        }
    }
    cfgmux_put_part(output, line, end);
    return NULL;
}

/* Whether the reader would take a pair of quotes off it. */
static bool looks_quoted(const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    return end - start >= 2 && *start == '"' && CFGMUX_FIND_IN(start + 1, end, "\"\"") == end - 1;
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    const bool padded = is_padded(item);
    if (!padded && item->style == CFGMUX_BARE && !CFGMUX_SOME_IN(item, "\0\r\"#;;"))
        return cfgmux_put_item(output, item);
    if (CFGMUX_SOME_IN(item, "\0\0\r\r"))
        return "a value with NUL or CR in it";
    const bool has_quote = CFGMUX_SOME_IN(item, "\"\"");
    if (has_quote && (padded || looks_quoted(item)))
        return "a value that has double quotes in it and would need them around it";
    if (has_quote || !(padded || item->style != CFGMUX_BARE || has_marker_after(item, ' ')))
        return lines(output, item, false);
    CFGMUX_PUT(output, "\"");
    const char *fault = lines(output, item, true);
    CFGMUX_PUT(output, "\"");
    return fault;
}

const cfgmux_spelling ini_spelling = {
    .shape = CFGMUX_SECTIONS,
    .traits = CFGMUX_HAS_NULL,
    .comment_marker = ";",
    .assign = " = ",
    .group_open = "[",
    .group_close = "]",
    .name = name,
    .scalar = value,
};
