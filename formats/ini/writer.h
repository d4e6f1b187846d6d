#ifndef CFGMUX_INI_WRITER_H
#define CFGMUX_INI_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling ini_spelling;

#endif
