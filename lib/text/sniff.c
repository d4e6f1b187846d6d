/* Telling the encoding from the bytes. */
#include "text/encoding.h"

#include "base/slice.h"

enum {
    SAMPLE_SIZE = 4096
};

/* UTF-32 comes first, as its little-endian mark starts with that of UTF-16. */
static const struct wide_encoding {
    char name[sizeof "UTF-32LE"];
    uint8_t unit_size;
    bool big_endian;
} wide_encodings[] = {
    {"UTF-32LE", 4, false},
    {"UTF-32BE", 4, true},
    {"UTF-16LE", 2, false},
    {"UTF-16BE", 2, true},
};

static uint32_t unit_at(const struct wide_encoding *encoding, const char *at)
{
    const size_t size = encoding->unit_size;
    uint32_t unit = 0;
    for (size_t i = 0; i < size; i++)
        unit = unit << 8 | (unsigned char)at[encoding->big_endian ? i : size - 1 - i];
    return unit;
}

byte_order_mark encoding_find_mark(cfgmux_text bytes)
{
    if (LIKELY(bytes.length < 2 || (signed char)bytes.data[0] > 0))
        return (byte_order_mark){0, NULL};
    for (size_t i = 0; i < COUNT_OF(wide_encodings); i++) {
        const struct wide_encoding *encoding = &wide_encodings[i];
        if (bytes.length >= encoding->unit_size && unit_at(encoding, bytes.data) == 0xFEFF)
            return (byte_order_mark){encoding->unit_size, encoding->name};
    }
    const cfgmux_text utf8_mark = TEXT("\xEF\xBB\xBF");
    return (byte_order_mark){text_starts_with(bytes, utf8_mark) ? utf8_mark.length : 0, NULL};
}

static bool is_foreign_to_text(uint32_t unit)
{
    return unit < ' ' ? (unit < '\t' || unit > '\r') && unit != '\033' : unit > 0x10FFFF;
}

static size_t sample_length(cfgmux_text bytes)
{
    return bytes.length < SAMPLE_SIZE ? bytes.length : SAMPLE_SIZE;
}

/* How many of the bytes spell ASCII characters in this encoding; 0 if they are no text in it. */
static size_t ascii_bytes(const struct wide_encoding *encoding, cfgmux_text sample)
{
    const size_t size = encoding->unit_size;
    size_t count = 0;
    for (size_t at = 0; at + size <= sample.length; at += size) {
        const uint32_t unit = unit_at(encoding, sample.data + at);
        if (is_foreign_to_text(unit))
            return 0;
        if (unit < 0x80)
            count += size;
    }
    return count;
}

const char *encoding_guess_wide(cfgmux_text bytes)
{
    bytes.length = sample_length(bytes);
    const char *best = NULL;
    /* Syntax is ASCII in any language. One stray NUL makes two such bytes, and proves nothing. */
    size_t most = bytes.length / 8 > 2 ? bytes.length / 8 : 2;
    for (size_t i = 0; i < COUNT_OF(wide_encodings); i++) {
        const size_t count = ascii_bytes(&wide_encodings[i], bytes);
        if (count > most) {
            most = count;
            best = wide_encodings[i].name;
        }
    }
    return best;
}

bool encoding_looks_binary(cfgmux_text bytes)
{
    const size_t length = sample_length(bytes);
    size_t controls = 0;
    for (size_t i = 0; i < length; i++)
        controls += is_foreign_to_text((unsigned char)bytes.data[i]);
    /* Compressed data has one in ten. */
    return controls > 2 && controls > length / 20;
}
