/* Checking UTF-8 a block at a time, with vector instructions. */
#ifndef CFGMUX_TEXT_UTF8_BLOCKS_H
#define CFGMUX_TEXT_UTF8_BLOCKS_H

#include <cfgmux.h>

typedef enum utf8_method {
    UTF8_PORTABLE,
    UTF8_ASCII_BLOCKS, /* SSE2 */
    UTF8_ALL_BLOCKS    /* AVX2 or NEON */
} utf8_method;

/* The fastest that this processor has. It has all before that one, too. */
utf8_method utf8_best_method(void);

/* Copies a start of `text` that is ASCII without NUL, and returns its length. */
size_t utf8_copy_plain_blocks(utf8_method method, char *copy, cfgmux_text text);

/* The length of a start of `text` that has no fault, unless in its last character, which may be
 * cut. */
size_t utf8_check_blocks(utf8_method method, cfgmux_text text);

/* As utf8_first_fault and utf8_copy, by a given method. */
size_t utf8_first_fault_by(utf8_method method, cfgmux_text text);
size_t utf8_copy_by(utf8_method method, char *copy, cfgmux_text text);

#endif
