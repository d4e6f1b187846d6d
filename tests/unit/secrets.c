/* No part of a message shows a secret. Each secret here is spelled with Q and Z, which no message
 * has for any other reason. */
#include "support.h"

#include "tree/change.h"
#include "tree/doc.h"

#include <cfgmux/edit.h>
#include <cfgmux/format.h>
#include <cfgmux/merge.h>
#include <cfgmux/schema.h>

static cfgmux_report *report;
static cfgmux_options *options;
static cfgmux_doc *doc;
static const char *subject;
static size_t heard, starred;

static void inspect(void *user, const cfgmux_message *message)
{
    (void)user;
    const char *const parts[] = {message->text, message->excerpt, message->path};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        if (strpbrk(parts[i], "QZ"))
            ck_abort_msg("%s shows a secret of\n%.1000s", parts[i], subject);
        starred += strstr(parts[i], "***") != NULL;
    }
    heard++;
}

static void set_up(void)
{
    report = cfgmux_report_new();
    cfgmux_report_set_handler(report, inspect, NULL);
    options = cfgmux_options_new();
    doc = NULL;
    heard = starred = 0;
}

static void tear_down(void)
{
    ck_assert_uint_gt(heard, 0);
    ck_assert_uint_gt(starred, 0);
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
    cfgmux_report_free(report);
}

static cfgmux_status load(const char *format, const char *text, unsigned flags)
{
    cfgmux_doc_free(doc);
    cfgmux_options_set(options, "from", format, NULL);
    cfgmux_options_set_flags(options, flags, NULL);
    return cfgmux_load(subject = text, strlen(text), options, &doc, report);
}

/* Has a getter and the program complain of every node. */
static void complain_of_all(const cfgmux_doc *about)
{
    const cfgmux_node *root = cfgmux_root(about);
    for (const cfgmux_node *node = root; node; node = node_walk(root, node)) {
        cfgmux_mac mac;
        const cfgmux_text text = cfgmux_text_of(node);
        cfgmux_get_mac(node, NULL, &mac, report);
        cfgmux_report_add(report, CFGMUX_NOTE, node, "bad: %.*s", (int)text.length, text.data);
    }
}

static const struct {
    const char *format, *text;
} samples[] = {
    {"inn", "a: 1; password: QZ; b: 2\nToKen: \"Q\\\"Z\\\nQZ\"\npeer p { key: [ Q\nZ ] }\n"},
    {"inn", "secrets QZ { user: QZ\n}\nsecrets ZQ { }\n# old pass: QZ\n"},
    {"json",
     "{\"n\": 1, \"api_key\": \"Q,Z}\", \"m\": [\"x\"], \"passes\": [\"Q\", \"Z\"], \"z\": 2}"},
    {"json", "{\n\"credentials\": {\n\"user\": \"QZ\"\n},\n\"apiKey\":\n\"QZ\"\n}"},
    {"sc", "{ n: 1, db_password: `Q\nZ\nQ`, x: 2 }"},
    {"gcfg", "n 1\npassword \"Q=Z\"\nblock {\n  secret QZ # Z\n}\n"},
    {"ini", "[db]\nmy password here = Q;Z, Z=Q\n  QZ\n\n  ZQ\nn = 1\n[tokens]\na = QZ\n"},
    {"sini", ";sINI1\nn=1\nkey.0=Q\\\nZ\nkey.1=>>\nQZ\n\nZQ\n.\nm=2\n"},
    {"sh", "N=1\nexport DB_PASS='Q\nZ'Q\\\nZ\n"},
    {"yaml", "n: 1\ntls:\n  key: |\n    Q: Z\n\n    ZQ\n  tokens:\n  - QZ\n# why\n  - a: ZQ\n"
             "l:\n- pass: &p Q\n    Z\n  m: *p\nsecrets:\n  user: 'Q''Z'\n"},
    {"env", "N=1\nAPI_KEY=\"Q\nZ\" # QZ\n"},
    {"properties", "n 1\ndb.password QZ\\\nZQ\nkey.0:Q Z\n"},
    {"toml", "n = 1\ndb.key = \"\"\"\nQ\"Z\n\"\"\"\nt = {token = 'QZ', m = 2}\n[[a.secrets]]\nb = "
             "[\n['Q'],\n'Z']\n"},
};

START_TEST(getters_and_programs_show_none)
{
    ck_assert_int_eq(load(samples[_i].format, samples[_i].text, 0), CFGMUX_OK);
    complain_of_all(doc);
}
END_TEST

/* Any format may be asked to read the text, and it may be cut short anywhere. */
START_TEST(no_reader_shows_any)
{
    const cfgmux_format *format;
    for (size_t i = 0; (format = cfgmux_format_at(NULL, i)); i++) {
        for (size_t length = 1; length <= strlen(samples[_i].text); length++) {
            char *text = strncpy(calloc(length + 1, 1), samples[_i].text, length);
            cfgmux_report *kept = cfgmux_report_new();
            cfgmux_doc *read;
            cfgmux_options_set(options, "from", format->name, NULL);
            cfgmux_options_set_flags(options, CFGMUX_KEEP_GOING, NULL);
            cfgmux_load(subject = text, length, options, &read, kept);
            /* To another format a secret may be a name, which the text of a message may give. */
            for (size_t at = 0; cfgmux_report_at(kept, at); at++) {
                cfgmux_message message = *cfgmux_report_at(kept, at);
                if (strcmp(format->name, samples[_i].format) != 0 &&
                    strcmp(message.code, "syntax") != 0)
                    message.text = "";
                inspect(NULL, &message);
            }
            cfgmux_doc_free(read);
            cfgmux_report_free(kept);
            free(text);
        }
    }
}
END_TEST

START_TEST(a_mistake_in_or_beside_a_secret_shows_none)
{
    static const char *const texts[] = {"{\"password\" \"QZ\"}",
                                        "{\"password\"\"QZ\"}",
                                        "{\"password\": QZ}",
                                        "{\"password\": \"Q\"Z\", \"n\": 1}",
                                        "{\"a\": \"x, \"token\": \"QZ\"}",
                                        "{password: 'QZ'}",
                                        "{\"password\" = \"QZ\"}",
                                        "{\"password\": \"Q\\Z\"}",
                                        "{\"password\": \"QZ\" \"n\": 1}",
                                        "<password>QZ</password>"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        ck_assert_int_ne(load("json", texts[i], 0), CFGMUX_OK);
}
END_TEST

START_TEST(a_long_secret_is_hidden_to_its_end)
{
    static char text[100 * 1000] = "{\"token\": \"";
    const size_t start = strlen(text);
    memset(text + start, 'Q', sizeof text - start - 1);
    for (size_t at = sizeof text - 2; at > sizeof text - 1200; at -= 100) {
        text[at] = '\\';
        ck_assert_int_eq(load("json", text, 0), CFGMUX_SYNTAX);
    }
}
END_TEST

START_TEST(a_name_with_escapes_is_known_to_the_tree)
{
    ck_assert_int_eq(load("json", "{\n\"p\\u0061ss\":\n\"QZ\"}", 0), CFGMUX_OK);
    complain_of_all(doc);
}
END_TEST

START_TEST(the_environment_is_secret_wherever_it_goes)
{
    set_variable("V", "QZ");
    cfgmux_options_set_variable(options, "DB_PASS", "QZ", NULL);
    ck_assert_int_eq(load("sc",
                          "{a: ${V}, b: \"x${V}\", c: [${DB_PASS}],\n"
                          "p: [{\"@tag\": ${V}, n: 1}, {\"@tag\": \"t\"}]}",
                          CFGMUX_ENVIRONMENT | CFGMUX_KEEP_LAYOUT),
                     CFGMUX_OK);
    const cfgmux_node *root = cfgmux_root(doc);
    ck_assert_int_eq(
        cfgmux_move(doc, cfgmux_member(root, "b"), root, NULL, (cfgmux_text){"d", 1}, NULL, report),
        CFGMUX_OK);
    complain_of_all(doc);
}
END_TEST

START_TEST(a_quote_inside_a_word_may_open_a_string)
{
    ck_assert_int_eq(load("sh", "TOKEN=Q'Z\nQ'Z; N=(\n", 0), CFGMUX_SYNTAX);
}
END_TEST

START_TEST(a_reference_to_a_secret_makes_one)
{
    cfgmux_options_set(options, "sh.expand", "yes", NULL);
    ck_assert_int_eq(load("sh", "PASS=QZ\nURL=u:$PASS@h\nCOPY=$URL\n", 0), CFGMUX_OK);
    complain_of_all(doc);
}
END_TEST

START_TEST(a_source_or_a_node_can_be_marked)
{
    ck_assert_int_eq(load("inn", "a: QZ\n", 0), CFGMUX_OK);
    doc->main.secrecy = SECRETS_ALL;
    complain_of_all(doc);

    cfgmux_doc *built;
    const cfgmux_node *node;
    ck_assert_int_eq(cfgmux_doc_new(NULL, &built, NULL), CFGMUX_OK);
    cfgmux_set_as(built, cfgmux_root(built), "a", CFGMUX_STRING, "QZ", &node, NULL);
    ck_assert(node_mark_secret((cfgmux_node *)node));
    complain_of_all(built);
    cfgmux_doc_free(built);
}
END_TEST

START_TEST(no_excerpts_holds_for_all_layers_and_edits)
{
    ck_assert_int_eq(load("json", "{\"a\": QZ}", CFGMUX_NO_EXCERPTS), CFGMUX_SYNTAX);
    ck_assert_int_eq(load("inn", "a: QZ\na: ZQ\np Q { n: 1 }\np Z { }\n",
                          CFGMUX_NO_EXCERPTS | CFGMUX_KEEP_LAYOUT),
                     CFGMUX_OK);
    ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "a.b", "1", report), CFGMUX_BAD_VALUE);
    cfgmux_doc *layers[] = {load_or_fail("inn", "b: 1\n", 0), doc};
    ck_assert_int_eq(cfgmux_merge(layers, 2, &doc, report), CFGMUX_OK);
    complain_of_all(doc);
}
END_TEST

/* ---- Schemas --------------------------------------------------------------------------------- */

static cfgmux_status reject(void *user, cfgmux_event *event)
{
    (void)user;
    return cfgmux_reject(event, "'%s' is too short", event->value.string);
}

static const cfgmux_key no_keys[] = {CFGMUX_END};
static const cfgmux_key keys[] = {
    CFGMUX_KEY("pin", CFGMUX_IS(INT), CFGMUX_SECRET),
    CFGMUX_KEY("door-code", CFGMUX_IS(STRING), CFGMUX_SECRET, CFGMUX_ON_KEY(reject)),
    CFGMUX_KEY("login", CFGMUX_BLOCK(no_keys), CFGMUX_TAG(CFGMUX_IS(INT), CFGMUX_SECRET)),
    CFGMUX_KEY("n", CFGMUX_IS(INT)), CFGMUX_END};

START_TEST(a_schema_marks_names_for_the_load_and_after_it)
{
    cfgmux_schema *schema;
    ck_assert_int_eq(cfgmux_schema_new(keys, NULL, &schema, NULL), CFGMUX_OK);

    /* The first message is made before the document knows the schema. */
    ck_assert_int_eq(load("inn", "n: x\npin: QZ; m: 1\nlogin QZ { }\n", 0), CFGMUX_OK);
    cfgmux_report_add(report, CFGMUX_NOTE, cfgmux_first(cfgmux_root(doc)), "first");
    ck_assert_int_eq(cfgmux_validate(cfgmux_root(doc), schema, NULL, report), CFGMUX_SCHEMA);

    cfgmux_options_set_schema(options, schema);
    ck_assert_int_eq(load("json", "{\"pin\": \"QZ\", \"n\": }", 0), CFGMUX_SYNTAX);
    ck_assert_int_eq(load("inn", "door-code: QZ\n", 0), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_dispatch(cfgmux_root(doc), schema, NULL, NULL, report),
                     CFGMUX_BAD_VALUE);
    cfgmux_schema_free(schema);
    complain_of_all(doc);
}
END_TEST

START_TEST(free_names_can_be_secret)
{
    static const char *const pairs[][2] = {
        {"{\"@each\": {type: \"int\", secret: true}}", "{\"ann\": \"QZ\"}"},
        {"{users: {each: {type: \"int\", secret: true}}}", "{\"users\": {\"ann\": \"QZ\"}}"},
        {"{a: {each: {each: {type: \"int\", secret: true}}}}", "{\"a\": {\"b\": {\"c\": \"QZ\"}}}"},
    };
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        cfgmux_doc *description = load_or_fail("sc", pairs[i][0], 0);
        cfgmux_schema *schema;
        ck_assert_int_eq(cfgmux_schema_from(cfgmux_root(description), NULL, &schema, NULL),
                         CFGMUX_OK);
        cfgmux_options_set_schema(options, schema);
        ck_assert_int_eq(load("json", pairs[i][1], 0), CFGMUX_SCHEMA);
        cfgmux_options_set_schema(options, NULL);
        ck_assert_int_eq(load("json", pairs[i][1], 0), CFGMUX_OK);
        ck_assert_int_eq(cfgmux_validate(cfgmux_root(doc), schema, NULL, report), CFGMUX_SCHEMA);
        cfgmux_schema_free(schema);
        cfgmux_doc_free(description);
    }
}
END_TEST

START_TEST(the_default_of_a_secret_is_one)
{
    static const cfgmux_key faulty[] = {
        CFGMUX_KEY("pin", CFGMUX_IS(INT), CFGMUX_SECRET, CFGMUX_DEFAULT("QZ")), CFGMUX_END};
    cfgmux_schema *schema;
    subject = "a table";
    ck_assert_int_eq(cfgmux_schema_new(faulty, NULL, &schema, report), CFGMUX_SCHEMA);
    ck_assert_int_eq(load("sc", "{pin: {type: \"int\", default: \"QZ\", secret: true}}", 0),
                     CFGMUX_OK);
    ck_assert_int_eq(cfgmux_schema_from(cfgmux_root(doc), NULL, &schema, report), CFGMUX_SCHEMA);
}
END_TEST

Suite *test_suite(void)
{
    const int count = sizeof samples / sizeof *samples;
    Suite *suite = suite_create("secrets");
    TCase *group = tcase_create("secrets");
    tcase_add_checked_fixture(group, set_up, tear_down);
    tcase_add_loop_test(group, getters_and_programs_show_none, 0, count);
    tcase_add_loop_test(group, no_reader_shows_any, 0, count);
    tcase_add_test(group, a_mistake_in_or_beside_a_secret_shows_none);
    tcase_add_test(group, a_long_secret_is_hidden_to_its_end);
    tcase_add_test(group, a_name_with_escapes_is_known_to_the_tree);
    tcase_add_test(group, the_environment_is_secret_wherever_it_goes);
    tcase_add_test(group, a_quote_inside_a_word_may_open_a_string);
    tcase_add_test(group, a_reference_to_a_secret_makes_one);
    tcase_add_test(group, a_source_or_a_node_can_be_marked);
    tcase_add_test(group, no_excerpts_holds_for_all_layers_and_edits);
    tcase_add_test(group, a_schema_marks_names_for_the_load_and_after_it);
    tcase_add_test(group, free_names_can_be_secret);
    tcase_add_test(group, the_default_of_a_secret_is_one);
    suite_add_tcase(suite, group);
    return suite;
}
