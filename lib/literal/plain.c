/* Words, numbers and vectors. */
#include "literal/cursor.h"
#include "literal/number.h"

#include <cfgmux/scan.h>

#include <float.h>

literal_status literal_bool(cfgmux_text text, bool *value)
{
    static const char words[][sizeof "false"] = {"no",    "yes",  "off", "on",
                                                 "false", "true", "0",   "1"};
    text = literal_trim(text);
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (text_equal_in_any_case(text, text_from(words[i]))) {
            *value = i % 2 == 1;
            return LITERAL_OK;
        }
    }
    return LITERAL_MISMATCH;
}

literal_status literal_enum(cfgmux_text text, const cfgmux_enum *words, int *value)
{
    text = literal_trim(text);
    for (; words->word; words++) {
        if (text_equal(text, text_from(words->word))) {
            *value = words->value;
            return LITERAL_OK;
        }
    }
    return LITERAL_MISMATCH;
}

/* 10 unless a prefix says otherwise. */
static unsigned take_base(cfgmux_text *rest)
{
    return take_prefix(rest, "0x") || take_prefix(rest, "0X") ? 16
           : take_prefix(rest, "0o")                          ? 8
           : take_prefix(rest, "0b")                          ? 2
                                                              : 10;
}

literal_status literal_int(cfgmux_text text, int64_t *value)
{
    text = literal_trim(text);
    const bool negative = !take_byte(&text, '+') && take_byte(&text, '-');
    const unsigned base = take_base(&text);
    const uint64_t most = (uint64_t)INT64_MAX + negative;
    uint64_t magnitude = 0;
    literal_status status = text.length > 0 ? LITERAL_OK : LITERAL_MISMATCH;
    for (size_t i = 0; i < text.length; i++) {
        uint32_t digit;
        if (cfgmux_scan_hex(&text.data[i], 1, &digit) == &text.data[i] || digit >= base)
            return LITERAL_MISMATCH;
        if (magnitude > (most - digit) / base)
            status = LITERAL_OUT_OF_RANGE;
        magnitude = magnitude * base + digit;
    }
    if (status == LITERAL_OK)
        *value = negative && magnitude > 0 ? -(int64_t)(magnitude - 1) - 1 : (int64_t)magnitude;
    return status;
}

literal_status literal_real(cfgmux_text text, double *value)
{
    number_parts parts;
    if (!number_split(literal_trim(text), &parts))
        return LITERAL_MISMATCH;
    const double nearest = number_to_double(&parts);
    if (nearest > DBL_MAX || nearest < -DBL_MAX)
        return LITERAL_OUT_OF_RANGE;
    *value = nearest;
    return LITERAL_OK;
}

size_t literal_vector_parts(cfgmux_text text, cfgmux_text parts[4])
{
    text = literal_trim(text);
    if (!take_byte(&text, '(') || text.length == 0 || text.data[text.length - 1] != ')')
        return 0;
    text.length--;
    size_t count = 0;
    do {
        if (count == 4)
            return 0;
        parts[count++] = literal_trim(take_until(&text, ','));
    } while (take_byte(&text, ','));
    return count < 2 ? 0 : count;
}

literal_status literal_vector(cfgmux_text text, cfgmux_vector *value)
{
    cfgmux_text parts[4];
    cfgmux_vector vector = {.count = literal_vector_parts(text, parts)};
    literal_status status = vector.count > 0 ? LITERAL_OK : LITERAL_MISMATCH;
    for (size_t i = 0; i < vector.count && status == LITERAL_OK; i++)
        status = literal_real(parts[i], &vector.values[i]);
    if (status == LITERAL_OK)
        *value = vector;
    return status;
}
