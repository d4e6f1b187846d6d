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

/* The length of a start of `text` that has no fault, unless in its last character, which may be
 * cut. It copies that start to `copy`, which may be NULL. */
size_t utf8_check_blocks(utf8_method method, char *copy, cfgmux_text text);

/* As utf8_copy_checked, by a given method; `copy` may be NULL. */
size_t utf8_check(utf8_method method, char *copy, cfgmux_text text);

#endif
