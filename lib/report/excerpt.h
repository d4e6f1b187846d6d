/* The source line that goes with a message. */
#ifndef CFGMUX_REPORT_EXCERPT_H
#define CFGMUX_REPORT_EXCERPT_H

#include "base/buffer.h"

/* Appends the line of `text` that holds `offset`, fit to print and cut around the offset if it is
 * long, and returns the number of terminal cells before the offset. HIDDEN stands for the bytes
 * that `secrets` marks, which may be NULL. Takes constant time. */
size_t excerpt_add(buffer *out, cfgmux_text text, size_t offset, const uint8_t *secrets);

#endif
