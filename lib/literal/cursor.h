/* Taking pieces off the front of a text. */
#ifndef CFGMUX_LITERAL_CURSOR_H
#define CFGMUX_LITERAL_CURSOR_H

#include "base/slice.h"
#include "literal/literal.h"

cfgmux_text take_bytes(cfgmux_text *rest, size_t count);

/* Takes all before the first `byte`, or all there is. */
cfgmux_text take_until(cfgmux_text *rest, char byte);

/* Takes `byte` if it comes next. A small letter also stands for its capital. */
bool take_byte(cfgmux_text *rest, char byte);

/* Takes `prefix` if it comes next, in the same case. */
bool take_prefix(cfgmux_text *rest, const char *prefix);

cfgmux_text take_digits(cfgmux_text *rest);

/* Takes digits that have no leading zero, and whose value is at most `most`. */
literal_status take_decimal(cfgmux_text *rest, uint64_t most, uint64_t *value);

/* False if the value is above `most`. */
bool digits_value(cfgmux_text digits, uint64_t most, uint64_t *value);

#endif
