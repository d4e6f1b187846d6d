/* Following the derivations of a match from the top down. It keeps its own stack, since a
 * derivation can be as deep as the text is long. */
#include "abnf/captures.h"

#include "abnf/chart.h"

/* The symbol of a task that ends a capture. Its derivation is that capture's index. */
#define END_OF_CAPTURE UINT32_MAX

typedef struct task {
    uint32_t symbol, derivation, start, end;
} task;

typedef struct walk {
    chart matched;
    ARRAY_OF(task) tasks; /* the last is done first */
    capture_list *captures;
} walk;

static bool within_limit(walk *state)
{
    state->matched.steps++;
    return chart_within_limit(&state->matched,
                              ARRAY_BYTES(state->tasks) + ARRAY_BYTES(*state->captures));
}

static void push_part(walk *state, uint32_t index, uint32_t derivation, uint32_t start,
                      uint32_t end)
{
    const cfgmux_grammar *grammar = state->matched.grammar;
    const task added = {grammar->parts.at[index].symbol, derivation, start, end};
    if (part_symbol(grammar, index)->builds)
        (void)CHART_ADD(&state->matched, state->tasks, added);
}

/* A repetition takes empty turns only to reach its least count, and takes them last. */
static void push_empty_turns(walk *state, const symbol *repetition, task current)
{
    const derivation_link *links = state->matched.links.at;
    uint32_t turns = 0;
    for (uint32_t i = current.derivation; i && turns < repetition->least; i = links[i].previous)
        turns++;
    for (; turns < repetition->least && within_limit(state); turns++)
        push_part(state, repetition->parts, 0, current.end, current.end);
}

static void push_parts(walk *state, const symbol *owner, task current)
{
    derivation_unfold(&state->matched, current.derivation);
    if (state->matched.status)
        return;
    if (owner->kind == SYMBOL_REPETITION) {
        push_empty_turns(state, owner, current);
    } else if (!current.derivation && owner->kind == SYMBOL_CHOICE) {
        push_part(state, owner->empty_part, 0, current.end, current.end);
    } else if (!current.derivation) {
        for (uint32_t n = owner->part_count; n-- > 0;)
            push_part(state, owner->parts + n, 0, current.end, current.end);
    }
    const derivation_link *links = state->matched.links.at;
    for (uint32_t i = current.derivation; i; i = links[i].previous) {
        const uint32_t start = links[i].previous ? links[links[i].previous].end : current.start;
        push_part(state, links[i].part, links[i].inner, start, links[i].end);
    }
}

static bool open_capture(walk *state, task current, role kind)
{
    const capture found = {.start = current.start, .end = current.end, .role = kind};
    const task closing = {.symbol = END_OF_CAPTURE, .derivation = (uint32_t)state->captures->count};
    return CHART_ADD(&state->matched, *state->captures, found) &&
           CHART_ADD(&state->matched, state->tasks, closing);
}

static void visit(walk *state, task current)
{
    const symbol *subject = &state->matched.grammar->symbols.at[current.symbol];
    if (subject->role != ROLE_NONE && !open_capture(state, current, subject->role))
        return;
    if (subject->role < ROLE_NAME && subject->traced)
        push_parts(state, subject, current);
}

static void walk_derivations(walk *state)
{
    const task whole = {FIRST_RULE, state->matched.result, 0, state->matched.position};
    if (open_capture(state, whole, ROLE_GROUP))
        visit(state, whole);
    while (state->tasks.count > 0 && within_limit(state)) {
        const task current = state->tasks.at[--state->tasks.count];
        if (current.symbol == END_OF_CAPTURE)
            state->captures->at[current.derivation].after = (uint32_t)state->captures->count;
        else
            visit(state, current);
    }
}

cfgmux_status find_captures(const cfgmux_grammar *grammar, cfgmux_text text,
                            const cfgmux_options *options, capture_list *captures,
                            mismatch *failure)
{
    walk state = {.captures = captures};
    if (!chart_match(&state.matched, grammar, FIRST_RULE, text, options, true, failure))
        walk_derivations(&state);
    memory_free(state.matched.memory, state.tasks.at);
    chart_release(&state.matched);
    return state.matched.status;
}
