/* Sizes and bandwidths: a number, a scale and a unit. */
#include "literal/cursor.h"

/* 1 to 4 for k, m, g and t; 0 if there is no scale. */
static unsigned take_scale(cfgmux_text *rest)
{
    static const char scales[] = "kmgt";
    for (unsigned i = 0; scales[i]; i++) {
        if (take_byte(rest, scales[i]))
            return i + 1;
    }
    return 0;
}

static literal_status scale_up(cfgmux_text number, uint64_t factor, unsigned base, unsigned scale,
                               uint64_t *value)
{
    for (; scale > 0; scale--)
        factor *= base;
    uint64_t count = 0;
    const literal_status status = take_decimal(&number, UINT64_MAX / factor, &count);
    if (status == LITERAL_OK)
        *value = count * factor;
    return status;
}

/* The whole bytes in 0.DIGITS of `unit`, a power of two. False if they are not whole. */
static bool fraction_of(cfgmux_text digits, uint64_t unit, uint64_t *bytes)
{
    /* From the last digit on, each step must divide evenly, or the whole cannot. */
    *bytes = 0;
    for (size_t i = digits.length; i > 0; i--) {
        *bytes += (uint64_t)(digits.data[i - 1] - '0') * unit;
        if (*bytes % 10 != 0)
            return false;
        *bytes /= 10;
    }
    return true;
}

literal_status literal_size(cfgmux_text text, uint64_t *bytes)
{
    text = literal_trim(text);
    const cfgmux_text number = take_digits(&text);
    const bool has_point = take_byte(&text, '.');
    const cfgmux_text fraction = take_digits(&text);
    const unsigned scale = take_scale(&text);
    const bool needs_unit = scale > 0 && take_byte(&text, 'i');
    uint64_t whole = 0, part = 0;
    if (((needs_unit || text.length > 0) && !text_equal(text, TEXT("B"))) ||
        (has_point && (fraction.length == 0 || scale == 0)) ||
        !fraction_of(fraction, UINT64_C(1) << 10 * scale, &part))
        return LITERAL_MISMATCH;
    const literal_status status = scale_up(number, 1, 1024, scale, &whole);
    if (status == LITERAL_OK)
        *bytes = whole + part;
    return status;
}

/* 0 if it is no unit. As in tc(8), "bps" counts bytes. */
static unsigned bits_in(cfgmux_text unit)
{
    if (text_equal(unit, TEXT("B")) || text_equal_in_any_case(unit, TEXT("bps")))
        return 8;
    return unit.length == 0 || text_equal(unit, TEXT("b")) ||
           text_equal_in_any_case(unit, TEXT("bit"));
}

literal_status literal_bandwidth(cfgmux_text text, uint64_t *bits_per_second)
{
    text = literal_trim(text);
    const cfgmux_text number = take_digits(&text);
    const unsigned scale = take_scale(&text);
    const unsigned base = scale > 0 && take_byte(&text, 'i') ? 1024 : 1000;
    const unsigned bits = bits_in(text);
    return bits == 0 ? LITERAL_MISMATCH : scale_up(number, bits, base, scale, bits_per_second);
}

bool literal_is_address_or_amount(cfgmux_text text)
{
    uint64_t amount;
    cfgmux_ipv4 ipv4;
    cfgmux_ipv6 ipv6;
    cfgmux_mac mac;
    return (!literal_size(text, &amount) && !memchr(text.data, '.', text.length)) ||
           !literal_bandwidth(text, &amount) || !literal_ipv4(text, &ipv4) ||
           !literal_ipv6(text, &ipv6) || !literal_mac(text, &mac);
}
