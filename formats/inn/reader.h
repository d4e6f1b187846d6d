#ifndef CFGMUX_INN_READER_H
#define CFGMUX_INN_READER_H

#include <cfgmux/format.h>

bool inn_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
