#include "value.h"
#include "word.h"

#include <cfgmux/spelling.h>
#include <cfgmux/token.h>

/* How many bytes the white space at `at` has; 0 for a line end or any other character. */
static size_t blank_length(const char *at)
{
    if (CFGMUX_LIKELY((uint8_t)*at < 0xc2))
        return CFGMUX_IN(*at, "\t\t\v\f\34 ");
    if (CFGMUX_AT(at, "\xc2\x85") || CFGMUX_AT(at, "\xc2\xa0"))
        return 2;
    const bool blank =
        (CFGMUX_AT(at, "\xe2\x80") && CFGMUX_IN(at[2], "\x80\x8a\xa8\xa9\xaf\xaf")) ||
        CFGMUX_AT(at, "\xe1\x9a\x80") || CFGMUX_AT(at, "\xe2\x81\x9f") ||
        CFGMUX_AT(at, "\xe3\x80\x80");
    return blank ? 3 : 0;
}

const char *env_skip_blanks(const char *at)
{
    for (size_t length; (length = blank_length(at)) > 0;)
        at += length;
    return at;
}

static void parts(decoder *text, const char *at, const char *end, char quote, bool has_variables);

/* A backslash is data unless it starts one of the escapes that its kind of quotes has. */
static const char *escape(decoder *text, const char *at, const char *end, char quote)
{
    char bytes[2] = "\\", *to = bytes;
    const char *letters = quote == '"' ? "\\'\"abfnrtv" : quote == '\'' ? "\\'" : "";
    const bool known =
        at + 1 < end && cfgmux_decode_letter(at, &to, letters, "\\'\"\a\b\f\n\r\t\v");
    decoder_add_byte(text, *bytes);
    return at + 1 + known;
}

/* python-dotenv fills in ${...} in single quotes too. The rest is only special to a shell. */
static bool starts_expansion(const char *at, char quote)
{
    return CFGMUX_AT(at, "${") ||
           (quote != '\'' && (*at == '`' || at[1] == '(' || shell_name_end(at + 1) > at + 1));
}

/* The caller goes on after the first byte of what is kept, since escapes count in it. */
static const char *keep(decoder *text, const char *at)
{
    decoder_keep(text, at, at + 1);
    return at + 1;
}

static const char *expansion(decoder *text, const char *at, const char *end, char quote)
{
    if (!text->expands || *at == '`' || at[1] == '(')
        return keep(text, at);
    const bool braced = at[1] == '{';
    const char *name = at + 1 + braced;
    const char *after = braced ? CFGMUX_FIND_IN(name, end, "$$::}}") : shell_name_end(name);
    const bool has_default = braced && CFGMUX_AT(after, ":-");
    const char *close = has_default ? CFGMUX_FIND_IN(after, end, "}}") : after;
    if (braced && close == end) {
        parts(text, keep(text, at), end, quote, false);
        return end;
    }
    if (braced && *close != '}')
        return keep(text, at);
    const reference variable = {
        at, close + braced, {name, (size_t)(after - name)}, has_default ? after + 2 : NULL};
    if (decoder_expand(text, &variable, false))
        parts(text, variable.fallback, close, quote, false);
    return variable.end;
}

static void parts(decoder *text, const char *at, const char *end, char quote, bool has_variables)
{
    while (at < end) {
        const char *part =
            has_variables ? CFGMUX_FIND_IN(at, end, "$$\\\\``") : CFGMUX_FIND_IN(at, end, "\\\\");
        decoder_add(text, at, part);
        if (part == end)
            break;
        if (*part == '\\')
            at = escape(text, part, end, quote);
        else if (starts_expansion(part, quote))
            at = expansion(text, part, end, quote);
        else
            decoder_add(text, part, at = part + 1);
    }
}

/* The first quote with no backslash before it, even one that is itself escaped; if there is none,
 * the last quote. NULL if there is none at all. */
static const char *closing_quote(const char *open)
{
    const char *last = NULL;
    for (const char *at = open; (at = strchr(at + 1, *open)); last = at) {
        if (at[-1] != '\\')
            return at;
    }
    return last;
}

/* Before the blanks at the line's end, or before those that a '#' follows. */
static const char *bare_end(const char *at)
{
    for (;; at++) {
        const char *end = CFGMUX_FIND(at, "\0 \xc2\xc2\xe1\xe3");
        at = env_skip_blanks(end);
        if (cfgmux_ends_line(*at) || (*at == '#' && at > end))
            return end;
    }
}

const char *env_value(decoder *text, const char *at, cfgmux_token *value)
{
    const char *start = env_skip_blanks(at);
    const bool quoted = *start == '"' || *start == '\'';
    const char *end = quoted ? closing_quote(start) : bare_end(start);
    if (!end)
        return cfgmux_unclosed(text->reader, start + strlen(start), "a closing quote", start);
    *value =
        quoted ? cfgmux_quoted_token(start, end + 1) : cfgmux_bare_token(start, end, CFGMUX_STRING);
    if (*start == '\'')
        value->style = CFGMUX_RAW;
    if (*start == '#' && start > at) {
        cfgmux_read_say(text->reader, CFGMUX_WARNING, start,
                        "python-dotenv takes this for the value; write \"\" before a comment");
        /* Other programs do see a comment, so fmt must keep the blanks before it. */
        value->start = at;
    }
    if (CFGMUX_FIND_IN(value->text.data, end, "\r\r$$\\\\``") == end)
        return value->end;
    parts(text, value->text.data, end, (char)(quoted ? *start : 0), true);
    return decoder_finish(text, value) ? value->end : NULL;
}
