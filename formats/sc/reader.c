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

static const char *dictionary(const parser *p, const char *at, const cfgmux_token *key);
static const char *list(const parser *p, const char *at, const cfgmux_token *key);

CFGMUX_INLINE const char *space(const parser *p, const char *at)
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

/* The closing quote, if the string at `at` has no escapes or variables; else another byte. */
CFGMUX_INLINE const char *plain_string_stop(const char *at)
{
    return CFGMUX_FIND(at + 1, "\0\r\"\"$$\\\\");
}

CFGMUX_APART const char *string(const parser *p, const char *at, bool for_key, cfgmux_token *token)
{
    if (*at == '`')
        return sc_raw_string(p->reader, at, p->strict, token);
    const char *stop = plain_string_stop(at);
    while (*stop == '$' && stop[1] != '{')
        stop = plain_string_stop(stop);
    if (*stop != '"')
        return sc_quoted_string(p->reader, at, p->strict, for_key, token);
    *token = cfgmux_quoted_token(at, stop + 1);
    return token->end;
}

CFGMUX_INLINE const char *add(const parser *p, const cfgmux_token *key, cfgmux_token token)
{
    return cfgmux_read_scalar(p->reader, key, &token) ? token.end : NULL;
}

CFGMUX_INLINE const char *number(const parser *p, const char *at, const cfgmux_token *key)
{
    const char *digits = at + (*at == '-');
    cfgmux_kind kind;
    const char *end = cfgmux_scan_number(digits, &kind);
    if (end > digits && cfgmux_ends_word(*end))
        return add(p, key, cfgmux_bare_token(at, end, kind));
    return cfgmux_expected(p->reader, at, "a number such as 0, -12, 1.5 or 2e3",
                           "text needs double quotes");
}

CFGMUX_INLINE const char *literal(const parser *p, const char *at, const cfgmux_token *key)
{
    const char *end = cfgmux_scan_literal(at);
    if (end > at)
        return add(p, key, cfgmux_bare_token(at, end, *at == 'n' ? CFGMUX_NULL : CFGMUX_BOOL));
    const char *hint = "text needs double quotes; the booleans are true and false";
    return cfgmux_expected(p->reader, at, "a value", CFGMUX_IN(*at, "azAZ//") ? hint : NULL);
}

/* A variable, or a string that may have to be decoded. */
CFGMUX_APART const char *text(const parser *p, const char *at, const cfgmux_token *key)
{
    cfgmux_token token;
    if (*at != '$')
        return string(p, at, false, &token) ? add(p, key, token) : NULL;
    at = sc_variable(p->reader, at, &token);
    return at && cfgmux_read_variable(p->reader, key, &token) ? at : NULL;
}

CFGMUX_INLINE const char *value(const parser *p, const char *at, const cfgmux_token *key)
{
    const char *stop;
    if (*at == '"' && CFGMUX_LIKELY(*(stop = plain_string_stop(at)) == '"'))
        return add(p, key, cfgmux_quoted_token(at, stop + 1));
    if (*at == '{')
        return dictionary(p, at, key);
    if (*at == '[')
        return list(p, at, key);
    if (CFGMUX_IN(*at, "09--"))
        return number(p, at, key);
    return *at > '`' || !CFGMUX_IN(*at, "\"\"$$``") ? literal(p, at, key) : text(p, at, key);
}

CFGMUX_INLINE const char *key(const parser *p, const char *at, cfgmux_token *token)
{
    if (*at == '"' || *at == '`')
        return string(p, at, true, token);
    const char *end = CFGMUX_SKIP(at, "azAZ09__");
    if (!CFGMUX_LIKELY(*end == ':' && *at > '9'))
        end = sc_identifier_end(at, p->end);
    *token = cfgmux_bare_token(at, end, CFGMUX_STRING);
    if (token->end > at)
        return token->end;
    return cfgmux_expected(p->reader, at, "a key or '}'",
                           cfgmux_is_digit(*at) ? "a key that starts with a digit needs quotes"
                                                : NULL);
}

CFGMUX_APART const char *colon(const parser *p, const cfgmux_token *name)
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

CFGMUX_INLINE const char *member(const parser *p, const char *at)
{
    cfgmux_token name;
    if (!(at = key(p, at, &name)))
        return NULL;
    at = CFGMUX_LIKELY(CFGMUX_AT(at, ": ")) ? at + 2 : colon(p, &name);
    return at && (at = space(p, at)) ? value(p, at, &name) : NULL;
}

CFGMUX_INLINE bool is_key(const parser *p, const char *at)
{
    return cfgmux_is_letter(*at) && *sc_identifier_end(at, p->end) == ':';
}

CFGMUX_INLINE bool ends_entries(char byte)
{
    return byte == '}' || byte == ']' || byte == '\0';
}

/* Reads what follows an entry, up to the next one or the closing bracket. */
CFGMUX_APART const char *any_comma(const parser *p, const char *end, const char *opened)
{
    const char *at = space(p, end);
    if (!at)
        return NULL;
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

/* The same. Most entries have the `indent` of the first, so the processor need not wait for the
 * scan. */
CFGMUX_INLINE const char *comma(const parser *p, const char *end, const char *opened, size_t indent)
{
    if (*end != '\n')
        return *end == ',' ? space(p, end + 1) : *end == ']' ? end : any_comma(p, end, opened);
    const char *at = CFGMUX_SKIP(end + 1, "\t\t  ");
    if (CFGMUX_LIKELY((size_t)(at - end) >= indent) && CFGMUX_IN(end[indent], "0~\"\""))
        return end + indent;
    return *at == '}' || *at == ']' ? at : any_comma(p, end, opened);
}

CFGMUX_RARE const char *after_fault(const parser *p, const char *at)
{
    at = cfgmux_skip_fault(p->reader, at, ',', "//");
    return at ? space(p, at + (*at == ',')) : NULL;
}

CFGMUX_INLINE const char *container(const parser *p, const char *opened, const cfgmux_token *key,
                                    cfgmux_kind kind)
{
    const bool keyed = kind == CFGMUX_GROUP;
    const cfgmux_token bracket = cfgmux_bare_token(opened, opened + 1, kind);
    const char *at = cfgmux_read_open(p->reader, key, NULL, &bracket) ? space(p, opened + 1) : NULL;
    const size_t indent = at ? (size_t)(at - bracket.end) : 0;
    const char *end = at;
    while (at && !ends_entries(*at)) {
        if (!keyed && is_key(p, at))
            return cfgmux_unclosed(p->reader, at, "']' before this key", opened);
        /* A dictionary is mostly followed by another. */
        const bool try_plain = keyed && end && end[-1] != '}';
        const unsigned plain = try_plain && *end == ',' ? CFGMUX_PLAIN_COMMAS : 0;
        if (!try_plain || (end = cfgmux_read_plain(p->reader, at, ':', plain)) == at)
            end = keyed ? member(p, at) : value(p, at, NULL);
        at = CFGMUX_LIKELY(end) ? comma(p, end, opened, indent) : after_fault(p, at);
    }
    if (at && *at != (keyed ? '}' : ']'))
        return cfgmux_unclosed(p->reader, at, keyed ? "'}'" : "']'", opened);
    return at && cfgmux_read_close(p->reader, at, at + 1) ? at + 1 : NULL;
}

static const char *dictionary(const parser *p, const char *at, const cfgmux_token *key)
{
    return container(p, at, key, CFGMUX_GROUP);
}

static const char *list(const parser *p, const char *at, const cfgmux_token *key)
{
    return container(p, at, key, CFGMUX_LIST);
}

static const char *document(const parser *p, const char *at)
{
    if (*at != '{')
        return cfgmux_expected(p->reader, at, "'{' to open the document", NULL);
    if ((at = dictionary(p, at, NULL)))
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
