/* Between UTF-8 and other encodings. */
#ifndef CFGMUX_TEXT_ENCODING_H
#define CFGMUX_TEXT_ENCODING_H

#include "base/buffer.h"

typedef struct byte_order_mark {
    size_t length;        /* 0 if there is none */
    const char *encoding; /* such as "UTF-16LE"; NULL for UTF-8 and for no mark */
} byte_order_mark;

byte_order_mark encoding_find_mark(cfgmux_text bytes);

bool encoding_is_utf8(const char *name);

/* Whether the system can read it. Names with iconv's "//" suffixes lose text, so none is known. */
bool encoding_is_known(const char *name);

/* For bytes with no mark that hold NUL: the likely UTF-16 or UTF-32 encoding's name, or NULL. */
const char *encoding_guess_wide(cfgmux_text bytes);

/* Whether bytes that hold NUL look like no text at all. */
bool encoding_looks_binary(cfgmux_text bytes);

/* Both append to `out`. They fail with CFGMUX_NO_MEMORY, CFGMUX_USAGE for an unknown encoding, or
 * CFGMUX_ENCODING with *fault at the input that is invalid, cut short, or has no exact equivalent;
 * `out` then holds all that came before it. */
cfgmux_status encoding_to_utf8(const char *encoding, cfgmux_text bytes, buffer *out, size_t *fault);
cfgmux_status encoding_from_utf8(const char *encoding, cfgmux_text text, buffer *out,
                                 size_t *fault);

#endif
