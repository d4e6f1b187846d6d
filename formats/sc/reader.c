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

static const char *space(const parser *p, const char *at)
{
    at = cfgmux_skip_white(at);
    return CFGMUX_LIKELY(*at != '/') ? at : cfgmux_scan_c_space(p->reader, at);
}

/* A line end after a value is a comma, also within a comment. */
static bool has_newline(const char *at, const char *end)
{
    while (at < end && !cfgmux_is_newline(*at))
        at++;
    return at < end;
}

static const char *string(const parser *p, const char *at, bool for_key, cfgmux_token *token)
{
    if (*at == '`')
        return sc_raw_string(p->reader, at, p->strict, token);
    const char *stop = CFGMUX_FIND(at + 1, "\0\r\"\"$$\\\\");
    if (*stop != '"')
        return sc_quoted_string(p->reader, at, p->strict, for_key, token);
    *token = cfgmux_quoted_token(at, stop + 1);
    return token->end;
}

static const char *number(const parser *p, const char *at, cfgmux_token *token)
{
    const char *digits = at + (*at == '-');
    cfgmux_kind kind;
    const char *end = cfgmux_scan_number(digits, &kind);
    *token = cfgmux_bare_token(at, end, kind);
    if (end > digits && cfgmux_ends_word(*end))
        return end;
    return cfgmux_expected(p->reader, at, "a number such as 0, -12, 1.5 or 2e3",
                           "text needs double quotes");
}

static const char *literal(const parser *p, const char *at, cfgmux_token *token)
{
    *token = cfgmux_bare_token(at, cfgmux_scan_literal(at), *at == 'n' ? CFGMUX_NULL : CFGMUX_BOOL);
    if (token->end > at)
        return token->end;
    const char *hint = "text needs double quotes; the booleans are true and false";
    return cfgmux_expected(p->reader, at, "a value", CFGMUX_IN(*at, "azAZ//") ? hint : NULL);
}

static const char *value(const parser *p, const char *at, const cfgmux_token *key)
{
    if (*at == '{' || *at == '[')
        return container(p, at, key);
    cfgmux_token token;
    if (*at == '$') {
        at = sc_variable(p->reader, at, &token);
        return at && cfgmux_read_variable(p->reader, key, &token) ? at : NULL;
    }
    const char *end = *at == '"' || *at == '`' ? string(p, at, false, &token)
                      : CFGMUX_IN(*at, "09--") ? number(p, at, &token)
                                               : literal(p, at, &token);
    return end && cfgmux_read_scalar(p->reader, key, &token) ? end : NULL;
}

static const char *key(const parser *p, const char *at, cfgmux_token *token)
{
    if (*at == '"' || *at == '`')
        return string(p, at, true, token);
    const char *end = cfgmux_skip_letters(at);
    if (end == at || *(end = cfgmux_skip_digits(end)) != ':')
        end = sc_identifier_end(at, p->end);
    *token = cfgmux_bare_token(at, end, CFGMUX_STRING);
    if (token->end > at)
        return token->end;
    return cfgmux_expected(p->reader, at, "a key or '}'",
                           cfgmux_is_digit(*at) ? "a key that starts with a digit needs quotes"
                                                : NULL);
}

static const char *colon(const parser *p, const cfgmux_token *name)
{
    const char *at = *name->end == ':' ? name->end : space(p, name->end);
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

static const char *member(const parser *p, const char *at)
{
    cfgmux_token name;
    if (!key(p, at, &name) || !(at = colon(p, &name)) || !(at = space(p, at)))
        return NULL;
    return value(p, at, &name);
}

static bool is_key(const parser *p, const char *at)
{
    return cfgmux_is_letter(*at) && *sc_identifier_end(at, p->end) == ':';
}

static bool ends_entries(char byte)
{
    return byte == '}' || byte == ']' || byte == '\0';
}

/* Reads what follows an entry, up to the next one or the closing bracket. */
static const char *comma(const parser *p, const char *end, const char *opened)
{
    const char *at = *end == ',' ? end : space(p, end);
    if (CFGMUX_LIKELY(!at || (*end == '\n' && *at != ',')))
        return at;
    const bool automatic = has_newline(end, at);
    if (*at == ',' && automatic && p->strict)
        return cfgmux_expected(p->reader, at, "an entry", "the line end before it was a comma");
    if (*at != ',' && (automatic || ends_entries(*at)))
        return at;
    at = *at == ','
             ? at + 1
             : cfgmux_missing_comma(p->reader, at, "',', a new line or a closing bracket", opened);
    return at ? space(p, at) : NULL;
}

CFGMUX_RARE const char *after_fault(const parser *p, const char *at)
{
    at = cfgmux_skip_fault(p->reader, at, ',', "//");
    return at ? space(p, at + (*at == ',')) : NULL;
}

static const char *entries(const parser *p, const char *opened)
{
    const char *at = space(p, opened + 1), *end = at;
    const bool keyed = *opened == '{';
    while (at && !ends_entries(*at)) {
        if (!keyed && is_key(p, at))
            return cfgmux_unclosed(p->reader, at, "']' before this key", opened);
        /* A dictionary is mostly followed by another. */
        const bool try_plain = keyed && end && end[-1] != '}';
        const unsigned plain = try_plain && *end == ',' ? CFGMUX_PLAIN_COMMAS : 0;
        if (!try_plain || (end = cfgmux_read_plain(p->reader, at, ':', plain)) == at)
            end = keyed ? member(p, at) : value(p, at, NULL);
        at = CFGMUX_LIKELY(end) ? comma(p, end, opened) : after_fault(p, at);
    }
    return at;
}

/* A dictionary or a list. */
static const char *container(const parser *p, const char *at, const cfgmux_token *key)
{
    const bool keyed = *at == '{';
    const cfgmux_token open = cfgmux_bare_token(at, at + 1, keyed ? CFGMUX_GROUP : CFGMUX_LIST);
    if (!cfgmux_read_open(p->reader, key, NULL, &open) || !(at = entries(p, at)))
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
