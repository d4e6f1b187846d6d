/* Numbers as they are spelled: [+-]digits[.digits], then an exponent or % if any. Nothing here
 * passes through a double, so any number of digits is exact. Blanks are not ignored. */
#ifndef CFGMUX_LITERAL_NUMBER_H
#define CFGMUX_LITERAL_NUMBER_H

#include "base/buffer.h"

typedef struct number_parts {
    cfgmux_text whole, fraction, exponent; /* digits only; the last two may be empty */
    bool negative, negative_exponent, percent;
} number_parts;

/* False if the text is no number. */
bool number_split(cfgmux_text text, number_parts *parts);

/* What the text spells: CFGMUX_BOOL, CFGMUX_INT (of any length, 007 too), CFGMUX_REAL, or else
 * CFGMUX_STRING. */
cfgmux_kind literal_classify(cfgmux_text text);

/* Whether the text is inf, -inf or nan, which only a reader can give as a real. */
bool number_is_not_finite(cfgmux_text text);

/* Below, at or above 0 as `a` is less than, equal to or greater than `b`; 1, 1.0 and 100% are
 * equal. nan is above inf, and other text that is no number counts as 0. */
int number_compare(cfgmux_text a, cfgmux_text b);

/* Appends the number in its canonical spelling: +13 as 13, 007 as 7, 13.37% as 0.1337. One that
 * has it already, and text that is no number, are appended unchanged. */
void number_add_canonical(buffer *out, cfgmux_text text);

/* The nearest double, which is infinite if the number is too large. */
double number_to_double(const number_parts *parts);

#endif
