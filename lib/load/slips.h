#ifndef CFGMUX_LOAD_SLIPS_H
#define CFGMUX_LOAD_SLIPS_H

#include "load/reader.h"

/* Adds a hint to the error at `at` if its line shows a slip before `end`, and says whether it did.
 */
bool slips_hint(cfgmux_reader *reader, const char *at, const char *end);

/* Warns of bare names and values in the finished tree that a slip has got into. Those that are all
 * ASCII are looked at only under CFGMUX_KEEP_GOING, so that a plain load does not pay for it. */
void slips_warn(cfgmux_reader *reader);

#endif
