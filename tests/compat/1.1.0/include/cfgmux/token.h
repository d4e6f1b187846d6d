/* Inline aids for readers: making tokens, decoding strings, and reporting comments and faults. */
#ifndef CFGMUX_TOKEN_H
#define CFGMUX_TOKEN_H

#include <cfgmux/scan.h>

/* ---- Tokens ---------------------------------------------------------------------------------- */

/* A token that means what it spells. */
CFGMUX_INLINE cfgmux_token cfgmux_bare_token(const char *start, const char *end, cfgmux_kind kind)
{
    const cfgmux_token token = {start, end, {start, (size_t)(end - start)}, kind, CFGMUX_BARE};
    return token;
}

/* A string that means what it spells, less one byte at each end. */
CFGMUX_INLINE cfgmux_token cfgmux_quoted_token(const char *start, const char *end)
{
    const cfgmux_token token = {
        start, end, {start + 1, (size_t)(end - start) - 2}, CFGMUX_STRING, CFGMUX_QUOTED};
    return token;
}

/* Makes every line end in the token's text LF. False if memory ran out. */
static inline bool cfgmux_unify_newlines(cfgmux_reader *reader, cfgmux_token *token)
{
    const cfgmux_text old = token->text;
    if (!memchr(old.data, '\r', old.length))
        return true;
    char *text = cfgmux_read_scratch(reader, old.length);
    if (!text)
        return false;
    token->text.data = text;
    token->text.length = (size_t)(cfgmux_copy_lines(text, old.data, old.data + old.length) - text);
    return true;
}

/* ---- Faults ----------------------------------------------------------------------------------
 * These report an error and return NULL, for a reader whose functions return where they end. */

CFGMUX_RARE const char *cfgmux_expected(cfgmux_reader *reader, const char *at, const char *expected,
                                        const char *hint)
{
    if (!cfgmux_read_expected(reader, at, expected) && hint)
        cfgmux_read_say(reader, CFGMUX_NOTE, NULL, "%s", hint);
    return NULL;
}

/* The same, with a note on where the bracket or quote that is not closed was `opened`. */
CFGMUX_RARE const char *cfgmux_unclosed(cfgmux_reader *reader, const char *at, const char *expected,
                                        const char *opened)
{
    cfgmux_read_expected(reader, at, expected);
    cfgmux_read_say(reader, CFGMUX_NOTE, opened, "it was opened here");
    return NULL;
}

/* ---- Strings --------------------------------------------------------------------------------- */

/* The quote that closes the string that opens at `at`, if it has no escapes or control bytes; for
 * another string, a different byte. */
CFGMUX_INLINE const char *cfgmux_plain_string_stop(const char *at)
{
    return CFGMUX_FIND(at + 1, "\0\37\"\"\\\\");
}

/* The quote that closes the string whose first byte is at `at`, or else the end of its line. A
 * backslash hides the byte or line end after it. */
CFGMUX_APART const char *cfgmux_find_closing_quote(const char *at)
{
    while (*(at = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "\"\"\\\\")) == '\\')
        at = cfgmux_ends_line(at[1]) ? cfgmux_skip_newline(at + 1) : at + 2;
    return at;
}

/* Decodes the escape or control byte at `at` into no more bytes than it takes, and moves *to on.
 * Returns its end, or NULL after an error. */
typedef const char *cfgmux_escape_fn(cfgmux_reader *reader, const char *at, char **to);

/* Decodes the text from `at` to `end`, and returns the end of the result or NULL. There must be
 * CFGMUX_PADDING bytes to spare after it. */
static inline char *cfgmux_unescape(cfgmux_reader *reader, const char *at, const char *end,
                                    char *to, cfgmux_escape_fn *escape)
{
    while (at && at < end) {
        const char *stop = CFGMUX_FIND(at, "\0\37\"\"$$\\\\\177\177");
        const size_t length = (size_t)((stop < end ? stop : end) - at);
        if (length <= 16)
            memcpy(to, at, 16);
        else
            memcpy(to, at, length);
        to += length;
        if (stop >= end)
            break;
        if (*stop == '$' || *stop == '"') {
            *to++ = *stop;
            at = stop + 1;
        } else {
            at = escape(reader, stop, &to);
        }
    }
    return at ? to : NULL;
}

/* Reads the string whose opening quote is at `at`, with its escapes. Returns its end or NULL. */
CFGMUX_APART const char *cfgmux_scan_escaped(cfgmux_reader *reader, const char *at,
                                             cfgmux_token *token, cfgmux_escape_fn *escape)
{
    const char *close = cfgmux_find_closing_quote(at + 1);
    if (*close != '"')
        return cfgmux_unclosed(reader, close, "a closing quote", at);
    char *text = cfgmux_read_scratch(reader, (size_t)(close - at) + CFGMUX_PADDING);
    const char *end = text ? cfgmux_unescape(reader, at + 1, close, text, escape) : NULL;
    if (!end)
        return NULL;
    *token = cfgmux_quoted_token(at, close + 1);
    token->text.data = text;
    token->text.length = (size_t)(end - text);
    return token->end;
}

/* Decodes a backslash and one of `letters`, each of which stands for the byte at its place in
 * `bytes`. False, with nothing reported, if the escape at `at` is not one of them. */
static inline bool cfgmux_decode_letter(const char *at, char **to, const char *letters,
                                        const char *bytes)
{
    for (size_t i = 0; letters[i]; i++) {
        if (letters[i] == at[1]) {
            *(*to)++ = bytes[i];
            return true;
        }
    }
    return false;
}

/* Ends an escape from `at` to `end` that stands for `code_point`. Returns `end` or NULL. */
static inline const char *cfgmux_decode_code_point(cfgmux_reader *reader, const char *at,
                                                   const char *end, char **to, uint32_t code_point)
{
    if ((*to = cfgmux_put_utf8(*to, code_point)))
        return end;
    cfgmux_read_say(reader, CFGMUX_ERROR, at, "found '%.*s', %s; expected a Unicode character",
                    (int)(end - at), at,
                    code_point > 0x10ffff ? "which is past U+10FFFF" : "half a surrogate pair");
    return NULL;
}

/* Decodes \uXXXX, or two that make a surrogate pair. Returns their end or NULL. */
static inline const char *cfgmux_decode_utf16(cfgmux_reader *reader, const char *at, char **to)
{
    uint32_t high, low;
    if (cfgmux_scan_hex(at + 2, 4, &high) != at + 6)
        return cfgmux_expected(reader, at, "\\u and four hexadecimal digits", NULL);
    if (high >> 10 != 0xd800 >> 10 || !CFGMUX_AT(at + 6, "\\u") ||
        cfgmux_scan_hex(at + 8, 4, &low) != at + 12 || low >> 10 != 0xdc00 >> 10)
        return cfgmux_decode_code_point(reader, at, at + 6, to, high);
    return cfgmux_decode_code_point(reader, at, at + 12, to,
                                    0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff)));
}

/* ---- Comments and recovery ------------------------------------------------------------------- */

/* Where reading can go on after the faulty entry at `at`: at a line end, `separator` or closing
 * bracket outside its own brackets, strings and comments. It always moves on. NULL if the reader
 * should stop instead. */
CFGMUX_RARE const char *cfgmux_skip_fault(cfgmux_reader *reader, const char *at, char separator,
                                          const char *comment)
{
    if (!cfgmux_read_recover(reader))
        return NULL;
    uint64_t open = 1; /* after this bit, one for each open bracket: whether it is a brace */
    /* A backtick may open a string of any length, and further errors would be guesses. */
    for (const char *start = at; *at && *at != '`' && open >> 63 == 0;) {
        const bool closes = *at == '}' || *at == ']';
        if (open == 1 && at > start && (closes || *at == separator || cfgmux_is_newline(*at)))
            return at;
        if (closes && open > 1 && (open & 1) != (*at == '}'))
            return NULL;
        if (*at == '{' || *at == '[')
            open = open << 1 | (*at == '{');
        else if (closes && open > 1)
            open >>= 1;
        if (*at == '"') {
            at = cfgmux_find_closing_quote(at + 1);
            at += *at == '"';
        } else if (at > start && (uint8_t)at[-1] <= ' ' && !strncmp(at, comment, strlen(comment))) {
            at = cfgmux_find_line_end(at);
        } else {
            at++;
        }
    }
    return NULL;
}

/* Reports the comment from `at` to the end of its line, whose marker has `marker` bytes. Returns
 * that end, or NULL on failure. */
static inline const char *cfgmux_scan_line_comment(cfgmux_reader *reader, const char *at,
                                                   size_t marker)
{
    cfgmux_token comment = cfgmux_bare_token(at + marker, cfgmux_find_line_end(at), CFGMUX_STRING);
    comment.start = at;
    return cfgmux_read_comment(reader, &comment) ? comment.end : NULL;
}

/* The same for the block comment of C's that opens at `at`. */
static inline const char *cfgmux_scan_block_comment(cfgmux_reader *reader, const char *at)
{
    const char *close = CFGMUX_FIND(at + 2, "\0\0**");
    while (*close && close[1] != '/')
        close = CFGMUX_FIND(close + 1, "\0\0**");
    if (!*close)
        return cfgmux_unclosed(reader, close, "'*/'", at);
    cfgmux_token comment = cfgmux_bare_token(at + 2, close, CFGMUX_STRING);
    comment.start = at;
    comment.end = close + 2;
    return cfgmux_read_comment(reader, &comment) ? comment.end : NULL;
}

/* Steps over white space and both kinds of C's comments, and reports those. NULL on failure. */
CFGMUX_APART const char *cfgmux_scan_c_space(cfgmux_reader *reader, const char *at)
{
    while (at && *(at = cfgmux_skip_white(at)) == '/' && (at[1] == '/' || at[1] == '*'))
        at = at[1] == '/' ? cfgmux_scan_line_comment(reader, at, 2)
                          : cfgmux_scan_block_comment(reader, at);
    return at;
}

/* For entries between commas: reports that `at` does not follow the one before as it should, in the
 * container that was `opened`. Returns where to look for more errors, or NULL. */
CFGMUX_RARE const char *cfgmux_missing_comma(cfgmux_reader *reader, const char *at,
                                             const char *expected, const char *opened)
{
    if (*at == ':' && *opened == '[')
        return cfgmux_unclosed(reader, at, "']' before this name", opened);
    cfgmux_expected(reader, at, expected,
                    *at == ';' ? "write ',' for ';'" : "is a comma missing before it?");
    return cfgmux_read_recover(reader) ? at + (*at == ';') : NULL;
}

#endif
