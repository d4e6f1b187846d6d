#ifndef CFGMUX_YAML_READER_H
#define CFGMUX_YAML_READER_H

#include <cfgmux/format.h>

bool yaml_read(cfgmux_reader *reader, const cfgmux_input *input);

#endif
