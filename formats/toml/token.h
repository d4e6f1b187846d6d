#ifndef CFGMUX_TOML_TOKEN_H
#define CFGMUX_TOML_TOKEN_H

#include <cfgmux/format.h>

/* Reads the bool, number or date at `at`. Returns its end or NULL. */
const char *toml_bare_value(cfgmux_reader *reader, const char *at, cfgmux_token *token);

#endif
