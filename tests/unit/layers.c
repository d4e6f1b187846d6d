/* Stacks of layers, and the getters and setters that a daemon uses with them. */
#include "support.h"

#include <cfgmux/edit.h>
#include <cfgmux/stack.h>

#include <math.h>

static void assert_reload_gives(cfgmux_stack *stack, int64_t wanted)
{
    cfgmux_doc *doc;
    int64_t port = 0;
    ck_assert(cfgmux_stack_changed(stack));
    ck_assert_int_eq(cfgmux_stack_load(stack, &doc, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_get_int(cfgmux_root(doc), "port", &port, NULL), CFGMUX_OK);
    ck_assert_int_eq(port, wanted);
    ck_assert(!cfgmux_stack_changed(stack));
    cfgmux_doc_free(doc);
}

START_TEST(a_changed_new_or_removed_file_calls_for_a_reload)
{
    enter_scratch_folder();
    cfgmux_stack *stack = cfgmux_stack_new(NULL);
    cfgmux_stack_add(stack, CFGMUX_DEFAULTS, "port: 1", NULL);
    cfgmux_stack_add(stack, CFGMUX_OPTIONAL_FILE, "app.inn", NULL);
    cfgmux_stack_add(stack, CFGMUX_FILE_PATTERN, "conf.d/*.conf", NULL);
    assert_reload_gives(stack, 1);
    write_file("more.inn", "port: 2\n");
    write_file("app.inn", "include more.inn\n");
    assert_reload_gives(stack, 2);
    write_file("more.inn", "port: 3\n");
    assert_reload_gives(stack, 3);
    write_file("conf.d/a.conf", "port: 4\n");
    assert_reload_gives(stack, 4);

    write_file("conf.d/a.conf", "port: 4\n");
    write_file("conf.d/b.txt", "port: 5\n");
    ck_assert(!cfgmux_stack_changed(stack));
    ck_assert_int_eq(remove("conf.d/a.conf"), 0);
    assert_reload_gives(stack, 3);
    cfgmux_stack_free(stack);
}
END_TEST

START_TEST(a_document_names_its_files_in_order)
{
    enter_scratch_folder();
    write_file("a.inn", "include b.inn\n");
    write_file("b.inn", "k: 1\n");
    write_file("c.ini", "k=2\n");
    write_file("d.ini", "k=3\n");
    cfgmux_stack *stack = cfgmux_stack_new(NULL);
    cfgmux_stack_add(stack, CFGMUX_REQUIRED_FILE, "a.inn", NULL);
    cfgmux_stack_add(stack, CFGMUX_ASSIGNMENT, "k=4", NULL);
    cfgmux_stack_add(stack, CFGMUX_FILE_PATTERN, "*.ini", NULL);
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_stack_load(stack, &doc, NULL), CFGMUX_OK);
    const char *const names[] = {"a.inn", "b.inn", "c.ini", "d.ini", NULL};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        ck_assert_pstr_eq(cfgmux_doc_file(doc, i), names[i]);
    ck_assert_str_eq(cfgmux_position_of(cfgmux_member(cfgmux_root(doc), "k")).file, "d.ini");
    cfgmux_doc_free(doc);
    cfgmux_stack_free(stack);
}
END_TEST

START_TEST(a_faulty_layer_fails_every_load)
{
    cfgmux_doc *doc;
    cfgmux_stack *stack = cfgmux_stack_new(NULL);
    cfgmux_stack_add(stack, CFGMUX_ASSIGNMENT, NULL, NULL);
    cfgmux_stack_add(stack, CFGMUX_DEFAULTS, "k: 1", NULL);
    ck_assert_int_eq(cfgmux_stack_load(stack, &doc, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_stack_load(NULL, &doc, NULL), CFGMUX_NO_MEMORY);
    cfgmux_stack_free(stack);
}
END_TEST

struct user {
    char name[4];
    int id;
};

struct site {
    struct user *users;
    size_t user_count;
};

static const cfgmux_key user_keys[] = {
    CFGMUX_KEY("id", CFGMUX_IS(INT), CFGMUX_STORE(struct user, id)), CFGMUX_END};
static const cfgmux_key site_keys[] = {
    CFGMUX_EACH(CFGMUX_BLOCK(user_keys), CFGMUX_STORE_ARRAY(struct site, users, user_count),
                CFGMUX_STORE_NAME(struct user, name)),
    CFGMUX_END};

static cfgmux_status bind_site(const char *assignment, struct site *site,
                               counting_allocator *memory)
{
    cfgmux_options *options = cfgmux_options_new_with(counting_allocate, memory);
    cfgmux_schema *schema = NULL;
    cfgmux_storage *storage = NULL;
    cfgmux_status status =
        options ? cfgmux_schema_new(site_keys, options, &schema, NULL) : CFGMUX_NO_MEMORY;
    cfgmux_options_set_schema(options, schema);
    cfgmux_stack *stack = status ? NULL : cfgmux_stack_new(options);
    cfgmux_stack_add(stack, CFGMUX_SYSTEM_FILES, "cfgmux-test/none.conf", NULL);
    cfgmux_stack_add(stack, CFGMUX_REQUIRED_FILE, "site", NULL);
    cfgmux_stack_add(stack, CFGMUX_ENVIRONMENT_PREFIX, "CFGMUX_TEST_SITE_", NULL);
    cfgmux_stack_add(stack, CFGMUX_ASSIGNMENT, assignment, NULL);
    status = cfgmux_stack_bind(stack, site, sizeof *site, &storage, NULL);
    if (!status) {
        ck_assert_uint_eq(site->user_count, 3);
        ck_assert_str_eq(site->users[2].name, "cy");
        ck_assert(site->users[0].id == 1 && site->users[1].id == 7 && site->users[2].id == 3);
    }
    cfgmux_storage_free(storage);
    cfgmux_stack_free(stack);
    cfgmux_schema_free(schema);
    cfgmux_options_free(options);
    ck_assert_uint_eq(memory->live, 0);
    return status;
}

START_TEST(free_names_are_bound_and_each_allocation_may_fail)
{
    enter_scratch_folder();
    write_file("site/a.ini", "[ann]\nid=1\n[bob]\nid=2\n");
    set_variable("CFGMUX_TEST_SITE_BOB_ID", "7");
    struct site site = {0};
    counting_allocator memory = {.fail_at = 1};
    for (cfgmux_status status; (status = bind_site("cy.id=3", &site, &memory)) || memory.failed;) {
        ck_assert(memory.failed && (!status || status == CFGMUX_NO_MEMORY));
        memory = (counting_allocator){.fail_at = memory.fail_at + 1};
    }
    ck_assert_int_eq(bind_site("cyril.id=3", &site, &(counting_allocator){0}), CFGMUX_SCHEMA);
}
END_TEST

START_TEST(ints_within_bounds_and_lists_of_strings)
{
    cfgmux_doc *doc = load_or_fail("ini", "n=0x10\nh=a\nh=b\n", 0);
    const cfgmux_node *root = cfgmux_root(doc);
    int number = 0;
    ck_assert_int_eq(cfgmux_get_int_within(root, "n", 1, 15, &number, NULL), CFGMUX_BAD_VALUE);
    ck_assert_int_eq(cfgmux_get_int_within(root, "n", 16, 16, &number, NULL), CFGMUX_OK);
    ck_assert_int_eq(number, 16);

    const char *const *hosts = NULL, *const *again = NULL;
    size_t count = 0;
    ck_assert_int_eq(cfgmux_get_strings(root, "x", &hosts, &count, NULL), CFGMUX_NOT_FOUND);
    ck_assert_int_eq(cfgmux_get_strings(root, "h", &hosts, &count, NULL), CFGMUX_OK);
    ck_assert(count == 2 && strcmp(hosts[1], "b") == 0 && !hosts[2]);
    ck_assert_int_eq(cfgmux_get_strings(root, "h", &again, NULL, NULL), CFGMUX_OK);
    ck_assert(again == hosts);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(numbers_and_bools_are_set_without_text)
{
    cfgmux_doc *doc = load_or_fail("inn", "a: on\n", CFGMUX_KEEP_LAYOUT);
    const cfgmux_node *root = cfgmux_root(doc);
    ck_assert_int_eq(cfgmux_set_bool(doc, root, "a", false, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set_bool(doc, root, "b", true, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set_int(doc, root, "c", INT64_MIN, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set_real(doc, root, "d", 2, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set_real(doc, root, "e", 0.30000000000000004, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set_real(doc, root, "f", -1e-300, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set_real(doc, root, "g", NAN, NULL), CFGMUX_BAD_VALUE);
    char *text = save_or_fail(doc, NULL, 0);
    ck_assert_str_eq(
        text,
        "a: off\nb: true\nc: -9223372036854775808\nd: 2.0\ne: 0.30000000000000004\nf: -1.0e-300\n");
    free(text);
    cfgmux_doc_free(doc);
}
END_TEST

static void assert_size_set(const char *format, const char *text, uint64_t bytes,
                            const char *expected)
{
    cfgmux_doc *doc = load_or_fail(format, text, CFGMUX_KEEP_LAYOUT);
    ck_assert_int_eq(cfgmux_set_size(doc, cfgmux_root(doc), "a", bytes, NULL), CFGMUX_OK);
    char *saved = save_or_fail(doc, NULL, 0);
    ck_assert_str_eq(saved, expected);
    free(saved);
    cfgmux_doc_free(doc);
}

START_TEST(a_size_is_spelled_as_its_format_reads_it)
{
    assert_size_set("gcfg", "a 1\n", 3 << 20, "a 3M\n");
    assert_size_set("gcfg", "a 4MiB\n", 4 << 20, "a 4M\n");
    assert_size_set("gcfg", "a 4096k\n", 4 << 20, "a 4096k\n");
    assert_size_set("gcfg", "b 1\n", UINT64_MAX, "b 1\na 18446744073709551615\n");
    assert_size_set("php", "a = 1G\n", 1536 << 20, "a = 1536M\n");
    assert_size_set("json", "{\"a\": 1}", 4 << 20, "{\"a\": 4194304}");
    assert_size_set("json", "{\"a\": \"4MiB\"}", 4 << 20, "{\"a\": \"4MiB\"}");
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF(
        "layers", a_changed_new_or_removed_file_calls_for_a_reload,
        a_document_names_its_files_in_order, a_faulty_layer_fails_every_load,
        free_names_are_bound_and_each_allocation_may_fail, ints_within_bounds_and_lists_of_strings,
        a_size_is_spelled_as_its_format_reads_it, numbers_and_bools_are_set_without_text);
}
