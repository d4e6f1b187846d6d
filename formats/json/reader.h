#ifndef CFGMUX_JSON_READER_H
#define CFGMUX_JSON_READER_H

#include <cfgmux/format.h>

bool json_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
