#ifndef CFGMUX_TOML_QUOTING_H
#define CFGMUX_TOML_QUOTING_H

#include <cfgmux/format.h>

/* Reads the string, of any of the four kinds, that opens at `at`. Returns its end or NULL. */
const char *toml_string(cfgmux_reader *reader, const char *at, cfgmux_token *token);

/* The end of that string, with no check of what is in it. If it is not closed, that is the end of
 * its line, or of the input for a multi-line string. */
const char *toml_skip_string(const char *at);

#endif
