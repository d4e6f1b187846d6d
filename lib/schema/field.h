/* The fields of the caller's structs: what each can hold, and writing to them. */
#ifndef CFGMUX_SCHEMA_FIELD_H
#define CFGMUX_SCHEMA_FIELD_H

#include "query/get.h"

/* All zero is no field. For an array, `size` and `holds` describe one element. */
typedef struct field {
    size_t offset, size, owner_size;
    int holds; /* CFGMUX_FIELD_SIGNED_ and so on */
    bool is_array;
} field;

bool field_suits(const field *slot, cfgmux_type type);

/* Whether the value fits. If not, `room` says what would, as in "from 0 to 255". */
bool field_has_room(const field *slot, cfgmux_type type, const cfgmux_value *value,
                    cfgmux_text text, quotation *room);

/* Writes a value that fits at `target`, with a string's copy in `pool`. False if memory ran out. */
bool field_write(const field *slot, void *target, cfgmux_type type, const cfgmux_value *value,
                 cfgmux_text text, arena *pool);

#endif
