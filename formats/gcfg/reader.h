#ifndef CFGMUX_GCFG_READER_H
#define CFGMUX_GCFG_READER_H

#include <cfgmux/format.h>

bool gcfg_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
