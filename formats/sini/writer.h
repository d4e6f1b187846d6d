#ifndef CFGMUX_SINI_WRITER_H
#define CFGMUX_SINI_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling sini_spelling;

#endif
