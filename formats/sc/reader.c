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

CFGMUX_RARE const char *comments(const parser *p, const char *at)
{
    while (at && *(at = cfgmux_skip_white(at)) == '/')
        at = cfgmux_scan_c_comment(p->reader, at);
    return at;
}

CFGMUX_INLINE const char *space(const parser *p, const char *at)
{
    at = cfgmux_skip_white(at);
    return CFGMUX_LIKELY(*at != '/') ? at : comments(p, at);
}

/* A line end after a value is a comma, also within a comment. */
static bool has_newline(const char *at, const char *end)
{
    while (at < end && !cfgmux_is_newline(*at))
        at++;
    return at < end;
}

/* The closing quote of a string that means what it spells; for any other, a different byte. */
CFGMUX_INLINE const char *plain_string_stop(const char *at)
{
    return CFGMUX_FIND(at + 1, "\0\r\"\"$$\\\\");
}

CFGMUX_RARE const char *any_string(const parser *p, const char *at, const cfgmux_token *key)
{
    cfgmux_token token;
    at = *at == '`' ? sc_raw_string(p->reader, at, p->strict, &token)
                    : sc_quoted_string(p->reader, at, p->strict, false, &token);
    return at ? cfgmux_add_scalar(p->reader, key, token) : NULL;
}

CFGMUX_INLINE const char *string(const parser *p, const char *at, const cfgmux_token *key)
{
    const char *stop = plain_string_stop(at);
    if (CFGMUX_LIKELY(*stop == '"'))
        return cfgmux_add_scalar(p->reader, key, cfgmux_quoted_token(at, stop + 1));
    return any_string(p, at, CFGMUX_COPY(key));
}

CFGMUX_INLINE const char *number(const parser *p, const char *at, const cfgmux_token *key)
{
    const char *digits = CFGMUX_LIKELY(*at != '-') ? at : at + 1;
    cfgmux_kind kind;
    const char *end = cfgmux_scan_number(digits, &kind);
    if (CFGMUX_LIKELY(end > digits && cfgmux_ends_word(*end)))
        return cfgmux_add_scalar(p->reader, key, cfgmux_bare_token(at, end, kind));
    return cfgmux_expected(p->reader, at, "a number such as 0, -12, 1.5 or 2e3",
                           "text needs double quotes");
}

CFGMUX_RARE const char *variable(const parser *p, const char *at, const cfgmux_token *key)
{
    cfgmux_token token;
    at = sc_variable(p->reader, at, &token);
    return at && cfgmux_read_variable(p->reader, key, &token) ? at : NULL;
}

CFGMUX_INLINE const char *value(const parser *p, const char *at, const cfgmux_token *key)
{
    if (*at == '"')
        return string(p, at, key);
    if (cfgmux_is_digit(*at) || *at == '-')
        return number(p, at, key);
    if (*at == '{' || *at == '[')
        return container(p, at, CFGMUX_COPY(key));
    const char *end = cfgmux_scan_literal(at);
    const cfgmux_kind kind = *at == 'n' ? CFGMUX_NULL : CFGMUX_BOOL;
    if (CFGMUX_LIKELY(end > at))
        return cfgmux_add_scalar(p->reader, key, cfgmux_bare_token(at, end, kind));
    if (*at == '$' || *at == '`')
        return (*at == '$' ? variable : any_string)(p, at, CFGMUX_COPY(key));
    return cfgmux_expected(
        p->reader, at, "a value",
        cfgmux_is_letter(*at) ? "text needs double quotes; the booleans are true and false" : NULL);
}

static const char *key(const parser *p, const char *at, cfgmux_token *token)
{
    if (*at == '`')
        return sc_raw_string(p->reader, at, p->strict, token);
    if (*at == '"') {
        *token = cfgmux_quoted_token(at, plain_string_stop(at) + 1);
        return token->end[-1] == '"' ? token->end
                                     : sc_quoted_string(p->reader, at, p->strict, true, token);
    }
    *token = cfgmux_bare_token(at, sc_identifier_end(at, p->end), CFGMUX_STRING);
    return token->end > at ? token->end : cfgmux_expected(p->reader, at, "a key or '}'", NULL);
}

static const char *colon(const parser *p, const cfgmux_token *name)
{
    const char *at = space(p, name->end);
    if (!at)
        return NULL;
    if (*at == '=')
        return cfgmux_expected(p->reader, at, "':'", "write ':' for '='");
    const bool in_key = at == name->end && name->style == CFGMUX_BARE && *at != '\0';
    if (*at != ':')
        return cfgmux_expected(p->reader, at, "':'",
                               in_key ? "a key with more than letters and digits needs quotes"
                                      : NULL);
    if (p->strict && name->style != CFGMUX_BARE && has_newline(name->end, at))
        return cfgmux_expected(p->reader, at, "the colon on the line of its key",
                               "the end of a line after a string is a comma");
    return at + 1;
}

CFGMUX_RARE const char *any_member(const parser *p, const char *at)
{
    cfgmux_token name;
    if (!key(p, at, &name) || !(at = colon(p, &name)) || !(at = space(p, at)))
        return NULL;
    return value(p, at, &name);
}

/* The usual member has an ASCII identifier, its colon, and one blank before the value. */
CFGMUX_INLINE const char *member(const parser *p, const char *at)
{
    const char *end = CFGMUX_SKIP(at, "azAZ09__");
    if (!CFGMUX_LIKELY(*at > ':' && end > at && CFGMUX_AT(end, ": ") && (uint8_t)end[2] > ' ' &&
                       end[2] != '/'))
        return any_member(p, at);
    const cfgmux_token name = cfgmux_bare_token(at, end, CFGMUX_STRING);
    return value(p, end + 2, &name);
}

CFGMUX_RARE const char *after_fault(const parser *p, const char *at)
{
    at = cfgmux_skip_fault(p->reader, at, ',', "//");
    return at ? space(p, at + (*at == ',')) : NULL;
}

CFGMUX_INLINE bool ends_entries(char byte)
{
    return byte == '}' || byte == ']' || byte == '\0';
}

CFGMUX_RARE const char *any_comma(const parser *p, const char *end, const char *at)
{
    const bool automatic = has_newline(end, at);
    if (*at == ',' && automatic && p->strict)
        return cfgmux_expected(p->reader, at, "an entry", "the line end before it was a comma");
    if (*at == ',')
        return space(p, at + 1);
    if (automatic || ends_entries(*at))
        return at;
    cfgmux_expected(p->reader, at, "',', a new line or a closing bracket",
                    *at == ';' ? "write ',' for ';'" : "is a comma missing before it?");
    return after_fault(p, at);
}

/* Reads what follows an entry, up to the next one or the closing bracket. */
CFGMUX_INLINE const char *comma(const parser *p, const char *end)
{
    if (*end == ',')
        return space(p, end + 1);
    const char *at = space(p, end);
    return CFGMUX_LIKELY(!at || (*end == '\n' && *at != ',')) ? at : any_comma(p, end, at);
}

CFGMUX_INLINE const char *entries(const parser *p, const char *at, bool keyed)
{
    while (at && !ends_entries(*at)) {
        const char *end = keyed ? member(p, at) : value(p, at, NULL);
        at = CFGMUX_LIKELY(end) ? comma(p, end) : after_fault(p, at);
    }
    return at;
}

/* A dictionary or a list. */
static const char *container(const parser *p, const char *at, const cfgmux_token *key)
{
    const bool keyed = *at == '{';
    const cfgmux_token open = cfgmux_bare_token(at, at + 1, keyed ? CFGMUX_GROUP : CFGMUX_LIST);
    if (!cfgmux_read_open(p->reader, key, NULL, &open))
        return NULL;
    at = space(p, at + 1);
    if (!(at = keyed ? entries(p, at, true) : entries(p, at, false)))
        return NULL;
    if (*at != (keyed ? '}' : ']'))
        return cfgmux_unclosed(p->reader, at, keyed ? "'}'" : "']'", open.start);
    return cfgmux_read_close(p->reader, at, at + 1) ? at + 1 : NULL;
}

static const char *document(const parser *p, const char *at)
{
    if (*at != '{')
        return cfgmux_expected(p->reader, at, "'{' to open the document", NULL);
    if ((at = container(p, at, NULL)))
        at = space(p, at);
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
