/* Giving effect to markers, in a format that has tags, free-form text or repeated names. */
#ifndef CFGMUX_WRITE_MARKERS_H
#define CFGMUX_WRITE_MARKERS_H

#include "tree/markers.h"
#include "write/plan.h"

/* Takes the markers that fit out of the plan's members, and gives them effect. */
bool plan_apply_markers(writer *w, plan *p);

#endif
