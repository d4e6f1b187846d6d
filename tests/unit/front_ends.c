/* The front-end interface, through tables that no built-in format needs. */
#include "support.h"

#include <cfgmux/edit.h>
#include <cfgmux/spelling.h>
#include <cfgmux/token.h>

#include <stddef.h>

static cfgmux_format copy_of(const char *name)
{
    cfgmux_format format = {0};
    for (size_t i = 0; !format.name || strcmp(format.name, name) != 0; i++)
        format = *cfgmux_format_at(NULL, i);
    format.name = "mine";
    format.extensions = format.file_names = NULL;
    format.variants = NULL;
    return format;
}

/* The text as one line of JSON, or else the messages of its load. */
static void assert_reads(const cfgmux_format *format, const char *text, const char *fragment)
{
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_report *report = cfgmux_report_new();
    ck_assert_int_eq(cfgmux_options_add_format(options, format, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set(options, "from", format->name, NULL), CFGMUX_OK);
    cfgmux_doc *doc;
    char *result = cfgmux_load(text, strlen(text), options, &doc, report)
                       ? report_as_string(report)
                       : save_or_fail(doc, "json", CFGMUX_ONE_LINE);
    assert_contains(result, fragment);
    free(result);
    cfgmux_doc_free(doc);
    cfgmux_report_free(report);
    cfgmux_options_free(options);
}

START_TEST(values_and_groups_have_their_own_rules_for_repeats)
{
    cfgmux_format format = copy_of("ini");
    format.repeated_groups = CFGMUX_REPEATS_MERGE;
    assert_reads(&format, "[s]\na=1\n[s]\na=2\n", "{\"s\": {\"a\": [\"1\", \"2\"]}}");
    format.repeated_values = CFGMUX_REPEATS_REPLACE;
    assert_reads(&format, "[s]\na=1\n[s]\na=2\n", "{\"s\": {\"a\": \"2\"}}");
    format.repeated_groups = CFGMUX_REPEATS_FAIL;
    assert_reads(&format, "[s]\n[s]\n", ":2:2: error: found a duplicate of 's'");
}
END_TEST

START_TEST(folded_names_are_repeats_at_their_own_level_only)
{
    cfgmux_format format = copy_of("ini");
    format.repeated_values = format.repeated_groups = CFGMUX_REPEATS_MERGE;
    format.inner_folding = CFGMUX_FOLD_CASE | CFGMUX_FOLD_DASHES | CFGMUX_FOLD_BLANKS;
    assert_reads(&format, "[s]\nA-b=1\na _ B=2\n[S]\n", "{\"s\": {\"a _ B\": \"2\"}, \"S\": {}}");
}
END_TEST

/* Each line is two letters: a group, and a member to add to it. */
static bool read_pairs(cfgmux_reader *reader, const cfgmux_input *input)
{
    for (const char *at = input->text; *at; at += 3) {
        const cfgmux_token group = cfgmux_bare_token(at, at + 1, CFGMUX_STRING);
        const cfgmux_token member = cfgmux_bare_token(at + 1, at + 2, CFGMUX_STRING);
        const cfgmux_token bracket = cfgmux_bare_token(at, at, CFGMUX_GROUP);
        const cfgmux_node *known = cfgmux_read_find(reader, &group, NULL, NULL);
        if (!(known ? cfgmux_read_reopen(reader, known, CFGMUX_DOTTED, &group, &bracket)
                    : cfgmux_read_open_as(reader, CFGMUX_DOTTED, &group, NULL, &bracket)) ||
            !cfgmux_read_scalar(reader, &member, &member) ||
            !cfgmux_read_close(reader, at + 2, at + 2))
            return false;
    }
    return true;
}

START_TEST(a_group_is_reopened_among_few_or_many)
{
    const cfgmux_format format = {CFGMUX_FORMAT_VERSION, .name = "pairs", .read = read_pairs,
                                  .repeated_values = CFGMUX_REPEATS_FAIL};
    assert_reads(&format, "ax\nby\naz\n",
                 "{\"a\": {\"x\": \"x\", \"z\": \"z\"}, \"b\": {\"y\": \"y\"}}");
    assert_reads(&format, "ax\nby\nax\n", ":3:2: error: found a duplicate of 'x'");
    assert_reads(
        &format,
        "ax\nbx\ncx\ndx\nex\nfx\ngx\nhx\nix\njx\nkx\nlx\nmx\nnx\nox\npx\nqx\nrx\nsx\nby\ntx\nby\n",
        ":22:2: error: found a duplicate of 'y'");
}
END_TEST

/* A program of release 1.0.0 copies only the fields that it knows, and the version with them. */
START_TEST(a_short_copy_of_a_built_in_table_outlives_its_options)
{
    const cfgmux_format whole = copy_of("json");
    const size_t size = offsetof(cfgmux_format, file_names);
    cfgmux_format *format = malloc(size);
    ck_assert_ptr_nonnull(format);
    memcpy(format, &whole, size);
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq((cfgmux_options_add_format)(options, format, NULL), CFGMUX_OK);
    ck_assert_ptr_eq(cfgmux_format_at(options, 0), format);
    ck_assert_int_eq(cfgmux_options_set(options, "from", "mine", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL), CFGMUX_OK);
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_load("{ \"a\" : 1 }", 11, options, &doc, NULL), CFGMUX_OK);
    cfgmux_options_free(options);

    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "a", "2", NULL), CFGMUX_OK);
    char *text = save_or_fail(doc, NULL, 0);
    ck_assert_str_eq(text, "{ \"a\" : 2 }");
    free(text);
    cfgmux_doc_free(doc);
    free(format);
}
END_TEST

/* A block that ends where the table did in release 1.1.0, so that a sanitizer sees any overrun. */
static void *cut_to(const void *table, size_t size)
{
    void *copy = malloc(size);
    ck_assert_ptr_nonnull(copy);
    return memcpy(copy, table, size);
}

static cfgmux_format *as_version_2(const cfgmux_format *format)
{
    return cut_to(format, offsetof(cfgmux_format, foreign_files));
}

START_TEST(a_table_of_version_2_keeps_its_variants_and_outlives_its_options)
{
    cfgmux_format whole = copy_of("ini");
    cfgmux_spelling spelling = *whole.spelling;
    spelling.assign = ": ";
    whole.version = 2;
    cfgmux_format *format = as_version_2(&whole);
    whole.file_names = "special";
    whole.base = format;
    whole.spelling =
        cut_to(&spelling, offsetof(cfgmux_spelling, other_assign) + sizeof spelling.other_assign);
    whole.repeated_values = CFGMUX_REPEATS_REPLACE;
    cfgmux_format *variant = as_version_2(&whole);
    const cfgmux_format *const variants[] = {variant, NULL};
    memcpy((char *)format + offsetof(cfgmux_format, variants), &(const void *){variants},
           sizeof(void *));

    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_add_format(options, format, NULL), CFGMUX_OK);
    ck_assert_ptr_eq(cfgmux_format_at(options, 0), format);
    ck_assert_ptr_eq(cfgmux_format_for(options, "special"), format);
    ck_assert_int_eq(cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL), CFGMUX_OK);
    enter_scratch_folder();
    write_file("special", "a=1\na=2\n");
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_load_file("special", options, &doc, NULL), CFGMUX_OK);
    cfgmux_options_free(options);

    ck_assert_uint_eq(cfgmux_count(cfgmux_root(doc)), 1);
    char *text = save_or_fail(doc, NULL, CFGMUX_REWRITE);
    ck_assert_str_eq(text, "a: 2\n");
    free(text);
    cfgmux_doc_free(doc);
    free((void *)whole.spelling);
    free(variant);
    free(format);
}
END_TEST

/* The copy states the library's version, and what follows its last field is none of its own. */
START_TEST(an_old_program_s_copy_of_a_built_in_table_ends_where_its_version_did)
{
    cfgmux_format format = *cfgmux_format_for(NULL, "inn.conf");
    const size_t size = offsetof(cfgmux_format, foreign_files);
    memset((char *)&format + size, 0xff, sizeof format - size);
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_add_format_(options, &format, NULL, 2), CFGMUX_OK);
    ck_assert_ptr_eq(cfgmux_format_at(options, 0), &format);
    ck_assert_ptr_eq(cfgmux_format_for(options, "a.inn"), &format);
    ck_assert_ptr_eq(cfgmux_format_for(options, "readers.conf"),
                     cfgmux_format_for(NULL, "readers.conf"));
    cfgmux_options_free(options);
}
END_TEST

static void assert_detects(const cfgmux_options *options, const char *path, const char *name,
                           cfgmux_certainty certainty)
{
    cfgmux_doc *doc;
    write_file(path, "{}");
    ck_assert_int_eq(cfgmux_load_file(path, options, &doc, NULL), CFGMUX_OK);
    ck_assert_str_eq(cfgmux_doc_format(doc), name);
    ck_assert_int_eq(cfgmux_doc_certainty(doc), certainty);
    cfgmux_doc_free(doc);
}

START_TEST(file_names_are_patterns_on_the_end_of_the_path)
{
    cfgmux_format format = copy_of("json");
    format.bid = NULL;
    format.file_names = "apprc,app/**/*.conf,.app.*";
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_add_format(options, &format, NULL), CFGMUX_OK);
    enter_scratch_folder();
    assert_detects(options, "d/apprc", "mine", CFGMUX_KNOWN);
    assert_detects(options, "myapprc", "json", CFGMUX_GUESSED);
    assert_detects(options, "app/a.conf", "mine", CFGMUX_KNOWN);
    assert_detects(options, "app/b/c/a.conf", "mine", CFGMUX_KNOWN);
    assert_detects(options, "myapp/a.conf", "json", CFGMUX_GUESSED);
    assert_detects(options, ".app.local", "mine", CFGMUX_KNOWN);
    assert_detects(options, ".app.sc", "sc", CFGMUX_KNOWN);
    assert_detects(options, "fstab", "json", CFGMUX_FOREIGN);
    cfgmux_options_free(options);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("front ends", values_and_groups_have_their_own_rules_for_repeats,
                    folded_names_are_repeats_at_their_own_level_only,
                    a_group_is_reopened_among_few_or_many,
                    a_short_copy_of_a_built_in_table_outlives_its_options,
                    a_table_of_version_2_keeps_its_variants_and_outlives_its_options,
                    an_old_program_s_copy_of_a_built_in_table_ends_where_its_version_did,
                    file_names_are_patterns_on_the_end_of_the_path);
}
