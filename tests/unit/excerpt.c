/* How users' text appears in messages. */
#include "support.h"

#include "base/slice.h"
#include "report/excerpt.h"
#include "report/report.h"
#include "text/utf8.h"

static void expect(cfgmux_text text, size_t offset, const char *line, size_t caret)
{
    buffer out = {0};
    ck_assert_uint_eq(excerpt_add(&out, text, offset, NULL), caret);
    ck_assert_str_eq(buffer_string(&out), line);
    buffer_free(&out);
}

static void repeat(buffer *out, const char *piece, size_t count)
{
    while (count-- > 0)
        buffer_add_string(out, piece);
}

START_TEST(shows_one_line_whatever_ends_it)
{
    const cfgmux_text text = TEXT("a\nbb\r\ncc\rdd");
    expect(text, 0, "a", 0);
    expect(text, 3, "bb", 1);
    expect(text, 4, "bb", 2);
    expect(text, 5, "bb", 2);
    expect(text, 6, "cc", 0);
    expect(text, 11, "dd", 2);
    expect(text, 99, "dd", 2);
    expect(TEXT("a\n"), 2, "", 0);
    expect(TEXT(""), 0, "", 0);
}
END_TEST

START_TEST(the_caret_counts_cells)
{
    expect(TEXT("\ta\t!"), 3, "    a    !", 9);
    expect(TEXT("日本!"), 6, "日本!", 4);
    expect(TEXT("日本!"), 4, "日本!", 2);
    expect(TEXT("e\u0301!"), 3, "e\u0301!", 1);
    expect(TEXT("\033\0\xE9!"), 3, "\\x1B\\x00\\xE9!", 12);
}
END_TEST

START_TEST(a_long_line_is_cut_around_the_caret)
{
    buffer text = {0};
    buffer line = {0};
    repeat(&text, "日", 1000);
    repeat(&text, "!", 1000);
    repeat(&line, "...", 1);
    repeat(&line, "日", 30);
    repeat(&line, "!", 57);
    repeat(&line, "...", 1);
    expect(buffer_text(&text), 3000, buffer_string(&line), 63);
    buffer_free(&text);
    buffer_free(&line);
}
END_TEST

START_TEST(characters_with_no_width_cannot_make_it_long)
{
    buffer text = {0};
    buffer line = {0};
    repeat(&text, "\u20D7", 10000);
    ck_assert_uint_eq(excerpt_add(&line, buffer_text(&text), 15000, NULL), 3);
    ck_assert_uint_lt(line.length, 1100);
    ck_assert_uint_eq(utf8_first_fault(buffer_text(&line)), line.length);
    ck_assert_ptr_null(strchr(buffer_string(&line), '\\'));
    buffer_free(&text);
    buffer_free(&line);
}
END_TEST

static void expect_quotation(cfgmux_text text, const char *expected)
{
    const quotation quoted = quote_name(text);
    ck_assert_str_eq(quoted.text, expected);
}

START_TEST(quotations_escape_what_cannot_be_seen)
{
    expect_quotation(NO_TEXT, "''");
    expect_quotation(TEXT("café"), "'café'");
    expect_quotation(TEXT("\t\r\n\0\x7F\xFF"), "'\\t\\r\\n\\x00\\x7F\\xFF'");
    expect_quotation(TEXT("\xC2\x9B\u200F\uFEFF\U000E0041"), "'\\u009B\\u200F\\uFEFF\\U000E0041'");
}
END_TEST

START_TEST(long_quotations_are_cut_between_characters)
{
    buffer text = {0};
    buffer cut = {0};
    repeat(&text, "😀", 100);
    repeat(&cut, "'", 1);
    repeat(&cut, "😀", 22);
    repeat(&cut, "...'", 1);
    expect_quotation(buffer_text(&text), buffer_string(&cut));
    buffer_free(&text);
    buffer_free(&cut);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF(
        "excerpts", shows_one_line_whatever_ends_it, the_caret_counts_cells,
        a_long_line_is_cut_around_the_caret, characters_with_no_width_cannot_make_it_long,
        quotations_escape_what_cannot_be_seen, long_quotations_are_cut_between_characters);
}
