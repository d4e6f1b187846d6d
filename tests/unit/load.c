/* The load calls, options and variables, as only a C program can use them. */
#include "support.h"

#include <cfgmux/format.h>

#include <errno.h>

static cfgmux_status load(const char *text, const cfgmux_options *options, cfgmux_doc **doc)
{
    return cfgmux_load(text, strlen(text), options, doc, NULL);
}

/* Gives one byte at a time, is interrupted before each, and fails at a '!'. */
static ptrdiff_t trickle(void *user, void *bytes, size_t size)
{
    static bool interrupted;
    const char **next = user;
    ck_assert_uint_gt(size, 0);
    interrupted = !interrupted;
    errno = interrupted ? EINTR : ENOSPC;
    if (interrupted || **next == '!')
        return -1;
    return (*(char *)bytes = *(*next)++) != '\0';
}

START_TEST(input_can_come_from_a_function)
{
    const char *text = "port: 119\n";
    cfgmux_doc *doc;
    int64_t port = 0;
    ck_assert_int_eq(cfgmux_load_from(trickle, &text, NULL, &doc, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_get_int(cfgmux_root(doc), "port", &port, NULL), CFGMUX_OK);
    ck_assert_int_eq(port, 119);
    cfgmux_doc_free(doc);

    text = "port: 1!";
    ck_assert_int_eq(cfgmux_load_from(trickle, &text, NULL, &doc, NULL), CFGMUX_IO);
    ck_assert_ptr_null(doc);
}
END_TEST

START_TEST(only_the_given_bytes_are_read)
{
    char *text = malloc(4);
    memcpy(text, "[12]", 4); // NOLINT(bugprone-not-null-terminated-result): that is the test
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_load(text, 3, NULL, &doc, NULL), CFGMUX_SYNTAX);
    ck_assert_int_eq(cfgmux_load(text, 4, NULL, &doc, NULL), CFGMUX_OK);
    free(text);
    ck_assert_mem_eq(cfgmux_text_of(cfgmux_first(cfgmux_root(doc))).data, "12", 2);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(senseless_arguments_are_refused)
{
    cfgmux_doc *doc;
    cfgmux_options *options = cfgmux_options_new();
    const cfgmux_status statuses[] = {
        cfgmux_load(NULL, 1, NULL, &doc, NULL),
        cfgmux_load("", 0, NULL, NULL, NULL),
        cfgmux_load_file(NULL, NULL, &doc, NULL),
        cfgmux_load_from(NULL, NULL, NULL, &doc, NULL),
        cfgmux_options_set(NULL, "from", "sc", NULL),
        cfgmux_options_set(options, "form", "sc", NULL),
        cfgmux_options_set_flags(options, 1U << 30, NULL),
        cfgmux_options_set_limit(options, (cfgmux_limit)7, 1, NULL),
        cfgmux_options_set_limit(options, CFGMUX_MAX_DEPTH, 0, NULL),
        cfgmux_options_set_variable(options, NULL, "", NULL),
        cfgmux_options_add_format(options, NULL, NULL),
        cfgmux_options_add_format(options, &(cfgmux_format){.version = 1, .name = "x"}, NULL),
        cfgmux_each(NULL, "a", 0, NULL, NULL, NULL),
        cfgmux_get_node(NULL, "a", NULL, NULL),
        cfgmux_get_list(NULL, "a", NULL, NULL),
    };
    for (size_t i = 0; i < sizeof statuses / sizeof *statuses; i++)
        ck_assert_msg(statuses[i] == CFGMUX_USAGE, "call %zu gave %d", i, statuses[i]);
    cfgmux_options_free(options);
}
END_TEST

START_TEST(null_unsets_an_option)
{
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_options_set(options, "from", "json", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set(options, "inn.types", "b", NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set(options, "include-root", ".", NULL), CFGMUX_OK);
    ck_assert_int_eq(load("a <b>", options, &doc), CFGMUX_SYNTAX);
    ck_assert_int_eq(cfgmux_options_set(options, "from", NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set(options, "inn.types", NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set(options, "include-root", NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(load("a <b>", options, &doc), CFGMUX_INCLUDE);
    ck_assert_int_eq(cfgmux_options_set_limit(options, CFGMUX_MAX_INPUT, 4, NULL), CFGMUX_OK);
    ck_assert_int_eq(load("a <b>", options, &doc), CFGMUX_LIMIT);
    cfgmux_options_free(options);
}
END_TEST

static const cfgmux_node *member_of(void *group, const char *name)
{
    return cfgmux_member(group, name);
}

START_TEST(a_variable_can_be_any_node)
{
    cfgmux_doc *values = load_or_fail("inn", "n: 8\nl: [ a b ]\ng t { h { k: on } }", 0), *doc;
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_variable_lookup(options, member_of, (void *)cfgmux_root(values));
    ck_assert_int_eq(load("{ a: \"${l}\" }", options, &doc), CFGMUX_UNSET_VARIABLE);
    ck_assert_int_eq(load("{ z: 0, a: ${n}, b: \"n=${n}\"\nc: [${l}, 1], d: ${g} }", options, &doc),
                     CFGMUX_OK);
    cfgmux_doc *refused;
    ck_assert_int_eq(cfgmux_options_set_limit(options, CFGMUX_MAX_DEPTH, 2, NULL), CFGMUX_OK);
    ck_assert_int_eq(load("{ d: ${g} }", options, &refused), CFGMUX_LIMIT);
    cfgmux_doc_free(values);
    cfgmux_options_free(options);

    cfgmux_text text;
    const cfgmux_node *node;
    ck_assert_int_eq(cfgmux_kind_of(cfgmux_member(cfgmux_root(doc), "a")), CFGMUX_INT);
    ck_assert_int_eq(cfgmux_get_text(cfgmux_root(doc), "b", &text, NULL), CFGMUX_OK);
    ck_assert_mem_eq(text.data, "n=8", 3);
    ck_assert_int_eq(cfgmux_get_node(cfgmux_root(doc), "c[0][1]", &node, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_get_node(cfgmux_root(doc), "d[t].h.k", &node, NULL), CFGMUX_OK);
    ck_assert_uint_eq(cfgmux_position_of(node).line, 2);
    cfgmux_doc_free(doc);
}
END_TEST

/* Makes the call that the byte at `at` stands for, whether or not it makes sense. */
static bool scripted_call(cfgmux_reader *reader, const char *at)
{
    const cfgmux_token word = {at, at + 1, {at, 1}, CFGMUX_STRING, CFGMUX_BARE};
    const cfgmux_token group = {at, at + 1, {at, 1}, CFGMUX_GROUP, CFGMUX_BARE};
    switch (*at) {
    case 'm':
        return cfgmux_read_scalar(reader, &word, &word);
    case 'e':
        return cfgmux_read_scalar(reader, NULL, &word);
    case 'g':
        return cfgmux_read_scalar(reader, &word, &group);
    case '{':
        return cfgmux_read_open(reader, &word, NULL, &group);
    case 'o':
        return cfgmux_read_open(reader, &word, NULL, &word);
    case 't':
        return cfgmux_read_open(reader, &word, &group, &group);
    case 'x':
        return cfgmux_read_text(reader, &group);
    default:
        return *at == '}' && cfgmux_read_close(reader, at, at + 1);
    }
}

static bool scripted_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    const char *at = input->text;
    while (at < input->end && scripted_call(reader, at))
        at++;
    return at == input->end;
}

START_TEST(errno_says_why_a_file_was_not_read)
{
    cfgmux_doc *doc;
    enter_scratch_folder();
    ck_assert_int_eq(cfgmux_load_file("missing", NULL, &doc, NULL), CFGMUX_IO);
    ck_assert_int_eq(errno, ENOENT);
    ck_assert_int_eq(cfgmux_load_file(".", NULL, &doc, NULL), CFGMUX_IO);
    ck_assert_int_eq(errno, EISDIR);
}
END_TEST

START_TEST(a_faulty_front_end_gets_an_error)
{
    static const cfgmux_format scripted = {
        .version = CFGMUX_FORMAT_VERSION, .name = "sc", .read = scripted_read};
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_add_format(options, &scripted, NULL), CFGMUX_OK);
    ck_assert_ptr_eq(cfgmux_format_at(options, 0), &scripted);
    ck_assert_int_eq(cfgmux_options_set(options, "to", "sc", NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_options_set(options, "from", "sc", NULL), CFGMUX_OK);

    cfgmux_doc *doc;
    static const char *const scripts[] = {"e", "g", "{", "o", "t", "x", "}", "}}", "}m"};
    for (size_t i = 0; i < sizeof scripts / sizeof *scripts; i++)
        ck_assert_msg(load(scripts[i], options, &doc) == CFGMUX_USAGE, "%s", scripts[i]);
    ck_assert_int_eq(load("m?", options, &doc), CFGMUX_SYNTAX);
    ck_assert_int_eq(load("m{m}m", options, &doc), CFGMUX_OK);
    ck_assert_uint_eq(cfgmux_count(cfgmux_root(doc)), 3);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
}
END_TEST

START_TEST(nodes_stay_linked_across_chunks)
{
    enum {
        COUNT = 20000
    };
    char *text = malloc(COUNT * 5 + 2), *at = text;
    for (int i = 0; i < COUNT; i++)
        at += snprintf(at, 7, "%c%s", i ? ',' : '[', i % 97 ? "1" : "\"\\n\"");
    memcpy(at, "]", 2);
    cfgmux_doc *doc = load_or_fail("json", text, 0);
    int count = 0, wrong = 0;
    for (const cfgmux_node *node = cfgmux_first(cfgmux_root(doc)); node; node = cfgmux_next(node))
        wrong += *cfgmux_text_of(node).data != (count++ % 97 ? '1' : '\n');
    ck_assert_int_eq(count, COUNT);
    ck_assert_int_eq(wrong, 0);
    cfgmux_doc_free(doc);
    free(text);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("load", input_can_come_from_a_function, only_the_given_bytes_are_read,
                    senseless_arguments_are_refused, null_unsets_an_option,
                    a_variable_can_be_any_node, a_faulty_front_end_gets_an_error,
                    errno_says_why_a_file_was_not_read, nodes_stay_linked_across_chunks);
}
