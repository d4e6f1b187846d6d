#ifndef CFGMUX_GCFG_READER_H
#define CFGMUX_GCFG_READER_H

#include <cfgmux/format.h>

/* The bytes of a keyword, as a set for the scanners. The first is a letter. */
#define GCFG_KEYWORD "azAZ09__-."

bool gcfg_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
