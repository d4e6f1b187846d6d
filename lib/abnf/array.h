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

/* Makes room for one more item in any such array. The items may move. False if memory ran out. */
bool array_make_room(const allocator *memory, void *array, size_t item_size);

/* Appends a value where there is room for it, and gives true. */
#define ARRAY_PUT(array, value) ((array).at[(array).count++] = (value), true)

/* Appends a value, and gives false if memory ran out. */
#define ARRAY_ADD(memory, array, value) \
    (array_make_room(memory, &(array), sizeof *(array).at) && ARRAY_PUT(array, value))

#define ARRAY_BYTES(array) ((uint64_t)(array).count * sizeof *(array).at)

#endif
