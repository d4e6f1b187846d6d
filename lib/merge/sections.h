/* Sections of one name, which count as one in a merge. */
#ifndef CFGMUX_MERGE_SECTIONS_H
#define CFGMUX_MERGE_SECTIONS_H

#include "tree/doc.h"

/* Moves the keys of each repeated section to its first. False if memory ran out. */
bool sections_unite(cfgmux_doc *layer);

#endif
