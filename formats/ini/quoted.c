/* Values with quotes and escapes. */
#include "reader.h"
#include "words.h"

static const char *octal_escape(const ini_parser *p, const char *at, char **to)
{
    const char *end = at + 1;
    unsigned byte = 0;
    for (; end < at + 4 && CFGMUX_IN(*end, "07"); end++)
        byte = byte * 8 + (unsigned)(*end - '0');
    if ((uint8_t)byte == 0)
        return cfgmux_expected(p->reader, at, "an escape other than NUL", NULL);
    *(*to)++ = (char)byte;
    return end;
}

const char *ini_decode_escape(const ini_parser *p, const char *at, char **to)
{
    const ini_rules *rules = p->rules;
    if (cfgmux_decode_letter(at, to, rules->escape_letters, rules->escaped_bytes))
        return at + 2;
    if (rules->other_escape == INI_OTHER_FAILS)
        return cfgmux_expected(p->reader, at, "one of the escapes \\n \\t \\b \\\" \\\\",
                               "write a backslash twice");
    if (rules->other_escape == INI_OTHER_STAYS) {
        *(*to)++ = '\\';
        return at + 1;
    }
    if (CFGMUX_IN(at[1], "07"))
        return octal_escape(p, at, to);
    *(*to)++ = at[1];
    return at + 2;
}

/* ---- Quotes around any part ---- */

/* Finds the value's span and style, and returns where its last line stops. */
static const char *scan_parts(const ini_parser *p, const char *at, cfgmux_token *value)
{
    const char *start = at, *quote = NULL, *end = at;
    cfgmux_style style = CFGMUX_BARE;
    while (!cfgmux_ends_line(*at) && (quote || !ini_is_in(*at, p->rules->trailing_comments))) {
        if (*at == '"') {
            quote = quote ? NULL : at;
            style = at == start ? CFGMUX_QUOTED : style;
        }
        const bool is_blank = cfgmux_is_blank(*at);
        if (*at++ == '\\')
            at = cfgmux_ends_line(*at) ? cfgmux_skip_newline(at) : at + 1;
        end = is_blank ? end : at;
    }
    if (quote)
        return cfgmux_unclosed(p->reader, at, "a closing quote", quote);
    *value = cfgmux_bare_token(start, end, CFGMUX_STRING);
    value->style = style;
    return at;
}

/* Outside quotes, a tab is a blank, and those before the first byte of text go. */
const char *ini_partly_quoted_value(ini_parser *p, const char *at, ini_entry *entry)
{
    cfgmux_token *value = &entry->value;
    const char *stop = scan_parts(p, at, value);
    if (!stop || CFGMUX_FIND_IN(at, value->end, "\t\t\"\"\\\\") == value->end)
        return stop;
    char *text = cfgmux_read_scratch(p->reader, value->text.length), *to = text;
    for (bool quoted = false; text && at && at < value->end;) {
        if (*at == '\\') {
            at = cfgmux_ends_line(at[1]) ? cfgmux_skip_newline(at + 1)
                                         : ini_decode_escape(p, at, &to);
            continue;
        }
        if (*at == '"')
            quoted = !quoted;
        else if (quoted || !cfgmux_is_blank(*at))
            *to++ = *at;
        else if (to > text)
            *to++ = ' ';
        at++;
    }
    if (!text || !at)
        return NULL;
    value->text = (cfgmux_text){text, (size_t)(to - text)};
    return stop;
}

/* ---- Quotes around the whole ---- */

const char *ini_find_unquoted_comment(const ini_rules *rules, const char *at)
{
    if (!rules->trailing_comments)
        return cfgmux_find_line_end(at);
    char quote = '\0';
    for (; !cfgmux_ends_line(*at) && (quote || !ini_is_in(*at, rules->trailing_comments)); at++) {
        if (quote && *at == '\\' && !cfgmux_ends_line(at[1]))
            at++;
        else if (*at == quote)
            quote = '\0';
        else if (!quote && ini_is_in(*at, rules->quotes))
            quote = *at;
    }
    return at;
}

/* Decodes the text of a value on one line. `doubled` stands for itself when it is written twice. */
static bool unescape(const ini_parser *p, cfgmux_token *value, char doubled)
{
    const char *at = value->text.data, *end = at + value->text.length;
    if (!memchr(at, '\\', value->text.length) && !memchr(at, doubled, value->text.length))
        return true;
    char *text = cfgmux_read_scratch(p->reader, value->text.length), *to = text;
    while (text && at && at < end) {
        if (*at == '\\' && at + 1 < end) {
            at = ini_decode_escape(p, at, &to);
        } else {
            *to++ = *at;
            at += *at == doubled ? 2 : 1;
        }
    }
    if (!text || !at)
        return false;
    value->text = (cfgmux_text){text, (size_t)(to - text)};
    return true;
}

/* Escapes work with or without the quotes. */
const char *ini_wholly_quoted_value(ini_parser *p, const char *at, ini_entry *entry)
{
    const char *stop = ini_find_unquoted_comment(p->rules, entry->name.start);
    const char *end = ini_trim_space(p->rules, at, stop);
    entry->value = cfgmux_bare_token(at, end, CFGMUX_STRING);
    if (end - at >= 2 && ini_is_in(*at, p->rules->quotes) && end[-1] == *at) {
        entry->value = cfgmux_quoted_token(at, end);
        entry->value.style = *at == p->rules->quotes[0] ? CFGMUX_QUOTED : CFGMUX_RAW;
    }
    return unescape(p, &entry->value, '\0') ? stop : NULL;
}

/* ---- One word, or one string ---- */

static const char *string(const ini_parser *p, const char *at, cfgmux_token *value)
{
    const char *close = CFGMUX_FIND(at + 1, CFGMUX_LINE_ENDS "''\\\\");
    while (*close == '\\' || CFGMUX_AT(close, "''"))
        close =
            CFGMUX_FIND(close + (cfgmux_ends_line(close[1]) ? 1 : 2), CFGMUX_LINE_ENDS "''\\\\");
    if (*close != '\'')
        return cfgmux_unclosed(p->reader, close, "a closing quote", at);
    *value = cfgmux_quoted_token(at, close + 1);
    return unescape(p, value, '\'') ? value->end : NULL;
}

const char *ini_token_value(ini_parser *p, const char *at, ini_entry *entry)
{
    static const char hint[] = "a value that is no plain word or number needs single quotes";
    const char *end = ini_token_end(at, cfgmux_find_line_end(at));
    entry->value = cfgmux_bare_token(at, end, CFGMUX_STRING);
    if (*at == '\'' && !(end = string(p, at, &entry->value)))
        return NULL;
    if (end == at)
        return cfgmux_expected(p->reader, at, "a value", hint);
    const char *stop = cfgmux_skip_blanks(end);
    return cfgmux_ends_line(*stop) || ini_is_in(*stop, p->rules->trailing_comments)
               ? stop
               : cfgmux_expected(p->reader, stop, "a comment or the line's end", hint);
}
