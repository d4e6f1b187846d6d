#include "text/encoding.h"

#include "base/slice.h"
#include "text/transcode.h"
#include "text/utf8.h"

bool encoding_is_utf8(const char *name)
{
    const cfgmux_text text = text_from(name);
    return text_equal_in_any_case(text, TEXT("utf-8")) ||
           text_equal_in_any_case(text, TEXT("utf8"));
}

bool encoding_is_known(const char *name)
{
    return transcode_knows(name);
}

/* glibc reads the bytes 5C and 7E of Shift_JIS as a yen sign and an overline, though files mean a
 * backslash and a tilde by them. The encoding has many names, so this tries it. */
static bool misreads_shift_jis(const char *encoding, buffer *scratch)
{
    const size_t start = scratch->length;
    size_t fault = 0;
    const bool misreads =
        transcode("UTF-8", encoding, TEXT("\x5C\x82\xA0"), scratch, &fault) == CFGMUX_OK &&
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
    const cfgmux_status status = transcode("UTF-8", encoding, bytes, out, fault);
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
    cfgmux_status status = transcode(encoding, "UTF-8", text, out, fault);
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
        status = transcode(encoding, "UTF-8", text, out, fault);
        if (status == CFGMUX_OK)
            status = CFGMUX_ENCODING;
    }
    buffer_free(&back);
    return status;
}
