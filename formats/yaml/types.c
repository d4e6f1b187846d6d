#include "types.h"

/* The text that is left to match. It need not be padded. */
typedef struct cursor {
    const char *at, *end;
} cursor;

/* Steps over one byte of `set`, or over all that come next, and says whether there were any. */
#define TAKE(c, set) ((c)->at < (c)->end && CFGMUX_IN(*(c)->at, set) && ++(c)->at)
#define TAKE_ALL(c, set) take_all(c, "" set, sizeof(set) - 1)

static bool take_all(cursor *c, const char *ranges, size_t length)
{
    const char *start = c->at;
    for (size_t i = 0; i < length && c->at < c->end;) {
        const bool inside = *c->at >= ranges[i] && *c->at <= ranges[i + 1];
        c->at += inside;
        i = inside ? 0 : i + 2;
    }
    return c->at > start;
}

static cursor cursor_on(cfgmux_text text)
{
    return (cursor){text.data, text.data + text.length};
}

static yaml_type if_complete(const cursor *c, bool matches, yaml_type type)
{
    return matches && c->at == c->end ? type : YAML_STRING;
}

/* ---- Words ----------------------------------------------------------------------------------- */

/* Whether the text is `word` in lower case, with a capital, or in capitals. */
static bool is_word(cfgmux_text text, const char *word)
{
    if (text.length != strlen(word) || (text.data[0] | 0x20) != word[0])
        return false;
    const bool capitals = text.length > 1 && text.data[0] != word[0] && text.data[1] != word[1];
    for (size_t i = 1; i < text.length; i++) {
        if (text.data[i] != word[i] - (capitals ? 'a' - 'A' : 0))
            return false;
    }
    return true;
}

static yaml_type core_word(cfgmux_text text)
{
    if (text.length == 0 || (text.length == 1 && *text.data == '~') || is_word(text, "null"))
        return YAML_NULL;
    return is_word(text, "true") ? YAML_TRUE : is_word(text, "false") ? YAML_FALSE : YAML_STRING;
}

static yaml_type old_word(cfgmux_text text)
{
    if (is_word(text, "y") || is_word(text, "yes") || is_word(text, "on"))
        return YAML_TRUE;
    if (is_word(text, "n") || is_word(text, "no") || is_word(text, "off"))
        return YAML_FALSE;
    return core_word(text);
}

/* `c` is after the dot. */
static yaml_type not_finite(const cursor *c, bool has_sign)
{
    const cfgmux_text word = {c->at, (size_t)(c->end - c->at)};
    if (is_word(word, "inf"))
        return YAML_INFINITY;
    const bool is_nan = word.length == 3 && (CFGMUX_AT(c->at, "nan") || CFGMUX_AT(c->at, "NaN") ||
                                             CFGMUX_AT(c->at, "NAN"));
    return is_nan && !has_sign ? YAML_NOT_A_NUMBER : YAML_STRING;
}

static bool starts_number(cfgmux_text text)
{
    return text.length > 0 && CFGMUX_IN(*text.data, "09++-.");
}

static bool take_prefix(cursor *c, char letter)
{
    const bool found = c->end - c->at > 2 && c->at[0] == '0' && c->at[1] == letter;
    c->at += found ? 2 : 0;
    return found;
}

/* ---- The core schema ------------------------------------------------------------------------- */

yaml_type yaml_core_type(cfgmux_text text)
{
    if (!starts_number(text))
        return core_word(text);
    cursor c = cursor_on(text);
    if (take_prefix(&c, 'o'))
        return if_complete(&c, TAKE_ALL(&c, "07"), YAML_OCTAL);
    if (take_prefix(&c, 'x'))
        return if_complete(&c, TAKE_ALL(&c, "09afAF"), YAML_HEXADECIMAL);
    const bool has_sign = TAKE(&c, "++--"), whole = TAKE_ALL(&c, "09");
    if (whole && c.at == c.end)
        return YAML_DECIMAL;
    const bool point = TAKE(&c, "..");
    if (!TAKE_ALL(&c, "09") && !whole)
        return point ? not_finite(&c, has_sign) : YAML_STRING;
    if (!TAKE(&c, "eeEE"))
        return if_complete(&c, true, YAML_FLOAT);
    (void)TAKE(&c, "++--");
    return if_complete(&c, TAKE_ALL(&c, "09"), YAML_FLOAT);
}

/* ---- YAML 1.1 -------------------------------------------------------------------------------- */

/* `c` is after the first colon. */
static yaml_type base_60(cursor *c, bool leading_zero)
{
    do {
        const bool tens = TAKE(c, "05");
        if (!TAKE(c, "09") && !tens)
            return YAML_STRING;
    } while (TAKE(c, "::"));
    if (!TAKE(c, ".."))
        return if_complete(c, !leading_zero, YAML_BASE_60);
    TAKE_ALL(c, "09__");
    return if_complete(c, true, YAML_BASE_60_FLOAT);
}

/* `c` is after the dot. An exponent needs its sign. */
static yaml_type old_fraction(cursor *c)
{
    TAKE_ALL(c, "09__");
    return if_complete(c, !TAKE(c, "eeEE") || (TAKE(c, "++--") && TAKE_ALL(c, "09")), YAML_FLOAT);
}

yaml_type yaml_old_type(cfgmux_text text)
{
    if (!starts_number(text))
        return old_word(text);
    cursor c = cursor_on(text);
    const bool has_sign = TAKE(&c, "++--");
    if (take_prefix(&c, 'b'))
        return if_complete(&c, TAKE_ALL(&c, "01__"), YAML_BINARY);
    if (take_prefix(&c, 'x'))
        return if_complete(&c, TAKE_ALL(&c, "09afAF__"), YAML_HEXADECIMAL);
    if (TAKE(&c, ".."))
        return TAKE(&c, "09") ? old_fraction(&c) : not_finite(&c, has_sign);

    cursor octal = c;
    if (!TAKE(&c, "09"))
        return YAML_STRING;
    const bool leading_zero = *octal.at == '0', several = TAKE_ALL(&c, "09__");
    if (TAKE(&c, ".."))
        return old_fraction(&c);
    if (TAKE(&c, "::"))
        return base_60(&c, leading_zero);
    if (leading_zero && several)
        return if_complete(&octal, TAKE_ALL(&octal, "07__"), YAML_OCTAL);
    return if_complete(&c, true, YAML_DECIMAL);
}

bool yaml_is_timestamp(cfgmux_text text)
{
    cursor c = cursor_on(text);
    if (!TAKE_ALL(&c, "09") || c.at != text.data + strlen("2001") || !TAKE(&c, "--") ||
        !TAKE_ALL(&c, "09") || !TAKE(&c, "--") || !TAKE_ALL(&c, "09"))
        return false;
    return c.at == c.end || (TAKE_ALL(&c, "TTtt  \t\t") && TAKE_ALL(&c, "09") && TAKE(&c, "::"));
}

cfgmux_kind yaml_kind(yaml_type type)
{
    if (type >= YAML_DECIMAL)
        return type >= YAML_FLOAT ? CFGMUX_REAL : CFGMUX_INT;
    return type == YAML_STRING ? CFGMUX_STRING : type == YAML_NULL ? CFGMUX_NULL : CFGMUX_BOOL;
}
