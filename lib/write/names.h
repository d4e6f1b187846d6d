/* A hash table from text to a number. */
#ifndef CFGMUX_WRITE_NAMES_H
#define CFGMUX_WRITE_NAMES_H

#include "base/hash.h"
#include "base/memory.h"

/* No number yet, and the end of a chain of members. */
#define NO_INDEX UINT32_MAX

typedef struct name_record {
    const char *data;
    uint32_t length;
    uint32_t value;
} name_record;

/* Ready for use once `memory` is set and the rest is zero. It borrows the texts. */
typedef struct name_table {
    allocator memory;
    hash_key key;
    uint64_t *slots; /* half of a hash, and 1 + the index of a record */
    size_t slot_count, slot_capacity;
    name_record *records; /* in the order they were added */
    size_t count, capacity, expected;
} name_table;

/* Empties the table in constant time. The first name to be added makes room for `expected`. */
void names_clear(name_table *table, size_t expected);

/* The record of `name`, good until the next call. A new one has the value NO_INDEX. NULL if memory
 * ran out. */
name_record *names_add(name_table *table, cfgmux_text name);

/* NULL if there is no such record. */
name_record *names_find(const name_table *table, cfgmux_text name);

void names_free(name_table *table);

#endif
