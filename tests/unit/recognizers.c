/* Recognizers that a program registers, and formats that take over from the built-in ones. */
#include "support.h"

#include <cfgmux/format.h>

static const cfgmux_foreign_files zone_files[] = {
    {"a zone file", .file_names = "zones/*"},
    {"a packed zone", .extensions = "pzone", .unreadable = true},
    {0},
};

/* Bids what `user` points to. */
static int recognize_zone(const cfgmux_sample *sample, cfgmux_sign *sign)
{
    sign->what = "a zone";
    sign->at = strstr(sample->input->text, "ORIGIN");
    return sign->at ? *(const int *)sample->input->user : CFGMUX_BID_NONE;
}

static int zone_bid;
static const cfgmux_format zone = {CFGMUX_FORMAT_VERSION, .name = "zone", .user = &zone_bid,
                                   .foreign_files = zone_files, .recognize = recognize_zone};

static cfgmux_options *options_with(const cfgmux_format *table)
{
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_add_format(options, table, NULL), CFGMUX_OK);
    return options;
}

/* `said` is a part of the messages, or NULL if there should be none. */
static void assert_load(const cfgmux_format *table, const char *path, const char *text,
                        cfgmux_status status, const char *said)
{
    cfgmux_options *options = options_with(table);
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    write_file(path, text);
    ck_assert_int_eq(cfgmux_load_file(path, options, &doc, report), status);
    ck_assert_int_eq(cfgmux_doc_certainty(doc) == CFGMUX_FOREIGN, said && !status);
    char *messages = report_as_string(report);
    if (said)
        assert_contains(messages, said);
    else
        ck_assert_str_eq(messages, "");
    free(messages);
    cfgmux_doc_free(doc);
    cfgmux_report_free(report);
    cfgmux_options_free(options);
}

START_TEST(a_recognizer_is_no_format)
{
    cfgmux_options *options = options_with(&zone);
    for (size_t i = 0; cfgmux_format_at(options, i); i++)
        ck_assert_ptr_eq(cfgmux_format_at(options, i), cfgmux_format_at(NULL, i));
    ck_assert_ptr_null(cfgmux_format_for(options, "zones/a"));
    ck_assert_int_eq(cfgmux_options_set(options, "from", "zone", NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_options_set(options, "from", "xml", NULL), CFGMUX_USAGE);

    cfgmux_format both = zone;
    both.read = cfgmux_format_at(NULL, 0)->read;
    ck_assert_int_eq(cfgmux_options_add_format(options, &both, NULL), CFGMUX_USAGE);
    cfgmux_options_free(options);
}
END_TEST

START_TEST(a_recognizer_knows_files_by_name)
{
    enter_scratch_folder();
    assert_load(&zone, "zones/a", "a 1\n", CFGMUX_OK, "zones/a: warning: this looks like a zone f");
    assert_load(&zone, "a.PZONE", "a 1\n", CFGMUX_UNKNOWN_FORMAT, "a packed zone, which no known");
    assert_load(&zone, "zones/a.gcfg", "a 1\n", CFGMUX_OK, NULL);
    assert_load(&zone, "fstab", "a 1\n", CFGMUX_OK, "an fstab");
}
END_TEST

START_TEST(the_highest_bid_says_what_a_text_looks_like)
{
    enter_scratch_folder();
    zone_bid = CFGMUX_BID_UNLIKELY;
    assert_load(&zone, "a", "a 1\n", CFGMUX_OK, NULL);
    assert_load(&zone, "a", "a 1\nORIGIN 2\n", CFGMUX_OK, "a:2:1: warning: this looks like a zone");
    assert_load(&zone, "a", "} ORIGIN\n", CFGMUX_UNKNOWN_FORMAT, "a:1:3: error: this looks like a");
    assert_load(&zone, "a", "{\"ORIGIN\": 1}\n", CFGMUX_OK, NULL);
    assert_load(&zone, "a", "unset ORIGIN\n", CFGMUX_OK, "a shell script");
    zone_bid = CFGMUX_BID_STRONG;
    assert_load(&zone, "a", "unset ORIGIN\n", CFGMUX_OK, "a zone");
}
END_TEST

START_TEST(a_recognizer_replaces_the_one_of_its_name)
{
    cfgmux_format script = zone;
    script.name = "script";
    enter_scratch_folder();
    assert_load(&script, "a", "unset a\n", CFGMUX_OK, NULL);
}
END_TEST

static int bid_high(const cfgmux_input *input)
{
    return *input->text ? CFGMUX_BID_STRONG + 1 : CFGMUX_BID_NONE;
}

START_TEST(a_format_takes_over_by_its_file_names_and_by_its_own_name)
{
    cfgmux_format format = *cfgmux_format_for(NULL, "a.gcfg");
    format.name = "mine";
    format.file_names = "fstab";
    format.bid = bid_high;
    enter_scratch_folder();
    assert_load(&format, "fstab", "a 1\n", CFGMUX_OK, NULL);
    assert_load(&format, "a", "unset a\n", CFGMUX_OK, "a shell script, and mine only happens");
    format.name = "script";
    assert_load(&format, "a", "unset a\n", CFGMUX_OK, NULL);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("recognizers", a_recognizer_is_no_format, a_recognizer_knows_files_by_name,
                    the_highest_bid_says_what_a_text_looks_like,
                    a_recognizer_replaces_the_one_of_its_name,
                    a_format_takes_over_by_its_file_names_and_by_its_own_name);
}
