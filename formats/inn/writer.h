#ifndef CFGMUX_INN_WRITER_H
#define CFGMUX_INN_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling inn_spelling;

#endif
