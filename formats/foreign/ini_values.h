/* The values of an INI file may hold any text, such as a script, and that is no foreign syntax. */
#ifndef CFGMUX_FOREIGN_INI_VALUES_H
#define CFGMUX_FOREIGN_INI_VALUES_H

#include "lines.h"

/* A second walk through a text, which moves only when it is asked about a line. */
typedef struct ini_values {
    const cfgmux_input *input;
    line_walk walk;
    size_t key_indent; /* of the key whose value deeper lines continue; SIZE_MAX for none */
    bool has_header;
} ini_values;

static inline ini_values foreign_ini_values(const cfgmux_input *input)
{
    return (ini_values){.input = input, .walk = foreign_lines(input), .key_indent = SIZE_MAX};
}

/* Whether the line has an INI key or continues its value. Ask about lines in their order. */
bool foreign_is_ini_value(ini_values *values, cfgmux_text line);

#endif
