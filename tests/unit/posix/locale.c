/* The program's locale changes no result. German has a decimal comma. In Turkish, the capital of
 * 'i' is not 'I', and in its 8-bit character set many bytes above ASCII are letters. */
#include "support.h"

#include <cfgmux/abnf.h>
#include <cfgmux/edit.h>
#include <cfgmux/merge.h>
#include <cfgmux/schema.h>

#include <ctype.h>
#include <limits.h>
#include <locale.h>
#include <sys/wait.h>
#include <unistd.h>

static const struct {
    const char *source, *charset;
} locales[] = {{"de_DE", "ISO-8859-1"}, {"tr_TR", "ISO-8859-9"}};

static const char *const formats[] = {"inn", "sini", "gcfg", "sc", "json", "ini", "toml", "yaml"};

/* Builds the locale in the current folder, so that none need be installed. */
static void enter_locale(const char *source, const char *charset)
{
    const pid_t child = fork();
    if (child == 0) {
        execlp("localedef", "localedef", "--no-archive", "-i", source, "-f", charset, "./made",
               (char *)NULL);
        _exit(127);
    }
    char folder[PATH_MAX];
    ck_assert(waitpid(child, NULL, 0) == child && getcwd(folder, sizeof folder));
    ck_assert_int_eq(setenv("LOCPATH", folder, 1), 0);
    const bool entered = setlocale(LC_ALL, "made") != NULL;
    unsetenv("LOCPATH");
    ck_assert_msg(entered,
                  "cannot make the locale %s: install localedef and its sources (Debian's "
                  "\"locales\"), or add \"locales\" to CFGMUX_TEST_LACKS",
                  source);
}

static void check_getters(void)
{
    cfgmux_doc *doc = load_or_fail("ini",
                                   "real = 1.5\ncomma = 1,5\nshare = 12.5%\ntime = 1.5h\n"
                                   "long = 0.1000000000000000055511151231257827e1\n"
                                   "at = (0.5, 2.25)\nsize = 4MiB\nrate = 2Mibit\n",
                                   0);
    const cfgmux_node *root = cfgmux_root(doc);
    double real;
    uint64_t amount;
    cfgmux_vector vector;
    ck_assert(!cfgmux_get_real(root, "real", &real, NULL) && real == 1.5);
    ck_assert(!cfgmux_get_real(root, "share", &real, NULL) && real == 0.125);
    ck_assert(!cfgmux_get_real(root, "long", &real, NULL) && real == 1);
    ck_assert_int_eq(cfgmux_get_real(root, "comma", &real, NULL), CFGMUX_BAD_VALUE);
    ck_assert(!cfgmux_get_duration(root, "time", &real, NULL) && real == 5400);
    ck_assert(!cfgmux_get_vector(root, "at", &vector, NULL) && vector.values[1] == 2.25);
    ck_assert(!cfgmux_get_size(root, "size", &amount, NULL) && amount == 4 << 20);
    ck_assert(!cfgmux_get_bandwidth(root, "rate", &amount, NULL) && amount == 2 << 20);
    cfgmux_doc_free(doc);
}

static void check_extensions(void)
{
    static const char *const names[][2] = {{"A.INI", "ini"}, {"A.INN", "inn"}, {"A.SINI", "sini"}};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        cfgmux_doc *doc;
        write_file(names[i][0], "");
        ck_assert_int_eq(cfgmux_load_file(names[i][0], NULL, &doc, NULL), CFGMUX_OK);
        ck_assert_str_eq(cfgmux_doc_format(doc), names[i][1]);
        cfgmux_doc_free(doc);
    }
}

#ifndef CFGMUX_NO_ABNF
static void check_grammars(void)
{
    static const char rules[] = "LINE = %I\"file\" digit\n";
    cfgmux_grammar *grammar;
    ck_assert(!cfgmux_grammar_load(rules, strlen(rules), CFGMUX_BYTES, NULL, &grammar, NULL));
    ck_assert_int_eq(cfgmux_grammar_match(grammar, "line", "FILE1", 5, NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_grammar_match(grammar, "line", "F\xddLE1", 5, NULL, NULL),
                     CFGMUX_SYNTAX);
    cfgmux_grammar_free(grammar);
}
#endif

static void log_conversions(FILE *log, cfgmux_options *options, cfgmux_report *report)
{
    static const char text[] = ";sINI1 iso-8859-1\n[I]\ni=\xe7\xfd\n";
    cfgmux_doc *layers[] = {
        load_or_fail("gcfg", "share 12.5%\nat (0.5, 1e3)\nword \xc3\xa7i\n", CFGMUX_KEEP_LAYOUT),
        NULL};
    ck_assert(!cfgmux_set(layers[0], cfgmux_root(layers[0]), "real", "2.50", report));
    ck_assert(!cfgmux_set(layers[0], cfgmux_root(layers[0]), "comma", "2,5", report));
    ck_assert(!cfgmux_set(layers[0], cfgmux_root(layers[0]), "at[0]", "0.75", report));
    ck_assert(!cfgmux_save_stream(layers[0], log, NULL, report));
    ck_assert(!cfgmux_load(text, strlen(text), NULL, &layers[1], report));
    cfgmux_doc *doc;
    ck_assert(!cfgmux_merge(layers, 2, &doc, report));
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        ck_assert(!cfgmux_options_set(options, "to", formats[i], report));
        ck_assert(!cfgmux_save_stream(doc, log, options, report));
    }
    cfgmux_doc_free(doc);
}

static void log_faults(cfgmux_report *report)
{
    static const cfgmux_key keys[] = {
        CFGMUX_KEY("limit", CFGMUX_IS(REAL), CFGMUX_RANGE("0.5", "1.5"), CFGMUX_MANY), CFGMUX_END};
    static const char text[] = "{\"\xe6\x97\xa5\xc3\xa7\": 1 \xc3\xa7}";
    cfgmux_schema *schema;
    cfgmux_doc *doc = load_or_fail("ini", "limit = 1.25\nlimit = 1.75\nLIMIT = 1\n", 0);
    ck_assert(!cfgmux_schema_new(keys, NULL, &schema, report));
    ck_assert_int_eq(cfgmux_validate(cfgmux_root(doc), schema, NULL, report), CFGMUX_SCHEMA);
    cfgmux_schema_free(schema);
    cfgmux_doc_free(doc);
    ck_assert_int_eq(cfgmux_load(text, strlen(text), NULL, &doc, report), CFGMUX_SYNTAX);
}

/* Output and messages. The caller frees them. */
static char *transcript(void)
{
    char *text;
    size_t length;
    FILE *log = open_memstream(&text, &length);
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_report *report = cfgmux_report_new();
    log_conversions(log, options, report);
    log_faults(report);
    cfgmux_report_print(report, log);
    cfgmux_report_free(report);
    cfgmux_options_free(options);
    fclose(log);
    return text;
}

START_TEST(results_are_as_in_the_c_locale)
{
    enter_scratch_folder();
    char *expected = transcript();
    assert_contains(expected, "\"share\": 0.125");
    if (platform_lacks("locales")) {
        fprintf(stderr, "%s is not tried, as CFGMUX_TEST_LACKS asks\n", locales[_i].source);
    } else {
        enter_locale(locales[_i].source, locales[_i].charset);
        ck_assert_str_eq(localeconv()->decimal_point, ",");
        ck_assert((toupper('i') != 'I') == (strcmp(locales[_i].source, "tr_TR") == 0));
    }
    check_getters();
    check_extensions();
#ifndef CFGMUX_NO_ABNF
    check_grammars();
#endif
    char *actual = transcript();
    ck_assert_msg(strcmp(actual, expected) == 0, "%.3000s", actual);
    free(actual);
    free(expected);
    setlocale(LC_ALL, "C");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("locale");
    TCase *group = tcase_create("locales");
    tcase_add_loop_test(group, results_are_as_in_the_c_locale, 0, sizeof locales / sizeof *locales);
    suite_add_tcase(suite, group);
    return suite;
}
