#include "abnf/rules.h"

#include "abnf/wording.h"
#include "literal/cursor.h"

const char role_names[ROLE_COUNT][sizeof "cfg-member"] = {"",           "cfg-member", "cfg-group",
                                                          "cfg-list",   "cfg-name",   "cfg-tag",
                                                          "cfg-string", "cfg-number", "cfg-bool"};

/* What follows two hyphens only tells rules of one role apart. */
static uint8_t role_named(const char *name)
{
    for (role candidate = ROLE_MEMBER; candidate < ROLE_COUNT; candidate++) {
        cfgmux_text rest = text_from(name);
        if (take_prefix(&rest, role_names[candidate]) &&
            (rest.length == 0 || take_prefix(&rest, "--")))
            return (uint8_t)candidate;
    }
    return ROLE_NONE;
}

uint32_t rulebook_rule(rulebook *rules, cfgmux_text name)
{
    cfgmux_grammar *grammar = rules->grammar;
    char *small = arena_copy(&grammar->doc->pool, name);
    if (!small)
        return NO_SYMBOL;
    for (size_t i = 0; i < name.length; i++)
        small[i] = ascii_lower(small[i]);
    const cfgmux_text key = {small, name.length};
    uint32_t *index = map_get(&rules->names, NULL, NULL, key);
    if (index)
        return *index;
    index = arena_take(&grammar->doc->pool, sizeof *index);
    if (!index || !map_put(&rules->names, NULL, NULL, key, index))
        return NO_SYMBOL;
    *index = (uint32_t)grammar->symbols.count;
    symbol *rule = rulebook_add(rules, SYMBOL_CHOICE, rules->pending.count);
    if (!rule)
        return NO_SYMBOL;
    rule->name = name;
    rule->role = role_named(small);
    return *index;
}

static bool add_part(rulebook *rules, uint32_t index)
{
    const part added = {.symbol = index};
    return ARRAY_ADD(rules->memory, rules->grammar->parts, added);
}

symbol *rulebook_add(rulebook *rules, symbol_kind kind, size_t base)
{
    cfgmux_grammar *grammar = rules->grammar;
    if (!ARRAY_ADD(rules->memory, grammar->symbols, (symbol){0}))
        return NULL;
    symbol *made = &grammar->symbols.at[grammar->symbols.count - 1];
    made->kind = (uint8_t)kind;
    made->parts = (uint32_t)grammar->parts.count;
    made->part_count = (uint32_t)(rules->pending.count - base);
    for (size_t i = base; i < rules->pending.count; i++) {
        if (!add_part(rules, rules->pending.at[i]))
            return NULL;
    }
    rules->pending.count = base;
    return made;
}

static bool report_undefined(const cfgmux_grammar *grammar, size_t max_errors,
                             cfgmux_report *report)
{
    message_count counts = {.limit = max_errors};
    bool found = false;
    for (size_t i = 0; i < grammar->symbols.count; i++) {
        const symbol *rule = &grammar->symbols.at[i];
        if (!rule->name.data || rule->defined)
            continue;
        found = true;
        if (!message_count_admits(&counts, CFGMUX_ERROR, report))
            break;
        grammar_fail(grammar, rule->name.data, report, "the rule %s is not defined",
                     quote_name(rule->name).text);
        if (rule->part_count > 0)
            add_hint(report, "'=/' only adds to a rule; define it with '='");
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

cfgmux_status rulebook_finish(rulebook *rules, size_t max_errors, cfgmux_report *report)
{
    cfgmux_grammar *grammar = rules->grammar;
    symbol *symbols = grammar->symbols.at;
    for (size_t i = 0; i < rules->alternatives.count; i++)
        symbols[rules->alternatives.at[i].rule].part_count++;
    if (report_undefined(grammar, max_errors, report))
        return CFGMUX_SYNTAX;

    /* Each rule's `parts` starts at the end of its room, and is filled backwards. */
    for (size_t i = 0; i < grammar->symbols.count; i++) {
        if (!symbols[i].defined)
            continue;
        for (uint32_t n = 0; n < symbols[i].part_count; n++) {
            if (!add_part(rules, FIRST_RULE))
                return report_no_memory(report);
        }
        symbols[i].parts = (uint32_t)grammar->parts.count;
    }
    for (size_t i = rules->alternatives.count; i-- > 0;) {
        const alternative *added = &rules->alternatives.at[i];
        symbol *rule = &symbols[added->rule];
        grammar->parts.at[--rule->parts].symbol = added->symbol;
        if (rule->part_count == 1)
            absorb_only_part(grammar, rule);
    }
    return CFGMUX_OK;
}

void rulebook_release(rulebook *rules)
{
    map_free(&rules->names);
    memory_free(rules->memory, rules->alternatives.at);
    memory_free(rules->memory, rules->pending.at);
}
