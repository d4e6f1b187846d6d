/* Java's properties. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include <cfgmux/token.h>

#define BLANKS "\t\t\f\f  "

static const char *skip_blanks(const char *at)
{
    while (CFGMUX_IN(*at, BLANKS))
        at++;
    return at;
}

/* A backslash at a line's end joins the next line to it, less that line's indent. This can happen
 * anywhere, even inside an escape. */
static const char *skip_continuations(const char *at)
{
    while (*at == '\\' && cfgmux_ends_line(at[1]))
        at = skip_blanks(cfgmux_skip_newline(at + 1));
    return at;
}

static const char *skip_space(const char *at)
{
    return skip_continuations(skip_blanks(at));
}

/* Steps over the backslash at `at`, and over what it hides. */
static const char *skip_backslash(const char *at)
{
    return cfgmux_ends_line(at[1]) ? skip_continuations(at) : at + 2;
}

/* The \uXXXX at `at`. NULL, with nothing reported, if it is anything else. */
static const char *code_unit(const char *at, uint32_t *unit)
{
    if (!CFGMUX_AT(at, "\\u"))
        return NULL;
    *unit = 0;
    at += 2;
    for (int i = 0; i < 4; i++) {
        uint32_t digit;
        const char *start = skip_continuations(at);
        if ((at = cfgmux_scan_hex(start, 1, &digit)) == start)
            return NULL;
        *unit = *unit << 4 | digit;
    }
    return at;
}

static const char *unicode_escape(cfgmux_reader *reader, const char *at, char **to)
{
    uint32_t high, low;
    const char *end = code_unit(at, &high);
    if (!end)
        return cfgmux_expected(reader, at, "\\u and four hexadecimal digits",
                               "write a backslash as \\\\");
    const char *pair_end =
        high >> 10 == 0xd800 >> 10 ? code_unit(skip_continuations(end), &low) : NULL;
    if (!pair_end || low >> 10 != 0xdc00 >> 10)
        return cfgmux_decode_code_point(reader, at, end, to, high);
    return cfgmux_decode_code_point(reader, at, pair_end, to,
                                    0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff)));
}

/* Before any character that has no escape, a backslash is dropped. */
static const char *escape(cfgmux_reader *reader, const char *at, char **to)
{
    if (at[1] == 'u')
        return unicode_escape(reader, at, to);
    if (!cfgmux_ends_line(at[1]) && !cfgmux_decode_letter(at, to, "tnrf", "\t\n\r\f"))
        *(*to)++ = at[1];
    return skip_backslash(at);
}

/* Makes a token of the text from `at` to `end`. */
static const char *string(cfgmux_reader *reader, const char *at, const char *end,
                          cfgmux_token *token)
{
    *token = cfgmux_bare_token(at, end, CFGMUX_STRING);
    if (!memchr(at, '\\', token->text.length))
        return end;
    char *text = cfgmux_read_scratch(reader, token->text.length), *to = text;
    if (!text)
        return NULL;
    while (at && at < end) {
        if (*at == '\\')
            at = escape(reader, at, &to);
        else
            *to++ = *at++;
    }
    if (at)
        token->text = (cfgmux_text){text, (size_t)(to - text)};
    return at ? end : NULL;
}

static const char *key_end(const char *at)
{
    while (*(at = CFGMUX_FIND(at, "\0\0\t\n\f\r  ::==\\\\")) == '\\')
        at = skip_backslash(at);
    return at;
}

static const char *logical_line_end(const char *at)
{
    while (*(at = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "\\\\")) == '\\')
        at = skip_backslash(at);
    return at;
}

/* A continuation before the value is a part of it, so that fmt keeps the line break. */
static const char *value_start(const char *after_key)
{
    const char *sign = skip_space(after_key);
    if (*sign == '=' || *sign == ':')
        return skip_blanks(sign + 1);
    return skip_blanks(after_key);
}

static const char *property(cfgmux_reader *reader, const char *at)
{
    cfgmux_token key, value;
    if (!string(reader, at, key_end(at), &key))
        return NULL;
    const char *start = value_start(key.end), *end = logical_line_end(start);
    if (!string(reader, start, end, &value))
        return NULL;
    return cfgmux_read_scalar(reader, &key, &value) ? end : NULL;
}

bool properties_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    for (const char *at = input->text; *(at = skip_space(at)) != '\0';) {
        const char *end = at;
        if (*at == '#' || *at == '!')
            end = cfgmux_scan_line_comment(reader, at, 1);
        else if (!cfgmux_is_newline(*at))
            end = property(reader, at);
        if (!end && !cfgmux_read_recover(reader))
            return false;
        at = cfgmux_skip_newline(end ? end : logical_line_end(at));
    }
    return true;
}
