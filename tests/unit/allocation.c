/* Each allocation fails in turn, alone and with all that follow it in the same call.
 *
 * A scenario is a series of steps that logs its results. A step that runs out of memory is tried
 * again, and the log must equal that of a run with no failure. So a failed call may leave nothing
 * behind, and one that gets by without the memory must give the right answer. */
#include "support.h"

#include <cfgmux/abnf.h>
#include <cfgmux/edit.h>
#include <cfgmux/merge.h>
#include <cfgmux/schema.h>

#include <unistd.h>

enum {
    MOST_TEXTS = 64
};

static const char *const formats[] = {"inn", "sini", "gcfg", "sc", "json", "ini", "toml", "yaml"};
#define FORMAT_COUNT (sizeof formats / sizeof *formats)

/* Most memory comes from arenas, so names of other lengths make other requests fail. */
static const size_t stretches[] = {1, 300, 2100};

static struct {
    counting_allocator memory;
    bool lasting; /* whether a failure lasts to the end of its step */
    bool retried;
    size_t stretch;
    size_t spared; /* the first requests, which another scenario fails */
    char *texts[MOST_TEXTS];
    size_t text_count;
    cfgmux_options *options;
    cfgmux_report *report;
    FILE *log;
} trial;

/* ---- Steps ----------------------------------------------------------------------------------- */

static void *allocate(void *user, void *block, size_t size)
{
    if (size > 0 && trial.lasting && trial.memory.failed)
        return NULL;
    return counting_allocate(user, block, size);
}

static bool reports_an_error(void)
{
    const cfgmux_message *message;
    for (size_t i = 0; (message = cfgmux_report_at(trial.report, i)); i++) {
        if (message->severity == CFGMUX_ERROR)
            return true;
    }
    return false;
}

static bool must_retry(cfgmux_status status, cfgmux_status expected, int line)
{
    const bool retry = status == CFGMUX_NO_MEMORY && trial.memory.failed && !trial.retried;
    const bool explained = !status || !trial.report || reports_an_error();
    if ((!retry && status != expected) || !explained)
        ck_abort_msg("line %d gave %s when request %zu failed%s, at stretch %zu:\n%.1000s", line,
                     cfgmux_status_name(status), trial.memory.fail_at,
                     trial.lasting ? " with the rest" : "", trial.stretch,
                     report_as_string(trial.report));
    trial.retried |= retry;
    trial.lasting &= !trial.memory.failed;
    cfgmux_report_clear(trial.report);
    return retry;
}

#define EXPECT(status, call) while (must_retry(call, status, __LINE__))
#define STEP(call) EXPECT(CFGMUX_OK, call)

/* For the calls that take no report. */
static cfgmux_status unreported(cfgmux_status status)
{
    if (status)
        cfgmux_report_add(trial.report, CFGMUX_ERROR, NULL, "failed");
    return status;
}

/* The text with each ~ stretched to a run of letters. It lives until the trial ends. */
static const char *stretched(const char *text)
{
    size_t length = 0;
    for (const char *at = text; *at; at++)
        length += *at == '~' ? trial.stretch : 1;
    char *result = calloc(length + 1, 1), *end = result;
    for (; *text; text++) {
        const size_t count = *text == '~' ? trial.stretch : 1;
        memset(end, *text == '~' ? 'x' : *text, count);
        end += count;
    }
    if (trial.text_count == MOST_TEXTS)
        ck_abort_msg("too many texts");
    return trial.texts[trial.text_count++] = result;
}

static void spare_requests_so_far(void)
{
    trial.spared = trial.memory.calls;
}

/* For a file that no trial changes. */
static void provide_file(const char *path, const char *text)
{
    if (trial.memory.fail_at == 0)
        write_file(path, stretched(text));
}

static void set_option(const char *name, const char *value)
{
    STEP(cfgmux_options_set(trial.options, name, value, trial.report))
    {
    }
}

static cfgmux_doc *load(const char *format, const char *text, unsigned flags)
{
    cfgmux_doc *doc;
    set_option("from", format);
    cfgmux_options_set_flags(trial.options, flags, NULL);
    STEP(cfgmux_load(text, strlen(text), trial.options, &doc, trial.report))
    ck_assert_ptr_null(doc);
    return doc;
}

static void log_saved(const cfgmux_doc *doc, const char *format, unsigned flags)
{
    char *text;
    size_t length;
    set_option("to", format);
    cfgmux_options_set_flags(trial.options, flags, NULL);
    STEP(cfgmux_save(doc, &text, &length, trial.options, trial.report))
    ck_assert_ptr_null(text);
    fwrite(text, 1, length, trial.log);
    allocate(&trial.memory, text, 0);
}

static cfgmux_status log_node(void *user, const cfgmux_node *node)
{
    char path[64];
    const cfgmux_text text = cfgmux_text_of(node);
    const cfgmux_position position = cfgmux_position_of(node);
    cfgmux_path_of(node, path, sizeof path);
    fprintf(user, "%s %d %zu:%zu %.*s\n", path, (int)cfgmux_kind_of(node), position.line,
            position.column, (int)text.length, text.data);
    return CFGMUX_OK;
}

static void log_tree(const cfgmux_node *node)
{
    log_node(trial.log, node);
    for (int place = CFGMUX_BEFORE; place <= CFGMUX_AT_END; place++)
        fputs(cfgmux_comment_of(node, (cfgmux_comment_place)place).data, trial.log);
    for (const cfgmux_node *child = cfgmux_first(node); child; child = cfgmux_next(child))
        log_tree(child);
}

static void log_and_free(cfgmux_doc *doc)
{
    log_tree(cfgmux_root(doc));
    cfgmux_doc_free(doc);
}

/* ---- Loading --------------------------------------------------------------------------------- */

#define TWENTY(before, after) \
    FIVE(before "a", after) FIVE(before "b", after) FIVE(before "c", after) FIVE(before "d", after)
#define FIVE(before, after) \
    before "1" after before "2" after before "3" after before "4" after before "5" after

/* Each has a member a and a group g, with comments, escapes, repeats and a group that is indexed.
 */
static const char *const samples[FORMAT_COUNT] = {
    "# ~\na: 1 # why\nl: [ \"\\t~\" 2 ]\na: 2\npeer \"~\" { p: 1 }\npeer b { }\n"
    "g {\n" TWENTY("  k", ": v\n") "  # end\n}\n",
    ";sINI1\n; ~\na=1\\\n~\na=2\n[g]\nb=>>\n..~\n.\n" TWENTY("k", "=v\n") "[~]\n[g]\nc=\\\\\n",
    "# ~\na \"\\t~\" # why\nv (1, 2)\nv 50%\nscript \"~\" {\n  ~\n}\n"
    "g {\n" TWENTY("  k", " v\n") "}\n",
    "// ~\n{\n a: \"${v}~\\n\" // why\n r: `~\r\n`, a: ${v}, l: [[1], null]\n"
    " g: {\n" TWENTY("  k", ": 1\n") " }\n}\n",
    "{\"a\": 1, /* ~ */ \"\\u00e9~\": [\"\\n~\", {\"@tag\": \"t\"}], \"a\": 2,\n"
    " \"g\": {" TWENTY(
        "\"k",
        "\": 1, ") "\"@text\": \"~\"},\n"
                   " \"p\": [{}, {}], \"@order\": [\"p\", \"a\", \"\\u00e9~\", \"g\", \"p\"]}",
    "; ~\na = ~\n  ~\nb = 1 ; why\n[g]\n" TWENTY("k", " = v\n") "[~]\nr = 1\nr = 2\n[~]\n",
    "# ~\na.\"\\t~\" = 0xFF # why\na.l = [{b.c = 1_0}, '''\r\n~\r\n''', "
    "07:32]\n[[s]]\n[g.y~]\n[s.~]\n"
    "[g]\n" TWENTY("k", " = 1\n") "[g.t.u]\n[[s]]\n",
    "%TAG !e! e:\n--- # ~\na: 1\na: \"\\t~\" # why\n&k ~: [0x1F, no, !e!t 'a''~', p: *k]\n"
    "n: &g {v: ~}\ng:\n" TWENTY("  k",
                                ": v\n") "t: >\n  ~\n  ~\nm:\n- <<: *g\n  s: !!str 1\n- *g\n",
};

static cfgmux_doc *load_sample(size_t format, unsigned flags)
{
    const char *value = stretched("~");
    set_option("gcfg.listing", "script");
    STEP(cfgmux_options_set_variable(trial.options, "v", value, trial.report))
    {
    }
    return load(formats[format], stretched(samples[format]), flags);
}

static void loading(size_t format)
{
    log_and_free(load_sample(format, 0));
    log_and_free(load_sample(format, CFGMUX_KEEP_LAYOUT));
    log_and_free(load(NULL, stretched(samples[format]), 0));
}

static void loading_faulty_text(size_t format)
{
    static const char *const faulty[FORMAT_COUNT] = {
        "~ = 1\ng { a: \"~\n", ";sINI1\n~\n[a\n", "~: 1\ng {\n",       "{~ 1\n b: \"~",
        "[1 2, {~}",           "[~\n= 1\n",       "a = ~\n[~]\n[~]\n", "a: &~ 1\nb: *x~\n"};
    const char *text = stretched(faulty[format]);
    cfgmux_doc *doc;
    set_option("from", formats[format]);
    cfgmux_options_set_flags(trial.options, CFGMUX_KEEP_GOING, NULL);
    EXPECT(CFGMUX_SYNTAX, cfgmux_load(text, strlen(text), trial.options, &doc, trial.report))
    {
    }
    set_option("from", NULL);
    text = stretched("~ {\n~: \"~\n");
    EXPECT(CFGMUX_SYNTAX, cfgmux_load(text, strlen(text), trial.options, &doc, trial.report))
    {
    }
}

static const cfgmux_node *look_up(void *doc, const char *name)
{
    return cfgmux_member(cfgmux_root(doc), name);
}

static void loading_variables(size_t unused)
{
    (void)unused;
    cfgmux_doc *values = load("inn", stretched("s: ~\ng ~ { l: [ ~ 2 ] }\n"), 0);
    cfgmux_options_set_variable_lookup(trial.options, look_up, values);
    const char *text = stretched("{a: ${g}, b: \"${s}${s}\", c: \"~${unset}\", d: ${~}}");
    cfgmux_doc *doc = load("sc", text, CFGMUX_KEEP_VARIABLES | CFGMUX_KEEP_LAYOUT);
    cfgmux_doc_free(values);
    log_saved(doc, "sc", CFGMUX_REWRITE);
    log_and_free(doc);
}

static void loading_encodings(size_t unused)
{
    (void)unused;
    static const char utf16[] = "\xff\xfe"
                                "a\0=\0\xe9\0\n\0";
    cfgmux_doc *doc;
    cfgmux_options_set_flags(trial.options, CFGMUX_KEEP_LAYOUT, NULL);
    STEP(cfgmux_load(utf16, sizeof utf16 - 1, trial.options, &doc, trial.report))
    {
    }
    const char *value = stretched("~");
    STEP(cfgmux_set(doc, cfgmux_root(doc), "b", value, trial.report))
    {
    }
    log_saved(doc, NULL, 0);
    log_and_free(doc);
    log_and_free(load(NULL, stretched("# \xe9\na: ~\n"), 0));
    doc = load(NULL, stretched(";sINI1 ISO-8859-1\na=\xe9~\xe9\n"), CFGMUX_KEEP_LAYOUT);
    log_saved(doc, NULL, CFGMUX_TIDY);
    log_and_free(doc);
    log_and_free(load("properties", stretched("a=\xe9~\\t\xc3\xa9\n"), CFGMUX_KEEP_LAYOUT));
}

static void expanding_references(size_t unused)
{
    (void)unused;
    set_option("sh.expand", "yes");
    log_and_free(
        load("sh", stretched("A=x\\ ~\nexport B=\"$A${C:-$A.~}\" D=$B$B\n"), CFGMUX_KEEP_LAYOUT));
}

static ptrdiff_t read_stream(void *stream, void *buffer, size_t size)
{
    return (ptrdiff_t)fread(buffer, 1, size, stream);
}

static void loading_a_stream(size_t unused)
{
    (void)unused;
    const char *text = stretched("a: ~~\nb: ~~~\n");
    write_file("stream", text);
    FILE *stream = open_file("stream", "rb");
    cfgmux_doc *doc;
    set_option("name", stretched("~"));
    STEP(cfgmux_load_from(read_stream, stream, trial.options, &doc, trial.report))
    rewind(stream);
    fclose(stream);
    unlink("stream");
    log_and_free(doc);
}

/* ---- Lookups --------------------------------------------------------------------------------- */

static void looking_up(size_t unused)
{
    (void)unused;
    cfgmux_doc *doc = load("inn", stretched("top: ~\n" TWENTY("peer t", " { p: 1.5; s: ~ }\n")), 0);
    const cfgmux_node *root = cfgmux_root(doc), *node;
    const char *string, *path = stretched("\"\\x61~\".b");
    double real;
    STEP(cfgmux_get_string(root, "peer[tc3].top", &string, trial.report))
    {
    }
    fputs(string, trial.log);
    STEP(cfgmux_get_node(root, "**.\"pee\\x72\"[-1]", &node, trial.report))
    {
    }
    log_node(trial.log, node);
    const long mark = ftell(trial.log);
    STEP(cfgmux_each(root, "**.p", 0, log_node, trial.log, trial.report))
    fseek(trial.log, mark, SEEK_SET);
    const long second_mark = ftell(trial.log);
    STEP(unreported(cfgmux_each_parameter(node, log_node, trial.log)))
    fseek(trial.log, second_mark, SEEK_SET);
    EXPECT(CFGMUX_SEVERAL, cfgmux_get_real(root, "peer.p", &real, trial.report))
    {
    }
    EXPECT(CFGMUX_BAD_VALUE, cfgmux_get_real(node, "s", &real, trial.report))
    {
    }
    EXPECT(CFGMUX_NOT_FOUND, unreported(cfgmux_get_real(root, path, &real, NULL)))
    {
    }
    log_node(trial.log, cfgmux_search(root, cfgmux_member(root, "peer"), "peer"));
    cfgmux_doc_free(doc);
}

static void following_joined_names(size_t unused)
{
    (void)unused;
    cfgmux_doc *doc = load("ini", stretched("[a.~]\nk = yes\nl = 1\nl = 2\n"), CFGMUX_KEEP_LAYOUT);
    const cfgmux_node *root = cfgmux_root(doc);
    const char *path = stretched("a.~.k"), *several = stretched("a.~.l");
    STEP(cfgmux_each(root, path, 0, log_node, trial.log, trial.report))
    {
    }
    STEP(cfgmux_set_bool(doc, root, path, false, trial.report))
    {
    }
    EXPECT(CFGMUX_SEVERAL, cfgmux_set(doc, root, several, "3", trial.report))
    {
    }
    log_saved(doc, "ini", 0);
    cfgmux_doc_free(doc);
}

/* ---- Converting, tidying and editing --------------------------------------------------------- */

static void converting(size_t pair)
{
    cfgmux_doc *doc = load_sample(pair / FORMAT_COUNT, CFGMUX_KEEP_LAYOUT);
    spare_requests_so_far();
    log_saved(doc, formats[pair % FORMAT_COUNT], CFGMUX_LOSSY | CFGMUX_INHERIT);
    cfgmux_doc_free(doc);
}

static void tidying(size_t format)
{
    cfgmux_doc *doc = load_sample(format, CFGMUX_KEEP_LAYOUT);
    spare_requests_so_far();
    log_saved(doc, NULL, CFGMUX_TIDY);
    log_saved(doc, NULL, 0);
    cfgmux_doc_free(doc);
}

static void editing(size_t format)
{
    cfgmux_doc *doc = load_sample(format, CFGMUX_KEEP_LAYOUT);
    spare_requests_so_far();
    const char *value = stretched("~ ~"), *path = stretched("n~.k~");
    const cfgmux_text name = {value, trial.stretch};
    const cfgmux_node *group = cfgmux_member(cfgmux_root(doc), "g"), *node;
    cfgmux_report *report = trial.report;
    /* The count shows a failed edit that its second try would hide. */
    const size_t count = cfgmux_count(cfgmux_root(doc));
    STEP(cfgmux_set(doc, cfgmux_root(doc), path, value, report))
    ck_assert_uint_eq(cfgmux_count(cfgmux_root(doc)), count);
    STEP(cfgmux_set(doc, group, "ka1", value, report))
    ck_assert_uint_eq(cfgmux_text_of(cfgmux_member(group, "ka1")).length, 1);
    STEP(cfgmux_delete(doc, group, "kb2", report))
    {
    }
    STEP(cfgmux_insert(doc, group, cfgmux_member(group, "kc1"), name, CFGMUX_STRING, name, &node,
                       report))
    {
    }
    if (strcmp(formats[format], "json") != 0)
        STEP(cfgmux_set_comment(doc, node, CFGMUX_BEFORE, value, report))
        {
        }
    if (strcmp(formats[format], "toml") == 0) {
        STEP(cfgmux_set(doc, group, "t.k", value, report))
        {
        }
        STEP(cfgmux_set_as(doc, group, "ka2", CFGMUX_INT, "0o755", NULL, report))
        {
        }
    }
    if (strcmp(formats[format], "sini") != 0) {
        STEP(cfgmux_append(doc, group, "kd1", value, report))
        {
        }
        STEP(cfgmux_delete(doc, cfgmux_root(doc), "a", report))
        {
        }
    }
    if (strcmp(formats[format], "yaml") == 0) {
        const char *lines = stretched("~\n~\n\n");
        STEP(cfgmux_set(doc, cfgmux_root(doc), "n.w", lines, report))
        {
        }
        STEP(cfgmux_set(doc, cfgmux_root(doc), "m[0].v", lines, report))
        {
        }
    }
    log_saved(doc, NULL, 0);
    log_and_free(doc);
}

typedef struct rearrangement {
    const char *name;
    cfgmux_status outcome; /* if all its edits succeed */
} rearrangement;

static cfgmux_status rearrange(void *user, cfgmux_doc *doc, cfgmux_report *report)
{
    const cfgmux_node *root = cfgmux_root(doc), *group = cfgmux_member(root, "g"), *first = NULL;
    const rearrangement *plan = user;
    const cfgmux_text new_name = {plan->name, strlen(plan->name)};
    cfgmux_status status = cfgmux_move(doc, group, root, group, new_name, &group, report);
    if (!status)
        status = cfgmux_move(doc, cfgmux_member(group, "c"), group, cfgmux_first(group), new_name,
                             &first, report);
    if (!status)
        status = cfgmux_set_node(doc, group, "a", first, report);
    if (!status)
        status = cfgmux_set_node(doc, root, "copy", group, report);
    if (!status)
        status = cfgmux_move(doc, cfgmux_member(group, "b"), cfgmux_member(root, "copy"), NULL,
                             (cfgmux_text){"moved", 5}, NULL, report);
    return status ? status : unreported(plan->outcome);
}

static void rearranging(size_t format)
{
    cfgmux_doc *original = load_or_fail(
        "sc", stretched("{g: {\na: \"x\"\n// ~\nb: \"~\"\nc: \"y ~\"}}"), CFGMUX_KEEP_LAYOUT);
    char *text = save_or_fail(original, formats[format], CFGMUX_LOSSY);
    cfgmux_doc *doc = load(formats[format], text, CFGMUX_KEEP_LAYOUT);
    cfgmux_doc_free(original);
    free(text);
    spare_requests_so_far();
    rearrangement plans[] = {{stretched("r~"), CFGMUX_REFUSED}, {stretched("s~"), CFGMUX_OK}};
    for (size_t i = 0; i < 2; i++) {
        EXPECT(plans[i].outcome, cfgmux_transact(doc, rearrange, &plans[i], trial.report))
        ck_assert_ptr_nonnull(cfgmux_member(cfgmux_root(doc), "g"));
        log_saved(doc, NULL, 0);
    }
    log_and_free(doc);
}

static void moving_aliases(size_t unused)
{
    (void)unused;
    cfgmux_doc *doc =
        load("yaml", stretched("a: &x\n  k: ~ # ~\n  t: |\n    ~\nb: *x\nc:\n  <<: *x\nl:\n- 1\n"),
             CFGMUX_KEEP_LAYOUT);
    spare_requests_so_far();
    const cfgmux_node *root = cfgmux_root(doc), *list = cfgmux_member(root, "l");
    const cfgmux_node *text = cfgmux_member(cfgmux_member(root, "a"), "t");
    const cfgmux_text none = {NULL, 0};
    STEP(cfgmux_set_node(doc, root, "d", cfgmux_member(root, "c"), trial.report))
    ck_assert_ptr_null(cfgmux_member(root, "d"));
    STEP(cfgmux_move(doc, cfgmux_member(root, "b"), list, NULL, none, NULL, trial.report))
    ck_assert_uint_eq(cfgmux_count(list), 1);
    STEP(cfgmux_move(doc, text, list, NULL, none, NULL, trial.report))
    ck_assert_uint_eq(cfgmux_count(cfgmux_member(root, "d")), 2);
    log_saved(doc, NULL, 0);
    log_and_free(doc);
}

static void replacing_lists(size_t format)
{
    const char *const values[] = {stretched("~"), "b", "c"};
    cfgmux_doc *original = load_or_fail("json", "{\"s\": {\"a\": [\"x\", \"y\"]}}", 0);
    char *text = save_or_fail(original, formats[format], 0);
    cfgmux_doc *doc = load(formats[format], text, CFGMUX_KEEP_LAYOUT);
    const char *const *read;
    STEP(cfgmux_set_list(doc, cfgmux_root(doc), "s.a", values, 3, trial.report))
    {
    }
    STEP(cfgmux_get_strings(cfgmux_root(doc), "s.a", &read, NULL, trial.report))
    {
    }
    while (*read)
        fputs(*read++, trial.log);
    log_saved(doc, formats[format], 0);
    cfgmux_doc_free(doc);
    cfgmux_doc_free(original);
    free(text);
}

static void building(size_t unused)
{
    (void)unused;
    cfgmux_doc *doc;
    const char *path = stretched("peer[~].g~.v"), *text = stretched("~\n");
    STEP(cfgmux_doc_new(trial.options, &doc, trial.report))
    {
    }
    STEP(cfgmux_set_as(doc, cfgmux_root(doc), path, CFGMUX_LIST, "(1, 2)", NULL, trial.report))
    ck_assert_uint_eq(cfgmux_count(cfgmux_root(doc)), 0);
    STEP(cfgmux_append_as(doc, cfgmux_root(doc), path, CFGMUX_REAL, "2.5", NULL, trial.report))
    {
    }
    STEP(cfgmux_set(doc, cfgmux_root(doc), "script.@text", text, trial.report))
    {
    }
    STEP(cfgmux_set(doc, cfgmux_root(doc), "script.@tag", text, trial.report))
    {
    }
    const cfgmux_node *root = cfgmux_root(doc), *script = cfgmux_member(root, "script");
    const cfgmux_text name = {stretched("s~"), strlen(stretched("s~"))};
    STEP(cfgmux_move(doc, script, cfgmux_first(root), NULL, name, NULL, trial.report))
    ck_assert_uint_eq(cfgmux_count(root), 2);
    log_saved(doc, "gcfg", 0);
    log_and_free(doc);
}

/* ---- Files ----------------------------------------------------------------------------------- */

/* Takes the place of the C library's, since waiting for the disk would take most of the time. */
#ifndef _WIN32
int fsync(int fd)
{
    (void)fd;
    return 0;
}
#endif

static void log_and_remove(const char *path)
{
    char *text = read_file(path, NULL);
    fputs(text, trial.log);
    free(text);
    unlink(path);
}

static void check_folder(const char *path, const char *text, size_t file_count)
{
    char *now = read_file(path, NULL);
    ck_assert(strcmp(now, text) == 0);
    free(now);
    ck_assert_uint_eq(count_names_with(""), file_count + 2);
}

static void saving_files(size_t in_place)
{
    const char *text = stretched("a: ~\npeer p <b.inn>\n$INCLUDE c.inn\n"), *value = stretched("~");
    write_file("a.inn", text);
    write_file("b.inn", stretched("# ~\nport: 1\n"));
    provide_file("c.inn", "g { }\n");
    write_file("d.gcfg", "old\n");
    cfgmux_doc *doc;
    set_option("include-root", ".");
    cfgmux_options_set_flags(trial.options, CFGMUX_KEEP_LAYOUT | (in_place ? CFGMUX_IN_PLACE : 0U),
                             NULL);
    STEP(cfgmux_load_file("a.inn", trial.options, &doc, trial.report))
    {
    }
    STEP(cfgmux_set(doc, cfgmux_root(doc), "peer.port", value, trial.report))
    {
    }
    STEP(cfgmux_set(doc, cfgmux_root(doc), "a", "2", trial.report))
    {
    }
    STEP(cfgmux_save_file(doc, "a.inn", trial.options, trial.report))
    check_folder("a.inn", text, 4);
    STEP(cfgmux_save_file(doc, "d.gcfg", trial.options, trial.report))
    check_folder("d.gcfg", "old\n", 4);
    STEP(cfgmux_save_stream(doc, trial.log, trial.options, trial.report))
    {
    }
    STEP(cfgmux_save_node(cfgmux_root(doc), trial.log, trial.options, trial.report))
    {
    }
    log_and_remove("a.inn");
    log_and_remove("b.inn");
    log_and_remove("d.gcfg");
    cfgmux_doc_free(doc);
}

/* ---- Merging and comparing ------------------------------------------------------------------- */

static cfgmux_status count_difference(void *count, cfgmux_difference difference,
                                      const cfgmux_node *a, const cfgmux_node *b)
{
    *(size_t *)count += 1 + difference + !a + !b;
    return CFGMUX_OK;
}

static void merging(size_t format)
{
    const size_t other = (format + 1) % FORMAT_COUNT;
    cfgmux_doc *doc, *layers[] = {load_sample(format, CFGMUX_KEEP_LAYOUT), load_sample(other, 0)};
    spare_requests_so_far();
    size_t count = 0;
    STEP(cfgmux_diff(cfgmux_root(layers[0]), cfgmux_root(layers[1]), count_difference, &count,
                     trial.report))
    count = 0;
    fprintf(trial.log, "%zu\n", count);
    STEP(cfgmux_merge(layers, 2, &doc, trial.report))
    {
        ck_assert(!doc && !layers[0] && !layers[1]);
        layers[0] = load_sample(format, CFGMUX_KEEP_LAYOUT);
        layers[1] = load_sample(other, 0);
    }
    log_and_free(doc);
}

static void loading_layers(size_t unused)
{
    (void)unused;
    static const char *const paths[] = {"base.sc", "conf.d"};
    provide_file("base.sc", "{a: \"~\", peer: [{\"@tag\": \"~\", p: 1}]}");
    provide_file("conf.d/1.inn", "peer ~ { p: 2 }\npeer b { }\n");
    provide_file("conf.d/2.ini", "a = ~\n[peer.b]\nq = 3\n");
    cfgmux_doc *doc;
    STEP(cfgmux_load_layers(paths, 2, trial.options, &doc, trial.report))
    ck_assert_ptr_null(doc);
    log_and_free(doc);
}

/* ---- Schemas --------------------------------------------------------------------------------- */

#ifdef CFGMUX_NO_ABNF
#define RULES ""
#else
#define RULES ", abnf: \"a = 1*ALPHA / \\\"-~\\\"\""
#endif

static const char *const settings[FORMAT_COUNT] = {
    "n: 1\nadmin: [ ~ b ]\npeer ~ { mode: push }\npeer b { mode: pull; n: 2 }\n",
    ";sINI1\nn=1\nadmin.0=~\nadmin.1=b\n[peer.~]\nmode=push\n[peer.b]\nmode=pull\n",
    "admin ~\nadmin b\npeer \"~\" {\n mode push\n script {\n  ~\n  2\n }\n}\n",
    "{admin: [\"~\"], peer: [{\"@tag\": \"~\", mode: \"push\", script: \"~\"}]}",
    ("{\"peer\": [{\"@tag\": \"~\", \"mode\": \"push\"}, {\"@tag\": \"b\", \"mode\": \"pull\"}],"
     " \"n\": \"1\", \"@order\": [\"peer\", \"n\", \"peer\"]}"),
    "n = 1\nadmin = ~\nadmin = b\n[peer.~]\nmode = push\n[peer.b]\nmode = pull\n",
    "n = 0x1\nadmin = ['~', 'b']\n[[peer]]\n'@tag' = '~'\nmode = 'push'\n",
    "n: 1\nadmin: [~x, b]\npeer:\n- {'@tag': &t ~x, mode: push}\n",
};

static void checking(size_t format)
{
    provide_file("schema.sc",
                 "{n: \"int\", admin: {type: \"string\", many: true" RULES "},\n"
                 " g~: {type: \"group\", keys: {d~: {type: \"string\", default: \"~\"}}},\n"
                 " peer: {type: \"group\", tag: \"string\", many: true, keys: {\n"
                 "  n: {type: \"int\", min: 1, default: 119}, script: \"listing\",\n"
                 "  mode: {type: \"enum\", values: [\"push\", \"pull\", \"~\"]}}}}");
    cfgmux_schema *schema;
    STEP(cfgmux_schema_load_file("schema.sc", trial.options, &schema, trial.report))
    ck_assert_ptr_null(schema);
    cfgmux_doc *faulty = load("inn", stretched("n: ~\nadmni: 1\npeer { mode: psh }\n"), 0);
    EXPECT(CFGMUX_SCHEMA, cfgmux_validate(cfgmux_root(faulty), schema, trial.options, trial.report))
    {
    }
    cfgmux_doc_free(faulty);
    if (format > 0)
        spare_requests_so_far();

    cfgmux_options_set_schema(trial.options, schema);
    cfgmux_doc *doc = load(formats[format], stretched(settings[format]), CFGMUX_KEEP_LAYOUT);
    log_saved(doc, formats[(format + 1) % FORMAT_COUNT], CFGMUX_LOSSY);
    log_and_free(doc);
    cfgmux_options_set_schema(trial.options, NULL);
    cfgmux_schema_free(schema);
}

typedef struct peer {
    const char *name, *script;
    int n, mode;
} peer;

typedef struct server {
    const char **admins;
    size_t admin_count;
    peer *peers;
    size_t peer_count;
} server;

static cfgmux_status log_event(void *user, cfgmux_event *event)
{
    (void)user;
    fputs(event->value.string, trial.log);
    return CFGMUX_OK;
}

static const cfgmux_enum modes[] = {{"push", 1}, {"pull", 2}, {NULL, 0}};

static const cfgmux_key peer_keys[] = {
    CFGMUX_KEY("n", CFGMUX_IS(INT), CFGMUX_DEFAULT("119"), CFGMUX_STORE(peer, n)),
    CFGMUX_KEY("mode", CFGMUX_ONE_OF(modes), CFGMUX_STORE(peer, mode)),
    CFGMUX_KEY("script", CFGMUX_IS(LISTING), CFGMUX_ON_LINE(log_event), CFGMUX_STORE(peer, script)),
    CFGMUX_END,
};

static const cfgmux_key server_keys[] = {
    CFGMUX_KEY("n", CFGMUX_IS(INT), CFGMUX_RANGE("1", "9")),
    CFGMUX_KEY("admin", CFGMUX_IS(STRING), CFGMUX_MANY, CFGMUX_ON_KEY(log_event),
               CFGMUX_STORE_ARRAY(server, admins, admin_count)),
    CFGMUX_KEY("peer", CFGMUX_BLOCK(peer_keys), CFGMUX_MANY,
               CFGMUX_TAG(CFGMUX_IS(STRING), CFGMUX_STORE(peer, name)),
               CFGMUX_STORE_ARRAY(server, peers, peer_count)),
    CFGMUX_END,
};

static void binding(size_t format)
{
    cfgmux_schema *schema;
    STEP(cfgmux_schema_new(server_keys, trial.options, &schema, trial.report))
    ck_assert_ptr_null(schema);
    set_option("gcfg.listing", "script");
    cfgmux_doc *doc = load(formats[format], stretched(settings[format]), 0);
    const cfgmux_node *root = cfgmux_root(doc);
    server bound = {.admin_count = 77};
    cfgmux_storage *storage = NULL;
    STEP(cfgmux_bind(root, schema, &bound, sizeof bound, &storage, trial.options, trial.report))
    {
        ck_assert(!storage && !bound.admins && bound.admin_count == 77 && !bound.peers);
        rewind(trial.log);
    }
    const long mark = ftell(trial.log);
    STEP(cfgmux_dispatch(root, schema, NULL, trial.options, trial.report))
    fseek(trial.log, mark, SEEK_SET);
    cfgmux_doc_free(doc);
    cfgmux_schema_free(schema);
    for (size_t i = 0; i < bound.admin_count; i++)
        fputs(bound.admins[i], trial.log);
    for (const peer *each = bound.peers; each < bound.peers + bound.peer_count; each++)
        fprintf(trial.log, "%s %d %d %s\n", each->name, each->n, each->mode,
                each->script ? each->script : "");
    cfgmux_storage_free(storage);
}

/* ---- ABNF ------------------------------------------------------------------------------------ */

#ifndef CFGMUX_NO_ABNF
static void matching(size_t unused)
{
    (void)unused;
    provide_file("rules.abnf", "file = *(cfg-member LF)\n"
                               "cfg-member = cfg-name [SP cfg-tag] \"=\" r~\n"
                               "cfg-name = 1*ALPHA\ncfg-tag = 1*3DIGIT\n"
                               "r~ = cfg-string / cfg-list / %s\"~\" / <~>\nr~ =/ cfg-group\n"
                               "cfg-group = \"{\" file \"}\"\ncfg-list = \"[\" items \"]\"\n"
                               "items = [r~ [\",\" items]]\ncfg-string = *\"y\" \"y\"\n");
    const char *text = stretched("a=[y,yy,[y]]\r\nb 1={c=y\r\n}"), *wrong = "a=[y,";
    const char *faulty = stretched("a = b~\n");
    cfgmux_grammar *grammar;
    const cfgmux_format *format;
    cfgmux_options *options = trial.options;
    cfgmux_report *report = trial.report;
    EXPECT(CFGMUX_SYNTAX,
           cfgmux_grammar_load(faulty, strlen(faulty), CFGMUX_BYTES, options, &grammar, report))
    {
    }
    STEP(cfgmux_grammar_load_file("rules.abnf", CFGMUX_CODE_POINTS, options, &grammar, report))
    ck_assert_ptr_null(grammar);
    STEP(cfgmux_grammar_match(grammar, "items", "y,[yy,y]", 8, options, report))
    {
    }
    EXPECT(CFGMUX_SYNTAX,
           cfgmux_grammar_match(grammar, NULL, wrong, strlen(wrong), options, report))
    {
    }
    STEP(cfgmux_grammar_format(grammar, &format, report))
    {
    }
    STEP(cfgmux_options_add_format(options, format, report))
    {
    }
    log_and_free(load(format->name, text, 0));
    cfgmux_options_free(options);
    trial.options = NULL;
    cfgmux_grammar_free(grammar);
}
#endif

/* ---- Running the trials ---------------------------------------------------------------------- */

typedef struct scenario {
    const char *name;
    void (*run)(size_t variant);
    size_t variants;
} scenario;

static const scenario scenarios[] = {
    {"loading", loading, FORMAT_COUNT},
    {"faulty text", loading_faulty_text, FORMAT_COUNT},
    {"variables", loading_variables, 1},
    {"encodings", loading_encodings, 1},
    {"a stream", loading_a_stream, 1},
    {"references", expanding_references, 1},
    {"lookups", looking_up, 1},
    {"joined names", following_joined_names, 1},
    {"converting", converting, FORMAT_COUNT *FORMAT_COUNT},
    {"tidying", tidying, FORMAT_COUNT},
    {"editing", editing, FORMAT_COUNT},
    {"rearranging", rearranging, FORMAT_COUNT},
    {"aliases", moving_aliases, 1},
    {"lists", replacing_lists, FORMAT_COUNT},
    {"building", building, 1},
    {"files", saving_files, 2},
    {"merging", merging, FORMAT_COUNT},
    {"layers", loading_layers, 1},
    {"checking", checking, FORMAT_COUNT},
    {"binding", binding, FORMAT_COUNT},
#ifndef CFGMUX_NO_ABNF
    {"matching", matching, 1},
#endif
};

/* Returns the log, which the caller frees. */
static cfgmux_text run_trial(const scenario *plan, size_t variant, size_t fail_at, bool lasting)
{
    kept_stream log;
    trial.memory = (counting_allocator){.fail_at = fail_at};
    trial.lasting = lasting;
    trial.retried = false;
    trial.spared = 0;
    trial.log = open_kept_stream(&log);
    trial.report = NULL;
    STEP((trial.report = cfgmux_report_new_with(allocate, &trial.memory)) ? CFGMUX_OK
                                                                          : CFGMUX_NO_MEMORY)
    {
    }
    STEP(unreported((trial.options = cfgmux_options_new_with(allocate, &trial.memory))
                        ? CFGMUX_OK
                        : CFGMUX_NO_MEMORY))
    {
    }
    plan->run(variant);
    cfgmux_options_free(trial.options);
    cfgmux_report_free(trial.report);
    while (trial.text_count > 0)
        free(trial.texts[--trial.text_count]);
    const char *text = close_kept_stream(&log);
    return (cfgmux_text){text, log.length};
}

static void fail_each_request(const scenario *plan, size_t variant)
{
    const cfgmux_text expected = run_trial(plan, variant, 0, false);
    const size_t requests = trial.memory.calls;
    size_t retries = 0;
    for (size_t i = 2 * trial.spared; i < 2 * requests; i++) {
        const cfgmux_text log = run_trial(plan, variant, 1 + i / 2, i % 2);
        const bool same =
            log.length == expected.length && !memcmp(log.data, expected.data, log.length);
        if (!same || trial.memory.live > 0)
            ck_abort_msg(
                "%s %zu at stretch %zu, request %zu: %zu blocks leaked; the log is\n%.1500s"
                "\nand should be\n%.1500s",
                plan->name, variant, trial.stretch, 1 + i / 2, trial.memory.live, log.data,
                expected.data);
        retries += trial.retried;
        free((char *)log.data);
    }
    ck_assert_uint_gt(retries, 0);
    free((char *)expected.data);
}

START_TEST(every_failure_is_clean)
{
    enter_scratch_folder();
    for (size_t i = 0; i < sizeof stretches / sizeof *stretches; i++) {
        trial.stretch = stretches[i];
        for (size_t variant = 0; variant < scenarios[_i].variants; variant++)
            fail_each_request(&scenarios[_i], variant);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("allocation");
    for (int i = 0; i < (int)(sizeof scenarios / sizeof *scenarios); i++) {
        TCase *group = tcase_create(scenarios[i].name);
        tcase_add_loop_test(group, every_failure_is_clean, i, i + 1);
        suite_add_tcase(suite, group);
    }
    return suite;
}
