#include "dialect.h"

#include "token.h"

/* The first '#' before `end` that has no backslash before it, or `end`. */
static const char *find_comment(const char *at, const char *end)
{
    while (at < end && (*at != '#' || at[-1] == '\\'))
        at++;
    return at;
}

/* Any quote after a backslash is data, and so is the backslash. */
static const char *quoted(cfgmux_reader *reader, const char *at, inn_dialect dialect,
                          cfgmux_token *token)
{
    const char *close = at;
    do
        close = CFGMUX_FIND(close + 1, "\0\0\"\"");
    while (*close == '"' && close[-1] == '\\');
    if (!inn_is_closed(reader, at, close))
        return NULL;
    const char *hash = dialect == INN_INCOMING ? find_comment(at, close) : close;
    if (hash < close)
        cfgmux_read_say(reader, CFGMUX_WARNING, hash,
                        "INN takes this '#' for the start of a comment, even in quotes");
    *token = cfgmux_quoted_token(at, close + 1);
    return cfgmux_unify_newlines(reader, token) && inn_unescape_hashes(reader, token) ? token->end
                                                                                      : NULL;
}

static const char *character(cfgmux_reader *reader, const char *at, cfgmux_token *token)
{
    char *text = cfgmux_read_scratch(reader, sizeof(uint32_t)), *to = text;
    const char *close = text ? inn_lenient_escape(reader, at + 1, &to) : NULL;
    if (!close)
        return NULL;
    if (*close != '\'')
        return cfgmux_expected(reader, close, "a closing quote after one character",
                               "a string needs double quotes");
    *token = cfgmux_quoted_token(at, close + 1);
    token->text = (cfgmux_text){text, (size_t)(to - text)};
    token->style = CFGMUX_RAW;
    return token->end;
}

/* INN needs a blank before a group's brace. Even without one, the brace is hardly data. */
static const char *word(cfgmux_reader *reader, const char *at, cfgmux_token *token)
{
    const char *end = at;
    while (*(end = CFGMUX_FIND(end, "\0 ##\177\177")) == '#' && end[-1] == '\\')
        end++;
    if (end > at && (end[-1] == '{' || (end[-1] == '}' && !memchr(at, '{', (size_t)(end - at)))))
        end--;
    if (end == at)
        return cfgmux_expected(reader, at, "a value", NULL);
    if (*end == '#')
        cfgmux_read_say(reader, CFGMUX_WARNING, end,
                        "in this file, INN takes this '#' for the start of a comment");
    else if (end[-1] == ';')
        cfgmux_read_say(reader, CFGMUX_WARNING, end - 1,
                        "in this file, INN takes this ';' for a part of the value");
    *token = cfgmux_bare_token(at, end, CFGMUX_STRING);
    return inn_unescape_hashes(reader, token) ? end : NULL;
}

const char *inn_simple_string(cfgmux_reader *reader, const char *at, inn_dialect dialect,
                              cfgmux_token *token)
{
    if (*at == '"')
        return dialect == INN_FEED ? inn_escaped_string(reader, at, false, token)
                                   : quoted(reader, at, dialect, token);
    if (*at == '\'' && dialect == INN_FEED && !cfgmux_ends_line(at[1]))
        return character(reader, at, token);
    return word(reader, at, token);
}
