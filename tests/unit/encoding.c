#include "support.h"

#include "base/slice.h"
#include "text/encoding.h"

typedef cfgmux_status convert_fn(const char *encoding, cfgmux_text input, buffer *out,
                                 size_t *fault);

/* The conversion must append `expected`, and stop at `stop`: the input's length if it succeeds. */
static void expect(convert_fn *convert, const char *encoding, cfgmux_text input,
                   cfgmux_text expected, size_t stop)
{
    buffer out = {0};
    buffer_add_string(&out, "¥");
    const size_t start = out.length;
    size_t fault = input.length;
    ck_assert_int_eq(convert(encoding, input, &out, &fault),
                     stop == input.length ? CFGMUX_OK : CFGMUX_ENCODING);
    ck_assert_uint_eq(fault, stop);
    ck_assert_uint_eq(out.length, start + expected.length);
    ck_assert_mem_eq(out.data, "¥", start);
    ck_assert_mem_eq(out.data + start, expected.data, expected.length);
    buffer_free(&out);
}

static void expect_both_ways(const char *encoding, cfgmux_text bytes, cfgmux_text text)
{
    expect(encoding_to_utf8, encoding, bytes, text, bytes.length);
    expect(encoding_from_utf8, encoding, text, bytes, text.length);
}

static void expect_mark(cfgmux_text bytes, size_t length, const char *encoding)
{
    const byte_order_mark mark = encoding_find_mark(bytes);
    ck_assert_uint_eq(mark.length, length);
    ck_assert_pstr_eq(mark.encoding, encoding);
}

START_TEST(finds_marks)
{
    expect_mark(NO_TEXT, 0, NULL);
    expect_mark(TEXT("a: 1"), 0, NULL);
    expect_mark(TEXT("\xEF\xBB"), 0, NULL);
    expect_mark(TEXT("\xEF\xBB\xBF"), 3, NULL);
    expect_mark(TEXT("\xFF\xFE"), 2, "UTF-16LE");
    expect_mark(TEXT("\xFF\xFEk\0"), 2, "UTF-16LE");
    expect_mark(TEXT("\xFE\xFF\0k"), 2, "UTF-16BE");
    expect_mark(TEXT("\xFF\xFE\0\0"), 4, "UTF-32LE");
    expect_mark(TEXT("\0\0\xFE\xFF"), 4, "UTF-32BE");
}
END_TEST

START_TEST(recognizes_wide_text_with_no_mark)
{
    static const char *const names[] = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        buffer bytes = {0};
        size_t fault = 0;
        ck_assert_int_eq(encoding_from_utf8(names[i], TEXT("# 一日本語\nk: 1\n"), &bytes, &fault),
                         CFGMUX_OK);
        ck_assert_pstr_eq(encoding_guess_wide(buffer_text(&bytes)), names[i]);
        buffer_free(&bytes);
    }
}
END_TEST

START_TEST(tells_a_stray_nul_from_binary_data)
{
    const cfgmux_text stray = TEXT("a: 1\nb: x\0y\n");
    const cfgmux_text image = TEXT("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x10");
    ck_assert_ptr_null(encoding_guess_wide(stray));
    ck_assert_ptr_null(encoding_guess_wide(image));
    ck_assert(!encoding_looks_binary(stray));
    ck_assert(encoding_looks_binary(image));
}
END_TEST

START_TEST(refuses_names_that_lose_text_or_mean_the_locale)
{
    static const char *const names[] = {"", " ", "nonesuch", "ASCII//IGNORE", "UTF-8//TRANSLIT"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        buffer out = {0};
        size_t fault = 0;
        ck_assert(!encoding_is_known(names[i]));
        ck_assert_int_eq(encoding_to_utf8(names[i], TEXT("a"), &out, &fault), CFGMUX_USAGE);
        ck_assert_int_eq(encoding_from_utf8(names[i], TEXT("a"), &out, &fault), CFGMUX_USAGE);
        buffer_free(&out);
    }
    ck_assert(encoding_is_known("iso-8859-1"));
    ck_assert(encoding_is_utf8("utf8") && encoding_is_utf8("UTF-8") && !encoding_is_utf8("UTF-16"));
}
END_TEST

START_TEST(converts_both_ways)
{
    expect_both_ways("ISO-8859-1", TEXT(""), TEXT(""));
    expect_both_ways("ISO-8859-1", TEXT("caf\xE9 \xA5"), TEXT("café ¥"));
    expect_both_ways("UTF-16BE", TEXT("\0k\0\0\xD8\x3D\xDE\0"), TEXT("k\0😀"));
}
END_TEST

START_TEST(knows_the_usual_code_pages)
{
    expect_both_ways("windows-1252", TEXT("\x80\xE9"), TEXT("€é"));
    expect_both_ways("ISO-8859-15", TEXT("\xA4"), TEXT("€"));
    expect_both_ways("KOI8-R", TEXT("\xC4\xC1"), TEXT("да"));
    expect_both_ways("cp437", TEXT("\x81"), TEXT("ü"));
    expect(encoding_from_utf8, "windows-1252", TEXT("aā"), TEXT("a"), 1);
    expect(encoding_to_utf8, "US-ASCII", TEXT("a\xE9"), TEXT("a"), 1);
    if (platform_lacks("multibyte"))
        return;
    expect_both_ways("GBK", TEXT("\xD6\xD0k"), TEXT("中k"));
    expect_both_ways("EUC-KR", TEXT("\xC7\xD1"), TEXT("한"));
    expect(encoding_to_utf8, "GBK", TEXT("k\xD6"), TEXT("k"), 1);
}
END_TEST

START_TEST(grows_the_output)
{
    enum {
        COUNT = 5000
    };
    static char narrow[COUNT];
    static char wide[4 * COUNT];
    for (size_t i = 0; i < COUNT; i++)
        narrow[i] = wide[4 * i] = 'k';
    expect_both_ways("UTF-32LE", (cfgmux_text){wide, sizeof wide}, (cfgmux_text){narrow, COUNT});
}
END_TEST

START_TEST(stops_at_input_that_is_invalid_or_cut_short)
{
    expect(encoding_to_utf8, "UTF-16LE", TEXT("k\0\0\xDCk\0"), TEXT("k"), 2);
    expect(encoding_to_utf8, "UTF-16LE", TEXT("k\0\x3D\xD8"), TEXT("k"), 2);
    expect(encoding_to_utf8, "UTF-16LE", TEXT("k\0k"), TEXT("k"), 2);
    expect(encoding_from_utf8, "UTF-16LE", TEXT("k\xFF"), TEXT("k\0"), 1);
}
END_TEST

START_TEST(never_substitutes_or_drops_a_character)
{
    expect(encoding_from_utf8, "ISO-8859-1", TEXT("*é€k"), TEXT("*\xE9"), 3);
    expect(encoding_from_utf8, "ISO-8859-1", TEXT("k\U000E0041"), TEXT("k"), 1);
}
END_TEST

START_TEST(shift_jis_keeps_its_backslash)
{
    if (platform_lacks("multibyte"))
        return;
    expect_both_ways("Shift_JIS", TEXT("\\n~\x95\x5C\x81\x8F"), TEXT("\\n~表￥"));
    expect(encoding_from_utf8, "SJIS", TEXT("1¥"), TEXT("1"), 1);
}
END_TEST

START_TEST(flushes_what_the_converter_holds)
{
    if (platform_lacks("shift-states"))
        return;
    expect_both_ways("ISO-2022-JP", TEXT("\033$B$\"\033(B"), TEXT("あ"));
    expect(encoding_from_utf8, "ISO-2022-JP", TEXT("あ😀"), TEXT("\033$B$\"\033(B"), 3);
    expect_both_ways("CP1258", TEXT("a"), TEXT("a")); /* held back, for an accent may follow */
}
END_TEST

START_TEST(survives_each_failed_allocation)
{
    for (size_t fail_at = 1;; fail_at++) {
        counting_allocator counts = {.fail_at = fail_at};
        buffer out = {.memory = {counting_allocate, &counts}};
        size_t fault = 0;
        const cfgmux_status status = encoding_from_utf8("UTF-32LE", TEXT("café"), &out, &fault);
        buffer_free(&out);
        ck_assert_int_eq(status, counts.failed ? CFGMUX_NO_MEMORY : CFGMUX_OK);
        ck_assert_uint_eq(counts.live, 0);
        if (!counts.failed)
            break;
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("encoding", finds_marks, recognizes_wide_text_with_no_mark,
                    tells_a_stray_nul_from_binary_data,
                    refuses_names_that_lose_text_or_mean_the_locale, converts_both_ways,
                    knows_the_usual_code_pages, grows_the_output,
                    stops_at_input_that_is_invalid_or_cut_short,
                    never_substitutes_or_drops_a_character, shift_jis_keeps_its_backslash,
                    flushes_what_the_converter_holds, survives_each_failed_allocation);
}
