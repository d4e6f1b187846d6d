/* Documents at the depth limit, on a thread with the stack that docs/limits.md promises is enough.
 * An overflow ends the test with a signal. */
#include "support.h"

#include <cfgmux/abnf.h>
#include <cfgmux/edit.h>
#include <cfgmux/merge.h>
#include <cfgmux/schema.h>

#include <pthread.h>

/* The promise is for optimized code. Sanitizers, no optimization and s390x make larger frames. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define STACK_FACTOR 8
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) && !defined(STACK_FACTOR)
#define STACK_FACTOR 8
#elif (!defined(__OPTIMIZE__) || defined(__s390x__)) && !defined(STACK_FACTOR)
#define STACK_FACTOR 2
#elif !defined(STACK_FACTOR)
#define STACK_FACTOR 1
#endif

typedef struct budget {
    size_t depth, stack;
} budget;

/* A fifth of the greatest depth in a fifth of its stack: the whole would take 25 times as long. */
static const budget usual = {512, 256 << 10}, deepest = {10000 / 5, (8 << 20) / 5};

/* A document is `first`, `open` for each level that `first` leaves, `middle`, and so on. */
typedef struct shape {
    const char *format, *first, *open, *middle, *close, *last;
} shape;

static const shape shapes[] = {
    {"inn", "g t {\n", "g t { # why\n", "k: 1\n", "}\n", "}\n"},
    {"gcfg", "g \"t\" {\n", "g \"t\" {\n", "k 1\n", "}\n", "}\n"},
    {"sc", "{", "g: { // why\n", "k: 1", "}", "}"},
    {"json", "{", "\"g\": {\"@tag\": \"t\", ", "\"k\": 1", "}", "}"},
    {"json", "{\"g\": ", "[", "1", "]", "}"},
    {"toml", "g = {", "g = {", "k = 1", "}", "}"},
    {"toml", "g.", "g.", "k = 1", "", ""},
    {"toml", "[g", ".g", "]\nk = 1", "", ""},
    {"yaml", "{", "g: { # why\n", "k: 1", "}", "}"},
    {"yaml", "g:\n", "- ", "1", "", ""},
};

static const char *const formats[] = {"inn", "sini", "gcfg", "sc", "json", "ini", "toml", "yaml"};

typedef struct trial {
    const shape *form;
    size_t depth;
    char *text;
    cfgmux_options *options;
    cfgmux_report *report;
} trial;

static char *nested(const shape *form, size_t depth)
{
    kept_stream written;
    FILE *out = open_kept_stream(&written);
    fputs(form->first, out);
    for (size_t i = 1; i < depth; i++)
        fputs(form->open, out);
    fputs(form->middle, out);
    for (size_t i = 1; i < depth; i++)
        fputs(form->close, out);
    fputs(form->last, out);
    return close_kept_stream(&written);
}

#define EXPECT(expected, call) \
    ck_assert_msg((call) == (expected), "%.1000s", report_as_string(run->report))

static cfgmux_doc *load(const trial *run, unsigned flags)
{
    cfgmux_doc *doc;
    cfgmux_options_set_flags(run->options, flags, NULL);
    EXPECT(CFGMUX_OK, cfgmux_load(run->text, strlen(run->text), run->options, &doc, run->report));
    return doc;
}

static const cfgmux_node *innermost(const cfgmux_doc *doc)
{
    const cfgmux_node *node = cfgmux_root(doc);
    for (const cfgmux_node *next = node; next;) {
        node = next;
        next = cfgmux_next(node) ? cfgmux_next(node) : cfgmux_first(node);
    }
    return node;
}

static cfgmux_status count_node(void *count, const cfgmux_node *node)
{
    *(size_t *)count += node != NULL;
    return CFGMUX_OK;
}

static void query(const trial *run)
{
    cfgmux_doc *doc = load(run, 0);
    const cfgmux_node *leaf = innermost(doc);
    const size_t length = cfgmux_path_of(leaf, NULL, 0);
    char *path = malloc(length + 1);
    cfgmux_path_of(leaf, path, length + 1);
    int64_t number = 0;
    cfgmux_datetime date;
    size_t count = 0;
    EXPECT(CFGMUX_OK, cfgmux_get_int(cfgmux_root(doc), path, &number, run->report));
    EXPECT(CFGMUX_BAD_VALUE, cfgmux_get_datetime(cfgmux_root(doc), path, &date, run->report));
    EXPECT(CFGMUX_OK, cfgmux_each(cfgmux_root(doc), "**.g", 0, count_node, &count, run->report));
    ck_assert(number == 1 && count > 0 && length >= 2 * run->depth - 1);
    ck_assert_ptr_null(cfgmux_search(cfgmux_root(doc), NULL, "none"));
    free(path);
    cfgmux_doc_free(doc);
}

static void convert(const trial *run)
{
    cfgmux_doc *doc = load(run, CFGMUX_KEEP_LAYOUT);
    cfgmux_options_set_flags(run->options, CFGMUX_LOSSY | CFGMUX_INHERIT | CFGMUX_ONE_LINE, NULL);
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        /* Each section's name repeats those around it, which at 10,000 levels makes 200 MB. */
        if (run->depth > usual.depth && (strstr(formats[i], "ini") || strstr(formats[i], "toml")))
            continue;
        cfgmux_options_set(run->options, "to", formats[i], NULL);
        EXPECT(CFGMUX_OK, cfgmux_save_file(doc, "out", run->options, run->report));
    }
    cfgmux_options_set(run->options, "to", NULL, NULL);
    cfgmux_doc_free(doc);
}

static void edit(const trial *run)
{
    cfgmux_doc *doc = load(run, CFGMUX_KEEP_LAYOUT);
    const cfgmux_node *leaf = innermost(doc), *container = cfgmux_parent(leaf);
    const cfgmux_text name = {"n", 1}, none = {"", 0};
    EXPECT(CFGMUX_OK, cfgmux_set(doc, leaf, "", "2", run->report));
    EXPECT(CFGMUX_OK,
           cfgmux_insert(doc, container, NULL, name, CFGMUX_STRING, name, NULL, run->report));
    EXPECT(CFGMUX_LIMIT,
           cfgmux_insert(doc, container, NULL, name, CFGMUX_GROUP, none, NULL, run->report));

    /* New groups, all the way down. */
    char *path = nested(&(shape){.first = "", .open = "n.", .middle = "k", .close = "", .last = ""},
                        run->depth);
    EXPECT(CFGMUX_OK, cfgmux_set(doc, cfgmux_root(doc), path, "3", run->report));
    EXPECT(CFGMUX_OK, cfgmux_save_file(doc, "out", run->options, run->report));
    cfgmux_options_set_flags(run->options, CFGMUX_TIDY, NULL);
    EXPECT(CFGMUX_OK, cfgmux_save_file(doc, "out", run->options, run->report));
    EXPECT(CFGMUX_OK, cfgmux_delete(doc, cfgmux_root(doc), "g", run->report));
    free(path);
    cfgmux_doc_free(doc);
}

static cfgmux_status refuse_difference(void *user, cfgmux_difference difference,
                                       const cfgmux_node *a, const cfgmux_node *b)
{
    (void)user, (void)difference, (void)a, (void)b;
    return CFGMUX_CONFLICT;
}

static void merge(const trial *run)
{
    cfgmux_doc *layers[] = {load(run, CFGMUX_KEEP_LAYOUT), load(run, CFGMUX_KEEP_LAYOUT)};
    cfgmux_doc *merged, *doc = load(run, 0);
    EXPECT(CFGMUX_OK, cfgmux_merge(layers, 2, &merged, run->report));
    EXPECT(CFGMUX_OK, cfgmux_diff(cfgmux_root(doc), cfgmux_root(merged), refuse_difference, NULL,
                                  run->report));
    cfgmux_doc_free(merged);
    cfgmux_doc_free(doc);
}

typedef struct level {
    int k;
    struct level *below;
    size_t count;
} level;

static void check(const trial *run)
{
    static const cfgmux_key keys[] = {
        CFGMUX_KEY("k", CFGMUX_IS(INT), CFGMUX_DEFAULT("0"), CFGMUX_STORE(level, k)),
        CFGMUX_KEY("g", CFGMUX_BLOCK(keys), CFGMUX_TAG(CFGMUX_IS(STRING), CFGMUX_OPTIONAL),
                   CFGMUX_STORE_ARRAY(level, below, count)),
        CFGMUX_END};
    cfgmux_schema *schema;
    cfgmux_storage *storage = NULL;
    level top = {0};
    EXPECT(CFGMUX_OK, cfgmux_schema_new(keys, run->options, &schema, run->report));
    const bool fits = *run->form->open != '[' && *run->form->open != '-';
    cfgmux_options_set_schema(run->options, fits ? schema : NULL);
    cfgmux_doc *doc = load(run, 0);
    EXPECT(fits ? CFGMUX_OK : CFGMUX_SCHEMA, cfgmux_bind(cfgmux_root(doc), schema, &top, sizeof top,
                                                         &storage, run->options, run->report));
    const level *bottom = &top;
    while (bottom->count > 0)
        bottom = bottom->below;
    ck_assert_int_eq(bottom->k, fits);
    cfgmux_options_set_flags(run->options, CFGMUX_ONE_LINE, NULL);
    EXPECT(CFGMUX_OK, cfgmux_save_file(doc, "out", run->options, run->report));
    cfgmux_options_set_schema(run->options, NULL);
    cfgmux_storage_free(storage);
    cfgmux_doc_free(doc);
    cfgmux_schema_free(schema);
}

static void refuse_one_more_level(const trial *run)
{
    cfgmux_doc *doc;
    char *text = nested(run->form, run->depth + 1);
    cfgmux_options_set_flags(run->options, CFGMUX_KEEP_GOING, NULL);
    EXPECT(CFGMUX_LIMIT, cfgmux_load(text, strlen(text), run->options, &doc, run->report));
    free(text);
}

static void *use_document(void *run)
{
    query(run);
    convert(run);
    edit(run);
    merge(run);
    check(run);
    refuse_one_more_level(run);
    return NULL;
}

static void *use_schema_file(void *argument)
{
    const trial *run = argument;
    cfgmux_schema *schema;
    cfgmux_doc *description = load(run, 0), *doc;
    EXPECT(CFGMUX_OK,
           cfgmux_schema_from(cfgmux_root(description), run->options, &schema, run->report));
    cfgmux_options_set_schema(run->options, schema);
    EXPECT(CFGMUX_OK, cfgmux_load("{}", 2, run->options, &doc, run->report));
    int64_t number;
    ck_assert(!cfgmux_get_int(cfgmux_root(doc), "**.k", &number, NULL) && number == 7);
    cfgmux_doc_free(doc);
    cfgmux_doc_free(description);
    cfgmux_schema_free(schema);
    return NULL;
}

/* The deepest nesting lies in the last of as many includes as are allowed. */
static void *use_includes(void *argument)
{
    const trial *run = argument;
    char name[32], line[32];
    for (int i = 0; i <= 20; i++) {
        snprintf(name, sizeof name, "%d.inn", i);
        snprintf(line, sizeof line, "$INCLUDE %d.inn\n", i + 1);
        write_file(name, i < 20 ? line : run->text);
    }
    cfgmux_doc *doc;
    cfgmux_options_set_flags(run->options, CFGMUX_KEEP_LAYOUT, NULL);
    EXPECT(CFGMUX_OK, cfgmux_load_file("0.inn", run->options, &doc, run->report));
    EXPECT(CFGMUX_OK, cfgmux_set(doc, innermost(doc), "", "2", run->report));
    EXPECT(CFGMUX_OK, cfgmux_save_file(doc, "0.inn", run->options, run->report));
    cfgmux_doc_free(doc);
    return NULL;
}

static void run_on_thread(void *(*use)(void *), const shape *form, size_t levels, budget allowed)
{
    enter_scratch_folder();
    trial run = {form, levels, nested(form, levels), cfgmux_options_new(), cfgmux_report_new()};
    ck_assert(!cfgmux_options_set(run.options, "from", form->format, NULL));
    ck_assert(!cfgmux_options_set_limit(run.options, CFGMUX_MAX_DEPTH, allowed.depth, NULL));
    pthread_attr_t attributes;
    pthread_t thread;
    ck_assert_int_eq(pthread_attr_init(&attributes), 0);
    ck_assert_int_eq(pthread_attr_setstacksize(&attributes, allowed.stack * STACK_FACTOR), 0);
    ck_assert_int_eq(pthread_create(&thread, &attributes, use, &run), 0);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
    cfgmux_report_free(run.report);
    cfgmux_options_free(run.options);
    free(run.text);
}

START_TEST(the_default_depth_fits_a_small_stack)
{
    run_on_thread(use_document, &shapes[_i], usual.depth, usual);
}
END_TEST

START_TEST(the_greatest_depth_fits_a_usual_stack)
{
    run_on_thread(use_document, &shapes[_i], deepest.depth, deepest);
}
END_TEST

START_TEST(a_deep_schema_fits)
{
    static const shape form = {
        "sc", "{", "g: {type: \"group\", keys: {", "k: {type: \"int\", default: 7}", "}}", "}"};
    run_on_thread(use_schema_file, &form, usual.depth / 2, usual);
    run_on_thread(use_schema_file, &form, deepest.depth / 2, deepest);
}
END_TEST

START_TEST(deep_includes_fit)
{
    run_on_thread(use_includes, &shapes[0], usual.depth, usual);
}
END_TEST

#ifndef CFGMUX_NO_ABNF
/* The text is a grammar with deep brackets, and it then reads deep lists. */
static void *use_grammar(void *argument)
{
    const trial *run = argument;
    cfgmux_grammar *grammar;
    const cfgmux_format *format;
    cfgmux_doc *doc;
    char *text = nested(&(shape){NULL, "<", "<", "", ">", ">"}, run->depth);
    EXPECT(CFGMUX_OK, cfgmux_grammar_load(run->text, strlen(run->text), CFGMUX_BYTES, run->options,
                                          &grammar, run->report));
    EXPECT(CFGMUX_OK, cfgmux_grammar_format(grammar, &format, run->report));
    EXPECT(CFGMUX_OK, cfgmux_options_add_format(run->options, format, run->report));
    EXPECT(CFGMUX_OK, cfgmux_options_set(run->options, "from", format->name, run->report));
    EXPECT(CFGMUX_OK, cfgmux_load(text, strlen(text), run->options, &doc, run->report));
    ck_assert_uint_ge(cfgmux_path_of(innermost(doc), NULL, 0), 3 * (run->depth - 1));
    cfgmux_doc_free(doc);
    cfgmux_grammar_free(grammar);
    free(text);
    return NULL;
}

START_TEST(a_deep_grammar_fits)
{
    static const shape form = {NULL,       "r = (",    "(",
                               "cfg-list", " *\"x\")", ")\ncfg-list = \"<\" [cfg-list] \">\"\n"};
    run_on_thread(use_grammar, &form, usual.depth, usual);
    run_on_thread(use_grammar, &form, deepest.depth, deepest);
}
END_TEST
#endif

Suite *test_suite(void)
{
    Suite *suite = suite_create("stack");
    TCase *small = tcase_create("default depth"), *large = tcase_create("greatest depth");
    const int shape_count = sizeof shapes / sizeof *shapes;
    tcase_add_loop_test(small, the_default_depth_fits_a_small_stack, 0, shape_count);
    tcase_add_test(small, deep_includes_fit);
    tcase_add_loop_test(large, the_greatest_depth_fits_a_usual_stack, 0, shape_count);
    tcase_add_test(large, a_deep_schema_fits);
#ifndef CFGMUX_NO_ABNF
    tcase_add_test(large, a_deep_grammar_fits);
#endif
    suite_add_tcase(suite, small);
    suite_add_tcase(suite, large);
    return suite;
}
