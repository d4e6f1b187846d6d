/* Vectors: lists of 2 to 4 numbers, which some formats spell in a way of their own. */
#ifndef CFGMUX_WRITE_VECTOR_H
#define CFGMUX_WRITE_VECTOR_H

#include "schema/lookup.h"
#include "tree/markers.h"
#include "write/writer.h"

/* Whether a schema calls for a vector, and the node is one: as a list, or as the text "(1, 2)". */
bool wants_vector(const cfgmux_node *node, const schema_key *key);

/* Writes a node that passes either test, as a list or else as that text. */
bool put_vector(writer *w, const cfgmux_node *node);

#endif
