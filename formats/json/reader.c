/* JSON, RFC 8259. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include <cfgmux/token.h>

typedef struct parser {
    cfgmux_reader *reader;
    bool strict;
} parser;

static const char *container(const parser *p, const char *at, const cfgmux_token *name);

static const char *comment(const parser *p, const char *at)
{
    if (p->strict)
        return cfgmux_expected(p->reader, at, "JSON", "strict JSON has no comments");
    return cfgmux_scan_c_comment(p->reader, at);
}

CFGMUX_INLINE const char *space(const parser *p, const char *at)
{
    while (at && *(at = cfgmux_skip_white(at)) == '/')
        at = comment(p, at);
    return at;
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

static const char *escaped_string(const parser *p, const char *at, cfgmux_token *token)
{
    return cfgmux_scan_escaped(p->reader, at, token, escape);
}

CFGMUX_INLINE const char *string(const parser *p, const char *at, cfgmux_token *token)
{
    const char *stop = CFGMUX_FIND(at + 1, "\0\37\"\"\\\\");
    if (*stop != '"')
        return escaped_string(p, at, token);
    *token = cfgmux_quoted_token(at, stop + 1);
    return token->end;
}

CFGMUX_INLINE const char *number(const parser *p, const char *at, cfgmux_token *token)
{
    const char *digits = at + (*at == '-');
    cfgmux_kind kind;
    const char *end = cfgmux_scan_number(digits, &kind);
    if (end == digits || cfgmux_has_leading_zero(digits) || CFGMUX_IN(*end, "..azAZ"))
        return cfgmux_expected(p->reader, at, "a number such as 0, -12, 1.5 or 2e3",
                               "text needs double quotes");
    *token = cfgmux_bare_token(at, end, kind);
    return end;
}

CFGMUX_INLINE const char *literal(const parser *p, const char *at, cfgmux_token *token)
{
    const bool null = CFGMUX_AT(at, "null");
    const char *end = at + (null || CFGMUX_AT(at, "true") ? 4 : CFGMUX_AT(at, "false") ? 5 : 0);
    if (end == at || cfgmux_is_letter(*end))
        return cfgmux_expected(p->reader, at, "a value",
                               cfgmux_is_letter(*at) ? "text needs double quotes" : NULL);
    *token = cfgmux_bare_token(at, end, null ? CFGMUX_NULL : CFGMUX_BOOL);
    return end;
}

CFGMUX_INLINE const char *value(const parser *p, const char *at, const cfgmux_token *name)
{
    cfgmux_token token;
    if (*at == '"')
        at = string(p, at, &token);
    else if (cfgmux_is_digit(*at) || *at == '-')
        at = number(p, at, &token);
    else if (*at == '{' || *at == '[')
        return container(p, at, name);
    else
        at = literal(p, at, &token);
    return at && cfgmux_read_scalar(p->reader, name, &token) ? at : NULL;
}

CFGMUX_INLINE const char *member(const parser *p, const char *at)
{
    if (*at != '"')
        return cfgmux_expected(p->reader, at, "a name in double quotes, or '}'", NULL);
    cfgmux_token name;
    if (!(at = space(p, string(p, at, &name))))
        return NULL;
    if (*at != ':')
        return cfgmux_expected(p->reader, at, "':'", *at == '=' ? "write ':' for '='" : NULL);
    at = space(p, at + 1);
    return at ? value(p, at, &name) : NULL;
}

/* Reads what follows an entry, up to the next one or the closing bracket. */
CFGMUX_INLINE const char *separator(const parser *p, const char *at, const char *opened)
{
    const char close = *opened == '{' ? '}' : ']';
    if (!(at = space(p, at)) || *at == close || *at == '\0')
        return at;
    if (*at != ',') {
        if (*at == '}' || *at == ']')
            return cfgmux_unclosed(p->reader, at, close == '}' ? "'}'" : "']'", opened);
        cfgmux_expected(p->reader, at, close == '}' ? "',' or '}'" : "',' or ']'",
                        "is a comma missing before it?");
        return cfgmux_skip_fault(p->reader, at, ',', "//") ? at : NULL;
    }
    const char *next = space(p, at + 1);
    if (next && *next == close && p->strict)
        return cfgmux_expected(p->reader, next, "another entry", "remove the comma before it");
    return next;
}

/* An object or an array. */
static const char *container(const parser *p, const char *at, const cfgmux_token *name)
{
    const char *opened = at;
    const bool object = *at == '{';
    const cfgmux_token bracket = cfgmux_bare_token(at, at + 1, object ? CFGMUX_GROUP : CFGMUX_LIST);
    if (!cfgmux_read_open(p->reader, name, NULL, &bracket))
        return NULL;
    for (at = space(p, at + 1); at && *at != (object ? '}' : ']');) {
        if (*at == '\0')
            return cfgmux_unclosed(p->reader, at, object ? "'}'" : "']'", opened);
        const char *end = object ? member(p, at) : value(p, at, NULL);
        if (end)
            at = separator(p, end, opened);
        else if ((at = cfgmux_skip_fault(p->reader, at, ',', "//")))
            at = space(p, at + (*at == ','));
    }
    return at && cfgmux_read_close(p->reader, at, at + 1) ? at + 1 : NULL;
}

bool json_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    /* Text that opens with a brace is taken for JSON only if it is valid as it stands. */
    const bool must_be_valid = input->guessed && *cfgmux_skip_c_space(input->text) == '{';
    const parser p = {reader, input->strict || must_be_valid};
    const char *at = space(&p, input->text);
    if (at && (*at != '\0' || input->strict))
        at = space(&p, value(&p, at, NULL));
    if (at && *at != '\0')
        at = cfgmux_expected(reader, at, "the end of the file", NULL);
    return at != NULL;
}
