/* Giving a document the shape that its schema describes, so that one path serves every format. */
#ifndef CFGMUX_SCHEMA_RESHAPE_H
#define CFGMUX_SCHEMA_RESHAPE_H

#include "schema/outline.h"

/* Nests what dotted names join, makes a list of every vector and a group of a keyword without
 * its block, and lifts the members of the root's section. The items follow their nodes. */
void reshape(outline *work);

#endif
