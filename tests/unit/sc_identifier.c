#include "support.h"

#include "../../formats/sc/identifier.h"

static size_t identifier_length(const char *text)
{
    return (size_t)(sc_identifier_end(text, text + strlen(text)) - text);
}

START_TEST(classes_have_the_sizes_of_unicode_15)
{
    size_t letters = 0;
    size_t digits = 0;
    for (uint32_t code_point = 0; code_point < 0x120000; code_point++) {
        letters += sc_is_letter(code_point);
        digits += sc_is_digit(code_point);
    }
    ck_assert_uint_eq(letters, 136104 + 1); /* with the underscore */
    ck_assert_uint_eq(digits, 680);
}
END_TEST

START_TEST(an_identifier_is_a_letter_then_letters_and_digits)
{
    ck_assert_uint_eq(identifier_length(""), 0);
    ck_assert_uint_eq(identifier_length("_aZ09: 1"), 5);
    ck_assert_uint_eq(identifier_length("a-b"), 1);
    ck_assert_uint_eq(identifier_length("9a"), 0);
    ck_assert_uint_eq(identifier_length("٣a"), 0);
    ck_assert_uint_eq(identifier_length("é日𐐀٣€"), strlen("é日𐐀٣"));
    ck_assert_uint_eq(identifier_length("e\u0301"), 1);
}
END_TEST

START_TEST(bad_bytes_end_an_identifier)
{
    static const char *const texts[] = {
        "a\xC3", "a\xC3z", "a\xAA", "a\xC1\xA1", "a\xE0\x83\xA9", "a\xF0\x86\x97\xA5", "a\xFF\xBF"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        ck_assert_uint_eq(identifier_length(texts[i]), 1);
    const char *cut = "aé";
    ck_assert_ptr_eq(sc_identifier_end(cut, cut + 2), cut + 1);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("SC identifiers", classes_have_the_sizes_of_unicode_15,
                    an_identifier_is_a_letter_then_letters_and_digits, bad_bytes_end_an_identifier);
}
