/* Earley's algorithm: one round for each character. See chart.h. */
#include "abnf/chart.h"

#include "abnf/wording.h"
#include "options/options.h"
#include "text/utf8.h"

enum {
    /* Every text may do the work of this many more bytes, so that short ambiguous ones pass. */
    FREE_BYTES = 1 << 16,
    /* Memory may grow by a byte for two steps allowed, and to this much for each of MAX_WORK. */
    MOST_MEMORY = 1 << 20,
    FIRST_SLOTS = 64
};

/* The allowance grows with the position and not with the length, so a grammar that is too costly
 * is refused as early in a large text as in a small one. */
bool chart_within_limit(chart *state, uint64_t more)
{
    const uint64_t rate = state->max_work < UINT32_MAX ? state->max_work : UINT32_MAX;
    const uint64_t steps = rate * (FREE_BYTES + state->position);
    const uint64_t bytes = more + ARRAY_BYTES(state->calls) + ARRAY_BYTES(state->waiters) +
                           ARRAY_BYTES(state->links) + ARRAY_BYTES(state->items);
    /* The last bound keeps every index within 32 bits. */
    if (!state->status && (state->steps > steps || bytes > steps / 2 ||
                           bytes > rate * MOST_MEMORY || bytes > UINT64_C(1) << 34))
        state->status = CFGMUX_LIMIT;
    return !state->status;
}

static bool chart_out_of_memory(chart *state)
{
    state->status = CFGMUX_NO_MEMORY;
    return false;
}

NOINLINE bool chart_grow(chart *state, void *array, size_t item_size)
{
    return array_make_room(state->memory, array, item_size) || chart_out_of_memory(state);
}

/* ---- The items at one position --------------------------------------------------------------- */

static item_slot *slot_for(const chart *state, uint32_t owner, uint32_t step)
{
    const uint32_t hash = (owner * UINT32_C(0x9e3779b1) + step) * UINT32_C(0x85ebca6b);
    for (size_t i = hash ^ hash >> 15;; i++) {
        item_slot *slot = &state->slots[i & (state->slot_count - 1)];
        if (slot->round != state->round)
            return slot;
        const item *held = &state->items.at[slot->index];
        if (held->call == owner && held->step == step)
            return slot;
    }
}

static NOINLINE bool grow_slots(chart *state)
{
    size_t count = FIRST_SLOTS;
    while (count < 4 * state->items.count)
        count *= 2;
    item_slot *slots = memory_zeroed(state->memory, count, sizeof *slots);
    if (!slots)
        return chart_out_of_memory(state);
    memory_free(state->memory, state->slots);
    state->slots = slots;
    state->slot_count = count;
    for (uint32_t i = 0; i < state->items.count; i++) {
        const item *held = &state->items.at[i];
        *slot_for(state, held->call, held->step) = (item_slot){state->round, i};
    }
    return true;
}

static bool may_come(const chart *state, const class_set *set)
{
    return state->at_end || class_set_has(set, state->next_class);
}

/* Adds the item that `way` leads to, or offers it that way; `way` is NULL if nothing is traced.
 * Returns whether the item is new or took the way, and then gives its derivation. */
static bool reach(chart *state, item *target, const derivation_link *way)
{
    state->steps++;
    if (2 * state->items.count >= state->slot_count && !grow_slots(state))
        return false;
    item_slot *slot = slot_for(state, target->call, target->step);
    if (slot->round == state->round) {
        target->derivation = state->items.at[slot->index].derivation;
        if (!way || state->status || !derivation_offer(state, *target, *way))
            return false;
        /* Those that wait for a bounded symbol judge it by its derivation, so they must judge
         * again. */
        return target->step != DONE || !call_symbol(state, target->call)->bounded ||
               CHART_ADD(state, state->items, *target);
    }
    target->derivation = way ? derivation_add(state, *way) : 0;
    if (!CHART_ADD(state, state->items, *target))
        return false;
    *slot = (item_slot){state->round, (uint32_t)state->items.count - 1};
    return true;
}

/* A call that would match empty text is not finished: those that wait have stepped over it. */
static void finish(chart *state, uint32_t owner, const derivation_link *way)
{
    item done = {owner, DONE, 0};
    if (state->calls.at[owner].origin != state->position &&
        may_come(state, &call_symbol(state, owner)->follow))
        reach(state, &done, way);
}

/* Brings a sequence to `at.step`, and on past the nullable parts from there. */
static void enter_sequence(chart *state, const symbol *sequence, item at,
                           const derivation_link *way)
{
    derivation_link empty;
    for (; at.step < sequence->part_count; at.step++) {
        const uint32_t index = sequence->parts + at.step;
        if (!may_come(state, &state->grammar->parts.at[index].ahead) || !reach(state, &at, way) ||
            !part_symbol(state->grammar, index)->nullable)
            return;
        empty = (derivation_link){.previous = at.derivation, .end = state->position, .part = index};
        way = is_traced(state, sequence) ? &empty : NULL;
    }
    finish(state, at.call, way);
}

/* Only turns that take text are counted, so a most that the text cannot reach is none. Without a
 * most, all counts from the least on are one item. */
static void count_turn(chart *state, const symbol *repetition, item at, const derivation_link *way)
{
    const symbol *repeated = part_symbol(state->grammar, repetition->parts);
    const uint32_t least = repeated->nullable ? 0 : repetition->least;
    const uint32_t count = at.step + 1;
    if (count < repetition->most && may_come(state, &repeated->first)) {
        at.step = count > least && repetition->most > state->text.length ? least : count;
        reach(state, &at, way);
    }
    if (count >= least)
        finish(state, at.call, way);
}

/* Moves an item past its due part, which has matched up to here by the derivation `inner`. */
static void advance(chart *state, item from, uint32_t inner)
{
    const symbol *owner = call_symbol(state, from.call);
    const derivation_link link = {from.derivation, inner, state->position,
                                  due_part(owner, from.step)};
    const derivation_link *way = is_traced(state, owner) ? &link : NULL;
    state->steps++;
    if (owner->kind == SYMBOL_SEQUENCE) {
        from.step++;
        enter_sequence(state, owner, from, way);
    } else if (owner->kind == SYMBOL_REPETITION) {
        count_turn(state, owner, from, way);
    } else {
        finish(state, from.call, way);
    }
}

/* ---- Earley's three operations --------------------------------------------------------------- */

static void predict(chart *state, uint32_t index, item waiting)
{
    const symbol *wanted = &state->grammar->symbols.at[index];
    item start = {calls_wait(state, index, waiting), 0, 0};
    if (!start.call)
        return;
    if (wanted->kind == SYMBOL_SEQUENCE) {
        enter_sequence(state, wanted, start, NULL);
        return;
    }
    /* No other way leads to these items, so the hash table need not hold them. */
    state->steps += wanted->part_count;
    for (; start.step < wanted->part_count; start.step++) {
        if (may_come(state, &part_symbol(state->grammar, wanted->parts + start.step)->first) &&
            !CHART_ADD(state, state->items, start))
            return;
    }
}

static void complete(chart *state, item done)
{
    call *finished = &state->calls.at[done.call];
    if (finished->top) {
        const derivation_link shortcut = {
            .inner = done.derivation, .end = done.call, .part = SHORTCUT};
        finished->pinned = done.derivation != 0;
        finish(state, finished->top, done.derivation ? &shortcut : NULL);
        return;
    }
    for (uint32_t i = finished->waiters; i; i = state->waiters.at[i].next) {
        const item waiting = state->waiters.at[i].waiting;
        if (waiting.call) {
            advance(state, waiting, done.derivation);
        } else {
            state->accepted = true;
            state->result = done.derivation;
        }
    }
}

/* Whether one test of the next character decides a symbol whose `first` has its class. */
static bool is_scanned(const chart *state, const symbol *wanted)
{
    return wanted->kind == SYMBOL_RANGE ||
           (wanted->single && state->next_class != WIDE_CLASS && !is_traced(state, wanted));
}

static void expect(chart *state, item waiting)
{
    const uint32_t due = due_part(call_symbol(state, waiting.call), waiting.step);
    const uint32_t index = state->grammar->parts.at[due].symbol;
    const symbol *wanted = &state->grammar->symbols.at[index];
    if (wanted->kind == SYMBOL_PROSE) {
        state->failure->prose = wanted->spelling;
        state->failure->prose_offset = state->position;
    } else if (state->at_end) {
        if (state->surveying && wanted->kind != SYMBOL_RANGE && !symbol_is_atom(wanted))
            predict(state, index, waiting);
    } else if (class_set_has(&wanted->first, state->next_class)) {
        if (!is_scanned(state, wanted))
            predict(state, index, waiting);
        else if (state->next_class != WIDE_CLASS ||
                 (state->next_char >= wanted->least && state->next_char <= wanted->most))
            (void)CHART_ADD(state, state->leaving, waiting);
    }
}

/* ---- Rounds ---------------------------------------------------------------------------------- */

/* Sets the lookahead, and returns the length of the next character. */
static uint32_t look_ahead(chart *state)
{
    const cfgmux_text rest = {state->text.data + state->position,
                              state->text.length - state->position};
    size_t length = 1;
    state->at_end = rest.length == 0;
    state->next_char = state->at_end ? 0 : (uint8_t)rest.data[0];
    if (state->next_char >= 0x80 && !state->grammar->bytes)
        length = utf8_decode(rest, &state->next_char);
    if (length == 0) {
        state->next_char = 0xfffd;
        length = 1;
    }
    state->next_class = state->next_char < WIDE_CLASS ? state->next_char : WIDE_CLASS;
    return (uint32_t)length;
}

static void run_round(chart *state, uint32_t rule)
{
    state->round++;
    state->items.count = state->leaving.count = state->fresh.count = 0;
    state->accepted = state->position == 0 && state->grammar->symbols.at[rule].nullable;
    if (state->position == 0)
        predict(state, rule, (item){0});
    for (size_t i = 0; i < state->arrived.count; i++)
        advance(state, state->arrived.at[i], 0);
    for (size_t i = 0; i < state->items.count && !state->status; i++) {
        const item current = state->items.at[i];
        if (current.step == DONE)
            complete(state, current);
        else
            expect(state, current);
        if (i % 64 == 63)
            chart_within_limit(state, 0);
    }
    chart_within_limit(state, 0);
}

/* Lookahead has hidden what else could have come, so the round is run again without it. */
static void survey(chart *state, uint32_t rule)
{
    state->at_end = state->surveying = true;
    run_round(state, rule);
    if (!state->status) {
        describe_expected(state, state->failure->expected, sizeof state->failure->expected);
        state->status = CFGMUX_SYNTAX;
    }
}

static void run(chart *state, uint32_t rule)
{
    for (;;) {
        const uint32_t length = look_ahead(state);
        run_round(state, rule);
        if (state->status || (state->at_end && state->accepted))
            return;
        if (state->leaving.count == 0) {
            survey(state, rule);
            return;
        }
        calls_settle(state);
        const item_list spare = state->arrived;
        state->arrived = state->leaving;
        state->leaving = spare;
        state->position += length;
    }
}

/* Index 0 of each array is taken, since it means none. */
static bool start(chart *state)
{
    state->by_symbol =
        memory_zeroed(state->memory, state->grammar->symbols.count, sizeof *state->by_symbol);
    if (!state->by_symbol)
        return chart_out_of_memory(state);
    return CHART_ADD(state, state->calls, (call){0}) &&
           CHART_ADD(state, state->waiters, (waiter){0}) &&
           CHART_ADD(state, state->links, (derivation_link){0});
}

cfgmux_status chart_match(chart *state, const cfgmux_grammar *grammar, uint32_t rule,
                          cfgmux_text text, const cfgmux_options *options, bool tracing,
                          mismatch *failure)
{
    *state = (chart){.grammar = grammar,
                     .memory = &options->pool.memory,
                     .text = text.data ? text : (cfgmux_text){"", 0},
                     .max_work = options->limits[CFGMUX_MAX_WORK],
                     .tracing = tracing,
                     .failure = failure};
    *failure = (mismatch){0};
    if (start(state))
        run(state, rule);
    failure->offset = state->position;
    return state->status;
}

void chart_release(chart *state)
{
    void *const blocks[] = {state->arrived.at, state->items.at,  state->leaving.at,
                            state->slots,      state->calls.at,  state->waiters.at,
                            state->fresh.at,   state->by_symbol, state->links.at};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        memory_free(state->memory, blocks[i]);
}
