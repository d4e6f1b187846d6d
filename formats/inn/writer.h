#ifndef CFGMUX_INN_WRITER_H
#define CFGMUX_INN_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling inn_spelling;

/* For the simpler parsers; see dialect.h. */
extern const cfgmux_spelling inn_words_spelling, inn_incoming_spelling, inn_feed_spelling;

#endif
