#ifndef CFGMUX_TOML_WRITER_H
#define CFGMUX_TOML_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling toml_spelling;

#endif
