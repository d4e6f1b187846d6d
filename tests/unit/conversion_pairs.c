/* Random trees over every pair of formats: the result is equal, or the report says how it is not.
 */
#include "random_tree.h"

#include "base/slice.h"
#include "literal/number.h"
#include "options/options.h"
#include "tree/node.h"
#include "write/convert.h"

#include <cfgmux/merge.h>

enum {
    TREES_A_PAIR = 300
};

/* What a report said about a conversion. */
typedef struct verdict {
    bool adapted, dropped;
    char listings[256];
} verdict;

static cfgmux_doc *load_with(const char *format, const char *text, unsigned flags,
                             const char *listings)
{
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_report *report = cfgmux_report_new();
    cfgmux_doc *doc;
    ck_assert_int_eq(cfgmux_options_set(options, "from", format, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set(options, "gcfg.listing", listings, NULL), CFGMUX_OK);
    ck_assert_int_eq(cfgmux_options_set_flags(options, flags, NULL), CFGMUX_OK);
    if (cfgmux_load(text, strlen(text), options, &doc, report))
        ck_abort_msg("%.2000s\n%.1000s", text, report_as_string(report));
    cfgmux_report_free(report);
    cfgmux_options_free(options);
    return doc;
}

/* JSON's form of the document, in which all formats can be compared. */
static cfgmux_doc *as_json(const cfgmux_doc *doc)
{
    char *text = save_or_fail(doc, "json", CFGMUX_REWRITE | CFGMUX_LOSSY);
    cfgmux_doc *json = load_or_fail("json", text, CFGMUX_STRICT);
    free(text);
    return json;
}

static bool same_value(const cfgmux_node *a, const cfgmux_node *b)
{
    if (a->kind != b->kind || !text_equal(node_name(a), node_name(b)))
        return false;
    if (node_is_container(a))
        return a->length == b->length;
    if (a->kind == CFGMUX_INT || a->kind == CFGMUX_REAL)
        return number_compare(node_text(a), node_text(b)) == 0;
    return text_equal(node_text(a), node_text(b));
}

static bool same_tree(const cfgmux_node *a, const cfgmux_node *b)
{
    for (const cfgmux_node *x = a, *y = b; x; x = node_walk(a, x), y = node_walk(b, y)) {
        if (!same_value(x, y))
            return false;
    }
    return true;
}

static cfgmux_status stop_at_difference(void *user, cfgmux_difference difference,
                                        const cfgmux_node *a, const cfgmux_node *b)
{
    (void)user, (void)difference, (void)a, (void)b;
    return CFGMUX_CONFLICT;
}

/* Markers aside, since they may turn into names. */
static size_t count_values(const cfgmux_node *node)
{
    size_t count = !node_is_container(node);
    if (memchr(cfgmux_name_of(node).data, '@', node_name(node).length))
        return 0;
    FOR_EACH_CHILD (child, node)
        count += count_values(child);
    return count;
}

static void take_listings(verdict *result, const char *note)
{
    const char *names = strchr(note, '=') + 1;
    const int length = (int)(strlen(names) - strlen(CFGMUX_OPTION_IN_C));
    snprintf(result->listings, sizeof result->listings, "%.*s", length, names);
}

static verdict judge(const cfgmux_report *report)
{
    verdict result = {0};
    const cfgmux_message *message;
    for (size_t i = 0; (message = cfgmux_report_at(report, i)); i++) {
        /* These are about other programs, and the tree is as it was. */
        if (strcmp(message->code, "dialect") == 0)
            continue;
        for (size_t j = 0; j < i && message->severity == CFGMUX_NOTE && !message->attached; j++)
            ck_assert_str_ne(message->code, cfgmux_report_at(report, j)->code);
        result.dropped |= message->severity == CFGMUX_WARNING;
        if (strcmp(message->code, "free-text") == 0)
            take_listings(&result, message->text);
        else if (!strstr(message->code, "inheritance") && !strstr(message->code, "comments"))
            result.adapted = true;
    }
    return result;
}

/* A refusal must name a line, a path and the way out, and that way must work. */
static char *convert(const cfgmux_doc *doc, const char *format, verdict *result)
{
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_report *report = cfgmux_report_new();
    buffer text = {0};
    ck_assert_int_eq(cfgmux_options_set(options, "to", format, NULL), CFGMUX_OK);
    const bool refused = convert_tree(&text, cfgmux_root(doc), options->to, options, report);
    if (refused) {
        const cfgmux_message *first = cfgmux_report_at(report, 0);
        ck_assert_msg(first->line > 0 && *first->path && strstr(first->text, "--lossy"),
                      "%s\n%.3000s", report_as_string(report), save_or_fail(doc, NULL, 0));
        cfgmux_report_clear(report);
        cfgmux_options_set_flags(options, CFGMUX_LOSSY, NULL);
        if (convert_tree(&text, cfgmux_root(doc), options->to, options, report))
            ck_abort_msg("%.1500s\n%.2000s", report_as_string(report), save_or_fail(doc, NULL, 0));
    }
    *result = judge(report);
    ck_assert(result->dropped == refused);
    cfgmux_report_free(report);
    cfgmux_options_free(options);
    return buffer_string(&text);
}

/* Strict INN has no top-level parameters, which would come first, and no wide integers. */
static bool can_be_strict_inn(const cfgmux_doc *doc, const char *text)
{
    return cfgmux_kind_of(cfgmux_first(cfgmux_root(doc))) == CFGMUX_GROUP &&
           !strstr(text, "4294967296");
}

/* Returns whether the conversion was exact. */
static bool check_conversion(const char *text, const char *from, const char *to)
{
    verdict said;
    cfgmux_doc *source_doc = load_with(from, text, CFGMUX_KEEP_LAYOUT, RANDOM_LISTING);
    char *converted = convert(source_doc, to, &said);
    cfgmux_doc *target_doc = load_with(to, converted, 0, said.listings);
    if (strcmp(to, "inn") != 0 || can_be_strict_inn(target_doc, converted))
        cfgmux_doc_free(load_with(to, converted, CFGMUX_STRICT, said.listings));
    cfgmux_doc *before = as_json(source_doc), *after = as_json(target_doc);
    const cfgmux_node *a = cfgmux_root(before), *b = cfgmux_root(after);
    /* TOML has values first even where @order says otherwise, and JSON's form keeps both. */
    const bool by_marker = strcmp(to, "toml") == 0 && strstr(converted, "@order");
    if (!said.adapted && (by_marker ? cfgmux_diff(a, b, stop_at_difference, NULL, NULL) != CFGMUX_OK
                                    : !same_tree(a, b)))
        ck_abort_msg("%s to %s differs in silence:\n%.1800s\n%.1800s", from, to, text, converted);
    if (!said.dropped && count_values(a) != count_values(b))
        ck_abort_msg("%s to %s lost a value:\n%.1800s\n%.1800s", from, to, text, converted);
    cfgmux_doc_free(before);
    cfgmux_doc_free(after);
    cfgmux_doc_free(source_doc);
    cfgmux_doc_free(target_doc);
    free(converted);
    return !said.adapted;
}

START_TEST(a_conversion_is_exact_or_says_what_changed)
{
    const char *from = random_formats[_i / RANDOM_FORMAT_COUNT];
    const char *to = random_formats[_i % RANDOM_FORMAT_COUNT];
    random_source random = {(uint64_t)_i};
    size_t exact = 0;
    for (size_t i = 0; i < TREES_A_PAIR; i++) {
        char *text = random_text(&random, from);
        exact += check_conversion(text, from, to);
        free(text);
    }
    ck_assert_uint_gt(exact, 0);
}
END_TEST

static size_t count_in(const char *text, const char *word)
{
    size_t count = 0;
    for (; (text = strstr(text, word)); text++)
        count++;
    return count;
}

START_TEST(every_comment_arrives)
{
    const char *to = random_formats[1 + _i];
    random_source random = {(uint64_t)_i};
    for (size_t i = 0; i < TREES_A_PAIR; i++) {
        verdict said;
        char *text = random_tree(&random);
        cfgmux_doc *doc = load_or_fail("json", text, CFGMUX_KEEP_LAYOUT);
        char *converted = convert(doc, to, &said);
        if (!said.dropped && count_in(converted, "a remark") != count_in(text, "a remark"))
            ck_abort_msg("in %s:\n%.1800s\n%.1800s", to, text, converted);
        free(converted);
        cfgmux_doc_free(doc);
        free(text);
    }
}
END_TEST

static cfgmux_status count_parameter(void *user, const cfgmux_node *node)
{
    (void)node;
    ++*(size_t *)user;
    return CFGMUX_OK;
}

static cfgmux_status find_copy(void *user, const cfgmux_node *node)
{
    const cfgmux_node *const *group = user;
    FOR_EACH_CHILD (child, *group) {
        if (same_tree(node, child))
            return CFGMUX_OK;
    }
    return CFGMUX_NOT_FOUND;
}

static const cfgmux_node *next_group(const cfgmux_node *root, const cfgmux_node *node)
{
    do
        node = node_walk(root, node);
    while (node && node->kind != CFGMUX_GROUP);
    return node;
}

START_TEST(inheriting_gives_each_group_just_its_effective_parameters)
{
    random_source random = {1};
    for (size_t i = 0; i < TREES_A_PAIR; i++) {
        char *text = random_text(&random, "inn");
        cfgmux_doc *doc = load_or_fail("inn", text, 0);
        char *converted = save_or_fail(doc, "inn", CFGMUX_INHERIT);
        cfgmux_doc *copy = load_or_fail("inn", converted, 0);
        const cfgmux_node *a = cfgmux_root(doc), *b = cfgmux_root(copy);
        for (const cfgmux_node *x = a, *y = b; x; x = next_group(a, x), y = next_group(b, y)) {
            size_t effective = 0, own = 0;
            cfgmux_each_parameter(x, count_parameter, &effective);
            FOR_EACH_CHILD (child, y)
                own += child->kind != CFGMUX_GROUP;
            ck_assert_msg(own == effective && !cfgmux_each_parameter(x, find_copy, (void *)&y),
                          "%.1800s\n%.1800s", text, converted);
        }
        cfgmux_doc_free(copy);
        cfgmux_doc_free(doc);
        free(converted);
        free(text);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("conversion pairs");
    TCase *pairs = tcase_create("pairs");
    tcase_set_timeout(pairs, 120);
    tcase_add_loop_test(pairs, a_conversion_is_exact_or_says_what_changed, 0,
                        RANDOM_FORMAT_COUNT * RANDOM_FORMAT_COUNT);
    tcase_add_loop_test(pairs, every_comment_arrives, 0, RANDOM_FORMAT_COUNT - 1);
    tcase_add_test(pairs, inheriting_gives_each_group_just_its_effective_parameters);
    suite_add_tcase(suite, pairs);
    return suite;
}
