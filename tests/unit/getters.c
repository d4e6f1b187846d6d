/* The typed getters. What each type reads is tested in literal.c. */
#include "support.h"

static const cfgmux_enum modes[] = {{"push", 7}, {"pull", -1}, {"off", 0}, {NULL, 0}};

static void assert_reported(cfgmux_report *report, size_t column, const char *text)
{
    const cfgmux_message *message = cfgmux_report_at(report, 0);
    ck_assert_ptr_nonnull(message);
    ck_assert_str_eq(message->text, text);
    ck_assert_uint_eq(message->column, column);
    cfgmux_report_clear(report);
}

START_TEST(reads_text_as_every_type)
{
    cfgmux_doc *doc = load_or_fail("sini",
                                   ";sINI1\nb= on\nn= 12 \nk=2k\nd=2m\nv=(1, 2)\ne=pull\n"
                                   "ip=192.0.2.1\nsix=::1\nmac=00:00:5e:00:53:01\n",
                                   0);
    const cfgmux_node *top = cfgmux_first(cfgmux_root(doc));
    const char *string = NULL;
    ck_assert(!cfgmux_get_string(top, "n", &string, NULL) && strcmp(string, " 12 ") == 0);
    bool truth = false;
    ck_assert(!cfgmux_get_bool(top, "b", &truth, NULL) && truth);
    int64_t whole = 0;
    ck_assert(!cfgmux_get_int(top, "n", &whole, NULL) && whole == 12);
    double real = 0;
    ck_assert(!cfgmux_get_real(top, "n", &real, NULL) && real == 12);
    ck_assert(!cfgmux_get_duration(top, "d", &real, NULL) && real == 120);
    uint64_t amount = 0;
    ck_assert(!cfgmux_get_size(top, "k", &amount, NULL) && amount == 2048);
    ck_assert(!cfgmux_get_bandwidth(top, "k", &amount, NULL) && amount == 2000);
    cfgmux_vector vector;
    ck_assert(!cfgmux_get_vector(top, "v", &vector, NULL) && vector.values[1] == 2);
    int mode = 0;
    ck_assert(!cfgmux_get_enum(top, "e", modes, &mode, NULL) && mode == -1);
    cfgmux_ipv4 four;
    ck_assert(!cfgmux_get_ipv4(top, "ip", &four, NULL) && four.prefix == 32);
    cfgmux_ipv6 six;
    ck_assert(!cfgmux_get_ipv6(top, "six", &six, NULL) && six.prefix == 128);
    cfgmux_mac mac;
    ck_assert(!cfgmux_get_mac(top, "mac", &mac, NULL) && mac.bytes[2] == 0x5e);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(vectors_read_alike_in_every_format)
{
    static const char *const texts[][2] = {{"gcfg", "v (1, 2.5, -3)\n"},
                                           {"json", "{\"v\": [1, 2.5, -3]}"},
                                           {"inn", "v: [1 2.5 -3]\n"},
                                           {"ini", "v = (1,2.5,-3)\n"}};
    for (size_t i = 0; i < 4; i++) {
        cfgmux_doc *doc = load_or_fail(texts[i][0], texts[i][1], 0);
        cfgmux_vector read;
        ck_assert_int_eq(cfgmux_get_vector(cfgmux_root(doc), "v", &read, NULL), CFGMUX_OK);
        ck_assert(read.count == 3 && read.values[1] == 2.5 && read.values[2] == -3);
        cfgmux_doc_free(doc);
    }
}
END_TEST

START_TEST(failures_say_what_was_found_and_expected)
{
    cfgmux_doc *doc = load_or_fail(
        "sc", "{\nx: \"up\"\nn: null\ng: {}\nbig: 1e999\nl: [1]\nm: [1, []]\nw: [1, \"a\"]\n}", 0);
    const cfgmux_node *root = cfgmux_root(doc);
    cfgmux_report *report = cfgmux_report_new();
    int64_t whole = 5;
    ck_assert_int_eq(cfgmux_get_int(root, "x", &whole, report), CFGMUX_BAD_VALUE);
    ck_assert_str_eq(cfgmux_report_at(report, 0)->path, "x");
    assert_reported(report, 4, "found 'up', expected an int");
    ck_assert_int_eq(cfgmux_get_int(root, "g", &whole, report), CFGMUX_BAD_VALUE);
    assert_reported(report, 1, "found a group, expected an int");
    ck_assert_int_eq(cfgmux_get_int(root, "none", &whole, report), CFGMUX_NOT_FOUND);
    ck_assert_int_eq(cfgmux_get_int(NULL, "x", &whole, report), CFGMUX_NOT_FOUND);
    ck_assert_ptr_null(cfgmux_report_at(report, 0));
    ck_assert_int_eq(cfgmux_get_int(root, "w", &whole, NULL), CFGMUX_SEVERAL);
    ck_assert_int_eq(whole, 5);

    const char *string = NULL;
    ck_assert_int_eq(cfgmux_get_string(root, "n", &string, report), CFGMUX_BAD_VALUE);
    assert_reported(report, 4, "found null, expected a string");
    double real = 0;
    ck_assert_int_eq(cfgmux_get_real(root, "big", &real, report), CFGMUX_BAD_VALUE);
    assert_reported(report, 6, "'1e999' is out of range: expected a number that a double can hold");
    int mode = 0;
    ck_assert_int_eq(cfgmux_get_enum(root, "x", modes, &mode, report), CFGMUX_BAD_VALUE);
    assert_reported(report, 4, "found 'up', expected 'push', 'pull' or 'off'");
    cfgmux_vector vector;
    ck_assert_int_eq(cfgmux_get_vector(root, "l", &vector, report), CFGMUX_BAD_VALUE);
    assert_reported(report, 1, "found a list of 1 value, expected a vector of 2 to 4 numbers");
    ck_assert_int_eq(cfgmux_get_vector(root, "m", &vector, NULL), CFGMUX_BAD_VALUE);
    ck_assert_int_eq(cfgmux_get_vector(root, "w", &vector, NULL), CFGMUX_BAD_VALUE);

    ck_assert_int_eq(cfgmux_get_enum(root, "x", NULL, &mode, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_get_int(root, "x", NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_get_text(root, "x", NULL, NULL), CFGMUX_USAGE);
    cfgmux_report_free(report);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_long_table_of_words_is_cut_short)
{
    cfgmux_enum words[101] = {{NULL, 0}};
    for (int i = 0; i < 100; i++)
        words[i] = (cfgmux_enum){"possibility", i};
    cfgmux_doc *doc = load_or_fail("json", "1", 0);
    cfgmux_report *report = cfgmux_report_new();
    int value = 0;
    ck_assert_int_eq(cfgmux_get_enum(cfgmux_root(doc), "", words, &value, report),
                     CFGMUX_BAD_VALUE);
    assert_contains(cfgmux_report_at(report, 0)->text, "'possibility', ...");
    cfgmux_report_free(report);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(only_text_may_hold_nul)
{
    cfgmux_doc *doc = load_or_fail("json", "\"a\\u0000b\"", 0);
    const char *string = NULL;
    ck_assert_int_eq(cfgmux_get_string(cfgmux_root(doc), NULL, &string, NULL), CFGMUX_BAD_VALUE);
    cfgmux_text text;
    ck_assert_int_eq(cfgmux_get_text(cfgmux_root(doc), NULL, &text, NULL), CFGMUX_OK);
    ck_assert_uint_eq(text.length, 3);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(an_unset_variable_is_no_value)
{
    cfgmux_doc *doc = load_or_fail("sc", "{ a: \"x${y}\", v: [1, ${z}] }", CFGMUX_KEEP_VARIABLES);
    cfgmux_text text;
    ck_assert_int_eq(cfgmux_get_text(cfgmux_root(doc), "a", &text, NULL), CFGMUX_UNSET_VARIABLE);
    cfgmux_vector vector;
    ck_assert_int_eq(cfgmux_get_vector(cfgmux_root(doc), "v", &vector, NULL),
                     CFGMUX_UNSET_VARIABLE);
    cfgmux_doc_free(doc);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("getters", reads_text_as_every_type, vectors_read_alike_in_every_format,
                    failures_say_what_was_found_and_expected, a_long_table_of_words_is_cut_short,
                    only_text_may_hold_nul, an_unset_variable_is_no_value);
}
