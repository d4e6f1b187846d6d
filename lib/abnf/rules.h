/* Collecting symbols and rules while a grammar is parsed. */
#ifndef CFGMUX_ABNF_RULES_H
#define CFGMUX_ABNF_RULES_H

#include "abnf/grammar.h"
#include "base/map.h"

#define NO_SYMBOL UINT32_MAX

typedef struct alternative {
    uint32_t rule, symbol;
} alternative;

/* Ready for use once `grammar`, `memory` and names.memory are set and the rest is zero. */
typedef struct rulebook {
    cfgmux_grammar *grammar;
    const allocator *memory;
    map names; /* the index of each rule, by its name in small letters */
    ARRAY_OF(alternative) alternatives;
    ARRAY_OF(uint32_t) pending; /* the parts of the symbols that are still being parsed */
} rulebook;

/* The rule of that name in any case. It is added, undefined, if it is new. NO_SYMBOL if memory ran
 * out. */
uint32_t rulebook_rule(rulebook *rules, cfgmux_text name);

/* Adds a symbol whose parts are those pending from `base` on, and takes them off. The symbol is the
 * grammar's last, and moves when the next is added. NULL if memory ran out. */
symbol *rulebook_add(rulebook *rules, symbol_kind kind, size_t base);

/* Gives each rule its alternatives. Fails with CFGMUX_SYNTAX if some are undefined. */
cfgmux_status rulebook_finish(rulebook *rules, size_t max_errors, cfgmux_report *report);

void rulebook_release(rulebook *rules);

#endif
