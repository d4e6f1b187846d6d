/* Conversion through iconv. */
#include "text/encoding.h"

#include "base/slice.h"
#include "text/utf8.h"

#include <errno.h>
#include <iconv.h>

enum {
    SPARE_ROOM = 64 /* more than one character or shift sequence can need */
};

static const size_t iconv_failed = (size_t)-1;

bool encoding_is_utf8(const char *name)
{
    const cfgmux_text text = text_from(name);
    return text_equal_in_any_case(text, TEXT("utf-8")) ||
           text_equal_in_any_case(text, TEXT("utf8"));
}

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

bool encoding_is_known(const char *name)
{
    iconv_t converter = NULL;
    if (open_converter("UTF-8", name, &converter) != CFGMUX_OK)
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

static cfgmux_status convert(const char *to, const char *from, cfgmux_text input, buffer *out,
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

/* glibc reads the bytes 5C and 7E of Shift_JIS as a yen sign and an overline, though files mean a
 * backslash and a tilde by them. The encoding has many names, so this asks iconv. */
static bool misreads_shift_jis(const char *encoding, buffer *scratch)
{
    const size_t start = scratch->length;
    size_t fault = 0;
    const bool misreads =
        convert("UTF-8", encoding, TEXT("\x5C\x82\xA0"), scratch, &fault) == CFGMUX_OK &&
        text_equal((cfgmux_text){scratch->data + start, scratch->length - start},
                   TEXT("\xC2\xA5\xE3\x81\x82"));
    scratch->length = start;
    return misreads;
}

static void restore_ascii(buffer *text, size_t start)
{
    const cfgmux_text yen = TEXT("\xC2\xA5");
    const cfgmux_text overline = TEXT("\xE2\x80\xBE");
    size_t kept = start;
    for (size_t at = start; at < text->length; kept++) {
        const cfgmux_text rest = {text->data + at, text->length - at};
        if (text_starts_with(rest, yen)) {
            text->data[kept] = '\\';
            at += yen.length;
        } else if (text_starts_with(rest, overline)) {
            text->data[kept] = '~';
            at += overline.length;
        } else {
            text->data[kept] = text->data[at++];
        }
    }
    text->length = kept;
}

/* UTF-8 holds every character, so nothing is substituted in this direction. */
cfgmux_status encoding_to_utf8(const char *encoding, cfgmux_text bytes, buffer *out, size_t *fault)
{
    const size_t start = out->length;
    const cfgmux_status status = convert("UTF-8", encoding, bytes, out, fault);
    if (misreads_shift_jis(encoding, out))
        restore_ascii(out, start);
    return out->failed ? CFGMUX_NO_MEMORY : status;
}

/* The start of the first character of `text` that `other` does not have in the same place. */
static size_t first_difference(cfgmux_text text, cfgmux_text other)
{
    size_t at = 0;
    while (at < text.length && at < other.length && text.data[at] == other.data[at])
        at++;
    while (at > 0 && at < text.length && utf8_is_continuation(text.data[at]))
        at--;
    return at;
}

/* iconv's count of irreversible conversions gives no position, is lost on E2BIG, and leaves out
 * characters that are dropped or given a look-alike. Reading the result back finds them all. */
cfgmux_status encoding_from_utf8(const char *encoding, cfgmux_text text, buffer *out, size_t *fault)
{
    const size_t start = out->length;
    cfgmux_status status = convert(encoding, "UTF-8", text, out, fault);
    if (status != CFGMUX_OK && status != CFGMUX_ENCODING)
        return status;

    buffer back = {.memory = out->memory};
    size_t unread = 0;
    const cfgmux_text written = {out->data + start, out->length - start};
    const cfgmux_text converted = {text.data, *fault};
    if (encoding_to_utf8(encoding, written, &back, &unread) == CFGMUX_NO_MEMORY) {
        status = CFGMUX_NO_MEMORY;
    } else if (!text_equal(converted, buffer_text(&back))) {
        text.length = first_difference(converted, buffer_text(&back));
        out->length = start;
        status = convert(encoding, "UTF-8", text, out, fault);
        if (status == CFGMUX_OK)
            status = CFGMUX_ENCODING;
    }
    buffer_free(&back);
    return status;
}
