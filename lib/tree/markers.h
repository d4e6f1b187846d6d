/* The members that stand for a tag, free-form text and order where names cannot repeat. */
#ifndef CFGMUX_TREE_MARKERS_H
#define CFGMUX_TREE_MARKERS_H

#include "base/slice.h"
#include "tree/node.h"

#define TAG_MARKER TEXT("@tag")
#define TEXT_MARKER TEXT("@text")
#define ORDER_MARKER TEXT("@order")

bool is_marker(cfgmux_text name);

/* The group's own tag, or else a member that can serve as one; NULL for none, and for no group. */
const cfgmux_node *tag_of(const cfgmux_node *node);

/* Likewise its free-form text. */
const cfgmux_node *free_text_of(const cfgmux_node *node);

/* Whether the node is a list of 2 to 4 numbers. */
bool is_vector(const cfgmux_node *node);

/* The group's member of that name, if it has exactly one. */
const cfgmux_node *only_member(const cfgmux_node *group, cfgmux_text name);

#endif
