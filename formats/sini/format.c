#include "reader.h"
#include "writer.h"

#include <cfgmux/scan.h>

/* What follows the first blank of the header. The bytes have no padding. */
static cfgmux_text sini_declared_encoding(cfgmux_text bytes)
{
    const char *at = bytes.data + strlen(SINI_SIGNATURE), *end = at;
    while (end < bytes.data + bytes.length && !cfgmux_ends_line(*end))
        end++;
    end = cfgmux_trim_blanks(at, end);
    while (at < end && cfgmux_is_digit(*at))
        at++;
    /* Anything else after the version is for the reader to refuse. */
    if (at == end || !cfgmux_is_blank(*at) || !cfgmux_is_digit(at[-1]))
        return (cfgmux_text){at, 0};
    at = cfgmux_skip_blanks(at);
    return (cfgmux_text){at, (size_t)(end - at)};
}

/* It makes no bid: without its header, sINI cannot be told from INI. */
const cfgmux_format sini_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_MERGE_REPEATS,
    .name = "sini",
    .description = "sINI, versions 0 and 1",
    .extensions = "sini",
    .signature = SINI_SIGNATURE,
    .declared_encoding = sini_declared_encoding,
    .read = sini_read,
    .spelling = &sini_spelling,
};
