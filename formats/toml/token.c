/* The values that have no quotes or brackets. Each function reads one production and returns its
 * end, or NULL on failure. */
#include "token.h"

#include "date.h"

#include <cfgmux/token.h>

#include <inttypes.h>

/* The bytes that a bare value may be made of. */
#define WORD "azAZ0:__-.++"

static const char needs_quotes[] = "text needs quotes";

static unsigned digit_value(char byte)
{
    if (cfgmux_is_digit(byte))
        return (unsigned)(byte - '0');
    return cfgmux_is_letter(byte) ? (unsigned)((byte | 0x20) - 'a') + 10 : UINT8_MAX;
}

/* Digits with single underscores between them. */
static const char *skip_digits(const char *at, unsigned base)
{
    while (digit_value(*at) < base)
        at += at[1] == '_' && digit_value(at[2]) < base ? 2 : 1;
    return at;
}

CFGMUX_RARE const char *prefixed_integer(cfgmux_reader *reader, const char *at, cfgmux_token *token)
{
    const unsigned base = at[1] == 'x' ? 16 : at[1] == 'o' ? 8 : 2;
    *token = cfgmux_bare_token(at, skip_digits(at + 2, base), CFGMUX_INT);
    if (token->end == at + 2 || CFGMUX_IN(*token->end, WORD))
        return cfgmux_expected(reader, at, "an integer such as 0xFF, 0o755 or 0b1010",
                               needs_quotes);
    uint64_t value = 0;
    for (const char *digit = at + 2; digit < token->end; digit++) {
        if (*digit == '_')
            continue;
        if (value > UINT64_MAX / base)
            return cfgmux_expected(reader, at, "an integer that fits in 64 bits", needs_quotes);
        value = value * base + digit_value(*digit);
    }
    const size_t size = sizeof "18446744073709551615";
    char *text = cfgmux_read_scratch(reader, size);
    if (!text)
        return NULL;
    token->text = (cfgmux_text){text, (size_t)snprintf(text, size, "%" PRIu64, value)};
    return token->end;
}

static const char *drop_underscores(cfgmux_reader *reader, cfgmux_token *token)
{
    if (!memchr(token->text.data, '_', token->text.length))
        return token->end;
    char *text = cfgmux_read_scratch(reader, token->text.length);
    if (!text)
        return NULL;
    size_t length = 0;
    for (const char *at = token->text.data; at < token->end; at++) {
        if (*at != '_')
            text[length++] = *at;
    }
    token->text = (cfgmux_text){text, length};
    return token->end;
}

static const char *decimal(cfgmux_reader *reader, const char *at, const char *digits,
                           cfgmux_token *token)
{
    const char *whole_end = skip_digits(digits, 10), *end = whole_end;
    if (*end == '.' && cfgmux_is_digit(end[1]))
        end = skip_digits(end + 1, 10);
    const char *exponent = end + 1 + (end[1] == '+' || end[1] == '-');
    if ((*end | 0x20) == 'e' && cfgmux_is_digit(*exponent))
        end = skip_digits(exponent, 10);
    if (whole_end == digits || CFGMUX_IN(*end, WORD))
        return cfgmux_expected(reader, at, "a number such as -12, 1_000, 0.5 or 2e3", needs_quotes);
    if (*digits == '0' && whole_end > digits + 1)
        return cfgmux_expected(reader, at, "a number without a zero in front",
                               "an octal number starts with 0o, and text needs quotes");
    *token = cfgmux_bare_token(at + (*at == '+'), end, end > whole_end ? CFGMUX_REAL : CFGMUX_INT);
    token->start = at;
    return drop_underscores(reader, token);
}

static const char *date_time(cfgmux_reader *reader, const char *at, cfgmux_token *token)
{
    const toml_date date = toml_scan_date(at, CFGMUX_SKIP(at, WORD "  "));
    if (date.expected || CFGMUX_IN(*date.end, WORD))
        return cfgmux_expected(reader, date.end,
                               date.expected ? date.expected : "the end of the date or time",
                               "a date is written as 1979-05-27T07:32:00Z, and text needs quotes");
    *token = cfgmux_bare_token(at, date.end, CFGMUX_STRING);
    token->style = CFGMUX_DATE;
    return token->end;
}

static const char *special_float(const char *at, const char *word, cfgmux_token *token)
{
    *token = cfgmux_bare_token(*at == '-' && *word == 'i' ? at : word, word + 3, CFGMUX_REAL);
    token->start = at;
    return token->end;
}

CFGMUX_RARE const char *no_value(cfgmux_reader *reader, const char *at)
{
    const cfgmux_text word = {at, (size_t)(CFGMUX_SKIP(at, WORD) - at)};
    const char *hint = needs_quotes;
    if (cfgmux_is_listed(word, "True,TRUE,False,FALSE,yes,no,on,off"))
        hint = "a bool is true or false, and text needs quotes";
    else if (cfgmux_is_listed(word, "null,None,nil"))
        hint = "TOML has no null, so leave the key out; text needs quotes";
    else if (cfgmux_ends_line(*at) || *at == '#')
        hint = "a value starts on the line of its key; write \"\" for empty text";
    else if (CFGMUX_IN(*at, ",,==]]}}"))
        hint = NULL;
    return cfgmux_expected(reader, at, "a value", hint);
}

/* All but the bools and the plain decimal numbers. */
CFGMUX_APART const char *other_value(cfgmux_reader *reader, const char *at, cfgmux_token *token)
{
    const char *word = at + (*at == '+' || *at == '-'), *stop = cfgmux_skip_digits(at);
    if ((CFGMUX_AT(word, "inf") || CFGMUX_AT(word, "nan")) && !CFGMUX_IN(word[3], WORD))
        return special_float(at, word, token);
    if (stop > at && (*stop == '-' || *stop == ':'))
        return date_time(reader, at, token);
    if (*at == '0' && CFGMUX_IN(at[1], "xxoobb"))
        return prefixed_integer(reader, at, token);
    if (cfgmux_is_digit(word[*word == '.']))
        return decimal(reader, at, word, token);
    return no_value(reader, at);
}

const char *toml_bare_value(cfgmux_reader *reader, const char *at, cfgmux_token *token)
{
    const char *digits = at + (*at == '-'), *end = at;
    cfgmux_kind kind = CFGMUX_BOOL;
    if (CFGMUX_AT(at, "true"))
        end = at + 4;
    else if (CFGMUX_AT(at, "fals") && at[4] == 'e')
        end = at + 5;
    else if (cfgmux_is_digit(*digits) && !cfgmux_has_leading_zero(digits))
        end = cfgmux_scan_number(digits, &kind);
    if (end == at || CFGMUX_IN(*end, WORD))
        return other_value(reader, at, token);
    *token = cfgmux_bare_token(at, end, kind);
    return end;
}
