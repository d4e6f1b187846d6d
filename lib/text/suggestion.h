/* The search for what a misspelled word stands for. */
#ifndef CFGMUX_TEXT_SUGGESTION_H
#define CFGMUX_TEXT_SUGGESTION_H

#include <cfgmux.h>

/* Set `word` and zero the rest. The data of `best` stays NULL until a candidate is near enough. */
typedef struct suggestion {
    cfgmux_text word, best;
    size_t distance;
} suggestion;

void suggestion_offer(suggestion *search, cfgmux_text candidate);

#endif
