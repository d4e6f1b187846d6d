/* SC's strings, and the variables in them. */
#include "quoting.h"

#include "identifier.h"

#include <cfgmux/token.h>

const char *sc_variable(cfgmux_reader *reader, const char *at, cfgmux_token *token)
{
    if (at[1] != '{')
        return cfgmux_expected(reader, at + 1, "'{' after '$'", "a variable is written ${name}");
    const char *end = sc_identifier_end(at + 2, CFGMUX_FIND(at + 2, "\0 }}\"\""));
    if (end == at + 2 || *end != '}')
        return cfgmux_expected(reader, end, end == at + 2 ? "a variable's name" : "'}'",
                               "in a string, write \\${ for the text ${");
    *token = cfgmux_bare_token(at + 2, end, CFGMUX_STRING);
    token->start = at;
    return token->end = end + 1;
}

const char *sc_raw_string(cfgmux_reader *reader, const char *at, bool strict, cfgmux_token *token)
{
    const char *close = CFGMUX_FIND(at + 1, "\0\0``");
    if (*close != '`')
        return cfgmux_unclosed(reader, close, "a closing backtick", at);
    *token = cfgmux_quoted_token(at, close + 1);
    token->style = CFGMUX_RAW;
    return strict || cfgmux_unify_newlines(reader, token) ? token->end : NULL;
}

static const char *strict_escape(cfgmux_reader *reader, const char *at, char **to)
{
    if (*at != '\\') {
        *(*to)++ = *at;
        return at + 1;
    }
    if (at[1] == 'u')
        return cfgmux_decode_utf16(reader, at, to);
    if (cfgmux_decode_letter(at, to, "n\"\\trbf", "\n\"\\\t\r\b\f") ||
        (at[2] == '{' && cfgmux_decode_letter(at, to, "$", "$")))
        return at + 2;
    return cfgmux_expected(reader, at, "one of \\\" \\\\ \\${ \\b \\f \\n \\r \\t \\u",
                           "write a backslash as \\\\, or use a `raw string`");
}

static const char *lenient_escape(cfgmux_reader *reader, const char *at, char **to)
{
    if (*at == '\\' && cfgmux_decode_letter(at, to, "/", "/"))
        return at + 2;
    return strict_escape(reader, at, to);
}

/* The next variable before `close`, or `close`. */
static const char *find_variable(const char *at, const char *close)
{
    while ((at = CFGMUX_FIND(at, "\0\0\"\"$$\\\\")) < close && !CFGMUX_AT(at, "${"))
        at += *at == '\\' ? 2 : 1;
    return at < close ? at : close;
}

/* A string that is being put together. From the first unset variable on, it is a template. */
typedef struct string_builder {
    cfgmux_reader *reader;
    char *data;
    size_t length, capacity;
    bool is_template;
} string_builder;

static bool make_room(string_builder *text, size_t more)
{
    if (text->data && text->length + more <= text->capacity)
        return true;
    text->capacity = text->length + text->length / 2 + more;
    char *data = cfgmux_read_scratch(text->reader, text->capacity);
    if (data && text->data)
        memcpy(data, text->data, text->length);
    text->data = data;
    return data != NULL;
}

/* Doubles each dollar sign from `start` on, as a template needs. */
static bool double_dollars(string_builder *text, size_t start)
{
    size_t dollars = 0;
    for (size_t i = start; i < text->length; i++)
        dollars += text->data[i] == '$';
    if (!make_room(text, dollars))
        return false;
    size_t from = text->length;
    text->length += dollars;
    while (dollars > 0) {
        from--;
        text->data[from + dollars] = text->data[from];
        if (text->data[from] == '$')
            text->data[from + --dollars] = '$';
    }
    return true;
}

static bool add_literal(string_builder *text, const char *at, const char *end,
                        cfgmux_escape_fn *escape)
{
    const size_t start = text->length;
    if (!make_room(text, (size_t)(end - at) + CFGMUX_PADDING))
        return false;
    const char *to = cfgmux_unescape(text->reader, at, end, text->data + start, escape);
    if (!to)
        return false;
    text->length = (size_t)(to - text->data);
    return !text->is_template || double_dollars(text, start);
}

static bool add_bytes(string_builder *text, cfgmux_text bytes)
{
    if (!make_room(text, bytes.length))
        return false;
    memcpy(text->data + text->length, bytes.data, bytes.length);
    text->length += bytes.length;
    return true;
}

static const char *add_variable(string_builder *text, const char *at)
{
    cfgmux_token variable;
    cfgmux_text value;
    if (!sc_variable(text->reader, at, &variable) ||
        !cfgmux_read_substitute(text->reader, &variable, &value))
        return NULL;
    const size_t start = text->length;
    if (value.data)
        return add_bytes(text, value) && (!text->is_template || double_dollars(text, start))
                   ? variable.end
                   : NULL;
    if (!text->is_template && !double_dollars(text, 0))
        return NULL;
    text->is_template = true;
    return add_bytes(text, (cfgmux_text){at, (size_t)(variable.end - at)}) ? variable.end : NULL;
}

const char *sc_quoted_string(cfgmux_reader *reader, const char *at, bool strict, bool key,
                             cfgmux_token *token)
{
    const char *close = cfgmux_find_closing_quote(at + 1);
    if (*close != '"')
        return cfgmux_unclosed(reader, close, "a closing quote", at);
    *token = cfgmux_quoted_token(at, close + 1);
    string_builder text = {.reader = reader};
    for (at++; at;) {
        const char *variable = find_variable(at, close);
        if (!add_literal(&text, at, variable, strict ? strict_escape : lenient_escape))
            return NULL;
        if (variable == close) {
            token->text = (cfgmux_text){text.data, text.length};
            token->style = text.is_template ? CFGMUX_TEMPLATE : CFGMUX_QUOTED;
            return token->end;
        }
        at = key ? cfgmux_expected(reader, variable, "a key without variables",
                                   "write \\${ for the text ${")
                 : add_variable(&text, variable);
    }
    return NULL;
}
