/* Typed arrays that grow. All zero is an empty one. */
#ifndef CFGMUX_ABNF_ARRAY_H
#define CFGMUX_ABNF_ARRAY_H

#include "base/compiler.h"
#include "base/memory.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses */
#define ARRAY_OF(type)          \
    struct {                    \
        type *at;               \
        size_t count, capacity; \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

/* Returns the items with more room, or as they were if memory ran out. */
static inline void *array_enlarged(const allocator *memory, void *items, size_t *capacity,
                                   size_t item_size)
{
    void *grown = memory_grow(memory, items, capacity, *capacity + 1, item_size);
    return grown ? grown : items;
}

#define ARRAY_HAS_ROOM(array) ((array).count < (array).capacity)

/* Appends a value, and gives false if memory ran out. The items may move. */
#define ARRAY_ADD(memory, array, value)                                                        \
    ((LIKELY(ARRAY_HAS_ROOM(array)) ||                                                         \
      ((array).at = array_enlarged(memory, (array).at, &(array).capacity, sizeof *(array).at), \
       ARRAY_HAS_ROOM(array))) &&                                                              \
     ((array).at[(array).count++] = (value), true))

#define ARRAY_BYTES(array) ((uint64_t)(array).count * sizeof *(array).at)

#endif
