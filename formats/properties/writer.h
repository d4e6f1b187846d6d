#ifndef CFGMUX_PROPERTIES_WRITER_H
#define CFGMUX_PROPERTIES_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling properties_spelling;

#endif
