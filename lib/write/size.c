#include "write/size.h"

#include "literal/cursor.h"

#include <cfgmux/scan.h>

#include <inttypes.h>

bool size_is_plain(cfgmux_text text)
{
    return take_digits(&text).length > 0 &&
           (text.length == 0 || (text.length == 1 && CFGMUX_IN(text.data[0] | ' ', "ggkkmmtt")));
}

size_text size_with_scale(uint64_t bytes)
{
    const char *scale = "\0KMGT";
    for (; bytes > 0 && bytes % 1024 == 0 && scale[1]; scale++)
        bytes /= 1024;
    size_text size;
    snprintf(size.text, sizeof size.text, "%" PRIu64 "%.1s", bytes, scale);
    return size;
}
