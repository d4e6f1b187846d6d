/* Every conversion is read back, wherever its text goes. */
#include "support.h"

#include <cfgmux/schema.h>
#include <cfgmux/spelling.h>
#include <cfgmux/token.h>

static cfgmux_options *options;
static cfgmux_report *report;

/* Each line is a letter, a sign and a letter. The option `sign` replaces the '='. */
static bool read_letters(cfgmux_reader *reader, const cfgmux_input *input)
{
    const char *sign = cfgmux_read_option(reader, "sign");
    for (const char *at = input->text; *at; at += 4) {
        if (at[1] != (sign ? *sign : '=') || at[3] != '\n')
            return false;
        const cfgmux_token name = cfgmux_bare_token(at, at + 1, CFGMUX_STRING);
        const cfgmux_token value = cfgmux_bare_token(at + 2, at + 3, CFGMUX_STRING);
        if (!cfgmux_read_scalar(reader, &name, &value))
            return false;
    }
    return true;
}

/* It is wrong on purpose: x becomes y, and a longer value is not refused. */
static const char *spell_value(cfgmux_output *output, const cfgmux_item *item)
{
    const char *sign = output->option(output, "sign");
    cfgmux_put(output, sign ? sign : "=", 1);
    cfgmux_put(output, *item->text.data == 'x' ? "y" : item->text.data, 1);
    cfgmux_put(output, item->text.data + 1, item->text.length - 1);
    return NULL;
}

static const cfgmux_format_option letter_options[] = {{"sign", NULL, "the sign"}, {0}};
static const cfgmux_spelling spelling = {
    .shape = CFGMUX_FLAT, .assign = "", .name = cfgmux_put_item, .scalar = spell_value};
static const cfgmux_format letters = {CFGMUX_FORMAT_VERSION, .name = "letters",
                                      .options = letter_options, .read = read_letters,
                                      .spelling = &spelling};

static void set_up(void)
{
    options = cfgmux_options_new();
    report = cfgmux_report_new();
    ck_assert_int_eq(cfgmux_options_add_format(options, &letters, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set(options, "to", "letters", NULL), CFGMUX_OK);
    enter_scratch_folder();
}

static void tear_down(void)
{
    cfgmux_report_free(report);
    cfgmux_options_free(options);
}

/* `expected` is NULL for a refusal, which writes nothing. It frees `text`. */
static void assert_outcome(cfgmux_status status, char *text, const char *expected)
{
    ck_assert_int_eq(status, expected ? CFGMUX_OK : CFGMUX_REFUSED);
    ck_assert_str_eq(text ? text : "", expected ? expected : "");
    free(text);
    char *messages = report_as_string(report);
    ck_assert_int_eq(strstr(messages, "does not read back") != NULL, expected == NULL);
    free(messages);
    cfgmux_report_clear(report);
}

static void assert_node_saves(const cfgmux_node *node, const char *expected)
{
    char *text;
    cfgmux_status status = cfgmux_save_node_to_memory(node, &text, NULL, options, report);
    assert_outcome(status, text, expected);
    kept_stream kept;
    status = cfgmux_save_node(node, open_kept_stream(&kept), options, report);
    assert_outcome(status, close_kept_stream(&kept), expected);
}

static void assert_every_save(const char *json, const char *expected)
{
    cfgmux_doc *doc = load_or_fail("json", json, 0);
    char *text;
    cfgmux_status status = cfgmux_save(doc, &text, NULL, options, report);
    assert_outcome(status, text, expected);
    kept_stream kept;
    status = cfgmux_save_stream(doc, open_kept_stream(&kept), options, report);
    assert_outcome(status, close_kept_stream(&kept), expected);
    assert_node_saves(cfgmux_root(doc), expected);
    write_file("out", "");
    status = cfgmux_save_file(doc, "out", options, report);
    assert_outcome(status, read_file("out", NULL), expected);
    cfgmux_doc_free(doc);
}

START_TEST(a_wrong_writer_is_caught_wherever_the_text_goes)
{
    assert_every_save("{\"a\": \"b\"}", "a=b\n");
    assert_every_save("{\"a\": \"x\"}", NULL);
    assert_every_save("{\"a\": \"bc\"}", NULL);
    cfgmux_options_set_flags(options, CFGMUX_ONE_LINE, NULL);
    assert_every_save("{\"a\": \"b\"}", "a=b\n");
    assert_every_save("{\"a\": \"x\"}", NULL);
}
END_TEST

START_TEST(an_inner_node_is_read_back_by_itself)
{
    cfgmux_doc *doc = load_or_fail("json", "{\"g\": {\"a\": \"b\"}, \"h\": {\"a\": \"x\"}}", 0);
    assert_node_saves(cfgmux_member(cfgmux_root(doc), "g"), "a=b\n");
    assert_node_saves(cfgmux_member(cfgmux_root(doc), "h"), NULL);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(the_reader_gets_the_option_that_the_writer_followed)
{
    ck_assert_int_eq(cfgmux_options_set(options, "letters.sign", ":", NULL), CFGMUX_OK);
    assert_every_save("{\"a\": \"b\"}", "a:b\n");
    assert_every_save("{\"a\": \"x\"}", NULL);
}
END_TEST

START_TEST(a_schema_finds_the_free_text_of_an_inner_node)
{
    cfgmux_doc *described = load_or_fail("sc", "{job: {keys: {run: {type: \"listing\"}}}}", 0);
    cfgmux_schema *schema;
    ck_assert_int_eq(cfgmux_schema_from(cfgmux_root(described), NULL, &schema, NULL), CFGMUX_OK);
    cfgmux_options_set_schema(options, schema);
    ck_assert_int_eq(cfgmux_options_set(options, "from", "gcfg", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set(options, "to", "gcfg", NULL), CFGMUX_OK);
    static const char text[] = "job {\nrun {\nls -l | wc\n}\n}\n";
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_load(text, strlen(text), options, &doc, NULL), CFGMUX_OK);
    assert_node_saves(cfgmux_member(cfgmux_root(doc), "job"), "run {\nls -l | wc\n}\n");
    cfgmux_doc_free(doc);
    cfgmux_schema_free(schema);
    cfgmux_doc_free(described);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("read-back");
    TCase *all = tcase_create("all");
    tcase_add_checked_fixture(all, set_up, tear_down);
    tcase_add_test(all, a_wrong_writer_is_caught_wherever_the_text_goes);
    tcase_add_test(all, an_inner_node_is_read_back_by_itself);
    tcase_add_test(all, the_reader_gets_the_option_that_the_writer_followed);
    tcase_add_test(all, a_schema_finds_the_free_text_of_an_inner_node);
    suite_add_tcase(suite, all);
    return suite;
}
