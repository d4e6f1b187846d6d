#include "os/random.h"

#include <stdlib.h>

uint64_t os_random_seed(void)
{
    unsigned low = 0, high = 0;
    return rand_s(&low) == 0 && rand_s(&high) == 0 ? (uint64_t)high << 32 | low : 0;
}
