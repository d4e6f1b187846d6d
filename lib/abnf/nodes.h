/* Turning the captures of the cfg- rules into a tree. */
#ifndef CFGMUX_ABNF_NODES_H
#define CFGMUX_ABNF_NODES_H

#include "abnf/captures.h"

/* Fails, as a reader does, where a rule matched in a place that makes no tree. */
bool read_captures(cfgmux_reader *reader, const char *text, const capture *captures);

#endif
