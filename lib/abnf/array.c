#include "abnf/array.h"

#include <string.h>

bool array_make_room(const allocator *memory, void *array, size_t item_size)
{
    ARRAY_OF(void) any;
    memcpy(&any, array, sizeof any);
    any.at = memory_grow(memory, any.at, &any.capacity, any.count + 1, item_size);
    if (any.at)
        memcpy(array, &any, sizeof any);
    return any.at != NULL;
}
