/* How JSON is spelled. */
#include "writer.h"

static inline const char *find_special(const char *at, const char *end)
{
    return CFGMUX_FIND_IN(at, end, "\0\37\"\"\\\\\177\177");
}

static const char *escape(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    (void)item;
    cfgmux_put_escape(output, *at, "\"\\\n\t\r\b\f", "\"\\ntrbf", "\\u", 4);
    return at + 1;
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->kind != CFGMUX_STRING)
        return cfgmux_put_item(output, item);
    cfgmux_put_quoted(output, item, find_special, escape);
    return NULL;
}

const cfgmux_spelling json_spelling = {
    .shape = CFGMUX_OBJECTS,
    .traits = CFGMUX_HAS_TYPES | CFGMUX_HAS_NULL | CFGMUX_ANY_ROOT | CFGMUX_TRAILING_COMMENTS |
              CFGMUX_TOLERATES_COMMENTS,
    .style = CFGMUX_QUOTED,
    .indent = "  ",
    .comment_marker = "//",
    .assign = ": ",
    .separator = ", ",
    .line_separator = ",",
    .group_open = "{",
    .group_close = "}",
    .list_open = "[",
    .list_separator = ", ",
    .list_close = "]",
    .name = value,
    .scalar = value,
};
