/* Text that other formats would read differently, for a file that is only guessed to be INN. */
#ifndef CFGMUX_INN_DOUBTS_H
#define CFGMUX_INN_DOUBTS_H

#include <cfgmux/format.h>

/* Each marks the token if it is doubtful, and returns false on failure. */
bool inn_check_name(cfgmux_reader *reader, const cfgmux_token *name);
bool inn_check_value(cfgmux_reader *reader, const cfgmux_token *value);
bool inn_check_element(cfgmux_reader *reader, const cfgmux_token *element);

#endif
