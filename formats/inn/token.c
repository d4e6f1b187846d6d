#include "token.h"

static const char *octal_escape(cfgmux_reader *reader, const char *at, char **to)
{
    const char *end = at + 1;
    unsigned byte = 0;
    for (; end < at + 4 && CFGMUX_IN(*end, "07"); end++)
        byte = byte * 8 + (unsigned)(*end - '0');
    if (byte > 0xff)
        return cfgmux_expected(reader, at + 1, "an octal byte, up to 377", NULL);
    *(*to)++ = (char)byte;
    return end;
}

/* As in C, it takes every digit that follows. */
static const char *hex_escape(cfgmux_reader *reader, const char *at, char **to)
{
    const char *digits = at + 2;
    while (*digits == '0' && CFGMUX_IN(digits[1], "09afAF"))
        digits++;
    uint32_t byte;
    const char *end = cfgmux_scan_hex(digits, 3, &byte);
    if (end == digits || byte > 0xff)
        return cfgmux_expected(reader, at + 2, "a hexadecimal byte, up to ff",
                               "\\x takes all the digits after it; an octal escape takes three");
    *(*to)++ = (char)byte;
    return end;
}

static const char *unicode_escape(cfgmux_reader *reader, const char *at, char **to)
{
    const size_t digits = at[1] == 'u' ? 4 : 8;
    uint32_t code_point;
    const char *end = cfgmux_scan_hex(at + 2, digits, &code_point);
    if (end != at + 2 + digits)
        return cfgmux_expected(reader, at, "\\u and 4, or \\U and 8, hexadecimal digits",
                               "write a backslash as \\\\");
    return cfgmux_decode_code_point(reader, at, end, to, code_point);
}

static const char *strict_escape(cfgmux_reader *reader, const char *at, char **to)
{
    if (*at == '\t') {
        *(*to)++ = *at;
        return at + 1;
    }
    if (*at != '\\')
        return cfgmux_expected(reader, at, "an escape for this control character", NULL);
    if (cfgmux_decode_letter(at, to, "n\"\\trabfv'?", "\n\"\\\t\r\a\b\f\v'?"))
        return at + 2;
    if (cfgmux_is_newline(at[1]))
        return cfgmux_skip_newline(at + 1);
    if (CFGMUX_IN(at[1], "07"))
        return octal_escape(reader, at, to);
    if (at[1] == 'x')
        return hex_escape(reader, at, to);
    if (at[1] == 'u' || at[1] == 'U')
        return unicode_escape(reader, at, to);
    return cfgmux_expected(reader, at, "one of C's escapes", "write a backslash as \\\\");
}

const char *inn_lenient_escape(cfgmux_reader *reader, const char *at, char **to)
{
    if (*at == '\\' && at[1] != '#')
        return strict_escape(reader, at, to);
    if (cfgmux_is_newline(*at)) {
        *(*to)++ = '\n';
        return cfgmux_skip_newline(at);
    }
    at += *at == '\\';
    *(*to)++ = *at;
    return at + 1;
}

const char *inn_closing_quote(const char *open)
{
    const char *close = cfgmux_find_closing_quote(open + 1);
    while (cfgmux_is_newline(*close))
        close = cfgmux_find_closing_quote(close + 1);
    return close;
}

bool inn_is_closed(cfgmux_reader *reader, const char *open, const char *close)
{
    if (*close == '"' && CFGMUX_IN(close[1], "\0 ;;>>]]{{}}"))
        return true;
    const char *stop = cfgmux_find_closing_quote(open + 1);
    if (*close == '"' && *stop == '"')
        return true;
    cfgmux_unclosed(reader, stop, "a closing quote", open);
    return false;
}

const char *inn_escaped_string(cfgmux_reader *reader, const char *at, bool strict,
                               cfgmux_token *token)
{
    if (strict)
        return cfgmux_scan_escaped(reader, at, token, strict_escape);
    const char *close = inn_closing_quote(at);
    char *text = inn_is_closed(reader, at, close)
                     ? cfgmux_read_scratch(reader, (size_t)(close - at) + CFGMUX_PADDING)
                     : NULL;
    const char *end =
        text ? cfgmux_unescape(reader, at + 1, close, text, inn_lenient_escape) : NULL;
    if (!end)
        return NULL;
    *token = cfgmux_quoted_token(at, close + 1);
    token->text = (cfgmux_text){text, (size_t)(end - text)};
    return token->end;
}

bool inn_unescape_hashes(cfgmux_reader *reader, cfgmux_token *token)
{
    const cfgmux_text old = token->text;
    if (!memchr(old.data, '#', old.length))
        return true;
    char *text = cfgmux_read_scratch(reader, old.length);
    if (!text)
        return false;
    size_t length = 0;
    for (size_t i = 0; i < old.length; i++) {
        length -= old.data[i] == '#' && i > 0 && old.data[i - 1] == '\\';
        text[length++] = old.data[i];
    }
    if (length < old.length)
        token->text = (cfgmux_text){text, length};
    return true;
}

/* A value may also hold angle brackets, and square ones that it closes: <FAIL>, comp.[a-c]* */
static const char *loose_word_end(const char *at, bool is_value)
{
    const char *open = NULL, *end = inn_word_end(at);
    for (;; end = inn_word_end(end + 1)) {
        if (is_value && *end == (open ? ']' : '['))
            open = open ? NULL : end;
        else if (*end != ':' && !CFGMUX_AT(end, "\\#") && !(is_value && CFGMUX_IN(*end, "<<>>")))
            return open ? open : end;
    }
}

const char *inn_loose_word(cfgmux_reader *reader, const char *at, bool is_value,
                           cfgmux_token *token)
{
    const char *end = loose_word_end(at, is_value);
    if (*end == '\\')
        return cfgmux_expected(reader, end, "a word without backslashes",
                               "put it in double quotes, and write a backslash as \\\\");
    *token = cfgmux_bare_token(at, end, CFGMUX_STRING);
    return inn_unescape_hashes(reader, token) ? end : NULL;
}

static bool integer_fits(const cfgmux_token *number)
{
    const bool negative = *number->start == '-';
    const size_t digits = number->text.length - negative;
    return digits < 10 || (digits == 10 && memcmp(number->start + negative,
                                                  negative ? "2147483648" : "2147483647", 10) <= 0);
}

/* Whether its magnitude is at most 1e37, by the power of ten of its first significant digit. */
static bool real_fits(const cfgmux_token *number)
{
    const char *digits = number->start + (*number->start == '-');
    const char *point = cfgmux_skip_digits(digits), *end = cfgmux_skip_digits(point + 1);
    const char *first = digits + strspn(digits, "0.");
    if (first >= end)
        return true;
    int64_t exponent = 0;
    for (const char *at = end + 1 + (end[1] == '-'); at < number->end && exponent < INT32_MAX; at++)
        exponent = exponent * 10 + (*at - '0');
    const int64_t power = point - first - (first < point) + (end[1] == '-' ? -exponent : exponent);
    return power < 37 ||
           (power == 37 && *first == '1' && first + 1 + strspn(first + 1, "0.") >= end);
}

bool inn_check_range(cfgmux_reader *reader, const cfgmux_token *number)
{
    if (number->kind == CFGMUX_INT ? integer_fits(number) : real_fits(number))
        return true;
    cfgmux_read_expected(reader, number->start,
                         number->kind == CFGMUX_INT
                             ? "an integer in the range -2147483648 to 2147483647"
                             : "a number in the range -1e37 to 1e37");
    return false;
}
