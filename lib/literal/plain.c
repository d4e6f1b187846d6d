/* Words, numbers and vectors. */
#include "literal/cursor.h"
#include "literal/number.h"

#include <math.h>

literal_status literal_bool(cfgmux_text text, bool *value)
{
    static const char words[][sizeof "false"] = {"no", "yes", "off", "on", "false", "true"};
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

literal_status literal_int(cfgmux_text text, int64_t *value)
{
    text = literal_trim(text);
    const bool negative = !take_byte(&text, '+') && take_byte(&text, '-');
    const cfgmux_text digits = take_digits(&text);
    if (digits.length == 0 || text.length > 0)
        return LITERAL_MISMATCH;
    uint64_t magnitude = 0;
    if (!digits_value(digits, (uint64_t)INT64_MAX + negative, &magnitude))
        return LITERAL_OUT_OF_RANGE;
    *value = negative && magnitude > 0 ? -(int64_t)(magnitude - 1) - 1 : (int64_t)magnitude;
    return LITERAL_OK;
}

literal_status literal_real(cfgmux_text text, double *value)
{
    number_parts parts;
    if (!number_split(literal_trim(text), &parts))
        return LITERAL_MISMATCH;
    const double nearest = number_to_double(&parts);
    if (isinf(nearest))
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
