/* Sizes as a format with CFGMUX_BARE_LITERALS has them: a whole number and perhaps a scale. The
 * getters take more, such as 4MiB and 1.5G. */
#ifndef CFGMUX_WRITE_SIZE_H
#define CFGMUX_WRITE_SIZE_H

#include <cfgmux.h>

typedef struct size_text {
    char text[sizeof "18446744073709551615K"];
} size_text;

/* Whether a text that the getters read as a size has that form. */
bool size_is_plain(cfgmux_text text);

/* With the largest scale that leaves a whole number. */
size_text size_with_scale(uint64_t bytes);

#endif
