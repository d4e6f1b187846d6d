#ifndef CFGMUX_SINI_READER_H
#define CFGMUX_SINI_READER_H

#include <cfgmux/format.h>

#define SINI_SIGNATURE ";sINI"

bool sini_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
