#ifndef CFGMUX_PROPERTIES_READER_H
#define CFGMUX_PROPERTIES_READER_H

#include <cfgmux/format.h>

bool properties_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
