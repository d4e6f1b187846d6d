/* cfgmux_transact: a series of edits succeeds or fails as a whole. */
#include "support.h"

#include <cfgmux/edit.h>

#define OK(call) ck_assert_int_eq(call, CFGMUX_OK)

static const char original[] = "# top\na: &x 0644 # t\ng:\n  k: *x\n  l: [1]\nz: 1\n";
static const char changed[] = "# top\nb: &x 7 # new\ng:\n  k: *x\n  z: 1\nc:\n  k: *x\n  z: 1\n";

/* What a callback is to return, and what it has added. */
typedef struct plan {
    cfgmux_status outcome;
    const cfgmux_node *added;
    struct plan *inner;
} plan;

static void assert_saves(const cfgmux_doc *doc, const char *expected)
{
    char *text = save_or_fail(doc, NULL, 0);
    ck_assert_str_eq(text, expected);
    free(text);
}

static cfgmux_status change_all(void *user, cfgmux_doc *doc, cfgmux_report *report)
{
    plan *work = user;
    const cfgmux_node *root = cfgmux_root(doc), *a = cfgmux_member(root, "a"),
                      *g = cfgmux_member(root, "g");
    OK(cfgmux_move(doc, a, root, a, (cfgmux_text){"b", 1}, &a, report));
    OK(cfgmux_set(doc, a, NULL, "7", report));
    OK(cfgmux_set_comment(doc, a, CFGMUX_TRAILING, "new", report));
    OK(cfgmux_delete(doc, g, "l", report));
    OK(cfgmux_move(doc, cfgmux_member(root, "z"), g, NULL, (cfgmux_text){NULL, 0}, NULL, report));
    OK(cfgmux_set_node(doc, root, "c", g, report));
    work->added = cfgmux_member(root, "c");
    assert_saves(doc, changed);
    return work->outcome;
}

START_TEST(success_keeps_every_edit)
{
    cfgmux_doc *doc = load_or_fail("yaml", original, CFGMUX_KEEP_LAYOUT);
    OK(cfgmux_transact(doc, change_all, &(plan){.outcome = CFGMUX_OK}, NULL));
    assert_saves(doc, changed);
    cfgmux_doc_free(doc);
}
END_TEST

START_TEST(failure_brings_back_the_nodes_and_the_text)
{
    cfgmux_doc *doc = load_or_fail("yaml", original, CFGMUX_KEEP_LAYOUT);
    const cfgmux_node *root = cfgmux_root(doc), *a = cfgmux_member(root, "a");
    plan work = {.outcome = CFGMUX_SCHEMA};
    ck_assert_int_eq(cfgmux_transact(doc, change_all, &work, NULL), CFGMUX_SCHEMA);
    assert_saves(doc, original);
    ck_assert_ptr_eq(cfgmux_member(root, "a"), a);
    ck_assert_str_eq(cfgmux_comment_of(a, CFGMUX_TRAILING).data, "t");
    int64_t aliased;
    OK(cfgmux_get_int(root, "g.k", &aliased, NULL));
    ck_assert_int_eq(aliased, 644);
    ck_assert_int_eq(cfgmux_set(doc, work.added, "k", "1", NULL), CFGMUX_USAGE);

    OK(cfgmux_transact(doc, change_all, &(plan){.outcome = CFGMUX_OK}, NULL));
    assert_saves(doc, changed);
    cfgmux_doc_free(doc);
}
END_TEST

/* Appends to a list before and after the inner transaction, whatever becomes of that. */
static cfgmux_status append_around(void *user, cfgmux_doc *doc, cfgmux_report *report)
{
    const plan *work = user;
    OK(cfgmux_append(doc, cfgmux_root(doc), "l", work->inner ? "first" : "inner", report));
    if (work->inner) {
        ck_assert_int_eq(cfgmux_transact(doc, append_around, work->inner, report),
                         work->inner->outcome);
        OK(cfgmux_append(doc, cfgmux_root(doc), "l", "last", report));
    }
    return work->outcome;
}

START_TEST(transactions_nest)
{
    static const struct {
        cfgmux_status outer, inner;
        const char *expected;
    } runs[] = {{CFGMUX_OK, CFGMUX_OK, "l: [x, first, inner, last]\n"},
                {CFGMUX_OK, CFGMUX_IO, "l: [x, first, last]\n"},
                {CFGMUX_IO, CFGMUX_OK, "l: [x]\n"},
                {CFGMUX_IO, CFGMUX_IO, "l: [x]\n"}};
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) {
        cfgmux_doc *doc = load_or_fail("yaml", "l: [x]\n", CFGMUX_KEEP_LAYOUT);
        plan inner = {.outcome = runs[i].inner}, outer = {runs[i].outer, .inner = &inner};
        ck_assert_int_eq(cfgmux_transact(doc, append_around, &outer, NULL), runs[i].outer);
        assert_saves(doc, runs[i].expected);
        cfgmux_doc_free(doc);
    }
}
END_TEST

static cfgmux_status drop_replaced(void *user, cfgmux_doc *doc, cfgmux_report *report)
{
    (void)user;
    return cfgmux_drop_replaced(doc, report);
}

START_TEST(refuses_misuse)
{
    cfgmux_doc *doc = load_or_fail("yaml", original, CFGMUX_KEEP_LAYOUT);
    ck_assert_int_eq(cfgmux_transact(NULL, change_all, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_transact(doc, NULL, NULL, NULL), CFGMUX_USAGE);
    ck_assert_int_eq(cfgmux_transact(doc, drop_replaced, NULL, NULL), CFGMUX_USAGE);
    OK(cfgmux_drop_replaced(doc, NULL));
    cfgmux_doc_free(doc);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("transactions", success_keeps_every_edit,
                    failure_brings_back_the_nodes_and_the_text, transactions_nest, refuses_misuse);
}
