/* Filling structs from keyword tables. */
#include "support.h"

#include "base/buffer.h"

#include <cfgmux/schema.h>

#include <pthread.h>

enum colour {
    RED = 3,
    BLUE = 300
};

struct script {
    const char *shell;
    char *text;
};

struct tree {
    int32_t id;
    struct tree *children;
    size_t count;
};

struct all {
    int untouched;
    int8_t tiny;
    char letter;
    uint16_t port;
    int64_t wide;
    uint32_t size;
    uint64_t rate;
    bool flag, alone;
    enum colour colour;
    float ratio;
    double wait, point[2];
    cfgmux_vector vector;
    cfgmux_ipv4 four;
    cfgmux_ipv6 six;
    cfgmux_mac mac;
    cfgmux_datetime since;
    char code[4];
    const char *name, *notes;
    int level;
    struct script script;
    struct tree tree;
    cfgmux_vector *path;
    size_t path_count;
};

static const cfgmux_enum colours[] = {{"red", RED}, {"blue", BLUE}, {NULL, 0}};

static const cfgmux_key tree_keys[] = {
    CFGMUX_KEY("node", CFGMUX_BLOCK(tree_keys), CFGMUX_MANY,
               CFGMUX_TAG(CFGMUX_IS(INT), CFGMUX_OPTIONAL, CFGMUX_STORE(struct tree, id)),
               CFGMUX_STORE_ARRAY(struct tree, children, count)),
    CFGMUX_END,
};

static const cfgmux_key log_keys[] = {
    CFGMUX_KEY("level", CFGMUX_IS(INT), CFGMUX_DEFAULT("-2"), CFGMUX_STORE(struct all, level)),
    CFGMUX_OPEN,
    CFGMUX_END,
};

#define STORED(name, type) CFGMUX_KEY(#name, CFGMUX_IS(type), CFGMUX_STORE(struct all, name))

static const cfgmux_key all_keys[] = {
    STORED(tiny, INT),
    STORED(letter, INT),
    STORED(port, INT),
    STORED(wide, INT),
    STORED(size, SIZE),
    STORED(rate, BANDWIDTH),
    STORED(flag, BOOL),
    STORED(alone, NONE),
    STORED(ratio, REAL),
    STORED(wait, DURATION),
    STORED(point, VEC2),
    STORED(vector, VECTOR),
    STORED(four, IPV4),
    STORED(six, IPV6),
    STORED(mac, MAC),
    STORED(since, DATETIME),
    STORED(code, STRING),
    STORED(name, STRING),
    STORED(notes, LISTING),
    CFGMUX_KEY("colour", CFGMUX_ONE_OF(colours), CFGMUX_STORE(struct all, colour)),
    CFGMUX_KEY("log", CFGMUX_BLOCK(log_keys)),
    CFGMUX_KEY("script", CFGMUX_IS(LISTING), CFGMUX_STORE(struct all, script),
               CFGMUX_TAG(CFGMUX_IS(STRING), CFGMUX_STORE(struct script, shell)),
               CFGMUX_TEXT(CFGMUX_STORE(struct script, text))),
    CFGMUX_KEY("tree", CFGMUX_BLOCK(tree_keys), CFGMUX_STORE(struct all, tree)),
    CFGMUX_KEY("path", CFGMUX_IS(VEC2), CFGMUX_MANY, CFGMUX_DEFAULT("(8, 9)"),
               CFGMUX_STORE_ARRAY(struct all, path, path_count)),
    CFGMUX_END,
};

static const char everything[] =
    "letter 65\nsince \"1979-05-27T07:32Z\"\n"
    "tiny -128\nport 65535\nwide -9223372036854775808\nsize 3G\nrate 16TiB\nflag on\nalone\n"
    "colour blue\nratio 25%\nwait 1m\npoint (1, 2)\nvector (1, 2, 3)\nfour 192.0.2.1/24\n"
    "six ::1\nmac 00:00:5e:00:53:01\ncode \"abc\"\nname 007\nnotes {\n a {\n}\n"
    "script \"sh\" {\n\tls\n}\ntree {\nnode 1 {\nnode 2\nnode 3 {\n}\n}\nnode\n}\n";

/* The schema and the document are gone before the struct is looked at. */
static cfgmux_status bind_with(cfgmux_options *options, const char *format, const char *text,
                               struct all *object, cfgmux_storage **storage, cfgmux_report *report)
{
    cfgmux_schema *schema = NULL;
    cfgmux_doc *doc = NULL;
    cfgmux_status status = cfgmux_schema_new(all_keys, options, &schema, report);
    cfgmux_options_set_schema(options, schema);
    if (!status)
        status = cfgmux_options_set(options, "from", format, report);
    if (!status)
        status = cfgmux_load(text, strlen(text), options, &doc, report);
    if (!status)
        status =
            cfgmux_bind(cfgmux_root(doc), schema, object, sizeof *object, storage, options, report);
    cfgmux_doc_free(doc);
    cfgmux_schema_free(schema);
    cfgmux_options_free(options);
    return status;
}

static cfgmux_storage *bind_or_fail(const char *format, const char *text, struct all *object)
{
    cfgmux_storage *storage = NULL;
    cfgmux_report *report = cfgmux_report_new();
    if (bind_with(cfgmux_options_new(), format, text, object, &storage, report))
        ck_abort_msg("%s", report_as_string(report));
    cfgmux_report_free(report);
    return storage;
}

START_TEST(stores_every_type)
{
    struct all got = {.untouched = 42};
    cfgmux_storage *storage = bind_or_fail("gcfg", everything, &got);
    ck_assert(got.untouched == 42 && got.tiny == -128 && got.port == 65535);
    ck_assert(got.wide == INT64_MIN && got.size == 3U << 30 && got.rate == UINT64_C(1) << 47);
    ck_assert(got.flag && got.alone && got.colour == BLUE && got.ratio == 0.25F && got.wait == 60);
    ck_assert(got.point[1] == 2 && got.vector.count == 3 && got.vector.values[2] == 3);
    ck_assert(got.four.prefix == 24 && got.six.bytes[15] == 1 && got.mac.bytes[5] == 1);
    ck_assert(got.since.year == 1979 && got.since.minute == 32 && got.since.has_offset);
    ck_assert_int_eq(got.letter, 'A');
    ck_assert_str_eq(got.code, "abc");
    ck_assert_str_eq(got.name, "007");
    ck_assert_str_eq(got.notes, " a {\n");
    ck_assert_str_eq(got.script.shell, "sh");
    ck_assert_str_eq(got.script.text, "\tls\n");
    ck_assert(got.level == -2 && got.path_count == 1 && got.path[0].values[1] == 9);
    ck_assert(got.tree.count == 2 && got.tree.children[0].id == 1);
    ck_assert(got.tree.children[0].count == 2 && got.tree.children[0].children[1].id == 3);
    ck_assert(got.tree.children[1].id == 0 && !got.tree.children[1].children);
    cfgmux_storage_free(storage);
}
END_TEST

START_TEST(a_second_bind_leaves_nothing_of_the_first)
{
    struct all got = {.untouched = 42};
    cfgmux_storage_free(bind_or_fail("gcfg", everything, &got));
    cfgmux_storage *storage = bind_or_fail("json", "{\"path\": []}", &got);
    ck_assert(!got.name && !got.notes && !got.script.text && !got.tree.children && !got.path);
    ck_assert(got.port == 0 && got.path_count == 0 && got.untouched == 42);
    cfgmux_storage_free(storage);
}
END_TEST

START_TEST(flat_formats_fill_nested_structs)
{
    struct all got = {0};
    cfgmux_storage *storage = bind_or_fail(
        "ini",
        "point = 5\npoint = 6\npath.0.0 = 1\npath.0.1 = 2\npath.1.0 = 3\n"
        "path.1.1 = 4\nlog.level = 7\nnotes = hi\n[tree.node.1.node.2]\n[tree.node.9]\n"
        "[tree.node.1]\n",
        &got);
    ck_assert(got.point[0] == 5 && got.point[1] == 6 && got.level == 7);
    ck_assert(got.path_count == 2 && got.path[1].values[0] == 3);
    ck_assert(got.tree.count == 2 && got.tree.children[0].children[0].id == 2);
    ck_assert_str_eq(got.notes, "hi");
    cfgmux_storage_free(storage);
}
END_TEST

START_TEST(a_value_must_fit_its_field)
{
    static const char *const rows[][2] = {
        {"{tiny: 128}", "from -128 to 127"},    {"{tiny: -129}", "from -128 to 127"},
        {"{port: -1}", "from 0 to 65535"},      {"{size: \"4G\"}", "from 0 to 4294967295"},
        {"{ratio: -1e39}", "a float can hold"}, {"{code: \"four\"}", "at most 3 bytes"},
        {"{name: \"a\\u0000\"}", "without NUL"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct all got = {0};
        cfgmux_storage *storage = NULL;
        cfgmux_report *report = cfgmux_report_new();
        ck_assert_int_eq(bind_with(cfgmux_options_new(), "sc", rows[i][0], &got, &storage, report),
                         CFGMUX_SCHEMA);
        assert_contains(cfgmux_report_at(report, 0)->text, rows[i][1]);
        cfgmux_report_free(report);
    }
}
END_TEST

START_TEST(each_allocation_may_fail)
{
    static const char *const texts[][2] = {{"gcfg", everything},
                                           {"ini", "port = \" 1 \"\n[tree.node.1.node.2]\n"},
                                           {"json", "{\"port\": 1, \"@order\": [\"port\"]}"}};
    for (size_t i = 0, fail_at = 2; i < COUNT_OF(texts); fail_at++) {
        counting_allocator memory = {.fail_at = fail_at};
        cfgmux_options *options = cfgmux_options_new_with(counting_allocate, &memory);
        struct all got = {.port = 9};
        cfgmux_storage *storage = NULL;
        const cfgmux_status status =
            bind_with(options, texts[i][0], texts[i][1], &got, &storage, NULL);
        ck_assert(status == CFGMUX_OK || (status == CFGMUX_NO_MEMORY && memory.failed));
        ck_assert((got.port == 9) == (status != CFGMUX_OK) && !storage == (status != CFGMUX_OK));
        cfgmux_storage_free(storage);
        ck_assert_uint_eq(memory.live, 0);
        if (!memory.failed) {
            i++;
            fail_at = 1;
        }
    }
}
END_TEST

struct span {
    int low, high;
    int *marks;
    size_t count;
};

static cfgmux_status check_span(void *user, cfgmux_event *event)
{
    const struct span *span = user;
    return span->low <= span->high ? CFGMUX_OK : cfgmux_reject(event, "the span is backwards");
}

static cfgmux_status refuse_default(void *user, cfgmux_event *event)
{
    (void)user;
    return event->is_default ? cfgmux_reject(event, "say how high") : CFGMUX_OK;
}

static const cfgmux_key span_keys[] = {
    CFGMUX_KEY("low", CFGMUX_IS(INT), CFGMUX_STORE(struct span, low)),
    CFGMUX_KEY("high", CFGMUX_IS(INT), CFGMUX_DEFAULT("0"), CFGMUX_ON_KEY(refuse_default),
               CFGMUX_STORE(struct span, high)),
    CFGMUX_KEY("mark", CFGMUX_IS(INT), CFGMUX_MANY, CFGMUX_STORE_ARRAY(struct span, marks, count)),
    CFGMUX_KEY("tick", CFGMUX_IS(INT), CFGMUX_MANY, CFGMUX_STORE_ARRAY(struct span, marks, count)),
    CFGMUX_ON_END(check_span),
    CFGMUX_END,
};

/* `said` is part of the report, or NULL if the reload succeeds. */
static void reload_span(const char *text, struct span *span, cfgmux_storage **storage,
                        counting_allocator *memory, const char *said)
{
    cfgmux_options *options = cfgmux_options_new_with(counting_allocate, memory);
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_schema *schema = NULL;
    cfgmux_doc *doc = NULL;
    ck_assert_int_eq(cfgmux_schema_new(span_keys, NULL, &schema, NULL), CFGMUX_OK);
    cfgmux_options_set_schema(options, schema);
    ck_assert_int_eq(cfgmux_load(text, strlen(text), options, &doc, NULL), CFGMUX_OK);
    ck_assert_int_eq(
        cfgmux_bind(cfgmux_root(doc), schema, span, sizeof *span, storage, options, report),
        said ? CFGMUX_BAD_VALUE : CFGMUX_OK);
    char *printed = report_as_string(report);
    assert_contains(printed, said ? said : "");
    free(printed);
    cfgmux_doc_free(doc);
    cfgmux_schema_free(schema);
    cfgmux_report_free(report);
    cfgmux_options_free(options);
}

START_TEST(a_reload_is_checked_as_a_whole_and_frees_what_it_replaces)
{
    counting_allocator memory = {0};
    struct span span = {0};
    cfgmux_storage *storage = NULL;
    reload_span("high=9\nmark=1\n", &span, &storage, &memory, NULL);
    reload_span("high=7\nmark=1\nmark=2\ntick=8\nmark=3\n", &span, &storage, &memory, NULL);
    reload_span("high=2\nlow=5\n", &span, &storage, &memory, ":1:1: error: the span is backwards");
    reload_span("low=-1\n", &span, &storage, &memory, ":1:1: error: say how high");
    ck_assert(span.low == 0 && span.high == 7 && span.count == 3);
    ck_assert(span.marks[0] == 1 && span.marks[1] == 2 && span.marks[2] == 3);
    cfgmux_storage_free(storage);
    ck_assert_uint_eq(memory.live, 0);
}
END_TEST

/* Binds a tree that one dotted name makes `depth` deep. */
static cfgmux_status bind_deep(size_t depth)
{
    buffer text = {0};
    buffer_add_string(&text, "[tree");
    for (size_t i = 0; i < depth; i++)
        buffer_add_string(&text, ".node.1");
    buffer_add_byte(&text, ']');
    struct all got = {0};
    cfgmux_storage *storage = NULL;
    const cfgmux_status status =
        bind_with(cfgmux_options_new(), "ini", buffer_string(&text), &got, &storage, NULL);
    size_t reached = 0;
    for (const struct tree *tree = &got.tree; tree->count > 0; tree = tree->children)
        reached++;
    cfgmux_storage_free(storage);
    buffer_free(&text);
    return status == CFGMUX_OK && reached != depth ? CFGMUX_BAD_VALUE : status;
}

static void *bind_at_the_limit(void *status)
{
    *(cfgmux_status *)status = bind_deep(511);
    return NULL;
}

START_TEST(depth_is_bounded)
{
    pthread_attr_t small_stack;
    pthread_t thread;
    cfgmux_status status = CFGMUX_USAGE;
    ck_assert(!pthread_attr_init(&small_stack) &&
              !pthread_attr_setstacksize(&small_stack, 256 << 10) &&
              !pthread_create(&thread, &small_stack, bind_at_the_limit, &status) &&
              !pthread_join(thread, NULL));
    pthread_attr_destroy(&small_stack);
    ck_assert_int_eq(status, CFGMUX_OK);
    ck_assert_int_eq(bind_deep(512), CFGMUX_LIMIT);
}
END_TEST

START_TEST(misuse_is_refused)
{
    cfgmux_schema *schema = NULL;
    ck_assert_int_eq(cfgmux_schema_new(all_keys, NULL, &schema, NULL), CFGMUX_OK);
    cfgmux_doc *doc = load_or_fail("sc", "{ name: ${who} }", CFGMUX_KEEP_VARIABLES);
    cfgmux_doc *empty = load_or_fail("sc", "{}", 0);
    const cfgmux_node *root = cfgmux_root(doc);
    struct all got = {0};
    struct tree other = {0};
    cfgmux_storage *kept = NULL;
    ck_assert_int_eq(cfgmux_validate(root, schema, NULL, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_bind(root, schema, &got, sizeof got, &kept, NULL, NULL),
                     CFGMUX_UNSET_VARIABLE);
    ck_assert_int_eq(
        cfgmux_bind(cfgmux_root(empty), schema, &other, sizeof other, &kept, NULL, NULL),
        CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_bind(root, schema, NULL, 1, &kept, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_bind(root, NULL, &got, sizeof got, &kept, NULL, NULL), CFGMUX_USAGE);
    ck_assert_ptr_null(kept);
    cfgmux_doc_free(doc);
    cfgmux_doc_free(empty);
    cfgmux_schema_free(schema);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("binding", stores_every_type, a_second_bind_leaves_nothing_of_the_first,
                    flat_formats_fill_nested_structs, a_value_must_fit_its_field,
                    each_allocation_may_fail,
                    a_reload_is_checked_as_a_whole_and_frees_what_it_replaces, depth_is_bounded,
                    misuse_is_refused);
}
