#include "literal/cursor.h"

cfgmux_text take_bytes(cfgmux_text *rest, size_t count)
{
    const cfgmux_text taken = {rest->data, count};
    if (count > 0)
        *rest = (cfgmux_text){rest->data + count, rest->length - count};
    return taken;
}

cfgmux_text take_until(cfgmux_text *rest, char byte)
{
    const char *found = memchr(rest->data, byte, rest->length);
    return take_bytes(rest, found ? (size_t)(found - rest->data) : rest->length);
}

bool take_byte(cfgmux_text *rest, char byte)
{
    if (rest->length == 0 || ascii_lower(rest->data[0]) != byte)
        return false;
    take_bytes(rest, 1);
    return true;
}

bool take_prefix(cfgmux_text *rest, const char *prefix)
{
    const cfgmux_text wanted = text_from(prefix);
    const bool found = text_starts_with(*rest, wanted);
    take_bytes(rest, found ? wanted.length : 0);
    return found;
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\n' || byte == '\r';
}

cfgmux_text literal_trim(cfgmux_text text)
{
    while (text.length > 0 && is_blank(text.data[0]))
        take_bytes(&text, 1);
    while (text.length > 0 && is_blank(text.data[text.length - 1]))
        text.length--;
    return text;
}

cfgmux_text take_digits(cfgmux_text *rest)
{
    size_t count = 0;
    while (count < rest->length && rest->data[count] >= '0' && rest->data[count] <= '9')
        count++;
    return take_bytes(rest, count);
}

bool digits_value(cfgmux_text digits, uint64_t most, uint64_t *value)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < digits.length; i++) {
        const unsigned digit = (unsigned)(digits.data[i] - '0');
        if (sum > UINT64_MAX / 10 || sum * 10 > UINT64_MAX - digit)
            return false;
        sum = sum * 10 + digit;
    }
    if (sum > most)
        return false;
    *value = sum;
    return true;
}

literal_status take_decimal(cfgmux_text *rest, uint64_t most, uint64_t *value)
{
    const cfgmux_text digits = take_digits(rest);
    if (digits.length == 0 || (digits.length > 1 && digits.data[0] == '0'))
        return LITERAL_MISMATCH;
    return digits_value(digits, most, value) ? LITERAL_OK : LITERAL_OUT_OF_RANGE;
}
