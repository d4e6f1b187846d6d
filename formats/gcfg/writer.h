#ifndef CFGMUX_GCFG_WRITER_H
#define CFGMUX_GCFG_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling gcfg_spelling;

#endif
