#include "support.h"

void *counting_allocate(void *user, void *block, size_t size)
{
    counting_allocator *counter = user;
    if (size == 0) {
        if (block)
            counter->live--;
        free(block);
        return NULL;
    }
    if (++counter->calls == counter->fail_at) {
        counter->failed = true;
        return NULL;
    }
    if (!block)
        counter->live++;
    return realloc(block, size);
}
