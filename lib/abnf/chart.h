/* The state of one match by Earley's algorithm.
 *
 * A call is a symbol that is being matched from some position, with the items that wait for it. An
 * item is a call and how far it has come. Only the items at the current position are kept, and
 * calls that none of them leads to are reused, so plain matching needs memory only for nesting.
 * Nullable symbols are stepped over at once (Aycock and Horspool), and chains of tail calls are
 * skipped (Leo).
 *
 * For a tree, each item of a traced symbol also has a derivation: links from its last part back to
 * its first. Of two ways to one item, the derivation keeps the preferred one.
 *
 * Calls, waiters and links are named by their index, and 0 is none. */
#ifndef CFGMUX_ABNF_CHART_H
#define CFGMUX_ABNF_CHART_H

#include "abnf/grammar.h"
#include "abnf/match.h"

/* The step of a call that has matched. */
#define DONE UINT32_MAX

typedef struct item {
    uint32_t call;
    uint32_t step; /* the part that is due; for a repetition, the count so far */
    uint32_t derivation;
} item;

typedef struct waiter {
    item waiting; /* has no call if it stands for the match as a whole */
    uint32_t next;
} waiter;

typedef struct call {
    uint32_t symbol, origin;
    uint32_t waiters;
    uint32_t top;     /* the call that this one's match completes at once, if Leo's rule applies */
    uint32_t next;    /* the call that it was merged into, or the next in a list */
    uint32_t matched; /* its derivation, while a shortcut is unfolded */
    uint8_t tail_depth;
    bool in_use, marked;
    bool pinned; /* a shortcut names it */
} call;

/* The part of a link that is no step. It says that the call `end` matched by the derivation
 * `inner`, and stands for all that Leo's rule skipped from there; `previous` lists other ways. */
#define SHORTCUT UINT32_MAX

typedef struct derivation_link {
    uint32_t previous;
    uint32_t inner; /* the part's own derivation; none if it is not traced or matched empty text */
    uint32_t end;
    uint32_t part;
} derivation_link;

typedef struct item_slot {
    uint32_t round, index;
} item_slot;

typedef struct symbol_calls {
    uint32_t round, current; /* the call at this position, if the round is the current one */
    uint32_t last;           /* the latest before this position */
} symbol_calls;

typedef ARRAY_OF(item) item_list;

typedef struct chart {
    const cfgmux_grammar *grammar;
    const allocator *memory;
    cfgmux_text text;
    size_t max_work;
    bool tracing;
    cfgmux_status status;
    uint64_t steps;

    uint32_t position;
    uint32_t round; /* rises whenever the items are cleared */
    uint32_t next_char, next_class;
    bool at_end;    /* there is no next character, or it is ignored */
    bool surveying; /* the round is run only to learn what could come next */
    bool accepted;
    uint32_t result; /* the derivation of the whole match */
    mismatch *failure;

    item_list arrived; /* the items that took the last character */
    item_list items;
    item_list leaving; /* those that take the next one */
    item_slot *slots;  /* a hash table of `items` */
    size_t slot_count;

    ARRAY_OF(call) calls;
    ARRAY_OF(waiter) waiters;
    ARRAY_OF(uint32_t) fresh; /* the calls that start at this position */
    symbol_calls *by_symbol;
    uint32_t free_calls, free_waiters;
    size_t calls_in_use, collect_at;

    ARRAY_OF(derivation_link) links;
} chart;

/* Appends to an array of the chart. If memory ran out it sets the status and gives false. */
#define CHART_ADD(state, array, value)                    \
    ((LIKELY((array).count < (array).capacity) ||         \
      chart_grow(state, &(array), sizeof *(array).at)) && \
     ARRAY_PUT(array, value))

bool chart_grow(chart *state, void *array, size_t item_size);

static inline const symbol *call_symbol(const chart *state, uint32_t index)
{
    return &state->grammar->symbols.at[state->calls.at[index].symbol];
}

static inline bool is_traced(const chart *state, const symbol *subject)
{
    return state->tracing && subject->traced;
}

/* The index of the part that an item of `owner` waits for. */
static inline uint32_t due_part(const symbol *owner, uint32_t step)
{
    return owner->parts + (owner->kind == SYMBOL_REPETITION ? 0 : step);
}

/* ---- chart.c --------------------------------------------------------------------------------- */

/* Matches `text` against a rule, and fails as abnf_match does. Always release the chart. */
cfgmux_status chart_match(chart *state, const cfgmux_grammar *grammar, uint32_t rule,
                          cfgmux_text text, const cfgmux_options *options, bool tracing,
                          mismatch *failure);

/* Whether work and memory, with `more` bytes held elsewhere, are within what the text so far
 * allows. If not, it sets the status. */
bool chart_within_limit(chart *state, uint64_t more);

void chart_release(chart *state);

/* ---- calls.c --------------------------------------------------------------------------------- */

/* Makes `waiting` wait for a symbol at this position. Returns the call if it is new. */
uint32_t calls_wait(chart *state, uint32_t index, item waiting);

/* Ends a position: no waiter can be added to its calls any more. */
void calls_settle(chart *state);

/* ---- derivation.c ---------------------------------------------------------------------------- */

uint32_t derivation_add(chart *state, derivation_link link);

/* Offers the derivation of `target` another way to its end, and returns whether it took it. */
bool derivation_offer(chart *state, item target, derivation_link way);

/* If the derivation is a shortcut, turns it into the preferred derivation that it stands for. */
void derivation_unfold(chart *state, uint32_t derivation);

#endif
