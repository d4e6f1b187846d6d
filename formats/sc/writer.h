#ifndef CFGMUX_SC_WRITER_H
#define CFGMUX_SC_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling sc_spelling;

#endif
