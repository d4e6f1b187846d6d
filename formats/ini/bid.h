#ifndef CFGMUX_INI_BID_H
#define CFGMUX_INI_BID_H

#include <cfgmux/format.h>

int ini_bid(const cfgmux_input *input);

/* Just above that, for INI that is laid out as git writes it. */
int ini_git_bid(const cfgmux_input *input);

#endif
