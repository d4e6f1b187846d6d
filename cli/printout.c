#include "printout.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static bool reserve(printout *out, size_t more)
{
    if (out->failed || more <= out->capacity - out->length)
        return !out->failed;
    const size_t capacity = 2 * (out->length + more);
    char *data = capacity > out->length + more ? realloc(out->data, capacity) : NULL;
    if (data)
        *out = (printout){data, out->length, capacity, false};
    out->failed = !data;
    return data != NULL;
}

void put_text(printout *out, cfgmux_text text)
{
    if (text.length > 0 && reserve(out, text.length)) {
        memcpy(out->data + out->length, text.data, text.length);
        out->length += text.length;
    }
}

void put_string(printout *out, const char *string)
{
    put_text(out, (cfgmux_text){string, strlen(string)});
}

void put_byte(printout *out, char byte)
{
    put_text(out, (cfgmux_text){&byte, 1});
}

void put_format(printout *out, const char *format, ...)
{
    char text[128];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    out->failed |= length < 0 || (size_t)length >= sizeof text;
    put_string(out, out->failed ? "" : text);
}

void printout_free(printout *out)
{
    free(out->data);
    *out = (printout){0};
}
