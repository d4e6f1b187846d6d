/* Moving messages between reports, in order of position. */
#include "report/report.h"

#include <string.h>

/* A message with the notes that are attached to it. */
typedef struct bundle {
    cfgmux_message *const *messages;
    size_t count;
} bundle;

static bool comes_before(bundle a, bundle b)
{
    const cfgmux_message *left = a.messages[0];
    const cfgmux_message *right = b.messages[0];
    return left->line != right->line ? left->line < right->line : left->column < right->column;
}

static bool in_one_file(bundle a, bundle b)
{
    const cfgmux_message *left = a.messages[0];
    const cfgmux_message *right = b.messages[0];
    return left->line > 0 && right->line > 0 && strcmp(left->file, right->file) == 0;
}

/* Merges the sorted parts before and after `middle`. */
static void merge(bundle *bundles, size_t middle, size_t count, bundle *spare)
{
    memcpy(spare, bundles, middle * sizeof *spare);
    for (size_t left = 0, right = middle; left < middle;) {
        bundle *next = &bundles[left + right - middle];
        if (right < count && comes_before(bundles[right], spare[left]))
            *next = bundles[right++];
        else
            *next = spare[left++];
    }
}

/* Unlike qsort, this is stable and does not call malloc. */
static void sort(bundle *bundles, size_t count, bundle *spare)
{
    for (size_t width = 1; width < count; width *= 2) {
        for (size_t start = 0; start + width < count; start += 2 * width) {
            const size_t rest = count - start;
            merge(bundles + start, width, rest < 2 * width ? rest : 2 * width, spare);
        }
    }
}

static size_t gather(bundle *bundles, const cfgmux_report *from)
{
    size_t count = 0;
    for (size_t i = 0; i < from->count; i++) {
        if (count == 0 || !from->messages[i]->attached)
            bundles[count++] = (bundle){&from->messages[i], 0};
        bundles[count - 1].count++;
    }
    return count;
}

static void deliver(cfgmux_report *report, bundle some)
{
    for (size_t i = 0; i < some.count; i++)
        report_deliver(report, some.messages[i]);
}

static void deliver_in_order(cfgmux_report *report, cfgmux_report *from)
{
    bundle *bundles = arena_take(&from->pool, 2 * from->count * sizeof *bundles);
    if (!bundles) {
        deliver(report, (bundle){from->messages, from->count}); /* only the order is lost */
        return;
    }
    const size_t count = gather(bundles, from);
    for (size_t start = 0, end = 1; start < count; start = end++) {
        while (end < count && in_one_file(bundles[start], bundles[end]))
            end++;
        sort(bundles + start, end - start, bundles + count);
    }
    for (size_t i = 0; i < count; i++)
        deliver(report, bundles[i]);
}

void report_move(cfgmux_report *report, cfgmux_report *from)
{
    if (report && from && from->count > 0)
        deliver_in_order(report, from);
    if (report && from && from->lost)
        report_lose(report, from->worst_lost, !from->last_was_lost);
    report_release(from);
}
