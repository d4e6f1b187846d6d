/* Threads that share options, a schema, a grammar or a document get the answers that one thread
 * gets alone. The preset "threads" runs this under ThreadSanitizer, which also shows races that
 * happen to do no harm. */
#include "support.h"

#include <cfgmux/abnf.h>
#include <cfgmux/edit.h>
#include <cfgmux/merge.h>
#include <cfgmux/schema.h>

#include <pthread.h>

enum {
    THREADS = 4,
    ROUNDS = 3,
    PEERS = 40 /* enough for a group to get an index */
};

static const char *const formats[] = {"inn", "sini", "gcfg", "sc", "json", "ini", "toml", "yaml"};
#define FORMAT_COUNT (sizeof formats / sizeof *formats)

typedef struct shared {
    const cfgmux_options *options;
    const cfgmux_schema *schema;
    const cfgmux_doc *doc;
    const char *text;
} shared;

/* Check's assertions take a lock, which would hide races, so a job only writes what it saw. */
typedef void job_fn(const shared *given, FILE *log, cfgmux_report *report);

typedef struct worker {
    job_fn *job;
    const shared *given;
    pthread_barrier_t *start;
    char *log;
} worker;

static char *run_job(job_fn *job, const shared *given)
{
    kept_stream written;
    FILE *log = open_kept_stream(&written);
    cfgmux_report *report = cfgmux_report_new();
    job(given, log, report);
    cfgmux_report_print(report, log);
    cfgmux_report_free(report);
    return close_kept_stream(&written);
}

static void *work(void *argument)
{
    worker *self = argument;
    pthread_barrier_wait(self->start);
    self->log = run_job(self->job, self->given);
    return NULL;
}

/* The lone run comes last, so that the threads meet all that is built on demand unbuilt. */
static void assert_threads_agree(job_fn *job, const shared *given, const char *fragment)
{
    pthread_barrier_t start;
    pthread_t threads[THREADS];
    worker workers[THREADS];
    ck_assert_int_eq(pthread_barrier_init(&start, NULL, THREADS), 0);
    for (size_t i = 0; i < THREADS; i++) {
        workers[i] = (worker){job, given, &start, NULL};
        ck_assert_int_eq(pthread_create(&threads[i], NULL, work, &workers[i]), 0);
    }
    for (size_t i = 0; i < THREADS; i++)
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
    pthread_barrier_destroy(&start);

    char *expected = run_job(job, given);
    assert_contains(expected, fragment);
    for (size_t i = 0; i < THREADS; i++) {
        ck_assert_msg(strcmp(workers[i].log, expected) == 0, "%.2000s", workers[i].log);
        free(workers[i].log);
    }
    free(expected);
}

/* ---- What is shared -------------------------------------------------------------------------- */

/* The caller frees it. */
static char *peers_in(const char *format)
{
    kept_stream written;
    FILE *out = open_kept_stream(&written);
    fputs("# Peers.\nlimit: 8\n", out);
    for (int i = 0; i < PEERS; i++)
        fprintf(out, "key%d: value%d\n", i, i);
    for (int i = 0; i < PEERS; i++)
        fprintf(out, "peer p%d { port: %d; host: host%d } # why\n", i, 100 + i, i);
    char *inn = close_kept_stream(&written);
    cfgmux_doc *doc = load_or_fail("inn", inn, CFGMUX_KEEP_LAYOUT);
    char *text = save_or_fail(doc, format, 0);
    cfgmux_doc_free(doc);
    free(inn);
    return text;
}

typedef struct peer {
    const char *name, *host;
    int port, weight;
} peer;

typedef struct server {
    peer *peers;
    size_t count;
} server;

static cfgmux_schema *new_schema(void)
{
    static const cfgmux_key peer_keys[] = {
        CFGMUX_KEY("port", CFGMUX_IS(INT), CFGMUX_MIN("1"), CFGMUX_STORE(peer, port)),
        CFGMUX_KEY("weight", CFGMUX_IS(INT), CFGMUX_DEFAULT("5"), CFGMUX_STORE(peer, weight)),
#ifdef CFGMUX_NO_ABNF
        CFGMUX_KEY("host", CFGMUX_IS(STRING), CFGMUX_STORE(peer, host)),
#else
        CFGMUX_KEY("host", CFGMUX_IS(STRING), CFGMUX_ABNF("host = 1*ALPHA 1*DIGIT"),
                   CFGMUX_STORE(peer, host)),
#endif
        CFGMUX_END};
    static const cfgmux_key keys[] = {
        CFGMUX_KEY("peer", CFGMUX_BLOCK(peer_keys), CFGMUX_MANY,
                   CFGMUX_TAG(CFGMUX_IS(STRING), CFGMUX_STORE(peer, name)),
                   CFGMUX_STORE_ARRAY(server, peers, count)),
        CFGMUX_OPEN, CFGMUX_END};
    cfgmux_schema *schema;
    ck_assert_int_eq(cfgmux_schema_new(keys, NULL, &schema, NULL), CFGMUX_OK);
    return schema;
}

static cfgmux_options *new_options(const char *name, const char *value)
{
    cfgmux_options *options = cfgmux_options_new();
    ck_assert_int_eq(cfgmux_options_set(options, name, value, NULL), CFGMUX_OK);
    return options;
}

/* ---- Jobs ------------------------------------------------------------------------------------ */

static cfgmux_status log_node(void *log, const cfgmux_node *node)
{
    char path[64];
    const char *string = "";
    const cfgmux_position position = cfgmux_position_of(node);
    cfgmux_get_string(node, NULL, &string, NULL);
    cfgmux_path_of(node, path, sizeof path);
    fprintf(log, "%zu:%zu %s=%s %s\n", position.line, position.column, path, string,
            cfgmux_comment_of(node, CFGMUX_TRAILING).data);
    for (const cfgmux_node *child = cfgmux_first(node); child; child = cfgmux_next(child))
        log_node(log, child);
    return CFGMUX_OK;
}

static void look_up(const shared *given, FILE *log, cfgmux_report *report)
{
    static const char *const paths[] = {"**.key17", "peer[p7].limit", "peer[-1]", "**.port"};
    const cfgmux_node *root = cfgmux_root(given->doc);
    int64_t number;
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++)
        cfgmux_each(root, paths[i], 0, log_node, log, report);
    cfgmux_get_int(root, "**.host", &number, report);
    cfgmux_each_parameter(cfgmux_search(root, NULL, "peer"), log_node, log);
    log_node(log, root);
}

static cfgmux_status log_difference(void *log, cfgmux_difference difference, const cfgmux_node *a,
                                    const cfgmux_node *b)
{
    fprintf(log, "difference %d\n", (int)difference);
    return log_node(log, a ? a : b);
}

static void save_and_compare(const shared *given, FILE *log, cfgmux_report *report)
{
    const cfgmux_node *root = cfgmux_root(given->doc);
    cfgmux_save_stream(given->doc, log, NULL, report);
    cfgmux_save_stream(given->doc, log, given->options, report);
    cfgmux_diff(root, root, log_difference, log, report);
}

static void bind_server(const shared *given, FILE *log, cfgmux_report *report)
{
    server bound = {0};
    cfgmux_storage *storage = NULL;
    cfgmux_bind(cfgmux_root(given->doc), given->schema, &bound, sizeof bound, &storage, NULL,
                report);
    for (size_t i = 0; i < bound.count; i++) {
        const peer *each = &bound.peers[i];
        fprintf(log, "%s %s:%d %d\n", each->name, each->host, each->port, each->weight);
    }
    cfgmux_storage_free(storage);
}

/* Loads the text, or else main.inn, and edits that copy of its own. */
static void load_and_edit(const shared *given, FILE *log, cfgmux_report *report)
{
    cfgmux_doc *doc;
    if (given->text ? cfgmux_load(given->text, strlen(given->text), given->options, &doc, report)
                    : cfgmux_load_file("main.inn", given->options, &doc, report))
        return;
    cfgmux_set(doc, cfgmux_root(doc), "new.key", "1", report);
    cfgmux_save_stream(doc, log, given->options, report);
    log_node(log, cfgmux_root(doc));
    cfgmux_doc_free(doc);
}

/* ---- Tests ----------------------------------------------------------------------------------- */

static void share_documents(const char *format, job_fn *job, const char *fragment)
{
    char *text = peers_in(format);
    cfgmux_schema *schema = new_schema();
    cfgmux_options *options = new_options("to", "sc");
    cfgmux_options_set_flags(options, CFGMUX_INHERIT, NULL);
    for (int round = 0; round < ROUNDS; round++) {
        cfgmux_doc *doc = load_or_fail(format, text, round ? CFGMUX_KEEP_LAYOUT : 0);
        if (round == ROUNDS - 1)
            ck_assert_int_eq(cfgmux_set(doc, cfgmux_root(doc), "new.key", "1", NULL), CFGMUX_OK);
        assert_threads_agree(job, &(shared){options, schema, doc, NULL}, fragment);
        cfgmux_doc_free(doc);
    }
    cfgmux_options_free(options);
    cfgmux_schema_free(schema);
    free(text);
}

START_TEST(threads_look_up_in_one_document)
{
    for (size_t i = 0; i < FORMAT_COUNT; i++)
        share_documents(formats[i], look_up, "key17=value17");
}
END_TEST

START_TEST(threads_save_and_compare_one_document)
{
    for (size_t i = 0; i < FORMAT_COUNT; i++)
        share_documents(formats[i], save_and_compare, "host: \"host39\"");
}
END_TEST

START_TEST(threads_bind_one_document_with_one_schema)
{
    for (size_t i = 0; i < FORMAT_COUNT; i++)
        share_documents(formats[i], bind_server, "p39 host39:139 5");
}
END_TEST

START_TEST(threads_load_with_the_same_options)
{
    enter_scratch_folder();
    cfgmux_schema *schema = new_schema();
    cfgmux_options *options = new_options("gcfg.listing", "script");
    cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_GOING, NULL);
    cfgmux_options_set_schema(options, schema);
    ck_assert_int_eq(cfgmux_options_set_variable(options, "v", "given", NULL), CFGMUX_OK);
    shared given = {.options = options};
    write_file("main.inn", "peer a <a.inn>\n");
    write_file("a.inn", "port: 7\n");
    assert_threads_agree(load_and_edit, &given, "port=7");
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        char *text = peers_in(formats[i]);
        given.text = text;
        assert_threads_agree(load_and_edit, &given, "weight=5");
        free(text);
    }
    given.text = "{a: \"${v}!\"}";
    assert_threads_agree(load_and_edit, &given, "a=given!");
    given.text = "{a: [1 2], b 3}";
    assert_threads_agree(load_and_edit, &given, "error: ");
    cfgmux_options_free(options);
    cfgmux_schema_free(schema);
}
END_TEST

#ifdef CFGMUX_NO_ABNF
#define GRAMMAR_TEST NULL
#else
#define GRAMMAR_TEST threads_read_with_one_grammar
START_TEST(threads_read_with_one_grammar)
{
    static const char rules[] = "file = *(cfg-member LF)\ncfg-member = cfg-name SP cfg-number\n"
                                "cfg-name = 1*ALPHA\ncfg-number = 1*DIGIT\n";
    cfgmux_grammar *grammar;
    const cfgmux_format *format;
    cfgmux_options *options = cfgmux_options_new();
    ck_assert(!cfgmux_grammar_load(rules, strlen(rules), CFGMUX_BYTES, NULL, &grammar, NULL) &&
              !cfgmux_grammar_format(grammar, &format, NULL) &&
              !cfgmux_options_add_format(options, format, NULL) &&
              !cfgmux_options_set(options, "from", format->name, NULL));
    assert_threads_agree(load_and_edit, &(shared){.options = options, .text = "a 1\nb 2\n"}, "b=2");
    assert_threads_agree(load_and_edit, &(shared){.options = options, .text = "a b\n"}, "DIGIT");
    cfgmux_options_free(options);
    cfgmux_grammar_free(grammar);
}
END_TEST
#endif

Suite *test_suite(void)
{
    return SUITE_OF("threads", threads_look_up_in_one_document,
                    threads_save_and_compare_one_document,
                    threads_bind_one_document_with_one_schema, threads_load_with_the_same_options,
                    GRAMMAR_TEST);
}
