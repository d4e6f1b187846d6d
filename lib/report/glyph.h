/* Showing any bytes safely on a terminal. */
#ifndef CFGMUX_REPORT_GLYPH_H
#define CFGMUX_REPORT_GLYPH_H

#include "base/arena.h"

/* How one character, or one bad byte, is shown: as itself, or as an escape if it is a control
 * character or cannot be seen. */
typedef struct glyph {
    char shown[sizeof "\\U0010FFFF"];
    uint8_t length; /* of `shown` */
    uint8_t cells;  /* that it fills on a terminal */
    uint16_t taken; /* bytes of the text that it stands for */
} glyph;

/* The glyph for the text that starts at `at`, which is before `end`. */
glyph glyph_at(const char *at, const char *end);

/* The glyphs of `text` as a string, or NULL if memory ran out. */
char *glyphs_of(arena *pool, cfgmux_text text);

#endif
