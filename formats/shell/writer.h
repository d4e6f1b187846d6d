#ifndef CFGMUX_SHELL_WRITER_H
#define CFGMUX_SHELL_WRITER_H

#include <cfgmux/spelling.h>

extern const cfgmux_spelling sh_spelling, env_spelling;

#endif
