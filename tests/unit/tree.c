/* Walking a loaded tree, and what its nodes know about themselves. */
#include "support.h"

static bool is(cfgmux_text text, const char *wanted)
{
    return text.length == strlen(wanted) && memcmp(text.data, wanted, text.length) == 0;
}

static const cfgmux_node *node_at(const cfgmux_doc *doc, const char *path)
{
    const cfgmux_node *node = NULL;
    ck_assert_int_eq(cfgmux_get_node(cfgmux_root(doc), path, &node, NULL), CFGMUX_OK);
    return node;
}

static cfgmux_status list_name_and_text(void *listing, const cfgmux_node *node)
{
    const cfgmux_text name = cfgmux_name_of(node), text = cfgmux_text_of(node);
    const size_t used = strlen(listing);
    snprintf((char *)listing + used, 200 - used, "%.*s=%.*s ", (int)name.length, name.data,
             (int)text.length, text.data);
    return CFGMUX_OK;
}

START_TEST(members_keep_order_kind_and_spelling)
{
    cfgmux_doc *doc = load_or_fail("gcfg", "a 1.10\nb \"x\\ty\"\na on\nv (1, 2)\n", 0);
    const cfgmux_node *root = cfgmux_root(doc);
    char listing[200] = "";
    for (const cfgmux_node *node = cfgmux_first(root); node; node = cfgmux_next(node)) {
        ck_assert_ptr_eq(cfgmux_parent(node), root);
        list_name_and_text(listing, node);
    }
    ck_assert_str_eq(listing, "a=1.10 b=x\ty a=on v= ");
    ck_assert_int_eq(cfgmux_kind_of(cfgmux_member(root, "a")), CFGMUX_REAL);
    ck_assert_uint_eq(cfgmux_count(cfgmux_member(root, "v")), 2);
    ck_assert(is(cfgmux_name_of(node_at(doc, "v[1]")), ""));
    ck_assert_str_eq(cfgmux_doc_format(doc), "gcfg");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(null_is_allowed_everywhere)
{
    char path[4] = "old";
    ck_assert(!cfgmux_root(NULL) && !cfgmux_doc_format(NULL) && !cfgmux_tag(NULL));
    ck_assert(!cfgmux_first(NULL) && !cfgmux_next(NULL) && !cfgmux_parent(NULL));
    ck_assert(!cfgmux_member(NULL, "a") && !cfgmux_search(NULL, NULL, "a"));
    ck_assert(is(cfgmux_name_of(NULL), "") && is(cfgmux_text_of(NULL), ""));
    ck_assert_uint_eq(cfgmux_count(NULL) + cfgmux_position_of(NULL).line, 0);
    ck_assert_uint_eq(cfgmux_path_of(NULL, path, sizeof path), 0);
    ck_assert_str_eq(path, "");
    ck_assert_int_eq(cfgmux_kind_of(NULL), CFGMUX_NULL);
}
END_TEST

START_TEST(nodes_know_their_position)
{
    cfgmux_doc *doc = load_or_fail("sc", "{ é: 1, \"q\": 2\r\n\t\"\\n\": [\"x\",\r`y`] }", 0);
    static const struct {
        const char *path;
        size_t line, column;
    } wanted[] = {{"é", 1, 3}, {"q", 1, 9}, {"\"\\n\"[0]", 2, 9}, {"\"\\n\"[1]", 3, 1}};
    for (size_t i = 0; i < sizeof wanted / sizeof *wanted; i++) {
        const cfgmux_position at = cfgmux_position_of(node_at(doc, wanted[i].path));
        ck_assert_str_eq(at.file, "<memory>");
        ck_assert_uint_eq(at.line, wanted[i].line);
        ck_assert_uint_eq(at.column, wanted[i].column);
    }
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(the_path_of_a_node_leads_back_to_it)
{
    cfgmux_doc *doc =
        load_or_fail("json",
                     "{\"p\": [{\"@tag\": 1, \"a.b\": 2}, {\"@tag\": \"t\"}, {\"@tag\": \"t\"}],"
                     " \"\": [[0, {\"\\n\\\"\": 1, \"**\": 2}]]}",
                     0);
    static const char *const paths[] = {"p[\"1\"].\"a.b\"", "p[2].@tag", "\"\"[0][1].\"\\x0a\\\"\"",
                                        "\"\"[0][1].\"**\""};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        char path[64];
        ck_assert_uint_eq(cfgmux_path_of(node_at(doc, paths[i]), path, sizeof path),
                          strlen(paths[i]));
        ck_assert_str_eq(path, paths[i]);
    }
    char cut[4];
    ck_assert_uint_eq(cfgmux_path_of(node_at(doc, paths[1]), cut, sizeof cut), strlen(paths[1]));
    ck_assert_str_eq(cut, "p[2");
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(search_is_depth_first_in_every_dialect)
{
    cfgmux_doc *inn = load_or_fail("inn", "p a { g { p b { } } } p: 1\np c { }", 0);
    cfgmux_doc *sc =
        load_or_fail("sc", "{p: [{`@tag`: `a`, g: {p: {`@tag`: `b`}}}, 1, {`@tag`: `c`}]}", 0);
    for (int i = 0; i < 2; i++) {
        const cfgmux_node *root = cfgmux_root(i ? sc : inn);
        char listing[200] = "";
        for (const cfgmux_node *group = NULL; (group = cfgmux_search(root, group, "p"));)
            list_name_and_text(listing, cfgmux_tag(group));
        ck_assert_str_eq(listing, "@tag=a @tag=b @tag=c ");
    }
    cfgmux_doc_free(inn);
    cfgmux_doc_free(sc);
}
END_TEST

START_TEST(effective_parameters_come_nearest_first)
{
    cfgmux_doc *doc =
        load_or_fail("inn", "a: 1; b: 1; c: 1\ng { b: 2; d: 2\nh { c: 3\ni { } } }", 0);
    char listing[200] = "";
    ck_assert_int_eq(cfgmux_each_parameter(node_at(doc, "g.h"), list_name_and_text, listing), 0);
    ck_assert_str_eq(listing, "c=3 b=2 d=2 a=1 ");
    ck_assert_ptr_null(cfgmux_member(node_at(doc, "g.h"), "a"));
    ck_assert_int_eq(cfgmux_each(cfgmux_root(doc), "g.h.a", CFGMUX_NO_INHERITANCE,
                                 list_name_and_text, listing, NULL),
                     CFGMUX_NOT_FOUND);
    ck_assert_int_eq(cfgmux_each_parameter(node_at(doc, "a"), list_name_and_text, listing),
                     CFGMUX_USAGE);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(several_matches_name_their_lines)
{
    cfgmux_doc *doc = load_or_fail("gcfg", "k 1\nn 2\nk 3\n", 0);
    cfgmux_report *report = cfgmux_report_new();
    const cfgmux_node *node = NULL;
    ck_assert_int_eq(cfgmux_get_node(cfgmux_root(doc), "x", &node, report), CFGMUX_NOT_FOUND);
    ck_assert_ptr_null(cfgmux_report_at(report, 0));
    ck_assert_int_eq(cfgmux_get_node(cfgmux_root(doc), "k", &node, report), CFGMUX_SEVERAL);
    assert_contains(cfgmux_report_at(report, 0)->text, "lines 1, 3;");
    ck_assert_ptr_null(node);
    cfgmux_report_free(report);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(a_list_is_taken_whole_only_when_asked)
{
    cfgmux_doc *doc = load_or_fail("json", "{\"l\": [7], \"s\": 1}", 0);
    const cfgmux_node *root = cfgmux_root(doc), *list = NULL;
    ck_assert_int_eq(cfgmux_get_list(root, "s", &list, NULL), CFGMUX_BAD_VALUE);
    ck_assert_int_eq(cfgmux_get_list(root, "x", &list, NULL), CFGMUX_NOT_FOUND);
    ck_assert_int_eq(cfgmux_get_list(root, "**.l", &list, NULL), CFGMUX_OK);
    ck_assert_ptr_eq(cfgmux_first(list), node_at(doc, "l"));
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(c_strings_stay_valid_as_more_are_asked_for)
{
    char text[2000] = "";
    for (int i = 0; i < 100; i++)
        snprintf(text + strlen(text), 20, "k=v%d\n", i);
    cfgmux_doc *doc = load_or_fail("ini", text, 0);
    const char *strings[100] = {0}, *again = NULL;
    size_t count = 0;
    for (const cfgmux_node *node = cfgmux_first(cfgmux_root(doc)); node; node = cfgmux_next(node))
        ck_assert_int_eq(cfgmux_get_string(node, NULL, &strings[count++], NULL), CFGMUX_OK);
    ck_assert_uint_eq(count, 100);
    ck_assert_int_eq(cfgmux_get_string(cfgmux_root(doc), "k[0]", &again, NULL), CFGMUX_OK);
    ck_assert_ptr_eq(again, strings[0]);
    ck_assert_str_eq(strings[0], "v0");
    ck_assert_str_eq(strings[99], "v99");
    cfgmux_doc_free(doc);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("tree", members_keep_order_kind_and_spelling, null_is_allowed_everywhere,
                    nodes_know_their_position, the_path_of_a_node_leads_back_to_it,
                    search_is_depth_first_in_every_dialect, effective_parameters_come_nearest_first,
                    several_matches_name_their_lines, a_list_is_taken_whole_only_when_asked,
                    c_strings_stay_valid_as_more_are_asked_for);
}
