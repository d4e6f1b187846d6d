#include "os/random.h"

#ifdef __linux__

#include <string.h>
#include <sys/auxv.h>

/* The kernel gives each program 16 random bytes. The C library guards the stack with one half and
 * pointers with the other, and their XOR tells nothing of either. */
uint64_t os_random_seed(void)
{
    uint64_t halves[2] = {0};
    const unsigned long address = getauxval(AT_RANDOM);
    if (address)
        memcpy(halves, (const void *)address, sizeof halves); /* NOLINT(*-no-int-to-ptr) */
    return halves[0] ^ halves[1];
}

#elif defined(__APPLE__) || defined(__FreeBSD__) || defined(__NetBSD__) || defined(__OpenBSD__)

#include <stdlib.h>

uint64_t os_random_seed(void)
{
    uint64_t seed;
    arc4random_buf(&seed, sizeof seed);
    return seed;
}

#else

uint64_t os_random_seed(void)
{
    return 0;
}

#endif
