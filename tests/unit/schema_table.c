/* Keyword tables: their callbacks, and the faults that a table or a description can have. */
#include "support.h"

#include "base/buffer.h"
#include "base/slice.h"
#include "schema/lookup.h"

/* Each block has one of these as its object. */
typedef struct scope {
    buffer *log;
    struct scope *inner;
    char name;
} scope;

static cfgmux_status record(void *user, cfgmux_event *event)
{
    const scope *owner = user;
    buffer_add_byte(owner->log, owner->name);
    buffer_add_string(owner->log, event->is_default ? "?" : ".");
    buffer_add_string(owner->log, event->name);
    buffer_add_string(owner->log, event->type == CFGMUX_TYPE_NONE ? "" : "=");
    buffer_add_text(owner->log, event->text);
    buffer_add_byte(owner->log, ' ');
    if (event->type == CFGMUX_TYPE_STRING && strcmp(event->value.string, "bad") == 0)
        return cfgmux_reject(event, "%s is too %s", event->name, event->value.string);
    if (event->type == CFGMUX_TYPE_INT && event->value.integer == 13)
        cfgmux_reject(event, "unlucky");
    return event->type == CFGMUX_TYPE_INT && event->value.integer < 0 ? CFGMUX_IO : CFGMUX_OK;
}

static cfgmux_status begin(void *user, cfgmux_event *event)
{
    event->block = ((scope *)user)->inner;
    return record(user, event);
}

static const cfgmux_key inner_keys[] = {
    CFGMUX_KEY("n", CFGMUX_IS(INT), CFGMUX_DEFAULT("5"), CFGMUX_ON_KEY(record)),
    CFGMUX_KEY("run", CFGMUX_IS(LISTING), CFGMUX_ON_LINE(record)),
    CFGMUX_END,
};

static const cfgmux_key outer_keys[] = {
    CFGMUX_KEY("s", CFGMUX_IS(STRING), CFGMUX_MANY, CFGMUX_ON_KEY(record)),
    CFGMUX_KEY("g", CFGMUX_BLOCK(inner_keys), CFGMUX_MANY,
               CFGMUX_TAG(CFGMUX_IS(STRING), CFGMUX_OPTIONAL), CFGMUX_ON_KEY(begin),
               CFGMUX_ON_END(record)),
    CFGMUX_END,
};

/* `said` is the start of the report, or NULL if the dispatch succeeds. */
static void assert_calls(const char *format, const char *text, const char *calls, const char *said)
{
    buffer log = {0};
    scope inner = {&log, NULL, 'B'};
    scope outer = {&log, &inner, 'A'};
    cfgmux_schema *schema = NULL;
    cfgmux_doc *doc = NULL;
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_options *options = cfgmux_options_new();
    ck_assert(!cfgmux_schema_new(outer_keys, NULL, &schema, NULL) &&
              !cfgmux_options_set(options, "from", format, NULL));
    if (strcmp(format, "gcfg") == 0)
        cfgmux_options_set_schema(options, schema);
    ck_assert_int_eq(cfgmux_load(text, strlen(text), options, &doc, NULL), CFGMUX_OK);
    const cfgmux_status status = cfgmux_dispatch(cfgmux_root(doc), schema, &outer, NULL, report);
    ck_assert_str_eq(buffer_string(&log), calls);
    ck_assert((status != CFGMUX_OK) == (said != NULL));
    char *printed = report_as_string(report);
    assert_contains(printed, said ? said : "");
    free(printed);
    buffer_free(&log);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_report_free(report);
    cfgmux_schema_free(schema);
}

START_TEST(callbacks_run_in_document_order)
{
    const char *calls = "A.s=1 A.g=x B.run=a B.run= B.run=b B?n=5 B.g=x A.s=2 ";
    assert_calls("gcfg", "s 1\ng \"x\" {\nrun {\na\n\nb\n}\n}\ns 2\n", calls, NULL);
    assert_calls("sc",
                 "{ s: [1, 2], g: [{ \"@tag\": \"x\", run: { \"@text\": \"a\\n\\nb\" } }],"
                 "\"@order\": [\"s\", \"g\", \"stray\", \"g\"] }",
                 calls, NULL);
    assert_calls("ini", "s = 1\n[g.x]\nn = 2\n[g.y]\n",
                 "A.s=1 A.g=x B.n=2 B.g=x A.g=y B?n=5 B.g=y ", NULL);
    assert_calls("inn", "n: 3\ng { }\ng { n: 4 }\n", "A.g B.n=3 B.g A.g B.n=4 B.g ", NULL);
}
END_TEST

START_TEST(a_failure_ends_the_calls_and_has_a_position)
{
    assert_calls("inn", "s: [ok bad more]\n", "A.s=ok A.s=bad ", ":1:8: error: s is too bad");
    assert_calls("gcfg", "g {\r\nrun {\r\nok\r\nbad\r\nmore\r\n}\r\n}\r\n",
                 "A.g B.run=ok B.run=bad ", ":4:1: error: run is too bad");
    assert_calls("inn", "g {\nn: -1\n}\n", "A.g B.n=-1 ", ":2:4: error: the program refused 'n'");
    assert_calls("inn", "s: ok\ng {\nn: x\n}\n", "", ":3:4: error: found 'x' for 'n'");
    assert_calls("inn", "g {\nn: 13\n}\n", "A.g B.n=13 ", ":2:4: error: unlucky");
    ck_assert_int_eq(cfgmux_reject(NULL, "nothing"), CFGMUX_USAGE);
}
END_TEST

struct fields {
    uint8_t byte, *bytes;
    double real;
    const char *string;
    char short_count;
    float four[4];
};

static void assert_faulty(const cfgmux_key *keys, const char *said)
{
    cfgmux_schema *schema = NULL;
    cfgmux_report *report = cfgmux_report_new();
    ck_assert_int_eq(cfgmux_schema_new(keys, NULL, &schema, report), CFGMUX_SCHEMA);
    ck_assert_ptr_null(schema);
    assert_contains(cfgmux_report_at(report, 0)->text, said);
    cfgmux_report_free(report);
}

#define TABLE(...) ((const cfgmux_key[]){__VA_ARGS__, CFGMUX_END})
#define assert_faulty_key(said, ...) assert_faulty(TABLE(CFGMUX_KEY("k", __VA_ARGS__)), said)
#define IN(field) CFGMUX_STORE(struct fields, field)

START_TEST(a_faulty_table_is_refused)
{
    static const cfgmux_enum words[] = {{"big", 256}, {NULL, 0}};
    assert_faulty_key("has no 'type'", CFGMUX_MANY);
    assert_faulty_key("two types", CFGMUX_IS(INT), CFGMUX_IS(REAL));
    assert_faulty_key("NULL for a value", CFGMUX_IS(INT), CFGMUX_DEFAULT(NULL));
    assert_faulty_key("out of place", CFGMUX_IS(GROUP), CFGMUX_OPEN);
    assert_faulty_key("is no group or listing", CFGMUX_IS(INT), CFGMUX_ON_END(record));
    assert_faulty_key("is no listing", CFGMUX_IS(GROUP), CFGMUX_ON_LINE(record));
    assert_faulty_key("one string as its text", CFGMUX_IS(LISTING), CFGMUX_TEXT(CFGMUX_IS(INT)));
    assert_faulty_key("does not suit", CFGMUX_IS(INT), IN(real));
    assert_faulty_key("does not suit", CFGMUX_IS(SIZE), IN(string));
    assert_faulty_key("does not suit", CFGMUX_IS(VEC2), IN(real));
    assert_faulty_key("does not suit", CFGMUX_IS(VEC2), IN(four));
    assert_faulty_key("the max '256' of 'k' does not fit", CFGMUX_IS(INT), CFGMUX_MAX("256"),
                      IN(short_count));
    assert_faulty_key("needs CFGMUX_STORE_ARRAY", CFGMUX_IS(INT), CFGMUX_MANY, IN(byte));
    assert_faulty_key("no size_t", CFGMUX_IS(INT),
                      CFGMUX_STORE_ARRAY(struct fields, bytes, short_count));
    assert_faulty_key("the max '256' of 'k' does not fit", CFGMUX_IS(INT), CFGMUX_MAX("256"),
                      IN(byte));
    assert_faulty_key("the word 'big' of 'k' does not fit", CFGMUX_ONE_OF(words), IN(byte));
    assert_faulty_key("a struct of its own", CFGMUX_MANY,
                      CFGMUX_BLOCK(TABLE(CFGMUX_KEY("b", CFGMUX_IS(INT), IN(byte)))));
    assert_faulty(TABLE(CFGMUX_KEY("k", CFGMUX_IS(INT)), CFGMUX_KEY("k", CFGMUX_IS(INT))), "twice");
    assert_faulty(TABLE(CFGMUX_MANY), "no named key");
    cfgmux_schema *schema = NULL;
    ck_assert_int_eq(cfgmux_schema_new(NULL, NULL, &schema, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_schema_from(NULL, NULL, &schema, NULL), CFGMUX_USAGE);
}
END_TEST

START_TEST(a_table_that_holds_itself_implies_no_endless_groups)
{
    static const cfgmux_key keys[] = {CFGMUX_KEY("n", CFGMUX_IS(INT), CFGMUX_DEFAULT("1")),
                                      CFGMUX_KEY("g", CFGMUX_BLOCK(keys)), CFGMUX_END};
    cfgmux_schema *schema = NULL;
    ck_assert_int_eq(cfgmux_schema_new(keys, NULL, &schema, NULL), CFGMUX_OK);
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_options_set_schema(options, schema);
    cfgmux_doc *doc = NULL;
    ck_assert_int_eq(cfgmux_load("{\"g\":{}}", 8, options, &doc, NULL), CFGMUX_OK);
    const cfgmux_node *group = cfgmux_member(cfgmux_root(doc), "g");
    ck_assert(cfgmux_count(group) == 1 && cfgmux_member(group, "n"));
    ck_assert_int_eq(cfgmux_validate(group, schema, NULL, NULL), CFGMUX_OK);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_schema_free(schema);
}
END_TEST

START_TEST(only_a_conversion_shows_the_new_shape)
{
    static const char text[] = ";sINI1\n; two\ns.0=a\ns.1=b\n";
    cfgmux_schema *schema = NULL;
    cfgmux_doc *doc = NULL;
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_schema_new(outer_keys, NULL, &schema, NULL), CFGMUX_OK);
    cfgmux_options_set_schema(options, schema);
    ck_assert_int_eq(cfgmux_load(text, strlen(text), options, &doc, NULL), CFGMUX_OK);
    char *json = save_or_fail(doc, "json", CFGMUX_ONE_LINE);
    assert_contains(json, "{\"s\": [\"a\", \"b\"]}");
    char *own = save_or_fail(doc, NULL, 0);
    ck_assert_str_eq(own, text);
    free(own);
    free(json);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_schema_free(schema);
}
END_TEST

START_TEST(a_key_is_a_cursor)
{
    cfgmux_schema *schema = NULL;
    ck_assert_int_eq(cfgmux_schema_new(outer_keys, NULL, &schema, NULL), CFGMUX_OK);
    const schema_key *root = schema_root(schema);
    const schema_key *group = schema_member(root, TEXT("g"));
    ck_assert(schema_is_many(group) && schema_type(group) == CFGMUX_TYPE_GROUP);
    ck_assert_int_eq(schema_type(schema_member(group, TEXT("@tag"))), CFGMUX_TYPE_STRING);
    ck_assert_ptr_eq(schema_member(root, TEXT("g.a.b")), group);
    ck_assert_ptr_eq(schema_member(root, TEXT("Main")), root);
    ck_assert_ptr_null(schema_member(schema_member(root, TEXT("none")), TEXT("g")));
    cfgmux_schema_free(schema);
}
END_TEST

START_TEST(reading_a_description_may_run_out_of_memory)
{
    cfgmux_doc *doc = load_or_fail(
        "sc",
        "{ a: { tag: \"int\", keys: { e: { values: [\"x\"] }, l: \"listing\","
        "v: { type: \"vec2\", default: [1, 2] }, w: { type: \"vec2\", default: [[1, 2]] } } } }",
        0);
    cfgmux_status status = CFGMUX_NO_MEMORY;
    for (size_t fail_at = 2; status != CFGMUX_OK; fail_at++) {
        counting_allocator memory = {.fail_at = fail_at};
        cfgmux_options *options = cfgmux_options_new_with(counting_allocate, &memory);
        cfgmux_schema *schema = NULL;
        status = cfgmux_schema_from(cfgmux_root(doc), options, &schema, NULL);
        ck_assert_int_eq(status, memory.failed ? CFGMUX_NO_MEMORY : CFGMUX_OK);
        cfgmux_schema_free(schema);
        cfgmux_options_free(options);
        ck_assert_uint_eq(memory.live, 0);
    }
    cfgmux_doc_free(doc);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("keyword tables", callbacks_run_in_document_order,
                    a_failure_ends_the_calls_and_has_a_position, a_faulty_table_is_refused,
                    a_table_that_holds_itself_implies_no_endless_groups, a_key_is_a_cursor,
                    only_a_conversion_shows_the_new_shape,
                    reading_a_description_may_run_out_of_memory);
}
