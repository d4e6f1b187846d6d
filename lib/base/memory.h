/* The caller's allocator, which every allocation of the library goes through. */
#ifndef CFGMUX_BASE_MEMORY_H
#define CFGMUX_BASE_MEMORY_H

#include <cfgmux.h>

/* All zero is malloc. */
typedef struct allocator {
    cfgmux_allocate_fn *allocate;
    void *user;
} allocator;

/* As realloc; `block` may be NULL. */
void *memory_resize(const allocator *memory, void *block, size_t size);

/* As calloc. */
void *memory_zeroed(const allocator *memory, size_t count, size_t size);

void memory_free(const allocator *memory, void *block);

/* Returns `array` with room for `needed` items, at least doubled if it had to grow. On failure it
 * returns NULL and leaves the array and *capacity as they were. */
void *memory_grow(const allocator *memory, void *array, size_t *capacity, size_t needed,
                  size_t item_size);

#endif
