/* ABNF: grammars that mean the same match the same texts, and a front end reads only those. */
#include "fuzz.h"

#include <cfgmux/abnf.h>

/* A grammar that does not load counts as a limit: it gives no verdict. */
static cfgmux_status verdict(cfgmux_text rules, cfgmux_terminals terminals, const char *rule,
                             cfgmux_text text, const cfgmux_options *options)
{
    cfgmux_grammar *grammar;
    if (reported(cfgmux_grammar_load(rules.data, rules.length, terminals, options, &grammar,
                                     fresh_report())))
        return CFGMUX_LIMIT;
    const cfgmux_status status =
        reported(cfgmux_grammar_match_from(grammar, rule, trickle, &text, options, fresh_report()));
    cfgmux_grammar_free(grammar);
    return status;
}

static bool agree(cfgmux_status a, cfgmux_status b)
{
    return a == b || a == CFGMUX_LIMIT || b == CFGMUX_LIMIT;
}

/* If the grammar has a rule r, it matches what an ambiguous, left-recursive wrapper of it does. */
static void check_wrapped(cfgmux_text rules, cfgmux_text text, const cfgmux_options *options)
{
    static const char wrapper[] = "\nwrapped-rule = wrapped-rule *0r / 1*1(r / r) [\"\"]\n";
    if (!is_plain_ascii(rules) || holds(rules, "wrapped-rule"))
        return;
    const cfgmux_text longer = {malloc(rules.length + sizeof wrapper),
                                rules.length + strlen(wrapper)};
    REQUIRE(longer.data);
    memcpy((char *)longer.data, rules.data, rules.length);
    memcpy((char *)longer.data + rules.length, wrapper, sizeof wrapper);
    REQUIRE(agree(verdict(longer, CFGMUX_CODE_POINTS, "r", text, options),
                  verdict(longer, CFGMUX_CODE_POINTS, "wrapped-rule", text, options)));
    text_free(longer);
}

static void check_front_end(const cfgmux_grammar *grammar, cfgmux_text text, cfgmux_status match,
                            cfgmux_options *options)
{
    const cfgmux_format *format;
    if (reported(cfgmux_grammar_format(grammar, &format, fresh_report())))
        return;
    REQUIRE(!cfgmux_options_add_format(options, format, NULL));
    REQUIRE(!cfgmux_options_set(options, "from", format->name, NULL));
    cfgmux_doc *lenient = load_with(text, options);
    REQUIRE(!cfgmux_options_set_flags(options, CFGMUX_STRICT, NULL));
    cfgmux_doc *strict = load_with(text, options);
    REQUIRE(!strict || !is_plain_ascii(text) || agree(match, CFGMUX_OK));
    REQUIRE(!strict || (lenient && same_tree(strict, lenient, POSITIONS)));
    if (lenient) {
        const cfgmux_text json = save_as("json", lenient, CFGMUX_LOSSY);
        cfgmux_doc *copy = json.data ? load_as("json", json, CFGMUX_STRICT) : NULL;
        REQUIRE(!json.data || copy || message_coded("limit"));
        cfgmux_doc_free(copy);
        text_free(json);
    }
    cfgmux_doc_free(strict);
    cfgmux_doc_free(lenient);
}

void fuzz_abnf(cfgmux_text input)
{
    const cfgmux_text rules = take_part(&input);
    cfgmux_options *options = cfgmux_options_new();
    REQUIRE(!cfgmux_options_set_limit(options, CFGMUX_MAX_WORK, 2, NULL));
    cfgmux_grammar *grammar;
    if (!reported(cfgmux_grammar_load(rules.data, rules.length, CFGMUX_CODE_POINTS, options,
                                      &grammar, fresh_report()))) {
        const cfgmux_status match = reported(
            cfgmux_grammar_match(grammar, NULL, input.data, input.length, options, fresh_report()));
        const cfgmux_status as_bytes = verdict(rules, CFGMUX_BYTES, NULL, input, options);
        REQUIRE(!is_plain_ascii(input) || agree(match, as_bytes));
        check_wrapped(rules, input, options);
        check_front_end(grammar, input, match, options);
    }
    cfgmux_options_free(options);
    cfgmux_grammar_free(grammar);
}
