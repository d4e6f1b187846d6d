#include "abnf/rules.h"

#include "base/slice.h"

const char role_names[ROLE_COUNT][sizeof "cfg-member"] = {"",           "cfg-member", "cfg-group",
                                                          "cfg-list",   "cfg-name",   "cfg-tag",
                                                          "cfg-string", "cfg-number", "cfg-bool"};

/* What follows two hyphens only tells rules of one role apart. */
static uint8_t role_named(cfgmux_text name)
{
    for (size_t i = 1; i < name.length; i++) {
        if (name.data[i - 1] == '-' && name.data[i] == '-')
            name.length = i - 1;
    }
    for (uint8_t candidate = ROLE_MEMBER; candidate < ROLE_COUNT; candidate++) {
        if (text_equal_in_any_case(name, text_from(role_names[candidate])))
            return candidate;
    }
    return ROLE_NONE;
}

static uint64_t hash_in_any_case(const hash_key *key, cfgmux_text name)
{
    uint64_t hash = 0;
    for (size_t done = 0; done < name.length;) {
        char lower[32];
        size_t length = 0;
        while (length < sizeof lower && done < name.length)
            lower[length++] = ascii_lower(name.data[done++]);
        hash = hash_text(key, hash, (cfgmux_text){lower, length});
    }
    return hash;
}

/* The slot that holds the rule, or the free one where it belongs. */
static uint32_t *slot_for(const rulebook *book, cfgmux_text name)
{
    for (size_t i = (size_t)hash_in_any_case(&book->key, name);; i++) {
        uint32_t *slot = &book->slots[i & (book->slot_count - 1)];
        if (!*slot || text_equal_in_any_case(book->grammar->symbols.at[*slot - 1].name, name))
            return slot;
    }
}

static bool grow_slots(rulebook *book)
{
    const size_t count = book->slot_count ? 2 * book->slot_count : 64;
    uint32_t *slots = memory_zeroed(book->memory, count, sizeof *slots);
    if (!slots)
        return false;
    memory_free(book->memory, book->slots);
    book->slots = slots;
    book->slot_count = count;
    for (uint32_t i = 0; i < book->grammar->symbols.count; i++) {
        const cfgmux_text name = book->grammar->symbols.at[i].name;
        if (name.data)
            *slot_for(book, name) = i + 1;
    }
    return true;
}

uint32_t rulebook_rule(rulebook *book, cfgmux_text name)
{
    if (2 * book->rule_count >= book->slot_count && !grow_slots(book))
        return NO_SYMBOL;
    uint32_t *slot = slot_for(book, name);
    if (!*slot) {
        const symbol rule = {.kind = SYMBOL_CHOICE, .name = name, .role = role_named(name)};
        if (!ARRAY_ADD(book->memory, book->grammar->symbols, rule))
            return NO_SYMBOL;
        *slot = (uint32_t)book->grammar->symbols.count;
        book->rule_count++;
    }
    return *slot - 1;
}

static bool add_part(rulebook *book, uint32_t index)
{
    const part added = {.symbol = index};
    return ARRAY_ADD(book->memory, book->grammar->parts, added);
}

uint32_t rulebook_add(rulebook *book, const symbol *added, size_t base)
{
    cfgmux_grammar *grammar = book->grammar;
    if (!ARRAY_ADD(book->memory, grammar->symbols, *added))
        return NO_SYMBOL;
    symbol *made = &grammar->symbols.at[grammar->symbols.count - 1];
    made->parts = (uint32_t)grammar->parts.count;
    made->part_count = (uint32_t)(book->pending.count - base);
    for (size_t i = base; i < book->pending.count; i++) {
        if (!add_part(book, book->pending.at[i]))
            return NO_SYMBOL;
    }
    book->pending.count = base;
    return (uint32_t)grammar->symbols.count - 1;
}

static bool report_undefined(const cfgmux_grammar *grammar, size_t max_errors,
                             cfgmux_report *report)
{
    tally counts = {.limit = max_errors};
    bool found = false;
    for (size_t i = 0; i < grammar->symbols.count; i++) {
        const symbol *rule = &grammar->symbols.at[i];
        if (!rule->name.data || rule->defined)
            continue;
        found = true;
        if (!tally_admits(&counts, CFGMUX_ERROR, report))
            break;
        report_fail(report, CFGMUX_SYNTAX, grammar_place(grammar, rule->name.data),
                    "the rule %s is not defined", quote(rule->name).text);
        if (rule->part_count > 0)
            report_attach(report, NOWHERE, "'=/' only adds to a rule; define it with '='");
    }
    return found;
}

/* A rule with one alternative becomes that alternative, which saves the matcher a level. */
static void absorb_only_part(cfgmux_grammar *grammar, symbol *rule)
{
    symbol *body = &grammar->symbols.at[grammar->parts.at[rule->parts].symbol];
    if (body->name.data || body->kind >= SYMBOL_RANGE)
        return;
    body->name = rule->name;
    body->role = rule->role;
    body->defined = true;
    *rule = *body;
    *body = (symbol){.kind = SYMBOL_SEQUENCE};
}

cfgmux_status rulebook_finish(rulebook *book, size_t max_errors, cfgmux_report *report)
{
    cfgmux_grammar *grammar = book->grammar;
    symbol *symbols = grammar->symbols.at;
    for (size_t i = 0; i < book->alternatives.count; i++)
        symbols[book->alternatives.at[i].rule].part_count++;
    if (report_undefined(grammar, max_errors, report))
        return CFGMUX_SYNTAX;

    /* Each rule's `parts` starts at the end of its room, and is filled backwards. */
    for (size_t i = 0; i < grammar->symbols.count; i++) {
        if (!symbols[i].defined)
            continue;
        for (uint32_t n = 0; n < symbols[i].part_count; n++) {
            if (!add_part(book, FIRST_RULE))
                return report_no_memory(report);
        }
        symbols[i].parts = (uint32_t)grammar->parts.count;
    }
    for (size_t i = book->alternatives.count; i-- > 0;) {
        const alternative *added = &book->alternatives.at[i];
        symbol *rule = &symbols[added->rule];
        grammar->parts.at[--rule->parts].symbol = added->symbol;
        if (rule->part_count == 1)
            absorb_only_part(grammar, rule);
    }
    return CFGMUX_OK;
}

void rulebook_release(rulebook *book)
{
    memory_free(book->memory, book->slots);
    memory_free(book->memory, book->alternatives.at);
    memory_free(book->memory, book->pending.at);
}
