/* Saving to files and streams: a file is whole, old or new, and every failure is told. */
#include "saving.h"

#include <cfgmux/edit.h>

#include <unistd.h>

/* ---- The format ------------------------------------------------------------------------------ */

START_TEST(the_extension_picks_the_format)
{
    save(sample, "a.INN", CFGMUX_OK);
    assert_file("a.INN", "a: 1\n");
    save(sample, "a.conf", CFGMUX_OK);
    assert_file("a.conf", "{\"a\": 1}");
    ck_assert_ptr_null(cfgmux_report_at(report, 0));
    save(sample, "a.jsno", CFGMUX_OK);
    assert_reported("a.jsno: note: the extension names no format, so the text stays json");
    save(sample, "a.xml", CFGMUX_USAGE);
    assert_reported("a format that cannot be written");
}
END_TEST

START_TEST(a_built_document_needs_a_format)
{
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_doc_new(NULL, &doc, NULL), CFGMUX_OK);
    save(doc, "a.conf", CFGMUX_USAGE);
    assert_reported("no format of its own");
    save(doc, "a.json", CFGMUX_OK);
    assert_file("a.json", "{}\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(missing_arguments_are_refused)
{
    char *text;
    save(NULL, "a.json", CFGMUX_USAGE);
    save(sample, "", CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_save_stream(sample, NULL, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_save_node(NULL, stdout, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_save(NULL, &text, NULL, NULL, NULL), CFGMUX_USAGE);
    ck_assert_ptr_null(text);
    ck_assert_int_eq(cfgmux_save_node_to_memory(NULL, &text, NULL, NULL, NULL), CFGMUX_USAGE);
}
END_TEST

START_TEST(comments_that_no_load_kept_are_noted)
{
    cfgmux_doc *doc = load_or_fail("inn", "# why\na: 1\n", 0);
    save(doc, "a.sc", CFGMUX_OK);
    assert_reported("only from a load with CFGMUX_KEEP_LAYOUT");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_kept_variable_goes_only_where_there_are_variables)
{
    static const char *const texts[] = {"{a: ${v}}", "{a: [{\"@tag\": \"${v}\"}]}",
                                        "{a: {\"@text\": \"${v}\"}}"};
    for (size_t i = 0; i < sizeof texts / sizeof texts[0]; i++) {
        cfgmux_doc *doc = load_or_fail("sc", texts[i], CFGMUX_KEEP_VARIABLES);
        save(doc, "a.gcfg", CFGMUX_UNSET_VARIABLE);
        assert_reported("gcfg has no variables");
        save(doc, "a.ini", CFGMUX_UNSET_VARIABLE);
        cfgmux_doc_free(doc);
    }
}
END_TEST

START_TEST(a_node_is_saved_as_a_root_with_its_tag_and_what_it_inherits)
{
    cfgmux_doc *doc = load_or_fail("inn", "a: 1\ng { b: 2; peer x { c: 3 } }", 0);
    cfgmux_options *options = cfgmux_options_new();
    const cfgmux_node *peer = cfgmux_search(cfgmux_root(doc), NULL, "peer");
    FILE *out = fopen("out", "w");
    ck_assert_int_eq(cfgmux_options_set_flags(options, CFGMUX_INHERIT, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_save_node(peer, out, options, report), CFGMUX_OK);
    assert_file("out", "@tag: x\nc: 3\nb: 2\na: 1\n");
    fclose(out);
    char *text;
    size_t length;
    ck_assert_int_eq(cfgmux_save_node_to_memory(peer, &text, &length, options, report), CFGMUX_OK);
    assert_file("out", text);
    ck_assert_uint_eq(length, strlen(text));
    free(text);
    cfgmux_options_free(options);
    cfgmux_doc_free(doc);
}
END_TEST

/* ---- Replacing ------------------------------------------------------------------------------- */

START_TEST(the_old_file_is_replaced_and_never_written_to)
{
    write_file("a.inn", "old: 1\n");
    add_hard_link("a.inn", "old.inn");
    save(sample, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 1\n");
    assert_file("old.inn", "old: 1\n");
    assert_reported("a.inn: warning: other hard links to the file keep the old text; --in-place");
}
END_TEST

START_TEST(in_place_keeps_hard_links_and_cuts_the_file)
{
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_set_flags(options, CFGMUX_IN_PLACE, NULL), CFGMUX_OK);
    write_file("a.inn", "a_longer_name: 1\n");
    add_hard_link("a.inn", "same.inn");
    ck_assert_int_eq(cfgmux_save_file(sample, "a.inn", options, report), CFGMUX_OK);
    assert_file("same.inn", "a: 1\n");
    ck_assert_int_eq(cfgmux_save_file(sample, "new.inn", options, report), CFGMUX_OK);
    assert_file("new.inn", "a: 1\n");
    ck_assert_ptr_null(cfgmux_report_at(report, 0));
    cfgmux_options_free(options);
}
END_TEST

START_TEST(paths_that_lead_nowhere_are_errors)
{
    write_file("folder.inn/file", "");
    save(sample, "missing/a.inn", CFGMUX_IO);
    assert_reported("No such file");
    save(sample, "folder.inn", CFGMUX_IO);
    assert_reported("Is a directory");
    save(sample, "folder.inn/file/a.inn", CFGMUX_IO);
    assert_reported(ON_WINDOWS ? "cannot write" : "Not a directory");
}
END_TEST

/* ---- Others who write ------------------------------------------------------------------------ */

START_TEST(a_change_on_disk_is_a_conflict)
{
    static const char *const changes[] = {"a: 7\n", "a: 1\nb: 2\n", "a: 1", NULL};
    for (size_t i = 0; i < sizeof changes / sizeof changes[0]; i++) {
        write_file("a.inn", "a: 1\n");
        cfgmux_doc *doc = edited("a.inn", "a", "2");
        if (changes[i])
            write_file("a.inn", changes[i]);
        else
            ck_assert_int_eq(unlink("a.inn"), 0);
        save(doc, "./a.inn", CFGMUX_CONFLICT);
        assert_reported("changed on disk");
        if (changes[i])
            assert_file("a.inn", changes[i]);
        save(doc, "b.inn", CFGMUX_OK);
        cfgmux_doc_free(doc);
    }
}
END_TEST

START_TEST(the_same_name_in_another_folder_is_another_file)
{
    write_file("a.inn", "a: 1\n");
    write_file("other/a.inn", "a: 7\n");
    cfgmux_doc *doc = edited("a.inn", "a", "2");
    ck_assert_int_eq(chdir("other"), 0);
    save(doc, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 2\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_save_is_no_conflict_with_the_next_and_one_without_changes_writes_nothing)
{
    write_file("a.inn", "a: 1\n");
    cfgmux_doc *doc = edited("a.inn", "a", "2");
    save(doc, "a.inn", CFGMUX_OK);
    add_hard_link("a.inn", "same");
    save(doc, "a.inn", CFGMUX_OK);
    write_file("same", "a: 0\n");
    assert_file("a.inn", "a: 0\n");
    write_file("same", "a: 2\n");
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "a", "3", NULL), CFGMUX_OK);
    save(doc, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 3\n");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(no_file_is_replaced_unless_all_can_be)
{
    write_file("a.inn", "a: 1\ng <part>\n");
    write_file("part", "b: 1\n");
    cfgmux_doc *doc = edited("a.inn", "a", "2");
    char *text;
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "g.b", "2", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_save(doc, &text, NULL, NULL, report), CFGMUX_REFUSED);
    assert_reported("this included file has edits");
    save(doc, "part", CFGMUX_USAGE);
    write_file("part", "b: 7\n");
    save(doc, "a.inn", CFGMUX_CONFLICT);
    assert_file("a.inn", "a: 1\ng <part>\n");
    write_file("part", "b: 1\n");
    save(doc, "a.inn", CFGMUX_OK);
    assert_file("a.inn", "a: 2\ng <part>\n");
    assert_file("part", "b: 2\n");
    cfgmux_doc_free(doc);
}
END_TEST

Suite *test_suite(void)
{
    return SAVING_SUITE("save", the_extension_picks_the_format, a_built_document_needs_a_format,
                        missing_arguments_are_refused, comments_that_no_load_kept_are_noted,
                        a_kept_variable_goes_only_where_there_are_variables,
                        a_node_is_saved_as_a_root_with_its_tag_and_what_it_inherits,
                        the_old_file_is_replaced_and_never_written_to,
                        in_place_keeps_hard_links_and_cuts_the_file,
                        paths_that_lead_nowhere_are_errors, a_change_on_disk_is_a_conflict,
                        the_same_name_in_another_folder_is_another_file,
                        a_save_is_no_conflict_with_the_next_and_one_without_changes_writes_nothing,
                        no_file_is_replaced_unless_all_can_be);
}
