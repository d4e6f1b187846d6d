/* Finding the secrets in a source's text.
 *
 * The text may have failed to parse, so this goes by no tree and no format. It knows the shapes
 * that entries commonly have, and where it is in doubt it takes more for secret rather than less.
 */
#ifndef CFGMUX_REPORT_SECRET_TEXT_H
#define CFGMUX_REPORT_SECRET_TEXT_H

#include "tree/source.h"

/* One bit for each byte of the text, and one for its end; NULL if memory ran out. The first call
 * reads all of the text, and later ones take constant time. Safe from many threads. */
const uint8_t *secret_bits_of(const source *from);

/* `bits` may be NULL for a text with no secrets. */
static inline bool secret_at(const uint8_t *bits, size_t offset)
{
    return bits && bits[offset / 8] >> offset % 8 & 1;
}

#endif
