/* A read-only format from a grammar. */
#include "abnf/line_ends.h"

#include "abnf/nodes.h"
#include "abnf/wording.h"
#include "base/slice.h"
#include "load/reader.h"

static const char all_roles[] =
    "cfg-member, cfg-name, cfg-tag, cfg-group, cfg-list, cfg-string, cfg-number and cfg-bool";

static void report_failure(cfgmux_reader *reader, const cfgmux_grammar *grammar,
                           cfgmux_status status, const mismatch *failure)
{
    const char *at = reader->text + failure->offset;
    if (status == CFGMUX_NO_MEMORY) {
        reader_no_memory(reader);
    } else if (status == CFGMUX_LIMIT) {
        reader_limit(reader, CFGMUX_MAX_WORK, at);
        add_hint(reader->report, WORK_HINT);
    } else if (reader->bad_byte && reader->bad_byte <= at) {
        reader_refuse_bad_byte(reader);
    } else if (reader_admits(reader, status, reader_place(reader, at))) {
        report_mismatch(reader->report, grammar, reader->source, failure);
    }
}

bool grammar_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    capture_list captures = {0};
    mismatch failure;
    const cfgmux_status status = (input->strict ? find_captures : find_captures_with_any_line_ends)(
        input->user, text_between(input->text, input->end), reader->options, &captures, &failure);
    if (status)
        report_failure(reader, input->user, status, &failure);
    const bool built = !status && read_captures(reader, input->text, captures.at);
    memory_free(&reader->options->pool.memory, captures.at);
    return built;
}

static cfgmux_status check_rule(const cfgmux_grammar *grammar, const symbol *rule,
                                cfgmux_report *report)
{
    const size_t prefix = strlen("cfg-");
    if (rule->role >= ROLE_NAME && rule->nests)
        return grammar_fail(grammar, rule->name.data, report,
                            "%s gives text, so it cannot hold a cfg-member, cfg-group or cfg-list",
                            role_names[rule->role]);
    if (rule->role == ROLE_NONE && !rule->builds && rule->name.length > prefix &&
        text_equal_in_any_case((cfgmux_text){rule->name.data, prefix}, TEXT("cfg-")))
        report_say(report, CFGMUX_WARNING, "suspect", grammar_place(grammar, rule->name.data),
                   "the rule %s adds nothing to the tree; those that do are %s",
                   quote_name(rule->name).text, all_roles);
    return CFGMUX_OK;
}

cfgmux_status cfgmux_grammar_format(const cfgmux_grammar *grammar, const cfgmux_format **format,
                                    cfgmux_report *report)
{
    if (!grammar || !format)
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "a format needs a grammar and a place for the result");
    *format = NULL;
    for (size_t i = 0; i < grammar->symbols.count; i++) {
        if (check_rule(grammar, &grammar->symbols.at[i], report))
            return CFGMUX_SYNTAX;
    }
    const symbol *first = &grammar->symbols.at[FIRST_RULE];
    if (!first->builds)
        return grammar_fail(grammar, first->name.data, report,
                            "the first rule, %s, builds no tree: it uses none of %s",
                            quote_name(first->name).text, all_roles);
    *format = &grammar->format;
    return CFGMUX_OK;
}
