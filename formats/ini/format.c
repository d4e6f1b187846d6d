#include "reader.h"
#include "writer.h"

#include <cfgmux/scan.h>

/* Whether the bracket at `at` opens a header rather than a list of another format. */
static bool is_section(const char *at)
{
    const char *name = cfgmux_skip_blanks(at + 1);
    const char *close = CFGMUX_FIND(name, CFGMUX_LINE_ENDS "]]");
    if (*close != ']' || CFGMUX_IN(*name, "\"\"''{{[["))
        return false;
    const bool alone = *cfgmux_skip_white(close + 1) == '\0';
    return !alone ||
           (CFGMUX_SKIP(name, "+9  ") != close && !memchr(name, ',', (size_t)(close - name)));
}

/* Nearly any text reads as INI, so it bids only on a first line of [section] or name=value. */
static int ini_bid(const cfgmux_input *input)
{
    const char *at = cfgmux_skip_white(input->text);
    while (*at == ';' || *at == '#')
        at = cfgmux_skip_white(cfgmux_find_line_end(at));
    if (*at == '\0')
        return CFGMUX_BID_UNLIKELY;
    if (*at == '[')
        return is_section(at) ? CFGMUX_BID_LIKELY + 10 : CFGMUX_BID_NONE;
    const char *sign = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "::==\"\"{{##");
    if (*sign != '=' || sign == at || *at == '<' || CFGMUX_AT(at, "//") || CFGMUX_AT(at, "/*"))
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
