/* JSON, RFC 8259. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include <cfgmux/token.h>

typedef struct parser {
    cfgmux_reader *reader;
    bool strict;
    bool refuses_last_comma;
} parser;

static const char *container(const parser *p, const char *at, const cfgmux_token *name);

CFGMUX_APART const char *comments(const parser *p, const char *at)
{
    if (p->strict && (at[1] == '/' || at[1] == '*'))
        return cfgmux_expected(p->reader, at, "JSON", "strict JSON has no comments");
    return cfgmux_scan_c_space(p->reader, at);
}

static const char *space(const parser *p, const char *at)
{
    at = cfgmux_skip_white(at);
    return CFGMUX_LIKELY(*at != '/') ? at : comments(p, at);
}

static const char *escape(cfgmux_reader *reader, const char *at, char **to)
{
    if (*at == '\177') {
        *(*to)++ = *at;
        return at + 1;
    }
    if (*at != '\\')
        return cfgmux_expected(reader, at, "an escape for this control character", NULL);
    if (at[1] == 'u')
        return cfgmux_decode_utf16(reader, at, to);
    if (cfgmux_decode_letter(at, to, "n\"\\tr/bf", "\n\"\\\t\r/\b\f"))
        return at + 2;
    return cfgmux_expected(reader, at, "one of \\\" \\\\ \\/ \\b \\f \\n \\r \\t \\u",
                           "write a backslash as \\\\");
}

static const char *string(const parser *p, const char *at, cfgmux_token *token)
{
    const char *stop = cfgmux_plain_string_stop(at);
    if (*stop != '"')
        return cfgmux_scan_escaped(p->reader, at, token, escape);
    *token = cfgmux_quoted_token(at, stop + 1);
    return token->end;
}

static const char *number(const parser *p, const char *at, cfgmux_token *token)
{
    const char *digits = at + (*at == '-');
    cfgmux_kind kind;
    const char *end = cfgmux_scan_number(digits, &kind);
    *token = cfgmux_bare_token(at, end, kind);
    if (end > digits && !cfgmux_has_leading_zero(digits) && cfgmux_ends_word(*end))
        return end;
    return cfgmux_expected(p->reader, at, "a number such as 0, -12, 1.5 or 2e3",
                           "text needs double quotes");
}

static const char *literal(const parser *p, const char *at, cfgmux_token *token)
{
    *token = cfgmux_bare_token(at, cfgmux_scan_literal(at), *at == 'n' ? CFGMUX_NULL : CFGMUX_BOOL);
    if (token->end > at)
        return token->end;
    return cfgmux_expected(p->reader, at, "a value",
                           CFGMUX_IN(*at, "azAZ//") ? "text needs double quotes" : NULL);
}

static const char *value(const parser *p, const char *at, const cfgmux_token *name)
{
    if (*at == '{' || *at == '[')
        return container(p, at, name);
    cfgmux_token token;
    const char *end = *at == '"'               ? string(p, at, &token)
                      : CFGMUX_IN(*at, "09--") ? number(p, at, &token)
                                               : literal(p, at, &token);
    return end && cfgmux_read_scalar(p->reader, name, &token) ? end : NULL;
}

static const char *member(const parser *p, const char *at)
{
    if (*at != '"')
        return cfgmux_expected(p->reader, at, "a name in double quotes, or '}'", NULL);
    const char *quote = cfgmux_skip_digits(cfgmux_skip_letters(at + 1));
    cfgmux_token name = cfgmux_quoted_token(at, quote + 1);
    at = *quote == '"' ? name.end : string(p, at, &name);
    if (!at || (*at != ':' && !(at = space(p, at))))
        return NULL;
    if (*at != ':')
        return cfgmux_expected(p->reader, at, "':'", *at == '=' ? "write ':' for '='" : NULL);
    return (at = space(p, at + 1)) ? value(p, at, &name) : NULL;
}

static bool ends_entries(char byte)
{
    return byte == '}' || byte == ']' || byte == '\0';
}

/* Reads what follows an entry, up to the next one or the closing bracket. */
static const char *separator(const parser *p, const char *at, const char *opened)
{
    if (!CFGMUX_LIKELY(*at == ',')) {
        if (!(at = space(p, at)) || ends_entries(*at))
            return at;
        if (*at != ',') {
            at = cfgmux_missing_comma(p->reader, at, *opened == '{' ? "',' or '}'" : "',' or ']'",
                                      opened);
            return at ? cfgmux_scan_c_space(p->reader, at) : NULL;
        }
    }
    at = space(p, at + 1);
    if (CFGMUX_LIKELY(!p->refuses_last_comma) || !at || *at != (*opened == '{' ? '}' : ']'))
        return at;
    return cfgmux_expected(p->reader, at, "another entry", "remove the comma before it");
}

CFGMUX_RARE const char *after_fault(const parser *p, const char *at)
{
    at = cfgmux_skip_fault(p->reader, at, ',', "//");
    return at ? space(p, at + (*at == ',')) : NULL;
}

static const char *entries(const parser *p, const char *opened)
{
    const unsigned plain = CFGMUX_PLAIN_QUOTED | CFGMUX_PLAIN_DASHES;
    const char *at = space(p, opened + 1), *end = at;
    while (at && !ends_entries(*at)) {
        /* An object is mostly followed by another. */
        const bool try_plain = *opened == '{' && end && end[-1] != '}';
        if (!try_plain || (end = cfgmux_read_plain(p->reader, at, ':', plain)) == at)
            end = *opened == '{' ? member(p, at) : value(p, at, NULL);
        at = CFGMUX_LIKELY(end) ? separator(p, end, opened) : after_fault(p, at);
    }
    return at;
}

/* An object or an array. */
static const char *container(const parser *p, const char *at, const cfgmux_token *name)
{
    const bool object = *at == '{';
    const cfgmux_token open = cfgmux_bare_token(at, at + 1, object ? CFGMUX_GROUP : CFGMUX_LIST);
    if (!cfgmux_read_open(p->reader, name, NULL, &open) || !(at = entries(p, at)))
        return NULL;
    if (*at != (object ? '}' : ']'))
        return cfgmux_unclosed(p->reader, at, object ? "'}'" : "']'", open.start);
    return cfgmux_read_close(p->reader, at, at + 1) ? at + 1 : NULL;
}

bool json_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    /* Text that opens with a brace is taken for JSON only if it is valid but for comments. */
    const bool must_be_valid = input->guessed && *cfgmux_skip_c_space(input->text) == '{';
    const parser p = {reader, input->strict, input->strict || must_be_valid};
    const char *at = space(&p, input->text);
    if (at && (*at != '\0' || input->strict) && (at = value(&p, at, NULL)))
        at = space(&p, at);
    if (at && *at != '\0')
        at = cfgmux_expected(reader, at, "the end of the file", NULL);
    return at != NULL;
}
