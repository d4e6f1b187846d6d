/* Giving a scalar its kind, and the text that the library expects of that kind. */
#include "parser.h"
#include "types.h"

enum {
    /* Changing a number's base takes quadratic time, so its length has a limit. */
    LONGEST_IN_OTHER_BASE = 1024,
    LIMB_DIGITS = 9,
    LIMB = 1000000000,
    ROOM_TO_RESPELL = LIMB_DIGITS + sizeof "-0.0"
};

/* A whole number, with its least significant digits first. */
typedef struct big_number {
    uint32_t limbs[LONGEST_IN_OTHER_BASE / 7 + 1];
    size_t count;
} big_number;

static void multiply_and_add(big_number *number, uint32_t factor, uint64_t carry)
{
    for (size_t i = 0; i < number->count; i++, carry /= LIMB) {
        carry += (uint64_t)number->limbs[i] * factor;
        number->limbs[i] = (uint32_t)(carry % LIMB);
    }
    if (carry > 0)
        number->limbs[number->count++] = (uint32_t)carry;
}

static char *put_big_number(char *to, const big_number *number)
{
    const char *start = to;
    for (size_t i = number->count; i-- > 0;) {
        for (uint32_t unit = LIMB / 10; unit > 0; unit /= 10) {
            *to = (char)('0' + number->limbs[i] / unit % 10);
            to += to > start || *to != '0';
        }
    }
    if (to == start)
        *to++ = '0';
    return to;
}

/* Writes the whole part at *at in decimal. Each colon starts a digit of base 60. */
static char *put_in_decimal(char *to, const char **at, const char *end, uint32_t base)
{
    big_number number = {.count = 0};
    while (*at < end && **at != '.') {
        const bool colon = **at == ':';
        uint32_t digit = 0;
        if (**at == '_') {
            ++*at;
            continue;
        }
        *at = cfgmux_scan_hex(*at + colon, 1, &digit);
        if (colon && *at < end && cfgmux_is_digit(**at))
            digit = digit * 10 + (uint32_t)(*(*at)++ - '0');
        multiply_and_add(&number, colon ? 60 : base, digit);
    }
    return put_big_number(to, &number);
}

/* Leaves out underscores, and puts a digit on each side of a point. */
static char *put_decimal(char *to, const char *at, const char *end, bool has_digits)
{
    for (; at < end; at++) {
        if (!has_digits && CFGMUX_IN(*at, "..eeEE"))
            *to++ = '0';
        if (*at != '_') {
            *to++ = *at;
            has_digits = *at != '.';
        }
    }
    if (!has_digits)
        *to++ = '0';
    return to;
}

CFGMUX_RARE bool respell_number(const yaml_parser *p, cfgmux_token *token, yaml_type type)
{
    const char *at = token->text.data, *end = at + token->text.length;
    const bool is_decimal = type == YAML_DECIMAL || type == YAML_FLOAT;
    if (!is_decimal && token->text.length > LONGEST_IN_OTHER_BASE)
        return yaml_fail(p, token->start,
                         "found a number that is not decimal and has over 1024 characters",
                         "text needs quotes");
    char *text = cfgmux_read_scratch(p->reader, 2 * token->text.length + ROOM_TO_RESPELL);
    if (!text)
        return false;
    char *to = text;
    if (*at == '-' || *at == '+')
        *to++ = *at++;
    if (!is_decimal) {
        const uint32_t base = type == YAML_BINARY        ? 2
                              : type == YAML_OCTAL       ? 8
                              : type == YAML_HEXADECIMAL ? 16
                                                         : 10;
        at += base != 10 && cfgmux_is_letter(at[1]) ? strlen("0x") : 0;
        to = put_in_decimal(to, &at, end, base);
    }
    to = put_decimal(to, at, end, !is_decimal);
    if (token->kind == CFGMUX_REAL && type < YAML_FLOAT)
        to = put_decimal(to, ".", &"."[1], true);
    token->text = (cfgmux_text){text, (size_t)(to - text)};
    return true;
}

/* Whether a number is [+-]digits[.digits], and an exponent if any, of the token's kind. */
static bool is_canonical(const cfgmux_token *token)
{
    const char *start = token->text.data, *digits = start + (*start == '-' || *start == '+');
    cfgmux_kind kind;
    return cfgmux_scan_number(digits, &kind) == start + token->text.length && kind == token->kind;
}

static void use_word(cfgmux_token *token, const char *word)
{
    const size_t length = strlen(word);
    if (token->text.length != length || memcmp(token->text.data, word, length) != 0)
        token->text = (cfgmux_text){word, length};
}

static bool respell(const yaml_parser *p, cfgmux_token *token, yaml_type type)
{
    if (type == YAML_TRUE || type == YAML_FALSE)
        use_word(token, type == YAML_TRUE ? "true" : "false");
    else if (type == YAML_INFINITY)
        use_word(token, *token->text.data == '-' ? "-inf" : "inf");
    else if (type == YAML_NOT_A_NUMBER)
        use_word(token, "nan");
    else if (type >= YAML_DECIMAL && (type == YAML_OCTAL || !is_canonical(token)))
        return respell_number(p, token, type);
    return true;
}

CFGMUX_APART bool resolve_by_schema(const yaml_parser *p, cfgmux_token *token)
{
    const yaml_type old = yaml_old_type(token->text);
    const yaml_type type = p->old_schema ? old : yaml_core_type(token->text);
    token->kind = yaml_kind(type);
    return (type == old ||
            cfgmux_read_conversion_note(
                p->reader, token->start,
                "YAML 1.1 reads this value differently from 1.2, which was followed; "
                "--option yaml.version=1.1 reads it the old way" CFGMUX_OPTION_IN_C)) &&
           respell(p, token, type);
}

bool yaml_resolve(const yaml_parser *p, cfgmux_token *token)
{
    if (!yaml_may_be_typed(token->text))
        return true;

    /* Most values that are no strings are the same in both versions, and canonical. */
    const char *start = token->text.data;
    const size_t length = token->text.length;
    if (length > 0 && cfgmux_skip_digits(start) == start + length && (*start > '0' || length == 1))
        token->kind = CFGMUX_INT;
    else if ((length == 4 && CFGMUX_AT(start, "true")) ||
             (length == 5 && CFGMUX_AT(start, "fals") && start[4] == 'e'))
        token->kind = CFGMUX_BOOL;
    else
        return resolve_by_schema(p, token);
    return true;
}

/* Under a foreign tag the text is what counts, so it gets a type only if that keeps it. */
static bool is_beyond_doubt(cfgmux_text text)
{
    const yaml_type type = yaml_core_type(text);
    return type == yaml_old_type(text) && (type != YAML_NULL || CFGMUX_AT(text.data, "null"));
}

bool yaml_resolve_tagged(const yaml_parser *p, cfgmux_token *token, const char *tag)
{
    static const struct {
        cfgmux_kind kind;
        const char *mismatch;
    } wanted[] = {
        [YAML_NULL_TAG] = {CFGMUX_NULL, "found a value, expected null as its tag says"},
        [YAML_BOOL_TAG] = {CFGMUX_BOOL, "found other text, expected true or false as its tag says"},
        [YAML_INT_TAG] = {CFGMUX_INT, "found other text, expected an integer as its tag says"},
        [YAML_FLOAT_TAG] = {CFGMUX_REAL, "found other text, expected a number as its tag says"},
        [YAML_SEQ_TAG] = {CFGMUX_LIST, "found a scalar, expected a list as its tag says"},
        [YAML_MAP_TAG] = {CFGMUX_GROUP, "found a scalar, expected a mapping as its tag says"},
        [YAML_MERGE_TAG] = {CFGMUX_STRING, NULL}};
    const yaml_tag known = yaml_identify_tag(p, tag);
    if (known == YAML_FOREIGN_TAG)
        return token->style != CFGMUX_BARE || !is_beyond_doubt(token->text) ||
               yaml_resolve(p, token);
    if (!wanted[known].mismatch)
        return true;

    /* The tag leaves no doubt, so the other version's spellings do as well. */
    yaml_type type = p->old_schema ? yaml_old_type(token->text) : yaml_core_type(token->text);
    if (type == YAML_STRING)
        type = p->old_schema ? yaml_core_type(token->text) : yaml_old_type(token->text);
    token->kind = wanted[known].kind;
    if (yaml_kind(type) != token->kind &&
        (yaml_kind(type) != CFGMUX_INT || known != YAML_FLOAT_TAG))
        return yaml_fail(p, token->start, wanted[known].mismatch, NULL);
    token->style = CFGMUX_BARE;
    return respell(p, token, type);
}
