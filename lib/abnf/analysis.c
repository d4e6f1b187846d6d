/* What the matcher needs to know of each symbol. Every fact is a least fixed point: a symbol is
 * looked at again only when one that it depends on has changed. */
#include "abnf/grammar.h"

typedef struct analysis {
    cfgmux_grammar *grammar;
    uint32_t count;
    uint32_t *users;     /* the symbols that have each symbol as a part, one run after another */
    uint32_t *run_start; /* where each run starts, and then where the last one ends */
    uint32_t *queue;     /* a ring of the symbols to look at */
    uint32_t *queued;
    uint32_t head, waiting;
} analysis;

/* Brings one symbol up to date, and returns whether its users must follow. */
typedef bool update_fn(analysis *state, symbol *subject);

static void enqueue(analysis *state, uint32_t index)
{
    if (!state->queued[index]) {
        state->queued[index] = true;
        state->queue[(state->head + state->waiting++) % state->count] = index;
    }
}

static void settle(analysis *state, update_fn *update)
{
    for (uint32_t i = 0; i < state->count; i++)
        enqueue(state, i);
    while (state->waiting > 0) {
        const uint32_t index = state->queue[state->head];
        state->head = (state->head + 1) % state->count;
        state->waiting--;
        state->queued[index] = false;
        if (update(state, &state->grammar->symbols.at[index])) {
            for (uint32_t i = state->run_start[index]; i < state->run_start[index + 1]; i++)
                enqueue(state, state->users[i]);
        }
    }
}

static void find_users(analysis *state)
{
    const symbol *symbols = state->grammar->symbols.at;
    const part *parts = state->grammar->parts.at;
    for (uint32_t i = 0; i < state->count; i++) {
        for (uint32_t n = 0; n < symbols[i].part_count; n++)
            state->run_start[parts[symbols[i].parts + n].symbol]++;
    }
    for (uint32_t i = 0; i < state->count; i++)
        state->run_start[i + 1] += state->run_start[i];
    for (uint32_t i = 0; i < state->count; i++) {
        for (uint32_t n = 0; n < symbols[i].part_count; n++)
            state->users[--state->run_start[parts[symbols[i].parts + n].symbol]] = i;
    }
}

/* Each returns whether it changed anything. */
static bool class_set_join(class_set *set, const class_set *more)
{
    uint32_t added = 0;
    for (size_t i = 0; i < COUNT_OF(set->bits); i++) {
        added |= more->bits[i] & ~set->bits[i];
        set->bits[i] |= more->bits[i];
    }
    return added != 0;
}

static bool raise_if(bool *flag, bool condition)
{
    const bool raised = condition && !*flag;
    *flag |= condition;
    return raised;
}

static void class_set_add(class_set *set, uint32_t least, uint32_t most)
{
    for (uint32_t code = least < WIDE_CLASS ? least : WIDE_CLASS;
         code <= most && code <= WIDE_CLASS; code++)
        set->bits[code / 32] |= UINT32_C(1) << code % 32;
}

/* Prose might start with anything, so lookahead never hides that it was reached. */
static void start_terminal(symbol *terminal)
{
    if (terminal->kind == SYMBOL_PROSE) {
        class_set_add(&terminal->first, 0, WIDE_CLASS);
        return;
    }
    terminal->single = true;
    class_set_add(&terminal->first, terminal->least, terminal->most);
    if (terminal->any_case)
        class_set_add(&terminal->first, terminal->least ^ 0x20, terminal->least ^ 0x20);
}

static bool update_start(analysis *state, symbol *subject)
{
    bool changed = false, all_nullable = true, any_nullable = false;
    for (uint32_t n = 0; n < subject->part_count; n++) {
        const symbol *inner = part_symbol(state->grammar, subject->parts + n);
        if (all_nullable || subject->kind != SYMBOL_SEQUENCE)
            changed |= class_set_join(&subject->first, &inner->first);
        all_nullable &= inner->nullable;
        any_nullable |= inner->nullable;
    }
    if (subject->kind == SYMBOL_REPETITION)
        any_nullable |= subject->least == 0;
    changed |= raise_if(&subject->nullable,
                        subject->kind == SYMBOL_SEQUENCE ? all_nullable : any_nullable);
    return changed;
}

static bool update_shape(analysis *state, symbol *subject)
{
    bool single = subject->kind == SYMBOL_CHOICE;
    bool bounded = subject->kind != SYMBOL_REPETITION ||
                   (subject->least == subject->most && !subject->nullable);
    for (uint32_t n = 0; n < subject->part_count; n++) {
        const symbol *inner = part_symbol(state->grammar, subject->parts + n);
        single &= inner->single;
        bounded &= inner->bounded;
    }
    const bool changed = raise_if(&subject->single, single);
    return raise_if(&subject->bounded, bounded) || changed;
}

static bool update_content(analysis *state, symbol *subject)
{
    bool chooses = subject->kind == SYMBOL_CHOICE && subject->part_count > 1 && !subject->single;
    bool nests = subject->role != ROLE_NONE && subject->role < ROLE_NAME;
    bool holds_role = false;
    for (uint32_t n = 0; n < subject->part_count; n++) {
        const symbol *inner = part_symbol(state->grammar, subject->parts + n);
        chooses |= inner->chooses;
        nests |= inner->nests;
        holds_role |= inner->builds;
    }
    subject->telling = (holds_role && subject->role < ROLE_NAME) || (subject->bounded && chooses);
    bool changed = raise_if(&subject->chooses, chooses);
    changed |= raise_if(&subject->nests, nests);
    changed |= raise_if(&subject->builds, holds_role || subject->role != ROLE_NONE);
    return changed;
}

/* A choice takes its first nullable alternative. With `any` set it takes the first that is known
 * to end, since the very first may lead back to the choice. */
static bool ground(const analysis *state, symbol *subject, bool any)
{
    if (subject->grounded || !subject->nullable)
        return false;
    if (subject->kind == SYMBOL_REPETITION && subject->least == 0)
        return raise_if(&subject->grounded, true);
    for (uint32_t i = subject->parts; i < subject->parts + subject->part_count; i++) {
        const symbol *inner = part_symbol(state->grammar, i);
        if (subject->kind == SYMBOL_CHOICE && inner->grounded) {
            subject->empty_part = i;
            return raise_if(&subject->grounded, true);
        }
        if (inner->nullable && !inner->grounded && (subject->kind != SYMBOL_CHOICE || !any))
            return false;
    }
    return raise_if(&subject->grounded, subject->kind != SYMBOL_CHOICE);
}

static bool ground_on_first(analysis *state, symbol *subject)
{
    return ground(state, subject, false);
}

static bool ground_on_any(analysis *state, symbol *subject)
{
    return ground(state, subject, true);
}

/* The last two flow from a symbol to its parts, so they queue those themselves. */
static bool update_traced(analysis *state, symbol *subject)
{
    for (uint32_t n = 0; subject->traced && n < subject->part_count; n++) {
        const uint32_t index = state->grammar->parts.at[subject->parts + n].symbol;
        symbol *inner = &state->grammar->symbols.at[index];
        if (raise_if(&inner->traced, inner->telling))
            enqueue(state, index);
    }
    return false;
}

static bool update_follow(analysis *state, symbol *subject)
{
    class_set after = subject->follow;
    if (subject->kind == SYMBOL_REPETITION && subject->most > 1)
        class_set_join(&after, &subject->first);
    for (uint32_t n = subject->part_count; n-- > 0;) {
        part *current = &state->grammar->parts.at[subject->parts + n];
        symbol *inner = &state->grammar->symbols.at[current->symbol];
        if (class_set_join(&inner->follow, &after))
            enqueue(state, current->symbol);
        if (subject->kind != SYMBOL_SEQUENCE)
            continue;
        if (!inner->nullable)
            after = (class_set){{0}};
        class_set_join(&after, &inner->first);
        current->ahead = after;
    }
    return false;
}

bool grammar_analyse(cfgmux_grammar *grammar)
{
    const allocator *memory = &grammar->doc->pool.memory;
    const size_t count = grammar->symbols.count;
    uint32_t *room = memory_zeroed(memory, 3 * count + 1 + grammar->parts.count, sizeof *room);
    if (!room)
        return false;
    analysis state = {.grammar = grammar,
                      .count = (uint32_t)count,
                      .queue = room,
                      .queued = room + count,
                      .run_start = room + 2 * count,
                      .users = room + 3 * count + 1};
    find_users(&state);
    for (size_t i = 0; i < count; i++) {
        if (grammar->symbols.at[i].kind >= SYMBOL_RANGE)
            start_terminal(&grammar->symbols.at[i]);
    }
    settle(&state, update_start);
    settle(&state, update_shape);
    settle(&state, update_content);
    settle(&state, ground_on_first);
    settle(&state, ground_on_any);
    grammar->symbols.at[FIRST_RULE].traced = grammar->symbols.at[FIRST_RULE].telling;
    settle(&state, update_traced);
    settle(&state, update_follow);
    memory_free(memory, room);
    return true;
}
