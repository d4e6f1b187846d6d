#include "base/buffer.h"

bool buffer_grow(buffer *bytes, size_t more)
{
    char *grown = NULL;
    if (!bytes->failed && more < SIZE_MAX - bytes->length)
        grown =
            memory_grow(&bytes->memory, bytes->data, &bytes->capacity, bytes->length + more + 1, 1);
    if (!grown) {
        bytes->failed = true;
        return false;
    }
    bytes->data = grown;
    return true;
}

char *buffer_string(buffer *bytes)
{
    if (bytes->failed || !buffer_reserve(bytes, 0))
        return NULL;
    bytes->data[bytes->length] = '\0';
    return bytes->data;
}

void buffer_free(buffer *bytes)
{
    memory_free(&bytes->memory, bytes->data);
    *bytes = (buffer){.memory = bytes->memory};
}
