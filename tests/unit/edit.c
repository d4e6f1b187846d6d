/* The calls of cfgmux/edit.h. tests/cases has the many layouts that the tool can reach. */
#include "support.h"

#include <cfgmux/edit.h>

#define TEXT(literal) ((cfgmux_text){literal, sizeof(literal) - 1})
#define OK(call) ck_assert_int_eq(call, CFGMUX_OK)

static cfgmux_doc *editable(const char *format, const char *text)
{
    return load_or_fail(format, text, CFGMUX_KEEP_LAYOUT);
}

static const cfgmux_node *at(const cfgmux_doc *doc, const char *path)
{
    const cfgmux_node *node = NULL;
    if (cfgmux_get_list(cfgmux_root(doc), path, &node, NULL))
        OK(cfgmux_get_node(cfgmux_root(doc), path, &node, NULL));
    return node;
}

/* Also frees the document. */
static void assert_saves(cfgmux_doc *doc, const char *format, unsigned flags, const char *expected)
{
    char *text = save_or_fail(doc, format, flags);
    ck_assert_str_eq(text, expected);
    free(text);
    cfgmux_doc_free(doc);
}

static void assert_comment(const cfgmux_doc *doc, const char *path, cfgmux_comment_place place,
                           const char *expected)
{
    ck_assert_str_eq(cfgmux_comment_of(at(doc, path), place).data, expected);
}

START_TEST(builds_a_document)
{
    cfgmux_doc *doc;
    const cfgmux_node *peer;
    OK(cfgmux_doc_new(NULL, &doc, NULL));
    ck_assert_ptr_null(cfgmux_doc_format(doc));
    OK(cfgmux_set(doc, cfgmux_root(doc), "peer[a].port", "119", NULL));
    OK(cfgmux_set_as(doc, cfgmux_root(doc), "peer[b]", CFGMUX_GROUP, NULL, &peer, NULL));
    OK(cfgmux_append(doc, peer, "hosts", "x", NULL));
    OK(cfgmux_append_as(doc, peer, "hosts", CFGMUX_STRING, "1", NULL, NULL));
    OK(cfgmux_set(doc, peer, "@text", "5", NULL));
    OK(cfgmux_insert(doc, cfgmux_root(doc), NULL, TEXT("a.\0"), CFGMUX_STRING, TEXT("\0"), NULL,
                     NULL));
    assert_saves(
        doc, "json", CFGMUX_ONE_LINE,
        "{\"peer\": [{\"@tag\": \"a\", \"port\": 119}, {\"@tag\": \"b\", \"@text\": \"5\", "
        "\"hosts\": [\"x\", \"1\"]}], \"a.\\u0000\": \"\\u0000\"}\n");
}
END_TEST

START_TEST(builds_a_list_as_the_root)
{
    cfgmux_doc *doc;
    OK(cfgmux_doc_new(NULL, &doc, NULL));
    OK(cfgmux_set_as(doc, cfgmux_root(doc), NULL, CFGMUX_LIST, NULL, NULL, NULL));
    OK(cfgmux_append(doc, cfgmux_root(doc), NULL, "1", NULL));
    OK(cfgmux_set_as(doc, cfgmux_root(doc), "[1]", CFGMUX_LIST, NULL, NULL, NULL));
    OK(cfgmux_set(doc, cfgmux_root(doc), "[1].a", "on", NULL));
    assert_saves(doc, "json", CFGMUX_ONE_LINE, "[1, [{\"a\": true}]]\n");
}
END_TEST

START_TEST(inserts_before_a_child)
{
    cfgmux_doc *doc = editable("sc", "{\n  a: [1, 3]\n  // about c\n  c: 3\n}\n");
    OK(cfgmux_insert(doc, at(doc, "a"), at(doc, "a[1]"), TEXT(""), CFGMUX_INT, TEXT("2"), NULL,
                     NULL));
    OK(cfgmux_insert(doc, cfgmux_root(doc), at(doc, "c"), TEXT("b"), CFGMUX_BOOL, TEXT("on"), NULL,
                     NULL));
    OK(cfgmux_insert(doc, cfgmux_root(doc), at(doc, "a"), TEXT("0 1"), CFGMUX_NULL, TEXT(""), NULL,
                     NULL));
    assert_saves(doc, NULL, 0,
                 "{\n  \"0 1\": null\n  a: [1, 2, 3]\n  b: true\n  // about c\n  c: 3\n}\n");
}
END_TEST

START_TEST(inserts_before_a_document_without_a_marker)
{
    static const char *const rows[][3] = {
        {"%YAML 1.2\n---\na\n--- b\n", "[0]", "--- x\n...\n%YAML 1.2\n---\na\n--- b\n"},
        {"a\n...\nb\n", "[1]", "a\n--- x\n...\nb\n"}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        cfgmux_doc *doc = editable("yaml", rows[i][0]);
        OK(cfgmux_insert(doc, cfgmux_root(doc), at(doc, rows[i][1]), TEXT(""), CFGMUX_STRING,
                         TEXT("x"), NULL, NULL));
        assert_saves(doc, NULL, 0, rows[i][2]);
    }
    cfgmux_doc *doc = editable("yaml", "a\n...\n# c\nb\n--- z\n");
    OK(cfgmux_move(doc, at(doc, "[2]"), cfgmux_root(doc), at(doc, "[0]"), TEXT(""), NULL, NULL));
    assert_saves(doc, NULL, 0, "--- z\n---\na\n...\n# c\nb\n");
}
END_TEST

START_TEST(refuses_what_the_format_cannot_hold)
{
    const char *text = "a: [ x ]\ng { }\nh { }\n";
    cfgmux_doc *doc = editable("inn", text);
    const cfgmux_text none = {0};
    const cfgmux_status refusals[] = {
        cfgmux_insert(doc, cfgmux_root(doc), NULL, TEXT("a"), CFGMUX_INT, TEXT("1"), NULL, NULL),
        cfgmux_insert(doc, cfgmux_root(doc), at(doc, "h"), TEXT("b"), CFGMUX_INT, TEXT("1"), NULL,
                      NULL),
        cfgmux_insert(doc, cfgmux_root(doc), at(doc, "a"), TEXT("i"), CFGMUX_GROUP, none, NULL,
                      NULL),
        cfgmux_insert(doc, at(doc, "a"), NULL, none, CFGMUX_LIST, none, NULL, NULL),
        cfgmux_set(doc, cfgmux_root(doc), "g.@text", "x", NULL),
        cfgmux_set(doc, cfgmux_root(doc), "@tag", "x", NULL),
        cfgmux_set_as(doc, cfgmux_root(doc), "new[t].inner.k", CFGMUX_NULL, NULL, NULL, NULL),
        cfgmux_set_as(doc, cfgmux_root(doc), "g.a[1]", CFGMUX_NULL, NULL, NULL, NULL),
    };
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++)
        ck_assert_msg(refusals[i] == CFGMUX_REFUSED, "call %zu gave %d", i, refusals[i]);
    assert_saves(doc, NULL, 0, text);
}
END_TEST

START_TEST(refuses_wrong_arguments)
{
    cfgmux_doc *doc = editable("sc", "{ a: 1, g: { b: 2 } }"), *other = editable("sc", "{}");
    const cfgmux_node *gone = at(doc, "g.b");
    OK(cfgmux_delete(doc, cfgmux_root(doc), "g", NULL));
    const cfgmux_text none = {0};
    const cfgmux_status faults[] = {
        cfgmux_doc_new(NULL, NULL, NULL),
        cfgmux_delete(doc, NULL, "a", NULL),
        cfgmux_set(NULL, NULL, "a", "1", NULL),
        cfgmux_set(doc, cfgmux_root(doc), "a", NULL, NULL),
        cfgmux_set(doc, cfgmux_root(doc), "a[", "1", NULL),
        cfgmux_set(doc, gone, NULL, "1", NULL),
        cfgmux_set(doc, cfgmux_root(other), "a", "1", NULL),
        cfgmux_set_as(doc, cfgmux_root(doc), "a", (cfgmux_kind)(CFGMUX_WORD + 1), "", NULL, NULL),
        cfgmux_insert(doc, cfgmux_root(doc), NULL, none, CFGMUX_NULL, none, NULL, NULL),
        cfgmux_insert(doc, cfgmux_root(doc), gone, TEXT("n"), CFGMUX_NULL, none, NULL, NULL),
        cfgmux_set_comment(doc, at(doc, "a"), CFGMUX_AT_END, "x", NULL),
        cfgmux_set_comment(doc, at(doc, "a"), CFGMUX_TRAILING, "x\ny", NULL),
    };
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
        ck_assert_msg(faults[i] == CFGMUX_USAGE, "call %zu gave %d", i, faults[i]);
    ck_assert_int_eq(cfgmux_text_of(gone).data[0], '2');
    cfgmux_doc_free(other);
    assert_saves(doc, NULL, 0, "{ a: 1 }");
}
END_TEST

START_TEST(needs_the_layout)
{
    cfgmux_doc *doc = load_or_fail("inn", "# c\na: 1\n", 0);
    cfgmux_report *report = cfgmux_report_new();
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "a", "2", report), CFGMUX_USAGE);
    assert_contains(cfgmux_report_at(report, 0)->text, "CFGMUX_KEEP_LAYOUT");
    assert_comment(doc, "a", CFGMUX_BEFORE, "");
    cfgmux_report_free(report);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(keeps_the_depth_limit)
{
    cfgmux_options *options = cfgmux_options_new();
    OK(cfgmux_options_set_limit(options, CFGMUX_MAX_DEPTH, 3, NULL));
    OK(cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL));
    cfgmux_doc *doc;
    char path[32] = "a", text[64] = "{}";
    cfgmux_status edited = CFGMUX_OK;
    for (int depth = 1; !edited; depth++) {
        OK(cfgmux_load("{}", 2, options, &doc, NULL));
        edited = cfgmux_set_as(doc, cfgmux_root(doc), path, CFGMUX_GROUP, NULL, NULL, NULL);
        ck_assert_uint_eq(cfgmux_count(cfgmux_root(doc)), !edited);
        cfgmux_doc_free(doc);

        char inner[sizeof text];
        memcpy(inner, text, sizeof text);
        snprintf(text, sizeof text, "{a:%.40s}", inner);
        ck_assert_int_eq(cfgmux_load(text, strlen(text), options, &doc, NULL), edited);
        cfgmux_doc_free(doc);
        memcpy(path + strlen(path), ".a", 3);
    }
    ck_assert_int_eq(edited, CFGMUX_LIMIT);
    cfgmux_options_free(options);
}
END_TEST

static const cfgmux_node *look_up(void *user, const char *name)
{
    return cfgmux_member(cfgmux_root(user), name);
}

START_TEST(a_variable_is_set_whole_or_not_at_all)
{
    cfgmux_doc *values = load_or_fail("sc", "{ v: { k: 1 }, s: \"x\" }", 0), *doc;
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_variable_lookup(options, look_up, values);
    OK(cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL));
    const char *text = "{ a: ${v}, b: ${s} }";
    OK(cfgmux_load(text, strlen(text), options, &doc, NULL));
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "a.k", "2", NULL), CFGMUX_REFUSED);
    ck_assert_int_eq(cfgmux_delete(doc, cfgmux_root(doc), "a.k", NULL), CFGMUX_REFUSED);
    OK(cfgmux_set(doc, cfgmux_root(doc), "b", "2", NULL));
    assert_saves(doc, NULL, 0, "{ a: ${v}, b: 2 }");
    cfgmux_options_free(options);
    cfgmux_doc_free(values);
}
END_TEST

START_TEST(free_text_comes_and_goes)
{
    cfgmux_doc *doc = editable("gcfg", "a {\n}\nb {\n\tk 1\n}\n");
    OK(cfgmux_set(doc, cfgmux_root(doc), "a.@text", "one\n", NULL));
    OK(cfgmux_set(doc, cfgmux_root(doc), "c.@text", "two\n", NULL));
    OK(cfgmux_delete(doc, cfgmux_root(doc), "c.@text", NULL));
    OK(cfgmux_set_as(doc, cfgmux_root(doc), "b.@tag", CFGMUX_LIST, "(1, 2)", NULL, NULL));
    OK(cfgmux_set(doc, cfgmux_root(doc), "b.@tag[1]", "3", NULL));
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "a.k", "1", NULL), CFGMUX_REFUSED);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "b.@text", "x", NULL), CFGMUX_REFUSED);
    assert_saves(doc, NULL, 0, "a {\none\n}\nb (1, 3) {\n\tk 1\n}\nc {\n}\n");
}
END_TEST

START_TEST(comments_belong_to_nodes)
{
    cfgmux_doc *doc = editable("sc", "// file\n{ // open\n  // one\n  //  two\n  a: 1 // beside\n"
                                     "  /* x\n\n     y\n  */\n  b: /* inner */ [1, /* of 2 */ 2]\n"
                                     "  // end\n}\n");
    assert_comment(doc, "", CFGMUX_BEFORE, "file");
    assert_comment(doc, "", CFGMUX_TRAILING, "open");
    assert_comment(doc, "", CFGMUX_AT_END, "end");
    assert_comment(doc, "a", CFGMUX_BEFORE, "one\n two");
    assert_comment(doc, "a", CFGMUX_TRAILING, "beside");
    assert_comment(doc, "b", CFGMUX_BEFORE, "x\n\ny\ninner");
    assert_comment(doc, "b[0]", CFGMUX_TRAILING, "");
    assert_comment(doc, "b[1]", CFGMUX_BEFORE, "of 2");
    cfgmux_doc_free(doc);

    doc = editable("sini", ";sINI1\n; file\n\n; k\nk=1\n; end\n\n; S\n[S]\n\n; last\n");
    assert_comment(doc, "", CFGMUX_BEFORE, "file");
    assert_comment(doc, "Main.k", CFGMUX_BEFORE, "k");
    assert_comment(doc, "Main", CFGMUX_AT_END, "end");
    assert_comment(doc, "S", CFGMUX_BEFORE, "S");
    assert_comment(doc, "", CFGMUX_AT_END, "last");
    ck_assert_int_eq(cfgmux_set_comment(doc, at(doc, "Main.k"), CFGMUX_TRAILING, "x", NULL),
                     CFGMUX_REFUSED);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(comments_are_replaced_in_place)
{
    cfgmux_doc *doc = editable("gcfg", "# old\na 1    # old\n# gone\ng {\n\tb 2\n\t# old\n}\n");
    OK(cfgmux_set_comment(doc, cfgmux_root(doc), CFGMUX_BEFORE, "file", NULL));
    OK(cfgmux_set_comment(doc, at(doc, "a"), CFGMUX_BEFORE, "one\ntwo", NULL));
    OK(cfgmux_set_comment(doc, at(doc, "a"), CFGMUX_TRAILING, "beside", NULL));
    OK(cfgmux_set_comment(doc, at(doc, "g"), CFGMUX_BEFORE, NULL, NULL));
    OK(cfgmux_set_comment(doc, at(doc, "g"), CFGMUX_AT_END, "end", NULL));
    OK(cfgmux_set(doc, cfgmux_root(doc), "g.c", "3", NULL));
    OK(cfgmux_set_comment(doc, at(doc, "g.c"), CFGMUX_BEFORE, "new", NULL));
    OK(cfgmux_set_comment(doc, at(doc, "g.c"), CFGMUX_TRAILING, "too", NULL));
    assert_saves(doc, NULL, 0,
                 "# file\n\n# one\n# two\na 1    # beside\ng {\n\tb 2\n\t# new\n\tc 3 # too\n"
                 "\t# end\n}\n");
}
END_TEST

START_TEST(a_set_comment_reads_back_at_its_place)
{
    static const struct {
        const char *format, *text, *path;
        cfgmux_comment_place where;
        const char *expected;
    } cases[] = {
        {"inn", "g { # old\n a: 1\n}\n", "g", CFGMUX_TRAILING, "g { # new\n a: 1\n}\n"},
        {"inn", "g { a: 1 }\n", "g", CFGMUX_TRAILING, "g { a: 1 } # new\n"},
        {"inn", "# old\n\na: 1\n", "", CFGMUX_BEFORE, "# new\n\na: 1\n"},
        {"ini", "[a]\nk=1\n", "", CFGMUX_AT_END, "[a]\nk=1\n\n; new\n"},
        {"ini", "[a]\nk=1\n[b]\n", "a", CFGMUX_AT_END, "[a]\nk=1\n; new\n\n[b]\n"},
        {"json", "[1, 2]", "[0]", CFGMUX_TRAILING, "[1, // new\n2]"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cfgmux_doc *doc = editable(cases[i].format, cases[i].text);
        OK(cfgmux_set_comment(doc, at(doc, cases[i].path), cases[i].where, "new", NULL));
        assert_saves(doc, NULL, 0, cases[i].expected);
        doc = editable(cases[i].format, cases[i].expected);
        assert_comment(doc, cases[i].path, cases[i].where, "new");
        cfgmux_doc_free(doc);
    }
}
END_TEST

START_TEST(comments_need_room)
{
    const char *text = "v (1, 2)\nexec { # old\n\tx\n}\n";
    cfgmux_options *options = cfgmux_options_new();
    OK(cfgmux_options_set(options, "gcfg.listing", "exec", NULL));
    OK(cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL));
    cfgmux_doc *doc;
    OK(cfgmux_load(text, strlen(text), options, &doc, NULL));
    cfgmux_options_free(options);
    const cfgmux_status refusals[] = {
        cfgmux_set_comment(doc, at(doc, "v"), CFGMUX_AT_END, "c", NULL),
        cfgmux_set_comment(doc, at(doc, "v[1]"), CFGMUX_BEFORE, "c", NULL),
        cfgmux_set_comment(doc, at(doc, "exec"), CFGMUX_AT_END, "c", NULL),
    };
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++)
        ck_assert_msg(refusals[i] == CFGMUX_REFUSED, "call %zu gave %d", i, refusals[i]);
    OK(cfgmux_set_comment(doc, at(doc, "exec"), CFGMUX_TRAILING, "new", NULL));
    OK(cfgmux_set(doc, cfgmux_root(doc), "exec.@text", "y", NULL));
    assert_saves(doc, NULL, 0, "v (1, 2)\nexec { # new\ny\n}\n");
}
END_TEST

START_TEST(strict_text_gets_only_the_comments_of_its_specification)
{
    cfgmux_doc *doc = load_or_fail("json", "[1]", CFGMUX_KEEP_LAYOUT | CFGMUX_STRICT);
    ck_assert_int_eq(cfgmux_set_comment(doc, cfgmux_root(doc), CFGMUX_BEFORE, "c", NULL),
                     CFGMUX_REFUSED);
    cfgmux_doc_free(doc);
    doc = load_or_fail("inn", "g { }\n", CFGMUX_KEEP_LAYOUT | CFGMUX_STRICT);
    ck_assert_int_eq(cfgmux_set_comment(doc, at(doc, "g"), CFGMUX_TRAILING, "c", NULL),
                     CFGMUX_REFUSED);
    OK(cfgmux_set_comment(doc, at(doc, "g"), CFGMUX_BEFORE, "c", NULL));
    assert_saves(doc, NULL, 0, "# c\ng { }\n");
}
END_TEST

START_TEST(a_node_goes_with_its_comment)
{
    cfgmux_doc *doc = editable("ini", "a=1\n; of b\nb=2\n; of c\nc=3\n");
    OK(cfgmux_set_comment(doc, at(doc, "b"), CFGMUX_BEFORE, NULL, NULL));
    OK(cfgmux_delete(doc, cfgmux_root(doc), "b", NULL));
    assert_saves(doc, NULL, 0, "a=1\n; of c\nc=3\n");
}
END_TEST

START_TEST(no_section_precedes_keys_without_a_header)
{
    cfgmux_doc *doc = editable("sini", ";sINI1\nk=1\n");
    ck_assert_int_eq(cfgmux_insert(doc, cfgmux_root(doc), at(doc, "Main"), TEXT("S"), CFGMUX_GROUP,
                                   TEXT(""), NULL, NULL),
                     CFGMUX_REFUSED);
    assert_saves(doc, NULL, 0, ";sINI1\nk=1\n");
}
END_TEST

START_TEST(unspellable_attributes_are_refused)
{
    cfgmux_doc *doc = editable("gcfg", "a\nb {\n}\n");
    const cfgmux_status refusals[] = {
        cfgmux_set(doc, cfgmux_root(doc), "a.@text", "\xe8", NULL),
        cfgmux_set(doc, cfgmux_root(doc), "b.@text", "}", NULL),
        cfgmux_set(doc, cfgmux_root(doc), "c[\xe8].k", "1", NULL),
        cfgmux_set_as(doc, cfgmux_root(doc), "b.@tag", CFGMUX_LIST, NULL, NULL, NULL),
    };
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++)
        ck_assert_msg(refusals[i] == CFGMUX_REFUSED, "call %zu gave %d", i, refusals[i]);
    ck_assert_int_eq(cfgmux_set_as(doc, cfgmux_root(doc), "b.@tag", CFGMUX_NULL, NULL, NULL, NULL),
                     CFGMUX_BAD_VALUE);
    ck_assert_int_eq(cfgmux_set_as(doc, cfgmux_root(doc), "b.@text", CFGMUX_INT, "1", NULL, NULL),
                     CFGMUX_BAD_VALUE);
    assert_saves(doc, NULL, 0, "a\nb {\n}\n");
}
END_TEST

START_TEST(renames_in_place)
{
    static const struct {
        const char *format, *text, *path, *expected;
    } cases[] = {
        {"sc", "{\n  // c\n  a: ${v} // t\n  b: 1\n}", "a", "{\n  // c\n  n: ${v} // t\n  b: 1\n}"},
        {"sc", "{ b: 1, a: [`\\`, \"${v}/\"] }", "a", "{ b: 1, n: [`\\`, \"${v}/\"] }"},
        {"json", "{\"n\": 1, \"b\": 2}", "n", "{\"n\": 1, \"b\": 2}"},
        {"gcfg", "a (1, 2) {\n\t# c\n\tw word\n}\nb 1\n", "a",
         "n (1, 2) {\n\t# c\n\tw word\n}\nb 1\n"},
        {"json", "{\"a\": 1 /* c */}", "a", "{\"n\": 1 /* c */}"},
        {"ini", "[a] ; c\nk=1\n", "a", "[n] ; c\nk=1\n"},
        {"inn", "k: 1\na: 007\ng { }\n", "a", "k: 1\nn: 007\ng { }\n"},
        {"ini", "a = 1\n\n[s]\n", "a", "n = 1\n\n[s]\n"},
        {"sini", ";sINI1\nk=1\n", "Main", ";sINI1\n[n]\nk=1\n"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cfgmux_doc *doc = load_or_fail(cases[i].format, cases[i].text,
                                       CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_VARIABLES);
        const cfgmux_node *node = at(doc, cases[i].path);
        OK(cfgmux_move(doc, node, cfgmux_parent(node), node, TEXT("n"), &node, NULL));
        ck_assert_ptr_eq(node, at(doc, "n"));
        assert_saves(doc, NULL, 0, cases[i].expected);
    }
}
END_TEST

START_TEST(moves_between_containers)
{
    const cfgmux_text same = {0};
    cfgmux_doc *doc = editable("inn", "# of x\nx: 0\n# of a\na: 1\n\ng {\n  l: [ y ]\n  b: 2\n}\n");
    OK(cfgmux_delete(doc, cfgmux_root(doc), "x", NULL));
    OK(cfgmux_move(doc, at(doc, "a"), at(doc, "g"), NULL, same, NULL, NULL));
    OK(cfgmux_move(doc, at(doc, "g.b"), at(doc, "g.l"), at(doc, "g.l[0]"), same, NULL, NULL));
    assert_saves(doc, NULL, 0, "g {\n  l: [ 2 y ]\n  # of x\n  # of a\n  a: 1\n}\n");
}
END_TEST

START_TEST(refuses_a_move)
{
    const char *text = "{ a: 1, b: { c: [2] }, d: { e: {} } }";
    const cfgmux_text same = {0};
    cfgmux_options *options = cfgmux_options_new();
    OK(cfgmux_options_set_limit(options, CFGMUX_MAX_DEPTH, 3, NULL));
    OK(cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL));
    cfgmux_doc *doc;
    OK(cfgmux_load(text, strlen(text), options, &doc, NULL));
    cfgmux_options_free(options);
    const cfgmux_node *root = cfgmux_root(doc), *b = at(doc, "b");
    ck_assert_int_eq(cfgmux_move(doc, b, root, b, TEXT("a"), NULL, NULL), CFGMUX_REFUSED);
    ck_assert_int_eq(cfgmux_move(doc, b, at(doc, "b.c"), NULL, same, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_move(doc, at(doc, "b.c[0]"), b, NULL, same, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_move(doc, b, at(doc, "d"), NULL, same, NULL, NULL), CFGMUX_LIMIT);
    assert_saves(doc, NULL, 0, text);
}
END_TEST

START_TEST(a_comment_outlives_its_node)
{
    static const char *const orders[] = {"abcde", "edcba", "cbdae"};
    for (size_t i = 0; i < sizeof orders / sizeof *orders; i++) {
        cfgmux_doc *doc =
            editable("inn", "#1\na: 0\n#2\nb: 0\n#3\nc: 0\n#4\nd: 0\n#5\ne: 0\n#6\nf: 0\n");
        for (const char *name = orders[i]; *name; name++)
            OK(cfgmux_delete(doc, cfgmux_root(doc), (char[]){*name, '\0'}, NULL));
        assert_comment(doc, "f", CFGMUX_BEFORE, "1\n2\n3\n4\n5\n6");
        OK(cfgmux_delete(doc, cfgmux_root(doc), "f", NULL));
        assert_comment(doc, "", CFGMUX_AT_END, "1\n2\n3\n4\n5\n6");
        assert_saves(doc, NULL, 0, "#1\n#2\n#3\n#4\n#5\n#6\n");
    }
}
END_TEST

START_TEST(a_trailing_comment_is_one_line)
{
    cfgmux_doc *doc = editable("sc", "{ // root\n  g: { // open\n  } /* and\n closed */\n}");
    assert_comment(doc, "g", CFGMUX_TRAILING, "open and closed");
    OK(cfgmux_set_comment(doc, at(doc, "g"), CFGMUX_TRAILING, "one", NULL));
    OK(cfgmux_set_comment(doc, cfgmux_root(doc), CFGMUX_TRAILING, "two", NULL));
    assert_saves(doc, NULL, 0, "{ // two\n  g: { // one\n  }\n}");
}
END_TEST

START_TEST(messages_on_comments)
{
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc = editable("json", "[1]");
    OK(cfgmux_set_comment(doc, cfgmux_root(doc), CFGMUX_BEFORE, "one", report));
    OK(cfgmux_set_comment(doc, cfgmux_root(doc), CFGMUX_AT_END, "two", report));
    assert_contains(cfgmux_report_at(report, 0)->text, "standard json has no comments");
    cfgmux_doc_free(doc);

    doc = editable("ini", "[s]\n");
    OK(cfgmux_set(doc, cfgmux_root(doc), "s.k", "1", NULL));
    ck_assert_int_eq(cfgmux_set_comment(doc, at(doc, "s.k"), CFGMUX_TRAILING, "c", report),
                     CFGMUX_REFUSED);
    assert_contains(cfgmux_report_at(report, 1)->text, "s.k: ini cannot hold");
    cfgmux_doc_free(doc);
    cfgmux_report_free(report);
}
END_TEST

START_TEST(edits_and_tidies_at_once)
{
    cfgmux_doc *doc = editable("inn", "a:    1;b: 2");
    OK(cfgmux_set(doc, cfgmux_root(doc), "b", "3", NULL));
    assert_saves(doc, NULL, CFGMUX_TIDY, "a: 1\nb: 3\n");
}
END_TEST

static cfgmux_status edit_and_save(cfgmux_options *options, counting_allocator *memory)
{
    const char *text = "# c\na: x # d\ng {\n  b: [ 1 ]\n  c: 2\n}\n";
    cfgmux_doc *doc = NULL;
    char *saved = NULL;
    size_t length;
    cfgmux_status status =
        cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT | CFGMUX_TIDY, NULL);
    status = status ? status : cfgmux_options_set(options, "from", "inn", NULL);
    status = status ? status : cfgmux_load(text, strlen(text), options, &doc, NULL);
    status = status ? status : cfgmux_set(doc, cfgmux_root(doc), "g.p[t].k", "5", NULL);
    status = status ? status : cfgmux_append(doc, cfgmux_root(doc), "a", "y", NULL);
    status = status ? status : cfgmux_delete(doc, cfgmux_root(doc), "g.c", NULL);
    status = status ? status : cfgmux_set_comment(doc, cfgmux_root(doc), CFGMUX_AT_END, "e", NULL);
    status = status ? status : cfgmux_save(doc, &saved, &length, options, NULL);
    if (!status) {
        ck_assert_str_eq(saved, "# c\na: [ x y ] # d\ng {\n    b: [ 1 ]\n    p t {\n        k: 5\n"
                                "    }\n}\n# e\n");
        counting_allocate(memory, saved, 0);
    }
    cfgmux_doc_free(doc);
    return status;
}

START_TEST(any_allocation_may_fail)
{
    counting_allocator memory = {.failed = true};
    for (size_t fail_at = 1; memory.failed; fail_at++) {
        memory = (counting_allocator){.fail_at = fail_at};
        cfgmux_options *options = cfgmux_options_new_with(counting_allocate, &memory);
        const cfgmux_status status = options ? edit_and_save(options, &memory) : CFGMUX_NO_MEMORY;
        cfgmux_options_free(options);
        ck_assert(status == CFGMUX_OK || (memory.failed && status == CFGMUX_NO_MEMORY));
        ck_assert_uint_eq(memory.live, 0);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("edit", builds_a_document, builds_a_list_as_the_root, inserts_before_a_child,
                    inserts_before_a_document_without_a_marker, refuses_what_the_format_cannot_hold,
                    refuses_wrong_arguments, needs_the_layout, keeps_the_depth_limit,
                    a_variable_is_set_whole_or_not_at_all, free_text_comes_and_goes,
                    comments_belong_to_nodes, comments_are_replaced_in_place,
                    edits_and_tidies_at_once, a_set_comment_reads_back_at_its_place,
                    comments_need_room, renames_in_place, moves_between_containers, refuses_a_move,
                    a_comment_outlives_its_node, a_trailing_comment_is_one_line,
                    messages_on_comments, strict_text_gets_only_the_comments_of_its_specification,
                    a_node_goes_with_its_comment, no_section_precedes_keys_without_a_header,
                    unspellable_attributes_are_refused, any_allocation_may_fail);
}
