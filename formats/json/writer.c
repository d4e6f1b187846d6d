/* How JSON is spelled. */
#include "writer.h"

CFGMUX_RARE const char *escape(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    (void)item;
    cfgmux_put_escape(output, *at, "\"\\\n\t\r\b\f", "\"\\ntrbf", "\\u", 4);
    return at + 1;
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->kind != CFGMUX_STRING)
        return cfgmux_put_item(output, item);
    CFGMUX_PUT_QUOTED(output, item, "\0\37\"\"\\\\\177\177", escape);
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
