/* Writers of a third party, made from cfgmux/spelling.h alone. They borrow built-in readers. */
#include "support.h"

#include <cfgmux/spelling.h>

static const char *word(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->text.length == 0 || !CFGMUX_ALL_IN(item, "azAZ09-."))
        return "text that is not one word";
    return cfgmux_put_item(output, item);
}

static const cfgmux_spelling flat = {
    .shape = CFGMUX_FLAT, .assign = "=", .name = word, .scalar = word};

/* Saves `json` to a file, so that it is read back. Gives its text, or else the messages. */
static char *convert(const char *json, const char *reader, const cfgmux_spelling *spelling)
{
    cfgmux_format format = {0};
    for (size_t i = 0; !format.name || strcmp(format.name, reader) != 0; i++)
        format = *cfgmux_format_at(NULL, i);
    format.name = format.extensions = "mine";
    format.spelling = spelling;

    cfgmux_options *options = cfgmux_options_new();
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc = load_or_fail("json", json, CFGMUX_KEEP_LAYOUT);
    ck_assert_int_eq(cfgmux_options_add_format(options, &format, NULL), CFGMUX_OK);
    enter_scratch_folder();
    char *text = cfgmux_save_file(doc, "a.mine", options, report) ? report_as_string(report)
                                                                  : read_file("a.mine", NULL);
    cfgmux_doc_free(doc);
    cfgmux_report_free(report);
    cfgmux_options_free(options);
    return text;
}

static void assert_gives(const char *json, const char *reader, const cfgmux_spelling *spelling,
                         const char *fragment)
{
    char *text = convert(json, reader, spelling);
    assert_contains(text, fragment);
    free(text);
}

START_TEST(a_flat_format_joins_all_nesting_into_names)
{
    assert_gives("{\"a\": 1, // dropped\n \"g\": {\"l\": [\"x\", \"y\"], \"h\": {\"k\": true}},"
                 " \"peer\": [{\"@tag\": \"t\", \"n\": 1}, {\"n\": 2}]}",
                 "ini", &flat, "a=1\ng.l=x\ng.l=y\ng.h.k=true\npeer.t.n=1\npeer.1.n=2\n");
}
END_TEST

START_TEST(a_flat_format_refuses_what_leaves_no_key_or_takes_another)
{
    assert_gives("{\"g\": {}}", "ini", &flat, "g: mine cannot hold an empty group");
    assert_gives("{\"n\": null}", "ini", &flat, "n: mine cannot hold null");
    assert_gives("{\"a.b\": 1, \"a\": {\"b\": 2}}", "ini", &flat, "collide as 'a.b'");
    assert_gives("{\"k\": \"a b\"}", "ini", &flat, "k: mine cannot hold text that is not one word");
}
END_TEST

static const char *bare_if_allowed(cfgmux_output *output, const cfgmux_item *item)
{
    const size_t quotes = item->style != CFGMUX_BARE;
    cfgmux_put(output, "\"", quotes);
    cfgmux_put_item(output, item);
    cfgmux_put(output, "\"", quotes);
    return NULL;
}

START_TEST(a_string_that_looks_typed_is_never_offered_bare)
{
    const cfgmux_spelling objects = {.shape = CFGMUX_OBJECTS,
                                     .traits = CFGMUX_HAS_TYPES | CFGMUX_HAS_NULL,
                                     .assign = ": ",
                                     .group_open = "{",
                                     .group_close = "}",
                                     .name = word,
                                     .scalar = bare_if_allowed};
    assert_gives("{\"a\": \"null\", \"b\": \"true\", \"c\": \"-1\", \"d\": null, \"e\": -1}", "sc",
                 &objects, "{\na: \"null\"\nb: \"true\"\nc: \"-1\"\nd: null\ne: -1\n}\n");
}
END_TEST

START_TEST(text_that_a_faulty_writer_spoils_is_not_saved)
{
    cfgmux_spelling careless = flat;
    careless.scalar = cfgmux_put_item;
    assert_gives("{\"k\": \" padded\"}", "ini", &careless, "does not read back as it was meant");
    assert_gives("{\"k\": \"v\\nj=w\"}", "ini", &careless, "does not read back as it was meant");
    assert_gives("{\"k\": \"v\\n[\"}", "ini", &careless, "does not read back as it was meant");
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("spelling", a_flat_format_joins_all_nesting_into_names,
                    a_flat_format_refuses_what_leaves_no_key_or_takes_another,
                    a_string_that_looks_typed_is_never_offered_bare,
                    text_that_a_faulty_writer_spoils_is_not_saved);
}
