/* From one encoding to another. The build takes transcode_iconv.c, or on Windows without iconv
 * transcode_code_pages.c. */
#ifndef CFGMUX_TEXT_TRANSCODE_H
#define CFGMUX_TEXT_TRANSCODE_H

#include "base/buffer.h"

bool transcode_knows(const char *encoding);

/* Appends to `out`, and fails, as encoding_to_utf8 does; but it may put a look-alike in the place
 * of a character that the target lacks. *fault is the length of the input that was converted. */
cfgmux_status transcode(const char *to, const char *from, cfgmux_text input, buffer *out,
                        size_t *fault);

#endif
