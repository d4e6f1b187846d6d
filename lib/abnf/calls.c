/* The calls of a chart: making them, merging those that are alike, and reusing those that are dead.
 */
#include "abnf/chart.h"

enum {
    /* Chains of tail calls up to this length are cheaper to follow than to skip. */
    SHORT_CHAIN = 3,
    FIRST_COLLECTION = 256
};

static uint32_t take_call(chart *state, uint32_t index)
{
    const call made = {.symbol = index, .origin = state->position, .in_use = true};
    uint32_t taken = state->free_calls;
    if (taken) {
        state->free_calls = state->calls.at[taken].next;
        state->calls.at[taken] = made;
    } else if (CHART_ADD(state, state->calls, made)) {
        taken = (uint32_t)state->calls.count - 1;
    }
    state->calls_in_use++;
    return taken && CHART_ADD(state, state->fresh, taken) ? taken : 0;
}

static void add_waiter(chart *state, call *awaited, item waiting)
{
    const waiter made = {waiting, awaited->waiters};
    const uint32_t taken = state->free_waiters;
    if (taken) {
        state->free_waiters = state->waiters.at[taken].next;
        state->waiters.at[taken] = made;
        awaited->waiters = taken;
    } else if (CHART_ADD(state, state->waiters, made)) {
        awaited->waiters = (uint32_t)state->waiters.count - 1;
    }
}

static void release_call(chart *state, uint32_t index)
{
    call *dead = &state->calls.at[index];
    while (dead->waiters) {
        waiter *first = &state->waiters.at[dead->waiters];
        const uint32_t rest = first->next;
        first->next = state->free_waiters;
        state->free_waiters = dead->waiters;
        dead->waiters = rest;
    }
    if (state->by_symbol[dead->symbol].last == index)
        state->by_symbol[dead->symbol].last = 0;
    *dead = (call){.next = state->free_calls};
    state->free_calls = index;
    state->calls_in_use--;
}

uint32_t calls_wait(chart *state, uint32_t index, item waiting)
{
    symbol_calls *known = &state->by_symbol[index];
    const bool is_new = known->round != state->round;
    if (is_new) {
        known->round = state->round;
        known->current = take_call(state, index);
    }
    state->steps++;
    if (known->current)
        add_waiter(state, &state->calls.at[known->current], waiting);
    return is_new ? known->current : 0;
}

/* ---- Merging --------------------------------------------------------------------------------- */

static uint32_t after_merging(const chart *state, uint32_t index)
{
    const uint32_t into = state->calls.at[index].next;
    return into ? into : index;
}

static bool same_waiters(const chart *state, const call *fresh, const call *earlier)
{
    uint32_t a = fresh->waiters, b = earlier->waiters;
    for (; a && b; a = state->waiters.at[a].next, b = state->waiters.at[b].next) {
        const item *one = &state->waiters.at[a].waiting, *other = &state->waiters.at[b].waiting;
        if (after_merging(state, one->call) != other->call || one->step != other->step ||
            one->derivation != other->derivation)
            return false;
    }
    return a == b;
}

/* Where a call started matters only through its waiters, so one that has the same as the last call
 * of its symbol is that call. This keeps rules such as *(1*ALPHA) linear. */
static bool merge(chart *state, uint32_t index)
{
    call *fresh = &state->calls.at[index];
    const uint32_t last = state->by_symbol[fresh->symbol].last;
    if (fresh->next || !last || is_traced(state, call_symbol(state, index)) ||
        !same_waiters(state, fresh, &state->calls.at[last]))
        return false;
    fresh->next = last;
    return true;
}

/* Merging a call can make those that it waits for alike. Most of them come after it. */
static void merge_all(chart *state)
{
    for (bool merged = true; merged && chart_within_limit(state, 0);) {
        merged = false;
        for (size_t i = 0; i < state->fresh.count; i++)
            merged |= merge(state, state->fresh.at[i]);
        state->steps += state->fresh.count;
    }
}

/* ---- Leo's rule ------------------------------------------------------------------------------ */

static bool is_last_step(const symbol *owner, uint32_t step)
{
    if (owner->kind == SYMBOL_REPETITION)
        return step + 1 == owner->most;
    return owner->kind == SYMBOL_CHOICE || step + 1 == owner->part_count;
}

/* A call whose one waiter ends with it completes that waiter's call, and so on up. The top of such
 * a chain starts earlier than the rest, so no shortcut is part of a cycle of rules. */
static void find_top(chart *state, uint32_t index)
{
    call *fresh = &state->calls.at[index];
    const waiter *only = &state->waiters.at[fresh->waiters];
    const symbol *inner = call_symbol(state, index);
    if (only->next || !only->waiting.call || inner->bounded)
        return;
    const call *above = &state->calls.at[only->waiting.call];
    const symbol *outer = call_symbol(state, only->waiting.call);
    if (!is_last_step(outer, only->waiting.step) ||
        is_traced(state, inner) != is_traced(state, outer))
        return;
    fresh->tail_depth = (uint8_t)(above->tail_depth + (above->tail_depth < SHORT_CHAIN));
    if (above->top)
        fresh->top = above->top;
    else if (above->tail_depth == SHORT_CHAIN && above->origin < fresh->origin)
        fresh->top = only->waiting.call;
}

/* ---- Collecting ------------------------------------------------------------------------------ */

/* Puts a call on the list of those whose waiters are still to be marked. */
static void mark(chart *state, uint32_t index, uint32_t *list)
{
    call *live = &state->calls.at[index];
    if (index && !live->marked) {
        live->marked = true;
        live->next = *list;
        *list = index;
    }
}

static void collect(chart *state)
{
    uint32_t list = 0;
    for (size_t i = 0; i < state->leaving.count; i++)
        mark(state, state->leaving.at[i].call, &list);
    for (uint32_t i = 1; i < state->calls.count; i++) {
        if (state->calls.at[i].pinned)
            mark(state, i, &list);
    }
    while (list) {
        call *live = &state->calls.at[list];
        list = live->next;
        live->next = 0;
        for (uint32_t i = live->waiters; i; i = state->waiters.at[i].next)
            mark(state, state->waiters.at[i].waiting.call, &list);
    }
    for (uint32_t i = 1; i < state->calls.count; i++) {
        if (state->calls.at[i].in_use && !state->calls.at[i].marked)
            release_call(state, i);
        state->calls.at[i].marked = false;
    }
    state->collect_at = state->calls_in_use + state->calls.count / 2;
}

void calls_settle(chart *state)
{
    merge_all(state);
    for (size_t i = 0; i < state->fresh.count; i++) {
        const call *fresh = &state->calls.at[state->fresh.at[i]];
        if (fresh->next)
            continue;
        for (uint32_t n = fresh->waiters; n; n = state->waiters.at[n].next) {
            item *waiting = &state->waiters.at[n].waiting;
            waiting->call = after_merging(state, waiting->call);
        }
        state->by_symbol[fresh->symbol].last = state->fresh.at[i];
        find_top(state, state->fresh.at[i]);
    }
    for (size_t i = 0; i < state->leaving.count; i++)
        state->leaving.at[i].call = after_merging(state, state->leaving.at[i].call);
    for (size_t i = 0; i < state->fresh.count; i++) {
        if (state->calls.at[state->fresh.at[i]].next)
            release_call(state, state->fresh.at[i]);
    }
    if (state->calls_in_use >= FIRST_COLLECTION + state->collect_at)
        collect(state);
}
