/* The matcher against a naive one, on small random grammars: verdicts and preferred derivations. */
#include "support.h"

#include "abnf/captures.h"

enum {
    RULES = 4,
    MOST_NODES = 256,
    LONGEST_TEXT = 14,
    MANY = 99,
    GRAMMARS = 1500,
    TEXTS = 24
};

/* Three rules leave spans, and one does not. */
static const char *const rule_names[RULES] = {"cfg-list", "cfg-group", "plain", "cfg-member"};
static const role rule_roles[RULES] = {ROLE_LIST, ROLE_GROUP, ROLE_NONE, ROLE_MEMBER};

typedef enum node_kind {
    LETTER,
    NOTHING,
    RULE,
    EITHER,
    BOTH,
    REPEAT
} node_kind;

/* A set of positions in the text. */
typedef uint32_t positions;
#define AT(position) (UINT32_C(1) << (position))

typedef struct node {
    node_kind kind;
    size_t value; /* the letter or the rule */
    size_t least, most;
    struct node *left, *right;
    positions ends[LONGEST_TEXT + 1]; /* of its matches from each start */
} node;

typedef struct sample {
    random_source random;
    node nodes[MOST_NODES];
    size_t node_count;
    node *rules[RULES];
    char notation[4096];
    char text[LONGEST_TEXT + 1];
    size_t length;
    capture captures[4096];
    size_t span_count;
} sample;

/* ---- Random grammars and texts --------------------------------------------------------------- */

static void print(sample *s, const char *text)
{
    const size_t length = strlen(s->notation);
    snprintf(s->notation + length, sizeof s->notation - length, "%s", text);
}

static node *random_node(sample *s, size_t depth)
{
    static const node_kind kinds[] = {LETTER, LETTER, LETTER, RULE, RULE, NOTHING, LETTER,
                                      EITHER, EITHER, EITHER, BOTH, BOTH, BOTH,    REPEAT};
    static const struct {
        const char *notation;
        size_t least, most;
    } counts[] = {{"*(", 0, MANY}, {"1*(", 1, MANY}, {"*1(", 0, 1},   {"*1(", 0, 1},
                  {"2*3(", 2, 3},  {"2*(", 2, MANY}, {"*20(", 0, 20}, {"2(", 2, 2}};
    node *made = &s->nodes[s->node_count++];
    const size_t first = depth == 3 ? 7 : 0, end = depth == 0 ? 7 : COUNT_OF(kinds);
    *made = (node){.kind = kinds[first + random_below(&s->random, end - first)]};
    if (made->kind == LETTER) {
        made->value = random_below(&s->random, 3) > 0 ? 'a' : 'b';
        print(s, made->value == 'a' ? "\"a\"" : "%x62");
    } else if (made->kind == NOTHING) {
        print(s, "\"\"");
    } else if (made->kind == RULE) {
        made->value = random_below(&s->random, RULES);
        print(s, rule_names[made->value]);
    } else if (made->kind == REPEAT) {
        const size_t pick = random_below(&s->random, COUNT_OF(counts));
        made->least = counts[pick].least;
        made->most = counts[pick].most;
        print(s, counts[pick].notation);
        made->left = random_node(s, depth - 1);
        print(s, ")");
    } else {
        print(s, "(");
        made->left = random_node(s, depth - 1);
        print(s, made->kind == EITHER ? " / " : " ");
        made->right = random_node(s, depth - 1);
        print(s, ")");
    }
    return made;
}

static cfgmux_grammar *random_grammar(sample *s)
{
    s->node_count = 0;
    s->notation[0] = '\0';
    for (size_t i = 0; i < RULES; i++) {
        print(s, rule_names[i]);
        print(s, " = ");
        s->rules[i] = random_node(s, i == 0 ? 3 : 2 + random_below(&s->random, 2));
        print(s, "\n");
    }
    cfgmux_grammar *grammar;
    ck_assert_int_eq(
        cfgmux_grammar_load(s->notation, strlen(s->notation), CFGMUX_BYTES, NULL, &grammar, NULL),
        CFGMUX_OK);
    return grammar;
}

/* Mostly a sentence of the grammar, but one that runs too long is cut off. */
static void add_text(sample *s, const node *from, size_t depth)
{
    if (s->length == LONGEST_TEXT || depth > 40)
        return;
    if (from->kind == LETTER) {
        s->text[s->length++] = (char)from->value;
    } else if (from->kind == RULE) {
        add_text(s, s->rules[from->value], depth + 3);
    } else if (from->kind == EITHER) {
        add_text(s, random_below(&s->random, 2) ? from->left : from->right, depth);
    } else if (from->kind == BOTH) {
        add_text(s, from->left, depth + 1);
        add_text(s, from->right, depth + 1);
    } else if (from->kind == REPEAT) {
        const size_t turns = from->least + random_below(&s->random, 3);
        for (size_t i = 0; i < turns && i < from->most; i++)
            add_text(s, from->left, depth + 4);
    }
}

static void random_text(sample *s)
{
    s->length = 0;
    add_text(s, s->rules[0], 0);
    if (s->length > 0 && random_below(&s->random, 4) == 0)
        s->text[random_below(&s->random, s->length)] ^= 'a' ^ 'b';
    s->text[s->length] = '\0';
}

/* ---- Matching, by applying the definition until nothing changes ------------------------------ */

static positions step(const node *by, positions starts)
{
    positions ends = 0;
    for (size_t i = 0; starts >> i; i++)
        ends |= starts & AT(i) ? by->ends[i] : 0;
    return ends;
}

/* Where a repetition that has taken `turns` can end. */
static positions repeat_from(const node *repeat, size_t turns, size_t start)
{
    positions ends = 0;
    for (positions now = AT(start); turns <= repeat->most && now & ~ends; turns++) {
        ends |= turns >= repeat->least ? now : 0;
        now = step(repeat->left, now);
    }
    return ends;
}

static positions ends_of(const sample *s, const node *subject, size_t start)
{
    switch (subject->kind) {
    case LETTER:
        return s->text[start] == (char)subject->value ? AT(start + 1) : 0;
    case NOTHING:
        return AT(start);
    case RULE:
        return s->rules[subject->value]->ends[start];
    case EITHER:
        return subject->left->ends[start] | subject->right->ends[start];
    case BOTH:
        return step(subject->right, subject->left->ends[start]);
    default:
        return repeat_from(subject, 0, start);
    }
}

static bool naive_match(sample *s)
{
    for (size_t i = 0; i < s->node_count; i++)
        memset(s->nodes[i].ends, 0, sizeof s->nodes[i].ends);
    for (size_t left = 0; left <= s->length; left++) {
        const size_t start = s->length - left;
        for (bool changed = true; changed;) {
            changed = false;
            for (size_t i = s->node_count; i-- > 0;) {
                const positions ends = ends_of(s, &s->nodes[i], start);
                changed |= ends != s->nodes[i].ends[start];
                s->nodes[i].ends[start] = ends;
            }
        }
    }
    return s->rules[0]->ends[0] & AT(s->length);
}

/* ---- The preferred derivation, from the top down --------------------------------------------- */

static bool is_nullable(const sample *s, const node *subject)
{
    return subject->ends[s->length] != 0;
}

static bool is_bounded(const sample *s, const node *subject, size_t rules_above)
{
    if (!subject)
        return true;
    if (subject->kind == RULE)
        return rules_above < RULES && is_bounded(s, s->rules[subject->value], rules_above + 1);
    if (subject->kind == REPEAT && (subject->least != subject->most || is_nullable(s, subject)))
        return false;
    return is_bounded(s, subject->left, rules_above) && is_bounded(s, subject->right, rules_above);
}

/* Those of the positions from which `subject` can end at one of `ends`. */
static positions starts_of(const node *subject, positions ends)
{
    positions starts = 0;
    for (size_t i = 0; i <= LONGEST_TEXT; i++)
        starts |= subject->ends[i] & ends ? AT(i) : 0;
    return starts;
}

/* The best of the allowed ends: the last, or for a bounded node that of its first alternatives. */
static size_t choose_end(const sample *s, const node *subject, size_t start, positions allowed)
{
    allowed &= subject->ends[start];
    size_t end = LONGEST_TEXT;
    while (!(allowed & AT(end)))
        end--;
    if (allowed == AT(end) || !is_bounded(s, subject, 0))
        return end;
    if (subject->kind == RULE)
        return choose_end(s, s->rules[subject->value], start, allowed);
    if (subject->kind == EITHER)
        return choose_end(s, subject->left->ends[start] & allowed ? subject->left : subject->right,
                          start, allowed);
    const node *second = subject->kind == BOTH ? subject->right : subject->left;
    return choose_end(s, second, choose_end(s, subject->left, start, starts_of(second, allowed)),
                      allowed);
}

static bool derive(sample *s, const node *subject, size_t start, size_t end);

static bool derive_rule(sample *s, size_t rule, size_t start, size_t end)
{
    if (s->span_count == COUNT_OF(s->captures))
        return false;
    capture *found = rule_roles[rule] ? &s->captures[s->span_count++] : &(capture){0};
    const bool ended = derive(s, s->rules[rule], start, end);
    *found = (capture){(uint32_t)start, (uint32_t)end, (uint32_t)s->span_count, rule_roles[rule]};
    return ended;
}

static bool derive_turns(sample *s, const node *repeat, size_t start, size_t end)
{
    for (size_t turns = 0; start < end || turns < repeat->least; turns++) {
        positions allowed = AT(end);
        if (start < end) {
            allowed = 0;
            for (size_t i = start + 1; i <= end; i++)
                allowed |= repeat_from(repeat, turns + 1, i) & AT(end) ? AT(i) : 0;
        }
        const size_t middle = choose_end(s, repeat->left, start, allowed);
        if (!derive(s, repeat->left, start, middle))
            return false;
        start = middle;
    }
    return true;
}

/* False if there are too many spans to hold. */
static bool derive(sample *s, const node *subject, size_t start, size_t end)
{
    if (subject->kind == RULE)
        return derive_rule(s, subject->value, start, end);
    if (subject->kind == REPEAT)
        return derive_turns(s, subject, start, end);
    if (subject->kind == EITHER)
        return derive(s, subject->left->ends[start] & AT(end) ? subject->left : subject->right,
                      start, end);
    if (subject->kind != BOTH)
        return true;
    const size_t middle = choose_end(s, subject->left, start, starts_of(subject->right, AT(end)));
    return derive(s, subject->left, start, middle) && derive(s, subject->right, middle, end);
}

/* ---- Comparing ------------------------------------------------------------------------------- */

static bool spans_are_matches(const sample *s, const capture_list *found)
{
    for (size_t i = 1; i < found->count; i++) {
        size_t rule = 0;
        while (rule_roles[rule] != found->at[i].role)
            rule++;
        if (!(s->rules[rule]->ends[found->at[i].start] & AT(found->at[i].end)))
            return false;
    }
    return true;
}

/* Whether `subject` can be `rule` and nothing else. */
static bool can_be(const sample *s, const node *subject, size_t rule, size_t rules_above)
{
    if (subject->kind == RULE)
        return subject->value == rule ||
               (rules_above < RULES && can_be(s, s->rules[subject->value], rule, rules_above + 1));
    if (subject->kind == REPEAT)
        return (subject->least < 2 || is_nullable(s, subject)) &&
               can_be(s, subject->left, rule, rules_above);
    if (!subject->left)
        return false;
    const bool either = subject->kind == EITHER;
    return ((either || is_nullable(s, subject->right)) &&
            can_be(s, subject->left, rule, rules_above)) ||
           ((either || is_nullable(s, subject->left)) &&
            can_be(s, subject->right, rule, rules_above));
}

static bool is_cyclic(const sample *s)
{
    bool cyclic = false;
    for (size_t rule = 0; rule < RULES; rule++)
        cyclic |= can_be(s, s->rules[rule], rule, 1);
    return cyclic;
}

/* Where a rule can derive itself, any derivation will do. Returns whether it had to be the best. */
static bool compare_spans(sample *s, const cfgmux_grammar *grammar)
{
    capture_list found = {0};
    mismatch failure;
    const cfgmux_status status = find_captures(grammar, (cfgmux_text){s->text, s->length},
                                               options_or_defaults(NULL), &found, &failure);
    if (status || !spans_are_matches(s, &found))
        ck_abort_msg("no derivation of '%s' in\n%s", s->text, s->notation);
    s->span_count = 1;
    const bool derived = !is_cyclic(s) && derive_rule(s, 0, 0, s->length);
    if (derived &&
        (found.count != s->span_count ||
         memcmp(found.at + 1, s->captures + 1, (found.count - 1) * sizeof(capture)) != 0))
        ck_abort_msg("another derivation of '%s' in\n%s", s->text, s->notation);
    free(found.at);
    return derived;
}

START_TEST(agrees_with_a_naive_matcher)
{
    static sample s = {.random = {7}};
    size_t refused = 0, compared = 0, cyclic = 0;
    for (size_t i = 0; i < GRAMMARS; i++) {
        cfgmux_grammar *grammar = random_grammar(&s);
        for (size_t n = 0; n < TEXTS; n++) {
            random_text(&s);
            const bool matches = naive_match(&s);
            mismatch failure;
            if (abnf_match(grammar, (cfgmux_text){s.text, s.length}, NULL, &failure) !=
                (matches ? CFGMUX_OK : CFGMUX_SYNTAX))
                ck_abort_msg("wrong verdict on '%s' in\n%s", s.text, s.notation);
            if (!matches)
                refused++;
            else if (compare_spans(&s, grammar))
                compared++;
            else
                cyclic++;
        }
        cfgmux_grammar_free(grammar);
    }
    ck_assert_uint_gt(refused, GRAMMARS);
    ck_assert_uint_gt(compared, GRAMMARS);
    ck_assert_uint_gt(cyclic, GRAMMARS / 10);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("abnf reference", agrees_with_a_naive_matcher);
}
