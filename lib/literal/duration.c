/* Durations. Their parts are summed in decimal, so 0.1h is exactly 360 seconds. */
#include "literal/cursor.h"
#include "literal/number.h"

enum {
    WHOLE_DIGITS = 32,
    FRACTION_DIGITS = 48,
    SUM_DIGITS = WHOLE_DIGITS + FRACTION_DIGITS
};

/* A unit is `factor` seconds, divided by ten `shift` times. */
static const struct unit {
    char name[3];
    uint8_t shift;
    uint32_t factor;
} units[] = {{"w", 0, 604800}, {"d", 0, 86400}, {"h", 0, 3600}, {"m", 0, 60},
             {"s", 0, 1},      {"ms", 3, 1},    {"us", 6, 1},   {"ns", 9, 1}};

/* Spelled as a number of seconds: SUM_DIGITS digits, and an exponent that places the point. */
typedef struct sum {
    char text[SUM_DIGITS + sizeof "e-48"];
} sum;

/* Adds `amount` at the digit before `end`. False if the sum has no such digits. */
static bool add_at(sum *total, size_t end, uint32_t amount)
{
    for (; amount > 0; amount /= 10) {
        if (end == 0 || end > SUM_DIGITS)
            return false;
        char *digit = &total->text[--end];
        amount += (uint32_t)(*digit - '0');
        *digit = (char)('0' + amount % 10);
    }
    return true;
}

static bool add_part(sum *total, const number_parts *number, const struct unit *unit)
{
    /* Too many whole digits wrap around, to a place that add_at refuses. */
    size_t end = (size_t)WHOLE_DIGITS + unit->shift - number->whole.length;
    const cfgmux_text runs[] = {number->whole, number->fraction};
    for (size_t run = 0; run < COUNT_OF(runs); run++) {
        for (size_t i = 0; i < runs[run].length; i++) {
            if (!add_at(total, ++end, (uint32_t)(runs[run].data[i] - '0') * unit->factor))
                return false;
        }
    }
    return true;
}

/* Takes the longest run of small letters, or else of digits and points. */
static cfgmux_text take_run(cfgmux_text *rest, bool letters)
{
    size_t count = 0;
    for (; count < rest->length; count++) {
        const char byte = rest->data[count];
        if (letters ? byte < 'a' || byte > 'z' : byte != '.' && (byte < '0' || byte > '9'))
            break;
    }
    return take_bytes(rest, count);
}

/* Units must come largest first, and once each. */
static literal_status add_parts(sum *total, cfgmux_text text)
{
    size_t unit = 0;
    bool fits = true;
    do {
        number_parts number;
        if (!number_split(take_run(&text, false), &number))
            return LITERAL_MISMATCH;
        const cfgmux_text name = take_run(&text, true);
        while (unit < COUNT_OF(units) && !text_equal(name, text_from(units[unit].name)))
            unit++;
        if (unit == COUNT_OF(units))
            return LITERAL_MISMATCH;
        fits = add_part(total, &number, &units[unit++]) && fits;
    } while (text.length > 0);
    return fits ? LITERAL_OK : LITERAL_OUT_OF_RANGE;
}

/* Replaces *text with the number of seconds, which may lie in `total`. */
static literal_status spell_in_seconds(cfgmux_text *text, sum *total)
{
    const cfgmux_text trimmed = literal_trim(*text);
    number_parts number;
    if (number_split(trimmed, &number) && !number.percent) {
        *text = trimmed;
        return number.negative ? LITERAL_MISMATCH : LITERAL_OK;
    }
    memset(total->text, '0', SUM_DIGITS);
    memcpy(total->text + SUM_DIGITS, "e-48", sizeof "e-48");
    *text = text_from(total->text);
    return add_parts(total, trimmed);
}

literal_status literal_duration(cfgmux_text text, double *seconds)
{
    sum total;
    const literal_status status = spell_in_seconds(&text, &total);
    return status == LITERAL_OK ? literal_real(text, seconds) : status;
}

int literal_compare_durations(cfgmux_text a, cfgmux_text b)
{
    sum a_total;
    sum b_total;
    spell_in_seconds(&a, &a_total);
    spell_in_seconds(&b, &b_total);
    return number_compare(a, b);
}
