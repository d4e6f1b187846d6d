/* CFGMUX_NEST: turning joined names into nesting. */
#ifndef CFGMUX_LOAD_NEST_H
#define CFGMUX_LOAD_NEST_H

#include "tree/doc.h"

/* False if memory ran out. */
bool nest_joined_names(cfgmux_doc *doc);

#endif
