/* SC's identifiers, which follow Unicode's classes. */
#ifndef CFGMUX_SC_IDENTIFIER_H
#define CFGMUX_SC_IDENTIFIER_H

#include <stdbool.h>
#include <stdint.h>

/* The underscore, or a character of class Lu, Ll, Lt, Lm or Lo. */
bool sc_is_letter(uint32_t code_point);

/* A character of class Nd. */
bool sc_is_digit(uint32_t code_point);

/* The end of the identifier that starts at `at`, or `at` if none does. Bytes that are not valid
 * UTF-8 end it. */
const char *sc_identifier_end(const char *at, const char *end);

#endif
