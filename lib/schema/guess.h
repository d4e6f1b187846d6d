/* The search for what a misspelled word stands for. */
#ifndef CFGMUX_SCHEMA_GUESS_H
#define CFGMUX_SCHEMA_GUESS_H

#include <cfgmux.h>

/* Set `word` and zero the rest. The data of `best` stays NULL until a candidate is near enough. */
typedef struct guess {
    cfgmux_text word, best;
    size_t distance;
} guess;

void guess_offer(guess *search, cfgmux_text candidate);

#endif
