#include "base/hash.h"

#include "os/clock.h"
#include "os/random.h"

#include <string.h>

/* The two halves of the 128-bit product, folded together. */
static uint64_t mix(uint64_t a, uint64_t b)
{
#ifdef __SIZEOF_INT128__
    __extension__ const unsigned __int128 product = (unsigned __int128)a * b;
    return (uint64_t)product ^ (uint64_t)(product >> 64);
#else
    const uint64_t a_low = (uint32_t)a, a_high = a >> 32, b_low = (uint32_t)b, b_high = b >> 32;
    return (a * b) ^ (a_high * b_high + (a_high * b_low >> 32) + (a_low * b_high >> 32));
#endif
}

/* The clock makes each key differ. Where there is no seed, it and the addresses that the system
 * randomizes must do. None of them takes a system call. */
hash_key hash_key_new(void)
{
    static const uint64_t golden_ratio = 0x9e3779b97f4a7c15U, root_of_two = 0x6a09e667f3bcc909U;
    const uint64_t time = os_clock_ticks(), seed = os_random_seed();
    const uint64_t first = mix(time ^ golden_ratio, (uintptr_t)&time ^ root_of_two ^ seed);
    return (hash_key){first, mix(first ^ golden_ratio, (uintptr_t)&golden_ratio ^ root_of_two)};
}

static uint64_t load64(const char *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

static uint64_t load32(const char *bytes)
{
    uint32_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

uint64_t hash_text(const hash_key *key, uint64_t seed, cfgmux_text text)
{
    const char *bytes = text.data;
    size_t left = text.length;
    uint64_t state = seed ^ key->second;
    for (; left > 16; left -= 16, bytes += 16)
        state = mix(load64(bytes) ^ key->first, load64(bytes + 8) ^ state) ^ key->second;

    uint64_t head = 0, tail = 0;
    if (left >= 8) {
        head = load64(bytes);
        tail = load64(bytes + left - 8);
    } else if (left >= 4) {
        head = load32(bytes);
        tail = load32(bytes + left - 4);
    } else if (left > 0) {
        head = (uint64_t)(uint8_t)bytes[0] << 8 | (uint8_t)bytes[left / 2];
        tail = (uint8_t)bytes[left - 1];
    }
    return mix(mix(head ^ key->first, tail ^ state) ^ text.length, key->second | 1);
}
