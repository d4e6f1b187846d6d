#ifndef CFGMUX_YAML_WRITER_H
#define CFGMUX_YAML_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling yaml_spelling;

#endif
