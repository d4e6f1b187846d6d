#include "saving.h"

#include <cfgmux/edit.h>

cfgmux_doc *sample;
cfgmux_report *report;

static void set_up(void)
{
    enter_scratch_folder();
    sample = load_or_fail("json", "{\"a\": 1}", 0);
    report = cfgmux_report_new();
}

static void tear_down(void)
{
    ck_assert_uint_eq(count_names_with(".cfgmux-"), 0);
    cfgmux_doc_free(sample);
    cfgmux_report_free(report);
}

void assert_reported(const char *fragment)
{
    char *text = report_as_string(report);
    assert_contains(text, fragment);
    free(text);
    cfgmux_report_clear(report);
}

void save(cfgmux_doc *doc, const char *path, cfgmux_status expected)
{
    ck_assert_int_eq(cfgmux_save_file(doc, path, NULL, report), expected);
}

cfgmux_doc *edited(const char *path, const char *name, const char *value)
{
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_load_file(path, options, &doc, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), name, value, NULL), CFGMUX_OK);
    cfgmux_options_free(options);
    return doc;
}

Suite *saving_suite(const char *name, const TTest *const *tests)
{
    Suite *suite = suite_create(name);
    TCase *group = tcase_create(name);
    tcase_add_checked_fixture(group, set_up, tear_down);
    for (; *tests; tests++)
        tcase_add_test(group, *tests);
    suite_add_tcase(suite, group);
    return suite;
}
