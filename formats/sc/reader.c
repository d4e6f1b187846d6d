/* Simple Config. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include "identifier.h"
#include "quoting.h"

#include <cfgmux/token.h>

typedef struct parser {
    cfgmux_reader *reader;
    const char *end;
    bool strict;
} parser;

static const char *container(const parser *p, const char *at, const cfgmux_token *key);

CFGMUX_INLINE const char *space(const parser *p, const char *at)
{
    while (at && *(at = cfgmux_skip_white(at)) == '/')
        at = cfgmux_scan_c_comment(p->reader, at);
    return at;
}

/* A line end after a value is a comma, also within a comment. */
CFGMUX_INLINE bool has_newline(const char *at, const char *end)
{
    while (at < end && !cfgmux_is_newline(*at))
        at++;
    return at < end;
}

CFGMUX_INLINE const char *string(const parser *p, const char *at, bool key, cfgmux_token *token)
{
    const char *stop = CFGMUX_FIND(at + 1, "\0\r\"\"$$\\\\");
    if (*stop != '"')
        return sc_quoted_string(p->reader, at, p->strict, key, token);
    *token = cfgmux_quoted_token(at, stop + 1);
    return token->end;
}

CFGMUX_INLINE const char *identifier_end(const parser *p, const char *at)
{
    const char *end = cfgmux_is_digit(*at) ? at : CFGMUX_SKIP(at, "azAZ09__");
    return (uint8_t)*end < 0x80 ? end : sc_identifier_end(at, p->end);
}

CFGMUX_INLINE const char *number(const parser *p, const char *at, cfgmux_token *token)
{
    const char *digits = at + (*at == '-');
    cfgmux_kind kind;
    const char *end = cfgmux_scan_number(digits, &kind);
    if (end == digits || *end == '.' || cfgmux_is_letter(*end))
        return cfgmux_expected(p->reader, at, "a number such as 0, -12, 1.5 or 2e3",
                               "text needs double quotes");
    *token = cfgmux_bare_token(at, end, kind);
    return end;
}

CFGMUX_INLINE const char *null_or_boolean(const parser *p, const char *at, cfgmux_token *token)
{
    const size_t length = CFGMUX_AT(at, "true") || CFGMUX_AT(at, "null") ? 4 : 5;
    if ((length == 5 && !CFGMUX_AT(at, "false")) || cfgmux_is_letter(at[length]))
        return cfgmux_expected(p->reader, at, "a value",
                               cfgmux_is_letter(*at)
                                   ? "text needs double quotes; the booleans are true and false"
                                   : NULL);
    *token = cfgmux_bare_token(at, at + length, *at == 'n' ? CFGMUX_NULL : CFGMUX_BOOL);
    return token->end;
}

static const char *variable(const parser *p, const char *at, const cfgmux_token *key)
{
    cfgmux_token token;
    at = sc_variable(p->reader, at, &token);
    return at && cfgmux_read_variable(p->reader, key, &token) ? at : NULL;
}

CFGMUX_INLINE const char *value(const parser *p, const char *at, const cfgmux_token *key)
{
    cfgmux_token token;
    if (*at == '"')
        at = string(p, at, false, &token);
    else if (cfgmux_is_digit(*at) || *at == '-')
        at = number(p, at, &token);
    else if (*at == '{' || *at == '[')
        return container(p, at, key);
    else if (*at == '$')
        return variable(p, at, key);
    else if (*at == '`')
        at = sc_raw_string(p->reader, at, p->strict, &token);
    else
        at = null_or_boolean(p, at, &token);
    return at && cfgmux_read_scalar(p->reader, key, &token) ? at : NULL;
}

CFGMUX_INLINE const char *key(const parser *p, const char *at, cfgmux_token *token)
{
    if (*at == '"')
        return string(p, at, true, token);
    if (*at == '`')
        return sc_raw_string(p->reader, at, p->strict, token);
    *token = cfgmux_bare_token(at, identifier_end(p, at), CFGMUX_STRING);
    return token->end > at ? token->end : cfgmux_expected(p->reader, at, "a key or '}'", NULL);
}

static const char *spaced_colon(const parser *p, const cfgmux_token *name)
{
    const char *at = space(p, name->end);
    if (!at)
        return NULL;
    if (*at != ':')
        return cfgmux_expected(p->reader, at, "':'",
                               *at == '=' ? "write ':' for '='"
                               : at == name->end && name->style == CFGMUX_BARE && *at
                                   ? "a key with more than letters and digits needs quotes"
                                   : NULL);
    if (p->strict && name->style != CFGMUX_BARE && has_newline(name->end, at))
        return cfgmux_expected(p->reader, at, "the colon on the line of its key",
                               "the end of a line after a string is a comma");
    return at;
}

CFGMUX_INLINE const char *member(const parser *p, const char *at)
{
    cfgmux_token name;
    if ((at = key(p, at, &name)) && *at != ':')
        at = spaced_colon(p, &name);
    at = at ? space(p, at + 1) : NULL;
    return at ? value(p, at, &name) : NULL;
}

/* Reads what follows an entry, up to the next one or the closing bracket. */
CFGMUX_INLINE const char *comma(const parser *p, const char *end, char close)
{
    const char *at = space(p, end);
    if (!at)
        return NULL;
    const bool automatic = has_newline(end, at);
    if (*at == ',' && automatic && p->strict)
        return cfgmux_expected(p->reader, at, "an entry", "the line end before it was a comma");
    if (*at == ',')
        return space(p, at + 1);
    if (automatic || *at == '}' || *at == ']' || *at == '\0')
        return at;
    cfgmux_expected(p->reader, at,
                    close == '}' ? "',', '}' or a new line" : "',', ']' or a new line",
                    *at == ';' ? "write ',' for ';'" : "is a comma missing before it?");
    at = cfgmux_skip_fault(p->reader, at, ',', "//");
    return at ? space(p, at + (*at == ',')) : NULL;
}

/* A dictionary or a list. */
static const char *container(const parser *p, const char *at, const cfgmux_token *key)
{
    const char close = *at == '{' ? '}' : ']';
    const cfgmux_token open =
        cfgmux_bare_token(at, at + 1, *at == '{' ? CFGMUX_GROUP : CFGMUX_LIST);
    if (!cfgmux_read_open(p->reader, key, NULL, &open))
        return NULL;
    at = space(p, at + 1);
    while (at && *at != '}' && *at != ']' && *at != '\0') {
        const char *end = close == '}' ? member(p, at) : value(p, at, NULL);
        if (end)
            at = comma(p, end, close);
        else if ((at = cfgmux_skip_fault(p->reader, at, ',', "//")))
            at = space(p, at + (*at == ','));
    }
    if (at && *at != close)
        return cfgmux_unclosed(p->reader, at, close == '}' ? "'}'" : "']'", open.start);
    return at && cfgmux_read_close(p->reader, at, at + 1) ? at + 1 : NULL;
}

static const char *document(const parser *p, const char *at)
{
    if (*at != '{')
        return cfgmux_expected(p->reader, at, "'{' to open the document", NULL);
    at = space(p, container(p, at, NULL));
    if (at && *at == ',' && !p->strict)
        at = space(p, at + 1);
    return at && *at != '\0' ? cfgmux_expected(p->reader, at, "the end of the file", NULL) : at;
}

bool sc_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    const parser p = {reader, input->end, input->strict};
    const char *at = space(&p, input->text);
    return at && ((*at == '\0' && !p.strict) || document(&p, at));
}
