/* How sINI is spelled. */
#include "writer.h"

#include "reader.h"

CFGMUX_RARE const char *put_with_doubled_backslashes(cfgmux_output *output, const cfgmux_item *item)
{
    for (const char *at = item->text.data, *end = cfgmux_item_end(item);; at++) {
        const char *start = at;
        cfgmux_put_part(output, start, at = CFGMUX_FIND_IN(at, end, "\\\\"));
        if (at == end)
            return NULL;
        CFGMUX_PUT(output, "\\\\");
    }
}

/* Whether the reader gives back a name that the specification does not allow. */
static bool is_tolerated(const cfgmux_item *item)
{
    if (item->text.length == 0 || CFGMUX_SOME_IN(item, "\0\10\n\37"))
        return false;
    return item->role == CFGMUX_AS_GROUP ||
           !(CFGMUX_IN(item->text.data[0], "\t\t  ;;[[") || CFGMUX_SOME_IN(item, "==") ||
             cfgmux_is_blank(cfgmux_item_end(item)[-1]));
}

static const char *name(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->text.length > 0 && CFGMUX_ALL_IN(item, "azAZ09__-.") &&
        (cfgmux_is_letter(item->text.data[0]) || CFGMUX_SOME_IN(item, "azAZ")))
        return cfgmux_put_item(output, item);
    if (item->native && is_tolerated(item))
        return put_with_doubled_backslashes(output, item);
    return "a name that is not letters, digits and -_. with at least one letter";
}

/* Version 0 has no blocks, and an edit does not change a file's version. */
static bool has_blocks(const cfgmux_output *output)
{
    const size_t length = strlen(SINI_SIGNATURE);
    const char *text = output->edited.data;
    return output->edited.length <= length || !CFGMUX_AT(text, SINI_SIGNATURE) ||
           cfgmux_is_digit(text[length + strspn(text + length, "0")]);
}

CFGMUX_RARE const char *block(cfgmux_output *output, const cfgmux_item *item)
{
    const char *line = item->text.data, *end = cfgmux_item_end(item);
    CFGMUX_PUT(output, ">>");
    cfgmux_put_line(output, end, end);
    while (line <= end && item->text.length > 0) {
        if (line < end && *line == '.')
            CFGMUX_PUT(output, ".");
        line = cfgmux_put_line(output, line, end);
    }
    CFGMUX_PUT(output, ".");
    return NULL;
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->style != CFGMUX_RAW && item->text.data[0] != '>' &&
        !CFGMUX_SOME_IN(item, "\0\37\\\\\177\177"))
        return cfgmux_put_item(output, item);
    const bool unprintable = CFGMUX_SOME_IN(item, "\0\10\n\37\177\177");
    if (unprintable && CFGMUX_SOME_IN(item, "\0\0\r\r"))
        return "a value with NUL or CR in it";
    const bool opens_block = item->text.length == 2 && CFGMUX_AT(item->text.data, ">>");
    if ((unprintable || opens_block || item->style == CFGMUX_RAW) && has_blocks(output))
        return block(output, item);
    if (unprintable && CFGMUX_SOME_IN(item, "\n\n"))
        return "a line break in a file of version 0";
    return put_with_doubled_backslashes(output, item);
}

/* A last backslash without a partner would swallow the next line. */
static const char *comment(cfgmux_output *output, const cfgmux_item *item)
{
    const char *end = cfgmux_item_end(item), *run = end;
    while (run > item->text.data && run[-1] == '\\')
        run--;
    cfgmux_put_item(output, item);
    if ((end - run) % 2 != 0)
        CFGMUX_PUT(output, "\\");
    return NULL;
}

const cfgmux_spelling sini_spelling = {
    .shape = CFGMUX_SECTIONS,
    .header = SINI_SIGNATURE "1",
    .newline = "\r\n",
    .comment_marker = ";",
    .assign = "=",
    .group_open = "[",
    .group_close = "]",
    .root_section = "Main",
    .name = name,
    .scalar = value,
    .comment = comment,
};
