/* Choosing between two ways to match the same text.
 *
 * The leftmost part where they differ decides. Of two alternatives the earlier wins. Of two lengths
 * the longer wins, unless the part is bounded: it then has no repetition to be longer, and its own
 * alternatives decide. */
#include "abnf/chart.h"

uint32_t derivation_add(chart *state, derivation_link link)
{
    return CHART_ADD(state, state->links, link) ? (uint32_t)state->links.count - 1 : 0;
}

/* Takes two derivations of one symbol from one position back to the first links that differ. */
static void find_fork(chart *state, const symbol *owner, derivation_link *a, derivation_link *b)
{
    const derivation_link *links = state->links.at;
    while (a->previous != b->previous) {
        const uint32_t a_start = links[a->previous].end, b_start = links[b->previous].end;
        const bool in_step = owner->kind == SYMBOL_SEQUENCE;
        if (in_step || a_start >= b_start)
            *a = links[a->previous];
        if (in_step || b_start >= a_start)
            *b = links[b->previous];
        state->steps++;
    }
}

/* Whether a bounded part had rather match empty text at `start` than what `taken` says. */
static bool prefers_empty(chart *state, derivation_link taken, uint32_t start)
{
    const derivation_link *links = state->links.at;
    for (;; state->steps++) {
        const symbol *owner = part_symbol(state->grammar, taken.part);
        taken = links[taken.inner];
        while (taken.previous && links[taken.previous].end > start)
            taken = links[taken.previous];
        if (owner->kind == SYMBOL_CHOICE && taken.part != owner->empty_part)
            return owner->empty_part < taken.part;
    }
}

static bool is_preferred(chart *state, const symbol *owner, derivation_link a, derivation_link b)
{
    for (;; state->steps++) {
        const bool longer = a.end > b.end;
        find_fork(state, owner, &a, &b);
        if (a.part != b.part)
            return a.part < b.part;
        if (a.end == b.end)
            return longer;
        owner = part_symbol(state->grammar, a.part);
        if (!owner->bounded)
            return a.end > b.end;
        if (!a.inner || !b.inner)
            return a.inner ? !prefers_empty(state, a, b.end) : prefers_empty(state, b, a.end);
        a = state->links.at[a.inner];
        b = state->links.at[b.inner];
    }
}

/* Whether `way` holds the derivation `target`, as it can when a rule derives itself. Only parts
 * that span all the text from `origin` can. */
static bool leads_back(chart *state, derivation_link way, uint32_t target, uint32_t origin)
{
    const derivation_link *links = state->links.at;
    while (way.part != SHORTCUT) {
        const uint32_t start = way.previous ? links[way.previous].end : origin;
        if (start != way.end && start != origin)
            return false;
        const uint32_t next = start == way.end ? way.previous : way.inner;
        if (!next || next == target)
            return next != 0;
        way = links[next];
        state->steps++;
    }
    return false;
}

/* Links are changed in place, so whatever holds this derivation gets the better one too. The same
 * way is offered again when its earlier links have improved. */
static bool improve(chart *state, uint32_t owner, uint32_t derivation, derivation_link way)
{
    const derivation_link known = state->links.at[derivation];
    if (way.previous == known.previous && way.part == known.part && way.inner == known.inner)
        return true;
    if (!is_preferred(state, call_symbol(state, owner), way, known) ||
        leads_back(state, way, derivation, state->calls.at[owner].origin))
        return false;
    state->links.at[derivation] = way;
    return true;
}

static derivation_link as_shortcut(chart *state, uint32_t owner, derivation_link way)
{
    if (way.part == SHORTCUT)
        return way;
    return (derivation_link){.inner = derivation_add(state, way), .end = owner, .part = SHORTCUT};
}

/* Once a shortcut leads to an item, its ways are only listed: few are ever needed. */
bool derivation_offer(chart *state, item target, derivation_link way)
{
    const derivation_link known = state->links.at[target.derivation];
    if (known.part != SHORTCUT && way.part != SHORTCUT)
        return improve(state, target.call, target.derivation, way);
    derivation_link head = as_shortcut(state, target.call, way);
    head.previous = derivation_add(state, as_shortcut(state, target.call, known));
    state->links.at[target.derivation] = head;
    return true;
}

/* Completes the calls from `index` up, as the chart would have without Leo's rule. Derivations from
 * `base` on were made for this shortcut; on meeting one, the rest of the way is known. */
static void climb(chart *state, uint32_t index, derivation_link way, uint32_t derivation,
                  uint32_t base)
{
    for (; !state->status; state->steps++) {
        call *current = &state->calls.at[index];
        if (!current->top) {
            if (state->links.at[derivation].part != SHORTCUT)
                improve(state, index, derivation, way);
            else if (!leads_back(state, way, derivation, current->origin))
                state->links.at[derivation] = way;
            return;
        }
        if (current->matched >= base) {
            improve(state, index, current->matched, way);
            return;
        }
        current->matched = derivation_add(state, way);
        const item waiting = state->waiters.at[current->waiters].waiting;
        index = waiting.call;
        way = (derivation_link){waiting.derivation, current->matched, way.end,
                                due_part(call_symbol(state, index), waiting.step)};
    }
}

void derivation_unfold(chart *state, uint32_t derivation)
{
    const uint32_t base = (uint32_t)state->links.count;
    for (derivation_link entry = state->links.at[derivation]; entry.part == SHORTCUT;
         entry = state->links.at[entry.previous])
        climb(state, entry.end, state->links.at[entry.inner], derivation, base);
}
