/* How wide characters are on a terminal. Unlike wcwidth, this does not depend on the locale. */
#ifndef CFGMUX_TEXT_WIDTH_H
#define CFGMUX_TEXT_WIDTH_H

#include <stdint.h>

/* The first three are numbers of cells. */
typedef enum character_width {
    WIDTH_COMBINING,
    WIDTH_NARROW,
    WIDTH_WIDE,
    WIDTH_UNPRINTABLE /* controls, and invisible characters that steer or break the line */
} character_width;

character_width width_of(uint32_t code_point);

#endif
