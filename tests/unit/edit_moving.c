/* Renames, moves and copies keep a node's own text, or are refused where they are made. */
#include "support.h"

#include <cfgmux/edit.h>
#include <cfgmux/merge.h>

#define COUNT_OF(array) (int)(sizeof(array) / sizeof *(array))

typedef enum action {
    RENAME, /* `other` is the new name */
    INTO,   /* to the end of `other` */
    BEFORE,
    COPY, /* to the path `other` */
    DELETE,
    SET,     /* to the text `other` */
    INSERT,  /* a member called `other` before it */
    COMMENT, /* after it */
} action;

typedef struct example {
    const char *format, *text;
    action what;
    const char *path, *other;
    const char *expected; /* the new text, or the start of the refusal with its position */
} example;

static const example kept[] = {
    /* A rename changes the name alone. */
    {"yaml", "mode:   0644 # t\n", RENAME, "mode", "m", "m:   0644 # t\n"},
    {"yaml", "a: yes\nb: 1\n", RENAME, "a", "c", "c: yes\nb: 1\n"},
    {"yaml", "'a': &x 1\nb: *x\n", RENAME, "a", "c", "'c': &x 1\nb: *x\n"},
    {"yaml", "? a\n  b\n: 1\n", RENAME, "\"a b\"", "z", "? z\n: 1\n"},
    {"sh", "A=1\nexport B=\"$A/x\"\n", RENAME, "B", "C", "A=1\nexport C=\"$A/x\"\n"},
    {"toml", "[a]\nx = 0xFF\n[z]\n[ a.s ]\n", RENAME, "a", "b", "[b]\nx = 0xFF\n[z]\n[ b.s ]\n"},
    {"toml", "a.x = 1\nz = 0\na.y = 2\n", RENAME, "a", "b c",
     "\"b c\".x = 1\nz = 0\n\"b c\".y = 2\n"},
    {"sini", ";sINI1\n[a]\nk=1\n[z]\n[a]\nl=2\n", RENAME, "a", "b",
     ";sINI1\n[b]\nk=1\n[z]\n[b]\nl=2\n"},
    {"git", "[a \"t\"] ; c\n\tbare\n", RENAME, "a", "b", "[b \"t\"] ; c\n\tbare\n"},
    {"json", "{\"a\": 1, \"a\": 1.50}", RENAME, "a", "b", "{\"b\": 1, \"b\": 1.50}"},

    /* A move brings text and comments, with a new indent. */
    {"yaml", "x: 0\n# why\nmode: 0644 # t\ng:\n    k: 1\n", INTO, "mode", "g",
     "x: 0\ng:\n    k: 1\n    # why\n    mode: 0644 # t\n"},
    {"yaml", "a: &x\n  k: yes\ng:\n  z: 1\nb: *x\n", INTO, "a", "g",
     "g:\n  z: 1\n  a: &x\n    k: yes\nb: *x\n"},
    {"yaml", "a: &x 1\nb: *x\nl:\n- 0\n", INTO, "b", "l", "a: &x 1\nl:\n- 0\n- *x\n"},
    {"yaml", "a: |+\n  t\n\ng:\n  z: 1\n", INTO, "a", "g", "g:\n  z: 1\n  a: |+\n    t\n\n"},
    {"yaml", "a: [{k: one\n  two}]\n", INTO, "a[0].k", "", "a: [{}]\nk: one\n  two\n"},
    {"sh", "#!/bin/sh\na='1'\nb=2\n", INTO, "a", "", "#!/bin/sh\nb=2\na='1'\n"},
    {"sh", "#!/bin/sh\na=1\nb=\"$c/x\"\n", BEFORE, "b", "a", "#!/bin/sh\nb=\"$c/x\"\na=1\n"},
    {"toml", "[a]\n# why\nn = 1_000 # t\n[b]\nk = 1\n", INTO, "a.n", "b",
     "[a]\n[b]\nk = 1\n# why\nn = 1_000 # t\n"},
    {"toml", "l = [{k = 0x1}]\n\n[[s]]\nk = 2\n", INTO, "l[0]", "s",
     "l = []\n\n[[s]]\nk = 2\n\n[[s]]\nk = 0x1\n"},
    {"inn", "a {\n    n:  \"1\" # t\n}\nb {\n    k: 1\n}\n", INTO, "a", "b",
     "b {\n    k: 1\n    a {\n        n:  \"1\" # t\n    }\n}\n"},
    {"json", "{\"k\": 1, \"k\": 2, \"n\": 1e3}", BEFORE, "n", "k",
     "{\"n\": 1e3, \"k\": 1, \"k\": 2}"},
    {"sini", ";sINI1\n[s]\nk=1\nr=\\\n\n", BEFORE, "s.r", "s.k", ";sINI1\n[s]\nr=\\\n\nk=1\n"},

    /* So does a copy. */
    {"yaml", "a:\n  n: 0644 # t\n", COPY, "a", "b", "a:\n  n: 0644 # t\nb:\n  n: 0644 # t\n"},
    {"yaml", "a: &x 1\nb: *x\n", COPY, "b", "c", "a: &x 1\nb: *x\nc: *x\n"},
    {"yaml", "a: &x 0644\n", COPY, "a", "b", "a: &x 0644\nb: 0644\n"},
    {"yaml", "a: yes\nb: 1 # t\n", COPY, "a", "b", "a: yes\nb: yes # t\n"},
    {"yaml", "a: x\n  y\nb: 1 # t\n", COPY, "a", "b", "a: x\n  y\nb: x\n  y # t\n"},
    {"sh", "A=1\nB=\"$A/x\"\n", COPY, "B", "C", "A=1\nB=\"$A/x\"\nC=\"$A/x\"\n"},
    {"toml", "n = 0xFF # t\ng = {}\n", COPY, "n", "g.n", "n = 0xFF # t\ng = {n = 0xFF}\n"},
    {"git", "[a]\n\tk = v\n", COPY, "a.k", "a.@tag", "[a \"v\"]\n\tk = v\n"},

    /* Other edits beside unusual text. */
    {"sh", "export a=1 b=2\n", DELETE, "a", NULL, "export b=2\n"},
    {"toml", "#:schema x\n[a.b]\nk = 1\n\n[y]\n", DELETE, "a.b", NULL, "#:schema x\n[a]\n\n[y]\n"},
    {"yaml", "a: &x 1\nb: *x\nb: 2\n", SET, "a", "3", "a: &x 3\nb: *x\nb: 2\n"},
    {"yaml", "a: 1\n---\nb: 2\n---\n# c\n{}\n", DELETE, "[1]", NULL, "a: 1\n---\n# c\n{}\n"},
    {"yaml", "a: [b,\n \tc]\n", SET, "g.k", "1", "a: [b,\n \tc]\ng:\n  k: 1\n"},
    {"properties", "a \n", SET, "a", "1", "a 1\n"},
    {"systemd", "[s]\nk=\\\n", SET, "s.n", "1", "[s]\nk=\\\n\nn=1"},
    {"ini", "a = 1\n\xef\xbb\xbf = 2\n", DELETE, "a", NULL, "\n\xef\xbb\xbf = 2\n"},
};

static const example refused[] = {
    {"yaml", "a: &k x\n*k : 1\n", SET, "a", "y",
     "1:1: yaml cannot hold this change, since an alias"},
    {"yaml", "a: &x 1\nb: *x\n", BEFORE, "b", "a",
     "2:1: yaml cannot hold this move, which would part"},
    {"yaml", "a: &x\n  k: 1\nb: *x\n", INTO, "b", "a",
     "3:1: yaml cannot hold this move, which would part"},
    {"yaml", "l: []\na: |\n  t\n", INTO, "a", "l", "2:1: l[0]: yaml cannot hold this value there"},
    {"yaml", "l: &l [{}]\ng:\n  <<: *l\n", SET, "l[1]", "x",
     "3:3: yaml cannot hold a merge key for"},
    {"sh", "export a=1 b=2\n", INSERT, "b", "c", "1:12: sh cannot hold a new line among the names"},
    {"sh", "export a=1 b=2\n", COMMENT, "a", "why",
     "1:12: sh cannot hold a new line among the names"},
    {"sh", "A=1\nB=\"$A/x\"\n", BEFORE, "B", "A",
     "2:1: sh cannot hold this value there, since one"},
    {"sh", "C=0\nA=1\nB=\"$A/x\"\n", COPY, "B", "C",
     "3:1: sh cannot hold this value there, since one"},
    {"sh", "a=1\nexport a\n", RENAME, "a", "z", "1:1: sh cannot hold a new name for this variable"},
    {"toml", "g = {}\nn = 1 # t\n", INTO, "n", "g",
     "1:1: toml cannot hold a comment inside a group"},
    {"gcfg", "v (1, 2)\nn 3 # t\n", INTO, "n", "v",
     "1:1: gcfg cannot hold a comment inside a vector"},
    {"ini", "[a]\nk = 1\n[b]\n  [c]\n", DELETE, "b", NULL, "3:2: ini cannot hold this change"},
    {"systemd", "[a]\nstray\n", DELETE, "a", NULL, "1:2: systemd cannot hold this change"},
    {"systemd", "[a]\nk=\\\n; c\n", SET, "a.n", "1", "0:0: a.n: systemd cannot hold this change"},
    {"env", "A=\n", COMMENT, "A", "why", "1:1: env cannot hold a comment after this value"},
};

static cfgmux_doc *editable(const char *format, const char *text)
{
    return load_or_fail(format, text, CFGMUX_KEEP_LAYOUT);
}

static cfgmux_status keep_node(void *place, const cfgmux_node *node)
{
    *(const cfgmux_node **)place = node;
    return CFGMUX_OK;
}

static const cfgmux_node *at(const cfgmux_doc *doc, const char *path)
{
    const cfgmux_node *node = NULL;
    cfgmux_each(cfgmux_root(doc), path, CFGMUX_WHOLE_LISTS, keep_node, (void *)&node, NULL);
    ck_assert_ptr_nonnull(node);
    return node;
}

static cfgmux_status perform(cfgmux_doc *doc, const example *edit, cfgmux_report *report)
{
    const cfgmux_node *root = cfgmux_root(doc),
                      *node = edit->what == SET ? NULL : at(doc, edit->path);
    const cfgmux_text name = {edit->other, edit->other ? strlen(edit->other) : 0}, none = {NULL, 0};
    switch (edit->what) {
    case RENAME:
        return cfgmux_move(doc, node, cfgmux_parent(node), node, name, NULL, report);
    case INTO:
        return cfgmux_move(doc, node, at(doc, edit->other), NULL, none, NULL, report);
    case BEFORE:
        return cfgmux_move(doc, node, cfgmux_parent(at(doc, edit->other)), at(doc, edit->other),
                           none, NULL, report);
    case COPY:
        return cfgmux_set_node(doc, root, edit->other, node, report);
    case DELETE:
        return cfgmux_delete(doc, node, NULL, report);
    case SET:
        return cfgmux_set(doc, root, edit->path, edit->other, report);
    case INSERT:
        return cfgmux_insert(doc, cfgmux_parent(node), node, name, CFGMUX_STRING, name, NULL,
                             report);
    default:
        return cfgmux_set_comment(doc, node, CFGMUX_TRAILING, edit->other, report);
    }
}

/* Also frees the document. */
static void assert_saves(cfgmux_doc *doc, const char *expected)
{
    char *text = save_or_fail(doc, NULL, 0);
    ck_assert_str_eq(text, expected);
    free(text);
    cfgmux_doc_free(doc);
}

START_TEST(text_is_kept)
{
    cfgmux_doc *doc = editable(kept[_i].format, kept[_i].text);
    ck_assert_int_eq(perform(doc, &kept[_i], NULL), CFGMUX_OK);
    assert_saves(doc, kept[_i].expected);
}
END_TEST

START_TEST(a_refusal_comes_at_once_with_its_position)
{
    cfgmux_doc *doc = editable(refused[_i].format, refused[_i].text);
    cfgmux_report *report = cfgmux_report_new();
    ck_assert_int_eq(perform(doc, &refused[_i], report), CFGMUX_REFUSED);
    const cfgmux_message *error = cfgmux_report_at(report, 0);
    char said[200];
    snprintf(said, sizeof said, "%zu:%zu: %s", error->line, error->column, error->text);
    said[strlen(refused[_i].expected)] = '\0';
    ck_assert_str_eq(said, refused[_i].expected);
    cfgmux_report_free(report);
    assert_saves(doc, refused[_i].text);
}
END_TEST

START_TEST(a_keyword_goes_with_its_last_name)
{
    cfgmux_doc *doc = editable("sh", "export a=1 b=2\nc=3\n");
    ck_assert_int_eq(cfgmux_delete(doc, cfgmux_root(doc), "a", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_delete(doc, cfgmux_root(doc), "b", NULL), CFGMUX_OK);
    assert_saves(doc, "c=3\n");
}
END_TEST

START_TEST(a_copy_outlives_its_document)
{
    static const struct {
        const char *format, *text;
        unsigned flags;
        const char *expected;
    } sources[] = {
        {"yaml", "g:\n    k:  0x1F # t\n", CFGMUX_KEEP_LAYOUT, "a: 1\ng:\n    k:  0x1F # t\n"},
        {"yaml", "g:\n    k:  0x1F # t\n", 0, "a: 1\ng:\n  k: 0x1F\n"},
        {"toml", "[g]\nk = 0x1F\n", CFGMUX_KEEP_LAYOUT, "a: 1\ng:\n  k: 31\n"},
    };
    for (int i = 0; i < COUNT_OF(sources); i++) {
        cfgmux_doc *doc = editable("yaml", "a: 1\n");
        cfgmux_doc *other = load_or_fail(sources[i].format, sources[i].text, sources[i].flags);
        ck_assert_int_eq(cfgmux_set_node(doc, cfgmux_root(doc), "g", at(other, "g"), NULL),
                         CFGMUX_OK);
        cfgmux_doc_free(other);
        assert_saves(doc, sources[i].expected);
    }
}
END_TEST

START_TEST(a_merge_keeps_the_spelling_of_its_own_format)
{
    cfgmux_doc *doc,
        *layers[] = {load_or_fail("yaml", "mode: 0644\na: 1\n", 0),
                     load_or_fail("yaml", "a: yes\n", 0), load_or_fail("toml", "b = 0xFF\n", 0)};
    ck_assert_int_eq(cfgmux_merge(layers, 3, &doc, NULL), CFGMUX_OK);
    assert_saves(doc, "mode: 0644\na: yes\nb: 255\n");
}
END_TEST

/* Its nodes still have their entries, but it is bound to no format and no file. */
START_TEST(a_merged_document_takes_any_rename_or_move)
{
    enter_scratch_folder();
    write_file("a.inn", "n: 1\ng { p <b.inn> }\nq <c.inn>\n");
    write_file("b.inn", "k: 1\n");
    write_file("c.inn", "k: 2\n");
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL);
    cfgmux_doc *doc, *layers[] = {NULL, load_or_fail("inn", "z: 3\n", CFGMUX_KEEP_LAYOUT)};
    ck_assert_int_eq(cfgmux_load_file("a.inn", options, &layers[0], NULL), CFGMUX_OK);
    cfgmux_options_free(options);
    ck_assert_int_eq(cfgmux_merge(layers, 2, &doc, NULL), CFGMUX_OK);

    const cfgmux_node *old = at(doc, "n");
    ck_assert_int_eq(
        cfgmux_move(doc, old, cfgmux_root(doc), old, (cfgmux_text){"m", 1}, NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(
        cfgmux_move(doc, at(doc, "g.p"), at(doc, "q"), NULL, (cfgmux_text){0}, NULL, NULL),
        CFGMUX_OK);
    ck_assert_ptr_nonnull(cfgmux_member(cfgmux_root(doc), "m"));
    ck_assert_ptr_nonnull(cfgmux_member(at(doc, "q"), "p"));
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(an_include_stays_in_its_file)
{
    enter_scratch_folder();
    write_file("a.inn", "p <b.inn>\nq <c.inn>\n");
    write_file("b.inn", "k: 1\n");
    write_file("c.inn", "k: 2\n");
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL);
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_load_file("a.inn", options, &doc, NULL), CFGMUX_OK);
    ck_assert_int_eq(perform(doc, &(example){.what = INTO, "p", "q", NULL}, NULL), CFGMUX_REFUSED);
    ck_assert_int_eq(perform(doc, &(example){.what = BEFORE, "q", "p", NULL}, NULL), CFGMUX_OK);
    assert_saves(doc, "q <c.inn>\n\np <b.inn>\n");
    cfgmux_options_free(options);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite =
        SUITE_OF("moving", a_keyword_goes_with_its_last_name, a_copy_outlives_its_document,
                 a_merge_keeps_the_spelling_of_its_own_format,
                 a_merged_document_takes_any_rename_or_move, an_include_stays_in_its_file);
    TCase *examples = tcase_create("examples");
    tcase_add_loop_test(examples, text_is_kept, 0, COUNT_OF(kept));
    tcase_add_loop_test(examples, a_refusal_comes_at_once_with_its_position, 0, COUNT_OF(refused));
    suite_add_tcase(suite, examples);
    return suite;
}
