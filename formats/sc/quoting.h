#ifndef CFGMUX_SC_QUOTING_H
#define CFGMUX_SC_QUOTING_H

#include <cfgmux/format.h>

/* Each reads what starts at `at` into `token`, and returns its end or NULL. */

/* ${name}; the token's text is the name. */
const char *sc_variable(cfgmux_reader *reader, const char *at, cfgmux_token *token);

const char *sc_raw_string(cfgmux_reader *reader, const char *at, bool strict, cfgmux_token *token);

/* A string in double quotes. One that is a key may not hold variables. */
const char *sc_quoted_string(cfgmux_reader *reader, const char *at, bool strict, bool key,
                             cfgmux_token *token);

#endif
