/* JSON, RFC 8259. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include <cfgmux/token.h>

typedef struct parser {
    cfgmux_reader *reader;
    bool strict;
} parser;

static const char *container(const parser *p, const char *at, const cfgmux_token *name);

CFGMUX_RARE const char *comments(const parser *p, const char *at)
{
    if (p->strict)
        return cfgmux_expected(p->reader, at, "JSON", "strict JSON has no comments");
    while (at && *(at = cfgmux_skip_white(at)) == '/')
        at = cfgmux_scan_c_comment(p->reader, at);
    return at;
}

CFGMUX_INLINE const char *space(const parser *p, const char *at)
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

/* The closing quote of a string that means what it spells; for any other, a different byte. */
CFGMUX_INLINE const char *plain_string_stop(const char *at)
{
    return CFGMUX_FIND(at + 1, "\0\37\"\"\\\\");
}

CFGMUX_RARE const char *escaped_string(const parser *p, const char *at, const cfgmux_token *name)
{
    cfgmux_token token;
    at = cfgmux_scan_escaped(p->reader, at, &token, escape);
    return at ? cfgmux_add_scalar(p->reader, name, token) : NULL;
}

CFGMUX_INLINE const char *string(const parser *p, const char *at, const cfgmux_token *name)
{
    const char *stop = plain_string_stop(at);
    if (CFGMUX_LIKELY(*stop == '"'))
        return cfgmux_add_scalar(p->reader, name, cfgmux_quoted_token(at, stop + 1));
    return escaped_string(p, at, CFGMUX_COPY(name));
}

CFGMUX_INLINE const char *number(const parser *p, const char *at, const cfgmux_token *name)
{
    const char *digits = CFGMUX_LIKELY(*at != '-') ? at : at + 1;
    cfgmux_kind kind;
    const char *end = cfgmux_scan_number(digits, &kind);
    if (CFGMUX_LIKELY(end > digits && !cfgmux_has_leading_zero(digits) && cfgmux_ends_word(*end)))
        return cfgmux_add_scalar(p->reader, name, cfgmux_bare_token(at, end, kind));
    return cfgmux_expected(p->reader, at, "a number such as 0, -12, 1.5 or 2e3",
                           "text needs double quotes");
}

CFGMUX_INLINE const char *literal(const parser *p, const char *at, const cfgmux_token *name)
{
    const char *end = cfgmux_scan_literal(at);
    const cfgmux_kind kind = *at == 'n' ? CFGMUX_NULL : CFGMUX_BOOL;
    if (CFGMUX_LIKELY(end > at))
        return cfgmux_add_scalar(p->reader, name, cfgmux_bare_token(at, end, kind));
    return cfgmux_expected(p->reader, at, "a value",
                           cfgmux_is_letter(*at) ? "text needs double quotes" : NULL);
}

CFGMUX_INLINE const char *value(const parser *p, const char *at, const cfgmux_token *name)
{
    if (*at == '"')
        return string(p, at, name);
    if (cfgmux_is_digit(*at) || *at == '-')
        return number(p, at, name);
    if (*at == '{' || *at == '[')
        return container(p, at, CFGMUX_COPY(name));
    return literal(p, at, name);
}

CFGMUX_RARE const char *any_value(const parser *p, const char *at, const cfgmux_token *name)
{
    return (at = space(p, at)) ? value(p, at, name) : NULL;
}

CFGMUX_RARE const char *any_member(const parser *p, const char *at)
{
    if (*at != '"')
        return cfgmux_expected(p->reader, at, "a name in double quotes, or '}'", NULL);
    const char *stop = plain_string_stop(at);
    cfgmux_token name = cfgmux_quoted_token(at, stop + 1);
    if (*stop != '"' && !cfgmux_scan_escaped(p->reader, at, &name, escape))
        return NULL;
    if (!(at = space(p, name.end)))
        return NULL;
    if (*at != ':')
        return cfgmux_expected(p->reader, at, "':'", *at == '=' ? "write ':' for '='" : NULL);
    return any_value(p, at + 1, &name);
}

/* The usual member has a plain name, its colon, and at most one blank before the value. */
CFGMUX_INLINE const char *member(const parser *p, const char *at)
{
    const char *stop = plain_string_stop(at), *start = stop + 2;
    if (CFGMUX_LIKELY(*start == ' '))
        start++;
    if (!CFGMUX_LIKELY(*at == '"' && CFGMUX_AT(stop, "\":") && (uint8_t)*start > ' ' &&
                       *start != '/'))
        return any_member(p, at);
    const cfgmux_token name = cfgmux_quoted_token(at, stop + 1);
    return value(p, start, &name);
}

CFGMUX_RARE const char *missing_comma(const parser *p, const char *at, char close)
{
    cfgmux_expected(p->reader, at, close == '}' ? "',' or '}'" : "',' or ']'",
                    "is a comma missing before it?");
    return cfgmux_skip_fault(p->reader, at, ',', "//") ? at : NULL;
}

CFGMUX_INLINE bool ends_entries(char byte)
{
    return byte == '}' || byte == ']' || byte == '\0';
}

/* Reads what follows an entry, up to the next one or the closing bracket. */
CFGMUX_INLINE const char *separator(const parser *p, const char *at, char close)
{
    if (!CFGMUX_LIKELY(*at == ',')) {
        if (!(at = space(p, at)) || ends_entries(*at))
            return at;
        if (*at != ',')
            return missing_comma(p, at, close);
    }
    at = space(p, at + 1);
    if (CFGMUX_LIKELY(!at || *at != close) || !p->strict)
        return at;
    return cfgmux_expected(p->reader, at, "another entry", "remove the comma before it");
}

CFGMUX_RARE const char *after_fault(const parser *p, const char *at)
{
    at = cfgmux_skip_fault(p->reader, at, ',', "//");
    return at ? space(p, at + (*at == ',')) : NULL;
}

CFGMUX_INLINE const char *members(const parser *p, const char *at)
{
    while (at && (CFGMUX_LIKELY(*at == '"') || !ends_entries(*at))) {
        const char *end = member(p, at);
        at = CFGMUX_LIKELY(end) ? separator(p, end, '}') : after_fault(p, at);
    }
    return at;
}

CFGMUX_INLINE const char *elements(const parser *p, const char *at)
{
    while (at && !ends_entries(*at)) {
        const char *end = value(p, at, NULL);
        at = CFGMUX_LIKELY(end) ? separator(p, end, ']') : after_fault(p, at);
    }
    return at;
}

/* An object or an array. */
static const char *container(const parser *p, const char *at, const cfgmux_token *name)
{
    const bool object = *at == '{';
    const cfgmux_token open = cfgmux_bare_token(at, at + 1, object ? CFGMUX_GROUP : CFGMUX_LIST);
    if (!cfgmux_read_open(p->reader, name, NULL, &open))
        return NULL;
    at = space(p, at + 1);
    if (!(at = object ? members(p, at) : elements(p, at)))
        return NULL;
    if (*at != (object ? '}' : ']'))
        return cfgmux_unclosed(p->reader, at, object ? "'}'" : "']'", open.start);
    return cfgmux_read_close(p->reader, at, at + 1) ? at + 1 : NULL;
}

bool json_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    /* Text that opens with a brace is taken for JSON only if it is valid as it stands. */
    const bool must_be_valid = input->guessed && *cfgmux_skip_c_space(input->text) == '{';
    const parser p = {reader, input->strict || must_be_valid};
    const char *at = space(&p, input->text);
    if (at && (*at != '\0' || input->strict) && (at = any_value(&p, at, NULL)))
        at = space(&p, at);
    if (at && *at != '\0')
        at = cfgmux_expected(reader, at, "the end of the file", NULL);
    return at != NULL;
}
