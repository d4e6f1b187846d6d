#include "words.h"

/* ---- White space ---- */

static size_t unicode_space_at(const char *at, const char *end)
{
    if (CFGMUX_IN(*at, "\34\37"))
        return 1;
    if (end - at >= 2 && (CFGMUX_AT(at, "\xc2\x85") || CFGMUX_AT(at, "\xc2\xa0")))
        return 2;
    if (end - at < 3)
        return 0;
    const bool is_space =
        (CFGMUX_AT(at, "\xe2\x80") && CFGMUX_IN(at[2], "\x80\x8a\xa8\xa9\xaf\xaf")) ||
        CFGMUX_AT(at, "\xe1\x9a\x80") || CFGMUX_AT(at, "\xe2\x81\x9f") ||
        CFGMUX_AT(at, "\xe3\x80\x80");
    return is_space ? 3 : 0;
}

size_t ini_space_at(const ini_rules *rules, const char *at, const char *end)
{
    if (at >= end)
        return 0;
    if (cfgmux_is_blank(*at) || (rules->spaces != INI_BLANKS && CFGMUX_IN(*at, "\v\f")))
        return 1;
    return rules->spaces == INI_UNICODE_SPACES ? unicode_space_at(at, end) : 0;
}

const char *ini_skip_space(const ini_rules *rules, const char *at, const char *end)
{
    for (size_t length; (length = ini_space_at(rules, at, end)) > 0;)
        at += length;
    return at;
}

const char *ini_trim_space(const ini_rules *rules, const char *start, const char *end)
{
    while (end > start) {
        const char *last = end - 1;
        while (last > start && end - last < 3 && ((uint8_t)*last & 0xc0) == 0x80)
            last--;
        if (last + ini_space_at(rules, last, end) != end)
            break;
        end = last;
    }
    return end;
}

bool ini_is_escaped(const char *start, const char *at)
{
    const char *first = at;
    while (first > start && first[-1] == '\\')
        first--;
    return (at - first) % 2 == 1;
}

/* ---- Names and bare values ---- */

#define ID_START "azAZ__\200\377"

const char *ini_word_end(const char *at, const char *end)
{
    return at < end && cfgmux_is_letter(*at) ? CFGMUX_SKIP_IN(at, end, "azAZ09--") : at;
}

static const char *id_end(const char *at, const char *end)
{
    return at < end && CFGMUX_IN(*at, ID_START) ? CFGMUX_SKIP_IN(at, end, ID_START "09") : at;
}

const char *ini_identifier_end(const char *at, const char *end)
{
    const char *dot = id_end(at, end);
    if (dot == at || dot == end || *dot != '.')
        return dot;
    const char *second = id_end(dot + 1, end);
    return second > dot + 1 ? second : dot;
}

static const char *skip_sign(const char *at, const char *end)
{
    return at + (at < end && (*at == '-' || *at == '+'));
}

/* An integer with any unit, or a real with a point. */
static const char *number_end(const char *at, const char *end)
{
    const char *digits = skip_sign(at, end), *stop = CFGMUX_SKIP_IN(digits, end, "09");
    if (stop < end && *stop == '.') {
        stop = CFGMUX_SKIP_IN(stop + 1, end, "09");
        if (stop == end || !CFGMUX_IN(*stop, "eeEE"))
            return stop;
        const char *exponent = skip_sign(stop + 1, end),
                   *last = CFGMUX_SKIP_IN(exponent, end, "09");
        return last > exponent ? last : stop;
    }
    if (end - digits > 2 && CFGMUX_AT(digits, "0x"))
        stop = CFGMUX_SKIP_IN(digits + 2, end, "09afAF");
    return stop > digits ? CFGMUX_SKIP_IN(stop, end, "azAZ") : at;
}

const char *ini_token_end(const char *at, const char *end)
{
    const char *first = id_end(at, end);
    if (first == at)
        return number_end(at, end);
    const char *stop = CFGMUX_SKIP_IN(first, end, ID_START "-:");

    /* The owner takes a.b for a name, and so refuses it as a value. */
    return stop > first && stop == ini_identifier_end(at, end) ? at : stop;
}

bool ini_is_keyword(const char *start, const char *end)
{
    char word[sizeof "false"];
    const size_t length = (size_t)(end - start);
    if (length >= sizeof word)
        return false;
    for (size_t i = 0; i < length; i++)
        word[i] = (char)(cfgmux_is_letter(start[i]) ? start[i] | ('a' - 'A') : start[i]);
    return cfgmux_is_listed((cfgmux_text){word, length}, "true,on,yes,false,off,no,none,null");
}

const char *ini_label_end(const char *at, const char *end)
{
    const char *stop = at;
    while (stop < end && !ini_is_in(*stop, "=\t;&|^$~(){}!\"["))
        stop++;
    if (stop > at && stop < end && *stop == '[') {
        const char *close = CFGMUX_FIND_IN(stop, end, "]];;");
        return close < end && *close == ']' ? close + 1 : stop;
    }
    stop = cfgmux_trim_blanks(at, stop);
    return ini_is_keyword(at, stop) ? at : stop;
}
