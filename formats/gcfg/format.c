#include "reader.h"
#include "writer.h"

#include <cfgmux/token.h>

/* The first keyword without a block speaks for gcfg. Blocks alone could be another format's. */
static int gcfg_bid(const cfgmux_input *input)
{
    const char *at = cfgmux_skip_hash_space(input->text);
    if (!cfgmux_is_letter(*at) && *cfgmux_skip_c_space(at) == '{')
        return CFGMUX_BID_NONE;
    for (; *at != '\0'; at = cfgmux_skip_hash_space(at + 1)) {
        if (*at == '}')
            continue;
        const char *end = gcfg_keyword_end(at);
        if (end == at || ((uint8_t)*end > ' ' && *end != '{' && *end != '#'))
            return CFGMUX_BID_UNLIKELY;
        const char *argument = cfgmux_skip_blanks(end);
        if (*argument == '=' || *argument == '<' ||
            (*argument == ':' && (uint8_t)argument[1] <= ' '))
            return CFGMUX_BID_UNLIKELY;
        /* Other formats write "include FILE" too. */
        const bool common = CFGMUX_AT(at, "include ");
        end = *argument == '"' ? cfgmux_find_closing_quote(argument + 1) : argument;
        at = cfgmux_skip_hash_space(CFGMUX_FIND(end, CFGMUX_LINE_ENDS "##{{"));
        if (*at != '{' && !common)
            return CFGMUX_BID_LIKELY;
        at -= *at != '{';
    }
    return CFGMUX_BID_POSSIBLE;
}

static const cfgmux_format_option options[] = {
    {"listing", NULL, "the keywords whose blocks hold free-form text, between commas"},
    {NULL, NULL, NULL},
};

const cfgmux_format gcfg_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .name = "gcfg",
    .description = "libgcfg keywords and blocks",
    .extensions = "gcfg",
    .options = options,
    .bid = gcfg_bid,
    .read = gcfg_read,
    .spelling = &gcfg_spelling,
};
