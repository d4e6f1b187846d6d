/* The members that stand for a tag, free-form text and order where names cannot repeat. */
#ifndef CFGMUX_WRITE_MARKERS_H
#define CFGMUX_WRITE_MARKERS_H

#include "write/plan.h"

#define TAG_MARKER TEXT("@tag")
#define TEXT_MARKER TEXT("@text")
#define ORDER_MARKER TEXT("@order")

bool is_marker(cfgmux_text name);

/* The group's own tag, or else a member that can serve as one; NULL for none, and for no group. */
const cfgmux_node *tag_of(const cfgmux_node *node);

/* Likewise its free-form text. */
const cfgmux_node *free_text_of(const cfgmux_node *node);

/* Takes the markers that fit out of the plan's members, and gives them effect. */
bool plan_apply_markers(writer *w, plan *p);

#endif
