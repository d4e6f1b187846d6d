#ifndef CFGMUX_LOAD_TYPO_HINTS_H
#define CFGMUX_LOAD_TYPO_HINTS_H

#include "load/reader.h"

/* Adds a hint to the error at `at` if its line shows a typo before `end`. True if it did. */
bool typo_hint(cfgmux_reader *reader, const char *at, const char *end);

/* Warns of bare names and values in the finished tree that a typo has got into. Those that are all
 * ASCII are looked at only under CFGMUX_KEEP_GOING, so that a plain load does not pay for it. */
void typo_warn(cfgmux_reader *reader);

#endif
