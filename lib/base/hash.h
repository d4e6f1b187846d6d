/* Keyed hashing, so that nobody who writes a file can choose names that collide. */
#ifndef CFGMUX_BASE_HASH_H
#define CFGMUX_BASE_HASH_H

#include <cfgmux.h>

typedef struct hash_key {
    uint64_t first, second;
} hash_key;

/* A key that differs from run to run. */
hash_key hash_key_new(void);

/* `seed` is 0, or the hash of what comes before `text` in a key of several parts. */
uint64_t hash_text(const hash_key *key, uint64_t seed, cfgmux_text text);

#endif
