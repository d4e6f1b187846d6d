#include "reader.h"
#include "writer.h"

#include <cfgmux/scan.h>

/* Nearly any text reads as INI, so it bids only on a first line of [section] or name=value. */
static int ini_bid(const cfgmux_input *input)
{
    const char *at = cfgmux_skip_white(input->text);
    while (*at == ';' || *at == '#')
        at = cfgmux_skip_white(cfgmux_find_line_end(at));
    if (*at == '\0')
        return CFGMUX_BID_UNLIKELY;
    if (*at == '[') {
        const char *close = CFGMUX_FIND(at + 1, "\0\0\n\n\r\r]]");
        return *close == ']' && !CFGMUX_IN(at[1], "\"\"{{[[") ? CFGMUX_BID_LIKELY + 10
                                                              : CFGMUX_BID_NONE;
    }
    const char *sign = CFGMUX_FIND(at, "\0\0\n\n\r\r::==\"\"{{##");
    if (*sign != '=' || sign == at || CFGMUX_AT(at, "//") || CFGMUX_AT(at, "/*"))
        return CFGMUX_BID_NONE;
    /* "keyword a=b" has a better reading than a name with a blank in it. */
    const bool one_word = CFGMUX_FIND(at, "\0 ==") == cfgmux_trim_blanks(at, sign);
    return one_word ? CFGMUX_BID_LIKELY + 10 : CFGMUX_BID_POSSIBLE - 10;
}

static const cfgmux_format_option options[] = {
    {"inline-comments", "yes|no", "whether ; or # after a blank starts a comment in a value"},
    {NULL, NULL, NULL},
};

const cfgmux_format ini_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .name = "ini",
    .description = "plain INI",
    .extensions = "ini",
    .options = options,
    .bid = ini_bid,
    .read = ini_read,
    .spelling = &ini_spelling,
};
