/* Vectors: lists of 2 to 4 numbers, which some formats spell in a way of their own. */
#ifndef CFGMUX_WRITE_VECTOR_H
#define CFGMUX_WRITE_VECTOR_H

#include "write/scalar.h"

/* Whether the node is a list of 2 to 4 numbers. */
bool is_vector(const cfgmux_node *node);

bool is_typed_vector(const cfgmux_node *node, const schema_key *key);

/* Whether a schema calls for a vector, and the node is one: as a list, or as the text "(1, 2)". */
static inline bool wants_vector(const cfgmux_node *node, const schema_key *key)
{
    return key && is_typed_vector(node, key);
}

/* Writes a node that passes either test, as a list or else as that text. */
bool put_vector(writer *w, const cfgmux_node *node);

#endif
