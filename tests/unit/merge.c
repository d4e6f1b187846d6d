#include "support.h"

#include <cfgmux/edit.h>
#include <cfgmux/format.h>
#include <cfgmux/merge.h>
#include <cfgmux/schema.h>

#include <pthread.h>
#include <stdio.h>

enum {
    LAYER_COUNT = 4,
    TEXT_SIZE = 1 << 16
};

static cfgmux_doc *merge_or_fail(cfgmux_doc **layers, size_t count)
{
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_merge(layers, count, &doc, NULL), CFGMUX_OK);
    return doc;
}

static cfgmux_status count_difference(void *user, cfgmux_difference difference,
                                      const cfgmux_node *a, const cfgmux_node *b)
{
    ck_assert_int_eq(a == NULL, difference == CFGMUX_ADDED);
    ck_assert_int_eq(b == NULL, difference == CFGMUX_REMOVED);
    ++*(size_t *)user;
    return CFGMUX_OK;
}

static size_t differences(const cfgmux_doc *a, const cfgmux_doc *b)
{
    size_t count = 0;
    ck_assert_int_eq(cfgmux_diff(cfgmux_root(a), cfgmux_root(b), count_difference, &count, NULL),
                     CFGMUX_OK);
    return count;
}

static int64_t int_at(const cfgmux_doc *doc, const char *path)
{
    int64_t value = 0;
    ck_assert_int_eq(cfgmux_get_int(cfgmux_root(doc), path, &value, NULL), CFGMUX_OK);
    return value;
}

START_TEST(uses_up_the_layers_and_keeps_positions)
{
    cfgmux_doc *layers[] = {load_or_fail("inn", "a: 1\nb: 1\n", 0),
                            load_or_fail("json", "{\n\n\"b\": 2}", 0)};
    cfgmux_doc *doc = merge_or_fail(layers, 2);
    ck_assert(!layers[0] && !layers[1]);
    ck_assert_ptr_null(cfgmux_doc_format(doc));
    ck_assert_uint_eq(cfgmux_position_of(cfgmux_member(cfgmux_root(doc), "a")).line, 1);
    ck_assert_uint_eq(cfgmux_position_of(cfgmux_member(cfgmux_root(doc), "b")).line, 3);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(refuses_missing_arguments)
{
    cfgmux_doc *layers[] = {load_or_fail("json", "{}", 0), NULL}, *doc;
    ck_assert_int_eq(cfgmux_merge(layers, 2, &doc, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_merge(layers, 0, &doc, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_merge(layers, 1, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_merge(NULL, 1, &doc, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_load_layers(NULL, 1, NULL, &doc, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_diff(cfgmux_root(layers[0]), NULL, count_difference, NULL, NULL),
                     CFGMUX_USAGE);
    cfgmux_doc_free(layers[0]);
}
END_TEST

START_TEST(a_default_replaces_nothing)
{
    cfgmux_doc *description = load_or_fail("sc", "{ k: { type: \"int\", default: 7 } }", 0);
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_schema *schema;
    ck_assert_int_eq(cfgmux_schema_from(cfgmux_root(description), NULL, &schema, NULL), CFGMUX_OK);
    cfgmux_options_set_schema(options, schema);
    cfgmux_doc *layers[] = {load_or_fail("json", "{\"k\": 1}", 0), NULL};
    ck_assert_int_eq(cfgmux_load("{}", 2, options, &layers[1], NULL), CFGMUX_OK);
    ck_assert_int_eq(int_at(layers[1], "k"), 7);

    cfgmux_doc *doc = merge_or_fail(layers, 2);
    ck_assert_int_eq(int_at(doc, "k"), 1);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_schema_free(schema);
    cfgmux_doc_free(description);
}
END_TEST

static cfgmux_status stop(void *user, cfgmux_difference difference, const cfgmux_node *a,
                          const cfgmux_node *b)
{
    count_difference(user, difference, a, b);
    return CFGMUX_BAD_VALUE;
}

START_TEST(a_visitor_can_end_the_comparison)
{
    cfgmux_doc *a = load_or_fail("json", "[[1, 2], 3]", 0), *b = load_or_fail("json", "[[]]", 0);
    size_t count = 0;
    ck_assert_int_eq(cfgmux_diff(cfgmux_root(a), cfgmux_root(b), stop, &count, NULL),
                     CFGMUX_BAD_VALUE);
    ck_assert_uint_eq(count, 1);
    ck_assert_uint_eq(differences(a, b), 3);
    cfgmux_doc_free(a);
    cfgmux_doc_free(b);
}
END_TEST

START_TEST(a_variable_is_not_the_text_that_spells_it)
{
    cfgmux_doc *kept = load_or_fail("sc", "{ k: ${v} }", CFGMUX_KEEP_VARIABLES);
    cfgmux_doc *text = load_or_fail("json", "{\"k\": \"${v}\"}", 0);
    ck_assert_uint_eq(differences(kept, kept), 0);
    ck_assert_uint_eq(differences(kept, text), 1);
    cfgmux_doc_free(kept);
    cfgmux_doc_free(text);
}
END_TEST

START_TEST(a_wide_result_can_be_searched)
{
    static char texts[2][TEXT_SIZE];
    for (int layer = 0; layer < 2; layer++) {
        for (int i = 0, used = 0; i < 1000; i++)
            used += sprintf(texts[layer] + used, "p t%d { k%d: %d }\n", i + 500 * layer, layer, i);
    }
    cfgmux_doc *layers[] = {load_or_fail("inn", texts[0], 0), load_or_fail("inn", texts[1], 0)};
    /* This builds an index, which the merge must not leave stale. */
    ck_assert_int_eq(int_at(layers[0], "p[t700].k0"), 700);
    cfgmux_doc *doc = merge_or_fail(layers, 2);
    ck_assert_uint_eq(cfgmux_count(cfgmux_root(doc)), 1500);
    ck_assert_int_eq(int_at(doc, "p[t700].k0"), 700);
    ck_assert_int_eq(int_at(doc, "p[t700].k1"), 200);
    ck_assert_int_eq(int_at(doc, "p[t1499].k1"), 999);
    cfgmux_doc_free(doc);
}
END_TEST

/* gcfg with few names and tags, so that layers often meet. Returns the end of the text. */
static char *write_random_members(char *to, random_source *random, int depth)
{
    static const char *const tags[] = {"", "", "\"x\" ", "\"y\" "};
    *to = '\0';
    for (size_t left = random_below(random, 5); left > 0; left--) {
        to += sprintf(to, "n%zu ", random_below(random, 3));
        if (depth == 0 || random_below(random, 3) == 0) {
            to += sprintf(to, "%zu\n", random_below(random, 100));
            continue;
        }
        to += sprintf(to, "%s{\n", tags[random_below(random, 4)]);
        to = write_random_members(to, random, depth - 1);
        to += sprintf(to, "}\n");
    }
    return to;
}

static cfgmux_doc *random_layer(uint64_t seed, bool through_json)
{
    static char text[TEXT_SIZE];
    write_random_members(text, &(random_source){seed}, 3);
    cfgmux_doc *doc = load_or_fail("gcfg", text, 0);
    if (!through_json)
        return doc;
    char *json = save_or_fail(doc, "json", 0);
    cfgmux_doc *converted = load_or_fail("json", json, 0);
    ck_assert_msg(differences(doc, converted) == 0, "differs from its JSON:\n%s", text);
    free(json);
    cfgmux_doc_free(doc);
    return converted;
}

static void assert_same_json_and_free(cfgmux_doc *a, cfgmux_doc *b)
{
    char *first = save_or_fail(a, "json", CFGMUX_ONE_LINE);
    char *second = save_or_fail(b, "json", CFGMUX_ONE_LINE);
    ck_assert_str_eq(first, second);
    free(first);
    free(second);
    cfgmux_doc_free(a);
    cfgmux_doc_free(b);
}

/* Bit i of `in_json` says whether layer i is converted first. */
static cfgmux_doc *merge_random_layers(uint64_t seed, uint64_t in_json)
{
    cfgmux_doc *layers[LAYER_COUNT];
    for (size_t i = 0; i < LAYER_COUNT; i++)
        layers[i] = random_layer(seed + i, in_json >> i & 1);
    return merge_or_fail(layers, LAYER_COUNT);
}

START_TEST(all_at_once_equals_one_by_one)
{
    for (uint64_t seed = 0; seed < 500; seed++) {
        cfgmux_doc *so_far = random_layer(seed, false);
        for (size_t i = 1; i < LAYER_COUNT; i++)
            so_far = merge_or_fail((cfgmux_doc *[]){so_far, random_layer(seed + i, false)}, 2);
        assert_same_json_and_free(merge_random_layers(seed, 0), so_far);
    }
}
END_TEST

START_TEST(the_dialect_of_a_layer_does_not_matter)
{
    for (uint64_t seed = 0; seed < 500; seed++) {
        cfgmux_doc *plain = merge_random_layers(seed, 0), *mixed = merge_random_layers(seed, seed);
        ck_assert_uint_eq(differences(plain, mixed), 0);
        cfgmux_doc_free(plain);
        cfgmux_doc_free(mixed);
    }
}
END_TEST

static void *merge_and_compare_deep_layers(void *layers)
{
    cfgmux_doc **docs = layers;
    cfgmux_doc *merged = merge_or_fail(docs, 2);
    ck_assert_int_eq(int_at(merged, "**.k"), 1);
    ck_assert_uint_eq(differences(merged, docs[2]), 1);
    cfgmux_doc_free(merged);
    cfgmux_doc_free(docs[2]);
    return NULL;
}

START_TEST(deep_documents_fit_a_small_stack)
{
    enum {
        DEPTH = 511
    };
    cfgmux_doc *docs[3];
    for (int layer = 0; layer < 3; layer++) {
        ck_assert_int_eq(cfgmux_doc_new(NULL, &docs[layer], NULL), CFGMUX_OK);
        const cfgmux_node *group = cfgmux_root(docs[layer]);
        for (int i = 0; i < DEPTH; i++)
            ck_assert_int_eq(
                cfgmux_set_as(docs[layer], group, "g[t]", CFGMUX_GROUP, NULL, &group, NULL),
                CFGMUX_OK);
        ck_assert_int_eq(cfgmux_set(docs[layer], group, "k", layer == 1 ? "1" : "0", NULL),
                         CFGMUX_OK);
    }
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    ck_assert_int_eq(pthread_attr_setstacksize(&attributes, 256 * 1024), 0);
    ck_assert_int_eq(pthread_create(&thread, &attributes, merge_and_compare_deep_layers, docs), 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
}
END_TEST

static cfgmux_status merge_and_compare(const cfgmux_options *options)
{
    static const char *const paths[] = {"a.sc", "d"};
    cfgmux_doc *merged, *first = NULL;
    size_t count = 0;
    cfgmux_status status = cfgmux_load_layers(paths, 2, options, &merged, NULL);
    ck_assert_int_eq(merged == NULL, status != CFGMUX_OK);
    if (!status)
        status = cfgmux_load_file(paths[0], options, &first, NULL);
    if (!status)
        status =
            cfgmux_diff(cfgmux_root(first), cfgmux_root(merged), count_difference, &count, NULL);
    ck_assert(status || count == 3);
    cfgmux_doc_free(first);
    cfgmux_doc_free(merged);
    return status;
}

START_TEST(every_allocation_may_fail)
{
    enter_scratch_folder();
    write_file("a.sc",
               "{\n// peers\np: [{\"@tag\": \"x\"}, {\"@tag\": \"y\"}], g: {},\n// k\nk: 1,\n"
               "\"@order\": [\"p\", \"g\", \"p\", \"k\"] }");
    write_file("d/1.inn", "k: 2\n# x\np x { n: 1 }\n");
    write_file("d/2.ini", "[g]\nn = 2\n");
    counting_allocator memory = {.failed = true};
    for (size_t request = 1; memory.failed; request++) {
        memory = (counting_allocator){0};
        cfgmux_options *options = cfgmux_options_new_with(counting_allocate, &memory);
        cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL);
        memory.fail_at = memory.calls + request;
        const cfgmux_status status = merge_and_compare(options);
        ck_assert(status == CFGMUX_OK || (memory.failed && status == CFGMUX_NO_MEMORY));
        cfgmux_options_free(options);
        ck_assert_uint_eq(memory.live, 0);
    }
}
END_TEST

START_TEST(a_format_can_have_a_replaced_value_noted_once)
{
    cfgmux_format format = *cfgmux_format_for(NULL, "a.json");
    format.replacement_note = "its program adds to some values";
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_report *report = cfgmux_report_new();
    ck_assert_int_eq(cfgmux_options_add_format(options, &format, NULL), CFGMUX_OK);
    const char text[] = "{\"a\": 1, \"b\": 2}";
    cfgmux_doc *layers[2], *doc;
    for (size_t i = 0; i < 2; i++)
        ck_assert_int_eq(cfgmux_load(text, strlen(text), options, &layers[i], NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_merge(layers, 2, &doc, report), CFGMUX_OK);
    ck_assert_str_eq(cfgmux_report_at(report, 0)->text, format.replacement_note);
    ck_assert_ptr_null(cfgmux_report_at(report, 1));
    cfgmux_doc_free(doc);
    cfgmux_report_free(report);
    cfgmux_options_free(options);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("merge", uses_up_the_layers_and_keeps_positions, refuses_missing_arguments,
                    a_default_replaces_nothing, a_visitor_can_end_the_comparison,
                    a_variable_is_not_the_text_that_spells_it, a_wide_result_can_be_searched,
                    all_at_once_equals_one_by_one, the_dialect_of_a_layer_does_not_matter,
                    deep_documents_fit_a_small_stack, every_allocation_may_fail,
                    a_format_can_have_a_replaced_value_noted_once);
}
