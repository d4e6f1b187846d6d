#include "dialect.h"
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
            at = inn_closing_quote(at);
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

extern const cfgmux_format inn_format;

/* What the format and its variants have in common. */
#define INN_TABLE                                                                                \
    .version = CFGMUX_FORMAT_VERSION, .name = "inn", .description = "INN groups and parameters", \
    .options = options, .read = inn_read

/* Never changed; a table's `user` cannot point to const. */
static inn_dialect words = INN_WORDS, incoming = INN_INCOMING, feed = INN_FEED;

/* nnrpd tries each "auth" and "res" of a group in turn, so a parameter may repeat. */
static const cfgmux_format readers_conf = {
    INN_TABLE,      .traits = CFGMUX_INHERITS,    .spelling = &inn_words_spelling,
    .user = &words, .file_names = "readers.conf", .base = &inn_format,
};

static const cfgmux_format storage_conf = {
    INN_TABLE,
    .traits = CFGMUX_INHERITS | CFGMUX_UNIQUE_PARAMETERS,
    .spelling = &inn_words_spelling,
    .user = &words,
    .file_names = "storage.conf",
    .base = &inn_format,
};

static const cfgmux_format incoming_conf = {
    INN_TABLE,
    .traits = CFGMUX_INHERITS | CFGMUX_UNIQUE_PARAMETERS,
    .spelling = &inn_incoming_spelling,
    .user = &incoming,
    .file_names = "incoming.conf",
    .base = &inn_format,
};

static const cfgmux_format innfeed_conf = {
    INN_TABLE,
    .traits = CFGMUX_INHERITS | CFGMUX_UNIQUE_PARAMETERS,
    .spelling = &inn_feed_spelling,
    .user = &feed,
    .file_names = "innfeed.conf",
    .base = &inn_format,
};

static const cfgmux_format *const variants[] = {&readers_conf, &storage_conf, &incoming_conf,
                                                &innfeed_conf, NULL};

const cfgmux_format inn_format = {
    INN_TABLE,
    .traits = CFGMUX_INHERITS | CFGMUX_UNIQUE_PARAMETERS,
    .extensions = "inn",
    .bid = inn_bid,
    .spelling = &inn_spelling,
    .file_names = "inn.conf,inn-radius.conf,inn-secrets.conf,ovdb.conf,ovsqlite.conf",
    .variants = variants,
};
