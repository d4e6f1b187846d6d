/* What the tool's flags are called in C.
 *
 * A message is read by the tool's users and by programmers, who have no flags. So one that names a
 * flag ends with the name in C, and tests/option_names holds every message to that:
 *
 *     "--lossy drops it" IN_C(C_LOSSY)    ->    --lossy drops it (in C: CFGMUX_LOSSY)
 *
 * For --option, use CFGMUX_OPTION_IN_C, as the formats do. */
#ifndef CFGMUX_REPORT_OPTION_NAMES_H
#define CFGMUX_REPORT_OPTION_NAMES_H

#define IN_C(names) " (in C: " names ")"

#define C_ENCODING "option 'encoding'"
#define C_FROM "option 'from'"
#define C_INCLUDE_ROOT "option 'include-root'"
#define C_TO "option 'to'"

#define C_BYTES "CFGMUX_BYTES"
#define C_ENV "CFGMUX_ENVIRONMENT"
#define C_INHERIT "CFGMUX_INHERIT"
#define C_IN_PLACE "CFGMUX_IN_PLACE"
#define C_LOSSY "CFGMUX_LOSSY"

#define C_MAX_DEPTH "CFGMUX_MAX_DEPTH"
#define C_MAX_ERRORS "CFGMUX_MAX_ERRORS"
#define C_MAX_EXPANSION "CFGMUX_MAX_EXPANSION"
#define C_MAX_INCLUDES "CFGMUX_MAX_INCLUDES"
#define C_MAX_INCLUDE_DEPTH "CFGMUX_MAX_INCLUDE_DEPTH"
#define C_MAX_INPUT "CFGMUX_MAX_INPUT"
#define C_MAX_WORK "CFGMUX_MAX_WORK"

#define C_GRAMMAR "cfgmux_grammar_format"
#define C_VAR "cfgmux_options_set_variable"

#endif
