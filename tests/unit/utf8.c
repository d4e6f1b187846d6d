#include "support.h"

#include "base/slice.h"
#include "text/utf8.h"
#include "text/utf8_blocks.h"
#include "text/width.h"

static size_t encode(uint32_t code_point, size_t length, char *out)
{
    static const unsigned leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    for (size_t i = length - 1; i > 0; i--, code_point >>= 6)
        out[i] = (char)(0x80 | (code_point & 0x3F));
    out[0] = (char)(leads[length] | code_point);
    return length;
}

static size_t shortest_length(uint32_t code_point)
{
    return 1U + (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
}

static bool is_scalar_value(uint32_t code_point)
{
    return code_point < 0xD800 || (code_point > 0xDFFF && code_point <= 0x10FFFF);
}

static size_t fault_by_decoding(cfgmux_text text)
{
    size_t at = 0;
    for (;;) {
        uint32_t code_point = 0;
        const cfgmux_text rest = {text.data + at, text.length - at};
        const size_t length = utf8_decode(rest, &code_point);
        if (length == 0 || code_point == 0)
            return at;
        at += length;
    }
}

/* The blocks have the exact size, so that a sanitizer sees any step outside them. */
static void check_every_method(const char *bytes, size_t length)
{
    char *original = malloc(length ? length : 1);
    char *copy = malloc(length ? length : 1);
    if (!original || !copy)
        abort();
    const cfgmux_text text = {memcpy(original, bytes, length), length};
    const size_t expected = fault_by_decoding(text);
    size_t plain = 0;
    while (plain < length && (signed char)bytes[plain] > 0)
        plain++;
    for (utf8_method method = UTF8_PORTABLE; method <= utf8_best_method(); method++) {
        memset(copy, '?', length);
        if (utf8_first_fault_by(method, text) != expected ||
            utf8_copy_by(method, copy, text) != plain || memcmp(copy, bytes, length) != 0)
            ck_abort_msg("method %d fails on %zu bytes, valid up to %zu", (int)method, length,
                         expected);
    }
    /* A false alarm would only cost time, so the answers above cannot show one. */
    if (utf8_best_method() == UTF8_ALL_BLOCKS &&
        utf8_check_blocks(UTF8_ALL_BLOCKS, text) < expected / 64 * 64)
        ck_abort_msg("a valid block was refused");
    free(original);
    free(copy);
}

START_TEST(decodes_only_the_shortest_form_of_a_scalar_value)
{
    for (uint32_t value = 0; value < 0x200000; value++) {
        for (size_t length = shortest_length(value); length <= 4; length++) {
            char bytes[4];
            uint32_t decoded = 0;
            const cfgmux_text text = {bytes, encode(value, length, bytes)};
            const bool valid = length == shortest_length(value) && is_scalar_value(value);
            if (utf8_decode(text, &decoded) != (valid ? length : 0) || (valid && decoded != value))
                ck_abort_msg("U+%X in %zu bytes", (unsigned)value, length);
        }
    }
}
END_TEST

START_TEST(finds_the_first_fault)
{
    ck_assert_uint_eq(utf8_first_fault(NO_TEXT), 0);
    ck_assert_uint_eq(utf8_first_fault(TEXT("café")), 5);
    ck_assert_uint_eq(utf8_first_fault(TEXT("caf\xE9 au lait")), 3);
    ck_assert_uint_eq(utf8_first_fault(TEXT("a\0b")), 1);
    ck_assert_uint_eq(utf8_first_fault(TEXT("a\x80\x80")), 1);
    ck_assert_uint_eq(utf8_first_fault(TEXT("a\xE2\x82")), 1);
    ck_assert_uint_eq(utf8_first_fault(TEXT("a\xF8\x88\x80\x80\x80")), 1);
}
END_TEST

START_TEST(copies_past_a_fault)
{
    char copy[4] = "";
    ck_assert_uint_eq(utf8_copy(copy, TEXT("a\xFFz")), 1);
    ck_assert_str_eq(copy, "a\xFFz");
}
END_TEST

START_TEST(methods_agree_on_every_pair_of_bytes)
{
    static const size_t offsets[] = {0, 62, 63};
    for (unsigned pair = 0; pair <= 0xFFFF; pair++) {
        for (size_t i = 0; i < sizeof offsets / sizeof *offsets; i++) {
            char text[128];
            char *at = (char *)memset(text, 'a', sizeof text) + offsets[i];
            at[0] = (char)(pair >> 8);
            at[1] = (char)pair;
            memset(at + 2, 0x80, (size_t)(pair >= 0xE000) + (pair >= 0xF000));
            check_every_method(text, sizeof text);
        }
    }
}
END_TEST

START_TEST(methods_agree_on_damaged_text)
{
    static const uint32_t bounds[] = {0x80, 0x800, 0x10000, 0x110000};
    random_source random = {8};
    for (int round = 0; round < 20000; round++) {
        char text[304];
        const size_t length = 1 + random_below(&random, sizeof text - 4);
        const size_t rarity = 1 + random_below(&random, 60);
        for (size_t at = 0; at < length;) {
            const size_t kind = random_below(&random, rarity) == 0 ? random_below(&random, 4) : 0;
            const uint32_t value = 1 + (uint32_t)random_below(&random, bounds[kind] - 1);
            at += encode(value, shortest_length(value), text + at);
        }
        check_every_method(text, length);
        text[random_below(&random, length)] = (char)random_next(&random);
        check_every_method(text, length);
    }
}
END_TEST

START_TEST(knows_the_widths_of_characters)
{
    ck_assert_int_eq(width_of('a'), WIDTH_NARROW);
    ck_assert_int_eq(width_of(0xA0), WIDTH_NARROW);
    ck_assert_int_eq(width_of(0x2FF), WIDTH_NARROW);
    ck_assert_int_eq(width_of(0x10FFFF), WIDTH_NARROW);
    ck_assert_int_eq(width_of(0x300), WIDTH_COMBINING);
    ck_assert_int_eq(width_of(0x1161), WIDTH_COMBINING);
    ck_assert_int_eq(width_of(0x200D), WIDTH_COMBINING);
    ck_assert_int_eq(width_of(0x65E5), WIDTH_WIDE);
    ck_assert_int_eq(width_of(0x1F600), WIDTH_WIDE);
    ck_assert_int_eq(width_of(0), WIDTH_UNPRINTABLE);
    ck_assert_int_eq(width_of(0x9F), WIDTH_UNPRINTABLE);
    ck_assert_int_eq(width_of(0x2028), WIDTH_UNPRINTABLE);
    ck_assert_int_eq(width_of(0x2066), WIDTH_UNPRINTABLE);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("utf8", decodes_only_the_shortest_form_of_a_scalar_value, finds_the_first_fault,
                    copies_past_a_fault, methods_agree_on_every_pair_of_bytes,
                    methods_agree_on_damaged_text, knows_the_widths_of_characters);
}
