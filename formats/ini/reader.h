#ifndef CFGMUX_INI_READER_H
#define CFGMUX_INI_READER_H

#include <cfgmux/format.h>

bool ini_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
