/* Checking UTF-8. */
#ifndef CFGMUX_TEXT_UTF8_H
#define CFGMUX_TEXT_UTF8_H

#include <cfgmux.h>

/* The offset of the first byte that is NUL or starts no valid sequence; the length if none does.
 * It reads nothing outside the text. */
size_t utf8_first_fault(cfgmux_text text);

/* Copies all the text, and returns the length of its start that is ASCII without NUL. Only the
 * rest needs checking. */
size_t utf8_copy(char *copy, cfgmux_text text);

/* Decodes the character at the start of `text` and returns its length: 0 if it is not valid. */
size_t utf8_decode(cfgmux_text text, uint32_t *code_point);

static inline bool utf8_is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

#endif
