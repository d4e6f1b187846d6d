#ifndef CFGMUX_JSON_WRITER_H
#define CFGMUX_JSON_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling json_spelling;

#endif
