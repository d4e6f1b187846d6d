/* Sizes and bandwidths: a whole number, a scale and a unit. */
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

literal_status literal_size(cfgmux_text text, uint64_t *bytes)
{
    text = literal_trim(text);
    const cfgmux_text number = take_digits(&text);
    const unsigned scale = take_scale(&text);
    const bool needs_unit = scale > 0 && take_byte(&text, 'i');
    if ((needs_unit || text.length > 0) && !text_equal(text, TEXT("B")))
        return LITERAL_MISMATCH;
    return scale_up(number, 1, 1024, scale, bytes);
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
    return !literal_size(text, &amount) || !literal_bandwidth(text, &amount) ||
           !literal_ipv4(text, &ipv4) || !literal_ipv6(text, &ipv6) || !literal_mac(text, &mac);
}
