#ifndef CFGMUX_TOML_READER_H
#define CFGMUX_TOML_READER_H

#include <cfgmux/format.h>

bool toml_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
