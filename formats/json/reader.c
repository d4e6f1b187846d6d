/* JSON, RFC 8259. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include <cfgmux/token.h>

typedef struct parser {
    cfgmux_reader *reader;
    bool strict;
    bool refuses_last_comma;
} parser;

static const char *object(const parser *p, const char *at, const cfgmux_token *name);
static const char *array(const parser *p, const char *at, const cfgmux_token *name);

CFGMUX_APART const char *comments(const parser *p, const char *at)
{
    if (p->strict && (at[1] == '/' || at[1] == '*'))
        return cfgmux_expected(p->reader, at, "JSON", "strict JSON has no comments");
    return cfgmux_scan_c_space(p->reader, at);
}

CFGMUX_INLINE const char *space(const parser *p, const char *at)
{
    at = cfgmux_skip_white(at);
    return CFGMUX_LIKELY(*at != '/') ? at : comments(p, at);
}

/* The same, where it probably has `width` bytes. The processor then need not wait for the scan. */
CFGMUX_INLINE const char *space_of_width(const parser *p, const char *at, size_t width)
{
    if (CFGMUX_LIKELY((size_t)(CFGMUX_SKIP(at, "\t\n\r\r  ") - at) >= width))
        return space(p, at + width);
    return space(p, at);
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

CFGMUX_INLINE const char *add(const parser *p, const cfgmux_token *name, cfgmux_token token)
{
    return cfgmux_read_scalar(p->reader, name, &token) ? token.end : NULL;
}

CFGMUX_INLINE const char *string(const parser *p, const char *at, const cfgmux_token *name)
{
    const char *stop = cfgmux_plain_string_stop(at);
    if (CFGMUX_LIKELY(*stop == '"'))
        return add(p, name, cfgmux_quoted_token(at, stop + 1));
    cfgmux_token token;
    return cfgmux_scan_escaped(p->reader, at, &token, escape) ? add(p, name, token) : NULL;
}

CFGMUX_INLINE const char *number(const parser *p, const char *at, const cfgmux_token *name)
{
    const char *digits = at + (*at == '-');
    cfgmux_kind kind;
    const char *end = cfgmux_scan_number(digits, &kind);
    if (end > digits && !cfgmux_has_leading_zero(digits) && cfgmux_ends_word(*end))
        return add(p, name, cfgmux_bare_token(at, end, kind));
    return cfgmux_expected(p->reader, at, "a number such as 0, -12, 1.5 or 2e3",
                           "text needs double quotes");
}

CFGMUX_INLINE const char *literal(const parser *p, const char *at, const cfgmux_token *name)
{
    const char *end = cfgmux_scan_literal(at);
    if (end > at)
        return add(p, name, cfgmux_bare_token(at, end, *at == 'n' ? CFGMUX_NULL : CFGMUX_BOOL));
    return cfgmux_expected(p->reader, at, "a value",
                           CFGMUX_IN(*at, "azAZ//") ? "text needs double quotes" : NULL);
}

CFGMUX_INLINE const char *value(const parser *p, const char *at, const cfgmux_token *name)
{
    if (*at == '"')
        return string(p, at, name);
    if (*at == '{' || *at == '[') {
        cfgmux_token copy; /* so that the name of a scalar can stay in registers */
        if (name)
            copy = *name;
        return (*at == '{' ? object : array)(p, at, name ? &copy : NULL);
    }
    return CFGMUX_IN(*at, "09--") ? number(p, at, name) : literal(p, at, name);
}

CFGMUX_APART const char *any_member(const parser *p, const char *at)
{
    if (*at != '"')
        return cfgmux_expected(p->reader, at, "a name in double quotes, or '}'", NULL);
    cfgmux_token name = cfgmux_quoted_token(at, cfgmux_plain_string_stop(at) + 1);
    at = name.end[-1] == '"' ? name.end : cfgmux_scan_escaped(p->reader, at, &name, escape);
    if (!at || !(at = space(p, at)))
        return NULL;
    if (*at != ':')
        return cfgmux_expected(p->reader, at, "':'", *at == '=' ? "write ':' for '='" : NULL);
    return (at = space(p, at + 1)) ? value(p, at, &name) : NULL;
}

/* The same, but quicker where the name has no escapes and the colon follows at once. */
CFGMUX_INLINE const char *member(const parser *p, const char *at)
{
    const char *stop = cfgmux_plain_string_stop(at);
    if (!CFGMUX_LIKELY(*at == '"' && CFGMUX_AT(stop, "\":")))
        return any_member(p, at);
    const cfgmux_token name = cfgmux_quoted_token(at, stop + 1);
    at = space(p, CFGMUX_LIKELY(stop[2] == ' ') ? stop + 3 : stop + 2);
    return at ? value(p, at, &name) : NULL;
}

CFGMUX_INLINE bool ends_entries(char byte)
{
    return byte == '}' || byte == ']' || byte == '\0';
}

CFGMUX_RARE const char *missing_comma(const parser *p, const char *at, const char *opened)
{
    at = cfgmux_missing_comma(p->reader, at, *opened == '{' ? "',' or '}'" : "',' or ']'", opened);
    return at ? cfgmux_scan_c_space(p->reader, at) : NULL;
}

/* Reads what follows an entry, up to the next one or the closing bracket. */
CFGMUX_INLINE const char *separator(const parser *p, const char *at, const char *opened, char close,
                                    size_t indent)
{
    if (*at != ',') {
        if (!(at = space(p, at)) || CFGMUX_LIKELY(*at == close) || ends_entries(*at))
            return at;
        if (*at != ',')
            return missing_comma(p, at, opened);
    }
    at = space_of_width(p, at + 1, indent);
    if (!at || CFGMUX_LIKELY(*at != close) || !p->refuses_last_comma)
        return at;
    return cfgmux_expected(p->reader, at, "another entry", "remove the comma before it");
}

CFGMUX_RARE const char *after_fault(const parser *p, const char *at)
{
    at = cfgmux_skip_fault(p->reader, at, ',', "//");
    return at ? space(p, at + (*at == ',')) : NULL;
}

CFGMUX_INLINE const char *container(const parser *p, const char *opened, const cfgmux_token *name,
                                    cfgmux_kind kind)
{
    const char close = kind == CFGMUX_GROUP ? '}' : ']';
    const cfgmux_token bracket = cfgmux_bare_token(opened, opened + 1, kind);
    const char *at =
        cfgmux_read_open(p->reader, name, NULL, &bracket) ? space(p, opened + 1) : NULL;
    const size_t indent = at ? (size_t)(at - bracket.end) : 0;
    const char *end =
        at && kind == CFGMUX_GROUP
            ? cfgmux_read_plain(p->reader, at, ':', CFGMUX_PLAIN_QUOTED | CFGMUX_PLAIN_DASHES)
            : at;
    if (end != at)
        at = separator(p, end, opened, close, indent);
    while (at && (*at == '"' || !ends_entries(*at))) {
        end = kind == CFGMUX_GROUP ? member(p, at) : value(p, at, NULL);
        at = CFGMUX_LIKELY(end) ? separator(p, end, opened, close, indent) : after_fault(p, at);
    }
    if (at && *at != close)
        return cfgmux_unclosed(p->reader, at, kind == CFGMUX_GROUP ? "'}'" : "']'", opened);
    return at && cfgmux_read_close(p->reader, at, at + 1) ? at + 1 : NULL;
}

static const char *object(const parser *p, const char *at, const cfgmux_token *name)
{
    return container(p, at, name, CFGMUX_GROUP);
}

static const char *array(const parser *p, const char *at, const cfgmux_token *name)
{
    return container(p, at, name, CFGMUX_LIST);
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
