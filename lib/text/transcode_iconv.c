#include "text/transcode.h"

#include "base/slice.h"

#include <errno.h>
#include <iconv.h>

enum {
    SPARE_ROOM = 64 /* more than one character or shift sequence can need */
};

static const size_t iconv_failed = (size_t)-1;

/* iconv takes an empty name, or one of punctuation alone, for the locale's encoding. */
static bool is_plain_name(const char *name)
{
    const char first = ascii_lower(*name);
    return ((first >= 'a' && first <= 'z') || (first >= '0' && first <= '9')) &&
           !strpbrk(name, "/,");
}

static cfgmux_status open_converter(const char *to, const char *from, iconv_t *converter)
{
    if (!is_plain_name(to) || !is_plain_name(from))
        return CFGMUX_USAGE;
    *converter = iconv_open(to, from);
    if ((intptr_t)*converter != -1)
        return CFGMUX_OK;
    return errno == ENOMEM ? CFGMUX_NO_MEMORY : CFGMUX_USAGE;
}

bool transcode_knows(const char *encoding)
{
    iconv_t converter = NULL;
    if (open_converter("UTF-8", encoding, &converter) != CFGMUX_OK)
        return false;
    iconv_close(converter);
    return true;
}

/* Converts as much of `rest` as it can, and takes that off it. With NULL it writes what the
 * converter holds back, and ends any shift state. */
static cfgmux_status pump(iconv_t converter, cfgmux_text *rest, buffer *out)
{
    char *from = rest ? (char *)rest->data : NULL;
    size_t left = rest ? rest->length : 0;
    size_t result = 0;
    do {
        if (!buffer_reserve(out, left + SPARE_ROOM))
            return CFGMUX_NO_MEMORY;
        char *to = out->data + out->length;
        size_t room = out->capacity - out->length - 1;
        result = iconv(converter, rest ? &from : NULL, &left, &to, &room);
        out->length = (size_t)(to - out->data);
    } while (result == iconv_failed && errno == E2BIG);
    if (rest)
        *rest = (cfgmux_text){from, left};
    return result == iconv_failed ? CFGMUX_ENCODING : CFGMUX_OK; /* EILSEQ or EINVAL */
}

cfgmux_status transcode(const char *to, const char *from, cfgmux_text input, buffer *out,
                        size_t *fault)
{
    iconv_t converter = NULL;
    cfgmux_status status = open_converter(to, from, &converter);
    if (status != CFGMUX_OK)
        return status;
    cfgmux_text rest = input;
    if (rest.length > 0)
        status = pump(converter, &rest, out);
    const cfgmux_status flushed = pump(converter, NULL, out);
    iconv_close(converter);
    *fault = input.length - rest.length;
    return flushed == CFGMUX_OK ? status : flushed;
}
