#ifndef CFGMUX_SHELL_READER_H
#define CFGMUX_SHELL_READER_H

#include <cfgmux/format.h>

bool sh_read(cfgmux_reader *reader, const cfgmux_input *input);
bool env_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
