/* Taking pieces off the front of a text. */
#ifndef CFGMUX_LITERAL_CURSOR_H
#define CFGMUX_LITERAL_CURSOR_H

#include "base/slice.h"
#include "literal/literal.h"

static inline cfgmux_text take_bytes(cfgmux_text *rest, size_t count)
{
    const cfgmux_text taken = {rest->data, count};
    if (count > 0)
        *rest = (cfgmux_text){rest->data + count, rest->length - count};
    return taken;
}

/* Takes `byte` if it comes next. A small letter also stands for its capital. */
static inline bool take_byte(cfgmux_text *rest, char byte)
{
    if (rest->length == 0 || ascii_lower(rest->data[0]) != byte)
        return false;
    take_bytes(rest, 1);
    return true;
}

cfgmux_text take_digits(cfgmux_text *rest);

/* Takes digits that have no leading zero, and whose value is at most `most`. */
literal_status take_decimal(cfgmux_text *rest, uint64_t most, uint64_t *value);

/* False if the value is above `most`. */
bool digits_value(cfgmux_text digits, uint64_t most, uint64_t *value);

#endif
