/* Comparing trees by value. */
#include <cfgmux/merge.h>

#include "base/slice.h"
#include "literal/literal.h"
#include "literal/number.h"
#include "merge/pairs.h"
#include "report/report.h"
#include "tree/doc.h"

typedef struct differ {
    pairing pairs;
    cfgmux_difference_fn *visit;
    void *user;
    cfgmux_report *report;
} differ;

/* Whether the node is a string only because its format has no other kind in that place. */
static bool is_untyped(const cfgmux_node *node)
{
    const cfgmux_spelling *spelling = source_spelling(node_source(node));
    if (node->kind != CFGMUX_STRING || !spelling)
        return false;
    if (!(spelling->traits & CFGMUX_HAS_TYPES))
        return true;
    return spelling->traits & CFGMUX_TEXT_LISTS && node->parent &&
           (node->parent->kind == CFGMUX_LIST || node == node_own_tag(node->parent));
}

/* The kind to compare `node` as, when it meets `other`. All numbers are one kind. */
static cfgmux_kind kind_against(const cfgmux_node *node, const cfgmux_node *other)
{
    const bool takes_type = other->kind != CFGMUX_STRING && is_untyped(node);
    const cfgmux_kind kind = takes_type ? literal_classify(node_text(node)) : cfgmux_kind_of(node);
    return kind == CFGMUX_INT ? CFGMUX_REAL : kind;
}

static bool is_true(const cfgmux_node *node)
{
    bool truth = false;
    return literal_bool(node_text(node), &truth) == LITERAL_OK && truth;
}

static NOINLINE bool scalars_equal(const cfgmux_node *a, const cfgmux_node *b)
{
    const cfgmux_kind kind = kind_against(a, b);
    if (kind != kind_against(b, a))
        return false;
    if (kind == CFGMUX_BOOL)
        return is_true(a) == is_true(b);
    if (kind == CFGMUX_REAL)
        return number_compare(node_text(a), node_text(b)) == 0;
    if ((node_has_unset_variable(a) || node_has_unset_variable(b)) &&
        node_style(a) != node_style(b))
        return false;
    if (node_style(a) == CFGMUX_DATE && node_style(b) == CFGMUX_DATE &&
        literal_same_datetime(node_text(a), node_text(b)))
        return true;
    return kind == CFGMUX_NULL || text_equal(node_text(a), node_text(b));
}

static cfgmux_status compare(differ *work, const cfgmux_node *a, const cfgmux_node *b)
{
    if (!a || !b)
        return work->visit(work->user, a ? CFGMUX_REMOVED : CFGMUX_ADDED, a, b);
    if (a->kind != b->kind || !node_is_container(a))
        return scalars_equal(a, b) ? CFGMUX_OK : work->visit(work->user, CFGMUX_CHANGED, a, b);

    const size_t first = work->pairs.count;
    if (!pairing_add(&work->pairs, a, b))
        return report_no_memory(work->report);
    cfgmux_status status = CFGMUX_OK;
    for (size_t i = first; !status && i < work->pairs.count; i++) {
        const pair next = work->pairs.items[i];
        if (next.moved)
            status = work->visit(work->user, CFGMUX_MOVED, next.a, next.b);
        if (!status)
            status = compare(work, next.a, next.b);
    }
    work->pairs.count = first;
    return status;
}

cfgmux_status cfgmux_diff(const cfgmux_node *a, const cfgmux_node *b, cfgmux_difference_fn *visit,
                          void *user, cfgmux_report *report)
{
    if (!a || !b || !visit)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no trees, or no visitor");
    differ work = {.visit = visit, .user = user, .report = report};
    pairing_start(&work.pairs, &node_doc(a)->pool.memory);
    const cfgmux_status status = compare(&work, a, b);
    pairing_free(&work.pairs);
    return status;
}
