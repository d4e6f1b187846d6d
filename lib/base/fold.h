/* Comparing names under the CFGMUX_FOLD_ flags. */
#ifndef CFGMUX_BASE_FOLD_H
#define CFGMUX_BASE_FOLD_H

#include "base/compiler.h"
#include "base/hash.h"
#include "base/slice.h"

bool folded_equal(cfgmux_text a, cfgmux_text b, unsigned folding);
uint64_t folded_hash(const hash_key *key, uint64_t seed, cfgmux_text name, unsigned folding);

static inline bool names_equal(cfgmux_text a, cfgmux_text b, unsigned folding)
{
    return LIKELY(!folding) ? text_equal(a, b) : folded_equal(a, b, folding);
}

/* As hash_text. Equal names have one hash. */
static inline uint64_t name_hash(const hash_key *key, uint64_t seed, cfgmux_text name,
                                 unsigned folding)
{
    return LIKELY(!folding) ? hash_text(key, seed, name) : folded_hash(key, seed, name, folding);
}

#endif
