/* One way to read and replace a list, whatever shape a format gives it. */
#include "support.h"

#include <cfgmux/edit.h>
#include <cfgmux/format.h>

static const char *const letters[] = {"v", "w", "x", "y", "z"};

static void assert_list(const cfgmux_doc *doc, const char *path, const char *const *expected,
                        size_t count)
{
    const char *const *values = NULL;
    size_t found = 0;
    const cfgmux_status status = cfgmux_get_strings(cfgmux_root(doc), path, &values, &found, NULL);
    ck_assert_msg(found == count && (!status || (status == CFGMUX_NOT_FOUND && count == 0)),
                  "%s: %s, %zu of %zu values", cfgmux_doc_format(doc), cfgmux_status_name(status),
                  found, count);
    for (size_t i = 0; values && i < count; i++)
        ck_assert_str_eq(values[i], expected[i]);
    ck_assert(!values || !values[count]);
}

/* Gives the saved text, which the caller frees. */
static char *replaced(const char *format, const char *text, const char *path,
                      const char *const *values, size_t count, cfgmux_status expected)
{
    cfgmux_doc *doc = load_or_fail(format, text, CFGMUX_KEEP_LAYOUT);
    const cfgmux_status status = cfgmux_set_list(doc, cfgmux_root(doc), path, values, count, NULL);
    ck_assert_msg(status == expected, "%s, %zu values at %s: %s in\n%s", format, count, path,
                  cfgmux_status_name(status), text);
    char *saved = save_or_fail(doc, NULL, 0);
    cfgmux_doc_free(doc);
    return saved;
}

static void assert_replaced(const char *format, const char *text, const char *path, size_t count,
                            const char *expected)
{
    char *saved = replaced(format, text, path, letters, count, CFGMUX_OK);
    ck_assert_str_eq(saved, expected);
    free(saved);
}

static void assert_refused(const char *format, const char *text, const char *path,
                           const char *const *values, size_t count, cfgmux_status expected)
{
    char *saved = replaced(format, text, path, values, count, expected);
    ck_assert_str_eq(saved, text);
    free(saved);
}

static void try_every_length(const char *format, const char *text, const char *path)
{
    for (size_t count = 0; count <= sizeof letters / sizeof *letters; count++) {
        char *saved = replaced(format, text, path, letters, count, CFGMUX_OK);
        cfgmux_doc *doc = load_or_fail(format, saved, 0);
        assert_list(doc, path, letters, count);
        cfgmux_doc_free(doc);
        free(saved);
    }
}

START_TEST(every_format_gives_and_takes_the_same_list)
{
    cfgmux_doc *original = load_or_fail(
        "json", "{\"s\": {\"one\": [\"a\"], \"many\": [\"a\", \"b\", \"c\"], \"n\": \"1\"}}", 0);
    const cfgmux_format *format;
    for (size_t i = 0; (format = cfgmux_format_at(NULL, i)); i++) {
        if (!format->spelling)
            continue;
        char *text = save_or_fail(original, format->name, 0);
        cfgmux_doc *doc = load_or_fail(format->name, text, 0);
        assert_list(doc, "s.one", (const char *const[]){"a"}, 1);
        assert_list(doc, "s.many", (const char *const[]){"a", "b", "c"}, 3);
        try_every_length(format->name, text, "s.one");
        try_every_length(format->name, text, "s.many");
        try_every_length(format->name, text, "s.n");
        try_every_length(format->name, text, "s.new");
        try_every_length(format->name, text, "t.new");
        cfgmux_doc_free(doc);
        free(text);
    }
    cfgmux_doc_free(original);
}
END_TEST

START_TEST(values_that_stay_keep_their_bytes)
{
    assert_replaced("ini", "a=v\nb=1\n; why\na  =  old\n", "a", 3,
                    "a=v\nb=1\n; why\na  =  w\na  =  x\n");
    assert_replaced("ini", "[s]\na=1\n[s]\na=2\n", "s.a", 2, "[s]\na=v\n[s]\na=w\n");
    assert_replaced("git", "[r \"o\"]\n\ta = 1\n", "r.a", 0, "[r \"o\"]\n\ta = 1\n");
    assert_replaced("gcfg", "a \"v\" # one\na \"b\"\n", "a", 1, "a \"v\" # one\n");
    assert_replaced("sc", "{a: [\"v\" /* one */, \"w\"]}", "a", 2, "{a: [\"v\" /* one */, \"w\"]}");
    assert_replaced("json", "{\"a\": [{}, []]}", "a", 1, "{\"a\": [\"v\"]}");
    assert_replaced("inn", "a: [ b ]\ng { }\n", "g.a", 0, "a: [ b ]\ng { a: [ ] }\n");
}
END_TEST

static void assert_copied(const char *format, const char *text, const char *json,
                          const char *expected)
{
    cfgmux_doc *doc = load_or_fail(format, text, CFGMUX_KEEP_LAYOUT);
    cfgmux_doc *value = load_or_fail("json", json, 0);
    ck_assert_int_eq(cfgmux_set_node(doc, cfgmux_root(doc), "a", cfgmux_root(value), NULL),
                     CFGMUX_OK);
    cfgmux_doc_free(value);
    char *saved = save_or_fail(doc, NULL, 0);
    ck_assert_str_eq(saved, expected);
    free(saved);
    cfgmux_doc_free(doc);
}

START_TEST(a_copied_list_takes_the_shape_of_its_format_and_keeps_its_kinds)
{
    assert_copied("ini", "a=1\na=2\na=3\n", "[\"x\", 5]", "a=x\na=5\n");
    assert_copied("ini", "a=1\nb=2\n", "[]", "b=2\n");
    assert_copied("properties", "a.0=1\n", "[\"x\", true]", "a.0=x\na.1=true\n");
    assert_copied("gcfg", "a 0\n", "[\"1\", \"\", 5]", "a \"1\"\na \"\"\na 5\n");
    assert_copied("gcfg", "a 0\n", "[1, 2]", "a (1, 2)\n");
}
END_TEST

START_TEST(a_refusal_changes_nothing)
{
    const char *const bad[] = {"1", "2", " \"a\" \n\n", NULL};
    assert_refused("ini", "a=x\n", "a", bad, 3, CFGMUX_REFUSED);
    assert_refused("ini", "a=x\n", "s.a", bad, 3, CFGMUX_REFUSED);
    assert_refused("json", "{}", "a", bad, 4, CFGMUX_USAGE);
    assert_refused("json", "{}", "a", NULL, 1, CFGMUX_USAGE);
    assert_refused("json", "{}", "a[", bad, 1, CFGMUX_USAGE);
    assert_refused("ini", "a=x\n", "a[0]", bad, 2, CFGMUX_USAGE);
    assert_refused("gcfg", "a (3, 4)\n", "a", bad, 1, CFGMUX_REFUSED);
    assert_refused("gcfg", "a (3, 4)\n", "a", bad, 3, CFGMUX_REFUSED);
    assert_refused("gcfg", "a {\n}\n", "a", bad, 1, CFGMUX_BAD_VALUE);
    assert_refused("inn", "p x { a: 1 }\np y { a: 2 }\n", "p.a", bad, 2, CFGMUX_SEVERAL);
}
END_TEST

START_TEST(the_array_is_made_once_and_only_of_strings)
{
    cfgmux_doc *doc =
        load_or_fail("json", "{\"a\": [1, \"b\"], \"c\": [1, null], \"q\\\".0\": 5}", 0);
    const cfgmux_node *root = cfgmux_root(doc);
    const char *const *first, *const *again;
    ck_assert_int_eq(cfgmux_get_strings(root, "a", &first, NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_get_strings(root, "a", &again, NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_get_strings(root, "c", &again, NULL, NULL), CFGMUX_BAD_VALUE);
    ck_assert_int_eq(cfgmux_get_strings(root, "a[5]", &again, NULL, NULL), CFGMUX_NOT_FOUND);
    ck_assert_int_eq(cfgmux_get_strings(NULL, "a", &again, NULL, NULL), CFGMUX_NOT_FOUND);
    ck_assert_int_eq(cfgmux_get_strings(root, "a", NULL, NULL, NULL), CFGMUX_USAGE);
    ck_assert(first == again);
    assert_list(doc, "\"q\\\"\"", (const char *const[]){"5"}, 1);
    cfgmux_doc_free(doc);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("lists", every_format_gives_and_takes_the_same_list,
                    values_that_stay_keep_their_bytes,
                    a_copied_list_takes_the_shape_of_its_format_and_keeps_its_kinds,
                    a_refusal_changes_nothing, the_array_is_made_once_and_only_of_strings);
}
