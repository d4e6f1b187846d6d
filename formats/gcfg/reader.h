#ifndef CFGMUX_GCFG_READER_H
#define CFGMUX_GCFG_READER_H

#include <cfgmux/scan.h>

/* The bytes of a keyword, as a set for the scanners. The first is a letter. */
#define GCFG_KEYWORD "azAZ09__-."

/* The end of the keyword at `at`, or `at`. */
static inline const char *gcfg_keyword_end(const char *at)
{
    return cfgmux_is_letter(*at) ? CFGMUX_SKIP(at, GCFG_KEYWORD) : at;
}

/* Whether the text at `at` is a brace with at most a comment after it. */
static inline bool gcfg_closes_listing(const char *at)
{
    return *at == '}' && CFGMUX_IN(*cfgmux_skip_blanks(at + 1), CFGMUX_LINE_ENDS "##");
}

bool gcfg_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
