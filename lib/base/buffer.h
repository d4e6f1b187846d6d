/* Bytes that grow. A failed allocation is remembered, so one check at the end serves. */
#ifndef CFGMUX_BASE_BUFFER_H
#define CFGMUX_BASE_BUFFER_H

#include "base/compiler.h"
#include "base/memory.h"

#include <string.h>

/* Ready for use once `memory` is set and the rest is zero. */
typedef struct buffer {
    allocator memory;
    char *data;
    size_t length, capacity;
    bool failed;
} buffer;

bool buffer_grow(buffer *bytes, size_t more);

/* Makes room for `more` bytes and a NUL after `length`. */
static inline bool buffer_reserve(buffer *bytes, size_t more)
{
    return LIKELY(more < bytes->capacity - bytes->length) || buffer_grow(bytes, more);
}

static inline void buffer_add(buffer *bytes, const char *data, size_t length)
{
    if (length > 0 && buffer_reserve(bytes, length)) {
        memcpy(bytes->data + bytes->length, data, length);
        bytes->length += length;
    }
}

static inline void buffer_add_byte(buffer *bytes, char byte)
{
    if (buffer_reserve(bytes, 1))
        bytes->data[bytes->length++] = byte;
}

static inline void buffer_add_text(buffer *bytes, cfgmux_text text)
{
    buffer_add(bytes, text.data, text.length);
}

static inline void buffer_add_string(buffer *bytes, const char *string)
{
    buffer_add(bytes, string, strlen(string));
}

static inline cfgmux_text buffer_text(const buffer *bytes)
{
    return (cfgmux_text){bytes->data ? bytes->data : "", bytes->length};
}

/* The bytes with a NUL after them, or NULL if any append failed. */
char *buffer_string(buffer *bytes);

/* Leaves the buffer empty and usable. */
void buffer_free(buffer *bytes);

#endif
