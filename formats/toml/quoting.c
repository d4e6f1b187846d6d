/* The four kinds of string. The reader has made sure that the input holds no DEL. */
#include "quoting.h"

#include <cfgmux/token.h>

/* The control characters but for the tab. */
#define CONTROLS "\0\10\n\37"

static bool opens_lines(const char *at)
{
    return at[1] == *at && at[2] == *at;
}

/* The closing delimiter of the string that opens at `open`, or else where toml_skip_string ends. */
static const char *find_close(const char *open)
{
    const bool lines = opens_lines(open);
    for (const char *at = open + (lines ? 3 : 1);; at++) {
        at = *open == '"' ? CFGMUX_FIND(at, CFGMUX_LINE_ENDS "\"\"\\\\")
                          : CFGMUX_FIND(at, CFGMUX_LINE_ENDS "''");
        if (*at == '\\')
            at += !cfgmux_ends_line(at[1]);
        else if (!lines || *at == '\0')
            return at;
        else if (*at == *open && opens_lines(at)) /* up to two more quotes belong to the text */
            return at[3] != *at ? at : at + 1 + (at[4] == *at);
    }
}

const char *toml_skip_string(const char *at)
{
    const char *close = find_close(at);
    return *close != *at ? close : close + (opens_lines(at) ? 3 : 1);
}

static const char backslash_hint[] =
    "write a backslash as \\\\, or put a Windows path or a pattern in single quotes";

static const char *code_point(cfgmux_reader *reader, const char *at, char **to)
{
    const size_t digits = at[1] == 'x' ? 2 : at[1] == 'u' ? 4 : 8;
    uint32_t value;
    if (cfgmux_scan_hex(at + 2, digits, &value) == at + 2 + digits)
        return cfgmux_decode_code_point(reader, at, at + 2 + digits, to, value);
    cfgmux_read_say(reader, CFGMUX_ERROR, at, "found '\\%c' without its %zu hexadecimal digits",
                    at[1], digits);
    cfgmux_read_say(reader, CFGMUX_NOTE, NULL, "%s", backslash_hint);
    return NULL;
}

/* A cfgmux_escape_fn. It meets line ends only in a multi-line string. */
static const char *escape(cfgmux_reader *reader, const char *at, char **to)
{
    if (*at == '\t' || cfgmux_is_newline(*at)) {
        *(*to)++ = *at == '\t' ? '\t' : '\n';
        return *at == '\t' ? at + 1 : cfgmux_skip_newline(at);
    }
    if (*at != '\\')
        return cfgmux_expected(reader, at, "an escape for this control character", NULL);
    if (cfgmux_decode_letter(at, to, "n\"\\trbfe", "\n\"\\\t\r\b\f\33"))
        return at + 2;
    if (CFGMUX_IN(at[1], "uuUUxx"))
        return code_point(reader, at, to);
    if (cfgmux_is_newline(*cfgmux_skip_blanks(at + 1)))
        return cfgmux_skip_white(at + 1);
    return cfgmux_expected(reader, at, "one of \\\" \\\\ \\b \\t \\n \\f \\r \\e \\x \\u \\U",
                           backslash_hint);
}

/* These two make the token's text, which is still as written, what it means. */

static bool basic_text(cfgmux_reader *reader, cfgmux_token *token)
{
    const char *at = token->text.data, *end = at + token->text.length;
    if (CFGMUX_FIND(at, "\0\10\13\37\"\"\\\\") >= end)
        return true;
    char *text = cfgmux_read_scratch(reader, token->text.length + CFGMUX_PADDING);
    const char *text_end = text ? cfgmux_unescape(reader, at, end, text, escape) : NULL;
    if (text_end)
        token->text = (cfgmux_text){text, (size_t)(text_end - text)};
    return text_end != NULL;
}

static bool literal_text(cfgmux_reader *reader, cfgmux_token *token)
{
    const char *end = token->text.data + token->text.length;
    for (const char *at = token->text.data; (at = CFGMUX_FIND(at, CONTROLS "''")) < end; at++) {
        if (*at != '\'' && !cfgmux_is_newline(*at))
            return cfgmux_expected(reader, at, "no control character in single quotes",
                                   "write it as an escape, in double quotes");
    }
    return cfgmux_unify_newlines(reader, token);
}

CFGMUX_RARE const char *unclosed(cfgmux_reader *reader, const char *open, const char *stop)
{
    if (opens_lines(open))
        return cfgmux_unclosed(reader, stop, *open == '"' ? "a closing \"\"\"" : "a closing '''",
                               open);
    cfgmux_unclosed(reader, stop, "a closing quote", open);
    const char *last = cfgmux_trim_blanks(open, stop);
    if (*open == '"' && last - open > 2 && CFGMUX_AT(last - 2, "\\\""))
        cfgmux_read_say(reader, CFGMUX_NOTE, NULL, "%s", backslash_hint);
    return NULL;
}

const char *toml_string(cfgmux_reader *reader, const char *at, cfgmux_token *token)
{
    const char *close = find_close(at);
    if (*close != *at)
        return unclosed(reader, at, close);
    const bool basic = *at == '"';
    if (opens_lines(at)) {
        *token = cfgmux_bare_token(cfgmux_skip_newline(at + 3), close, CFGMUX_STRING);
        token->start = at;
        token->end = close + 3;
        token->style = basic ? CFGMUX_LINES : CFGMUX_RAW_LINES;
    } else {
        *token = cfgmux_quoted_token(at, close + 1);
        token->style = basic ? CFGMUX_QUOTED : CFGMUX_RAW;
    }
    return (basic ? basic_text(reader, token) : literal_text(reader, token)) ? token->end : NULL;
}
