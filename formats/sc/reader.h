#ifndef CFGMUX_SC_READER_H
#define CFGMUX_SC_READER_H

#include <cfgmux/format.h>

bool sc_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
