/* Laying a source out afresh. Only the blanks and separators between its tokens change. */
#ifndef CFGMUX_EDIT_TIDY_H
#define CFGMUX_EDIT_TIDY_H

#include "base/buffer.h"
#include "tree/source.h"

/* Appends UTF-8 text. The source must have a layout, and its format a spelling. */
void tidy_source(buffer *out, const source *from);

#endif
