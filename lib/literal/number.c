#include "literal/number.h"

#include "base/slice.h"
#include "literal/cursor.h"

#include <errno.h>
#include <float.h>
#include <stdlib.h>

enum {
    /* No midpoint between two doubles has more significant digits, so of the digits after these
     * it only matters that they are not all zero. */
    DECISIVE_DIGITS = 768,
    BEYOND_ANY_DOUBLE = 400, /* a power of ten */
    EXACT_DIGITS = 15,       /* a double holds this many digits, and this power of ten, exactly */
    EXACT_POWER = 22
};

/* Larger than any count of digits. A difference of exponents is not followed past it. */
#define HUGE_EXPONENT (INT64_C(1) << 56)

static bool take_sign(cfgmux_text *rest)
{
    return !take_byte(rest, '+') && take_byte(rest, '-');
}

bool number_split(cfgmux_text text, number_parts *parts)
{
    *parts = (number_parts){.negative = take_sign(&text)};
    parts->whole = take_digits(&text);
    bool valid = parts->whole.length > 0;
    if (take_byte(&text, '.')) {
        parts->fraction = take_digits(&text);
        valid = valid && parts->fraction.length > 0;
    }
    if (take_byte(&text, 'e')) {
        parts->negative_exponent = take_sign(&text);
        parts->exponent = take_digits(&text);
        valid = valid && parts->exponent.length > 0;
    } else {
        parts->percent = take_byte(&text, '%');
    }
    if (valid && text.length == 0)
        return true;
    *parts = (number_parts){0};
    return false;
}

cfgmux_kind literal_classify(cfgmux_text text)
{
    number_parts parts;
    if (number_split(text, &parts))
        return parts.fraction.length || parts.exponent.length || parts.percent ? CFGMUX_REAL
                                                                               : CFGMUX_INT;
    bool truth = false;
    if (literal_trim(text).length == text.length && literal_bool(text, &truth) == LITERAL_OK)
        return CFGMUX_BOOL;
    return CFGMUX_STRING;
}

/* ---- Significant digits ---------------------------------------------------------------------- */

/* The number is 0.DIGITS times ten to the power of `point` plus its exponent. */
typedef struct significand {
    const number_parts *parts;
    size_t first, count; /* without the zeros at both ends */
    int64_t point;
} significand;

static char digit_at(const number_parts *parts, size_t place)
{
    if (place < parts->whole.length)
        return parts->whole.data[place];
    return parts->fraction.data[place - parts->whole.length];
}

static significand significand_of(const number_parts *parts)
{
    size_t first = 0;
    size_t end = parts->whole.length + parts->fraction.length;
    while (first < end && digit_at(parts, first) == '0')
        first++;
    while (end > first && digit_at(parts, end - 1) == '0')
        end--;
    const int64_t point = (int64_t)parts->whole.length - (int64_t)first - (parts->percent ? 2 : 0);
    return (significand){parts, first, end - first, point};
}

static int significant_digit(const significand *digits, size_t place)
{
    return place < digits->count ? digit_at(digits->parts, digits->first + place) - '0' : 0;
}

/* The signed digit of the exponent that stands `place` digits from its end. */
static int exponent_digit(const number_parts *parts, size_t place)
{
    const cfgmux_text exponent = parts->exponent;
    const int digit = place <= exponent.length ? exponent.data[exponent.length - place] - '0' : 0;
    return parts->negative_exponent ? -digit : digit;
}

/* Subtracts from the left, so that exponents of any length compare exactly. */
static int64_t exponent_difference(const number_parts *a, const number_parts *b)
{
    size_t place =
        a->exponent.length > b->exponent.length ? a->exponent.length : b->exponent.length;
    int64_t difference = 0;
    for (; place > 0 && difference < HUGE_EXPONENT && difference > -HUGE_EXPONENT; place--)
        difference = difference * 10 + exponent_digit(a, place) - exponent_digit(b, place);
    return difference;
}

/* ---- Comparing ------------------------------------------------------------------------------- */

static int sign_of(const significand *digits)
{
    if (digits->count == 0)
        return 0;
    return digits->parts->negative ? -1 : 1;
}

static int compare_magnitudes(const significand *a, const significand *b)
{
    int64_t difference = exponent_difference(a->parts, b->parts) + a->point - b->point;
    for (size_t i = 0; difference == 0 && (i < a->count || i < b->count); i++)
        difference = significant_digit(a, i) - significant_digit(b, i);
    return (difference > 0) - (difference < 0);
}

/* 0 for a finite number. */
static int rank_of(cfgmux_text text)
{
    return text_equal(text, TEXT("nan"))
               ? 2
               : text_equal(text, TEXT("inf")) - text_equal(text, TEXT("-inf"));
}

bool number_is_not_finite(cfgmux_text text)
{
    return rank_of(text) != 0;
}

int number_compare(cfgmux_text a, cfgmux_text b)
{
    if (rank_of(a) != 0 || rank_of(b) != 0)
        return rank_of(a) - rank_of(b);
    number_parts a_parts;
    number_parts b_parts;
    number_split(a, &a_parts);
    number_split(b, &b_parts);
    const significand left = significand_of(&a_parts);
    const significand right = significand_of(&b_parts);
    if (sign_of(&left) != sign_of(&right))
        return sign_of(&left) - sign_of(&right);
    return sign_of(&left) * compare_magnitudes(&left, &right);
}

/* ---- Respelling ------------------------------------------------------------------------------ */

static void add_hundredth(buffer *out, cfgmux_text whole, cfgmux_text fraction)
{
    if (whole.length > 2)
        buffer_add_text(out, take_bytes(&whole, whole.length - 2));
    else
        buffer_add_byte(out, '0');
    buffer_add_string(out, whole.length == 1 ? ".0" : ".");
    buffer_add_text(out, whole);
    buffer_add_text(out, fraction);
}

void number_add_canonical(buffer *out, cfgmux_text text)
{
    number_parts parts;
    if (!number_split(text, &parts)) {
        buffer_add_text(out, text);
        return;
    }
    if (parts.negative)
        buffer_add_byte(out, '-');
    while (parts.whole.length > 1 && parts.whole.data[0] == '0')
        take_bytes(&parts.whole, 1);
    if (parts.percent)
        add_hundredth(out, parts.whole, parts.fraction);
    else
        buffer_add_text(out, text_between(parts.whole.data, text.data + text.length));
}

/* ---- Rounding -------------------------------------------------------------------------------- */

/* One operation on two exact doubles rounds correctly. */
static double round_short(const significand *digits, int power)
{
    double value = 0;
    for (size_t i = 0; i < digits->count; i++)
        value = value * 10 + significant_digit(digits, i);
    double scale = 1;
    for (int i = abs(power); i > 0; i--)
        scale *= 10;
    return power < 0 ? value / scale : value * scale;
}

/* strtod is given no decimal point, which is all that a locale changes. */
static double round_long(const significand *digits, int point)
{
    char spelling[DECISIVE_DIGITS + sizeof "1e-1234567890"];
    size_t count = 0;
    for (; count < digits->count && count < DECISIVE_DIGITS; count++)
        spelling[count] = (char)('0' + significant_digit(digits, count));
    if (count < digits->count)
        spelling[count++] = '1';
    (void)snprintf(spelling + count, sizeof spelling - count, "e%d", point - (int)count);
    const int saved = errno;
    const double value = strtod(spelling, NULL);
    errno = saved;
    return value;
}

double number_to_double(const number_parts *parts)
{
    const significand digits = significand_of(parts);
    int64_t point = digits.point + exponent_difference(parts, &(number_parts){0});
    if (point > BEYOND_ANY_DOUBLE)
        point = BEYOND_ANY_DOUBLE;
    const int64_t power = point - (int64_t)digits.count;
    double value = 0;
    if (FLT_EVAL_METHOD == 0 && digits.count <= EXACT_DIGITS && llabs(power) <= EXACT_POWER)
        value = round_short(&digits, (int)power);
    else if (digits.count > 0 && point > -BEYOND_ANY_DOUBLE)
        value = round_long(&digits, (int)point);
    return parts->negative ? -value : value;
}
