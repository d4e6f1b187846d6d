#include "bid.h"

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
int ini_bid(const cfgmux_input *input)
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

/* Whether the header at `at` is one like [remote "origin"]. */
static bool has_tag(const char *at)
{
    const char *end = CFGMUX_SKIP(at + 1, "azAZ09-.");
    return end > at + 1 && cfgmux_is_blank(*end) && *cfgmux_skip_blanks(end) == '"';
}

/* Files that people add to have keys of all kinds, so it takes only most to have a tab. */
int ini_git_bid(const cfgmux_input *input)
{
    const int plain = ini_bid(input);
    if (plain <= CFGMUX_BID_LIKELY ||
        !memchr(input->text, '\t', (size_t)(input->end - input->text)))
        return CFGMUX_BID_NONE;
    bool tagged = false;
    size_t keys = 0, with_tabs = 0;
    for (const char *line = input->text, *at; *line != '\0';
         line = cfgmux_skip_newline(cfgmux_find_line_end(at))) {
        at = cfgmux_skip_blanks(line);
        tagged = tagged || (*at == '[' && has_tag(at));
        keys += cfgmux_is_letter(*at);
        with_tabs += cfgmux_is_letter(*at) && *line == '\t';
    }
    return tagged && with_tabs > 0 && 2 * with_tabs >= keys ? plain + 1 : CFGMUX_BID_NONE;
}
