/* The value after a name's '='. Each function returns its end, or NULL on failure. */
#ifndef CFGMUX_SHELL_VALUE_H
#define CFGMUX_SHELL_VALUE_H

#include "decoder.h"

/* One word, as a POSIX shell reads it. */
const char *sh_value(decoder *text, const char *at, cfgmux_token *value);

/* As python-dotenv reads it. */
const char *env_value(decoder *text, const char *at, cfgmux_token *value);

/* Steps over what Python takes for white space, short of a line end. */
const char *env_skip_blanks(const char *at);

#endif
