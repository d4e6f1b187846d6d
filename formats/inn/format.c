#include "reader.h"
#include "token.h"
#include "writer.h"

/* The first parameter or included file speaks for INN. Groups alone could be another format's. */
static int inn_bid(const cfgmux_input *input)
{
    const char *at = cfgmux_skip_hash_space(input->text);
    if (!cfgmux_is_letter(*at) && *cfgmux_skip_c_space(at) == '{')
        return CFGMUX_BID_NONE;
    for (; *at != '\0'; at = cfgmux_skip_hash_space(at + 1)) {
        if (*at == '}')
            continue;
        const char *word = at;
        const char *end = inn_word_end(word);
        at = cfgmux_skip_blanks(end);
        if (end == word)
            return CFGMUX_BID_UNLIKELY;
        if ((*at == ':' && (at == end || at[1] != ':')) || CFGMUX_AT(word, "$INCLUDE"))
            return CFGMUX_BID_LIKELY;
        if (*at == '"')
            at = cfgmux_find_closing_quote(at + 1);
        at = cfgmux_skip_hash_space(*at == '"' ? at + 1 : inn_word_end(at));
        if (*at == '<')
            return CFGMUX_BID_LIKELY;
        /* Other formats write "include FILE" too. */
        if (*at != '{' && !CFGMUX_AT(word, "include "))
            return CFGMUX_BID_UNLIKELY;
        at -= *at != '{';
    }
    return CFGMUX_BID_POSSIBLE;
}

static const cfgmux_format_option options[] = {
    {"types", NULL, "keep only the top-level groups of these types, between commas"},
    {NULL, NULL, NULL},
};

const cfgmux_format inn_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_INHERITS | CFGMUX_UNIQUE_PARAMETERS,
    .name = "inn",
    .description = "INN groups and parameters",
    .extensions = "inn",
    .options = options,
    .bid = inn_bid,
    .read = inn_read,
    .spelling = &inn_spelling,
};
