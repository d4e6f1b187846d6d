/* Matching text against a rule, and saying where it stops matching. */
#include "abnf/match.h"

#include "abnf/chart.h"
#include "abnf/wording.h"
#include "base/slice.h"
#include "load/input.h"
#include "text/utf8.h"

static cfgmux_status match_rule(const cfgmux_grammar *grammar, uint32_t rule, cfgmux_text text,
                                const cfgmux_options *options, mismatch *failure)
{
    chart state;
    const cfgmux_status status = chart_match(&state, grammar, rule, text, options, false, failure);
    chart_release(&state);
    return status;
}

cfgmux_status abnf_match(const cfgmux_grammar *grammar, cfgmux_text text,
                         const cfgmux_options *options, mismatch *failure)
{
    return match_rule(grammar, FIRST_RULE, text, options_or_defaults(options), failure);
}

static cfgmux_status find_rule(const cfgmux_grammar *grammar, const char *name, uint32_t *rule,
                               cfgmux_report *report)
{
    *rule = FIRST_RULE;
    if (!name)
        return CFGMUX_OK;
    const cfgmux_text wanted = text_from(name);
    for (; *rule < grammar->symbols.count; ++*rule) {
        const symbol *candidate = &grammar->symbols.at[*rule];
        if (candidate->defined && text_equal_in_any_case(candidate->name, wanted))
            return CFGMUX_OK;
    }
    return report_fail(report, CFGMUX_USAGE, (place){.file = grammar->doc->main.name},
                       "the grammar has no rule %s", quote(wanted).text);
}

/* The offset of the first byte that starts no character, or the length. NUL is one. */
static size_t first_bad_byte(cfgmux_text text)
{
    for (size_t offset = 0;; offset++) {
        offset += utf8_first_fault((cfgmux_text){text.data + offset, text.length - offset});
        if (offset == text.length || text.data[offset] != '\0')
            return offset;
    }
}

/* A document with nothing but the text, which gives messages their positions and excerpts. */
static cfgmux_doc *hold_text(cfgmux_text text, const cfgmux_options *options)
{
    cfgmux_doc *doc = options_new_doc(options, 0);
    char *copy = doc ? arena_zeroed(&doc->pool, text.length + CFGMUX_PADDING) : NULL;
    if (!copy) {
        cfgmux_doc_free(doc);
        return NULL;
    }
    doc->main.name = memory_input_name(options);
    doc->main.text = memcpy(copy, text.data, text.length);
    doc->main.length = (uint32_t)text.length;
    return doc;
}

static void report_failure(const cfgmux_grammar *grammar, const source *text, cfgmux_status status,
                           const mismatch *failure, size_t max_work, cfgmux_report *report)
{
    const place where = {.source = text, .offset = failure->offset};
    if (status == CFGMUX_SYNTAX) {
        report_mismatch(report, grammar, text, failure);
        return;
    }
    if (status == CFGMUX_LIMIT)
        report_limit(report, where, CFGMUX_MAX_WORK, max_work);
    else
        report_fail(report, status, where, "found the byte 0x%02X, expected UTF-8",
                    (uint8_t)text->text[failure->offset]);
    add_hint(report, status == CFGMUX_LIMIT
                         ? WORK_HINT
                         : "--bytes matches bytes, not code points" IN_C(C_BYTES));
}

static cfgmux_status match(const cfgmux_grammar *grammar, uint32_t rule, cfgmux_text text,
                           const cfgmux_options *options, cfgmux_report *report)
{
    mismatch failure = {.offset = (uint32_t)(grammar->bytes ? text.length : first_bad_byte(text))};
    const cfgmux_status status = failure.offset < text.length
                                     ? CFGMUX_ENCODING
                                     : match_rule(grammar, rule, text, options, &failure);
    if (!status || !report)
        return status;
    cfgmux_doc *holder = status == CFGMUX_NO_MEMORY ? NULL : hold_text(text, options);
    if (!holder)
        return report_no_memory(report);
    report_failure(grammar, &holder->main, status, &failure, options->limits[CFGMUX_MAX_WORK],
                   report);
    cfgmux_doc_free(holder);
    return status;
}

/* The text is all that `read` gives, if that is not NULL. */
static cfgmux_status match_input(const cfgmux_grammar *grammar, const char *rule, cfgmux_text text,
                                 cfgmux_read_fn *read, void *user, const cfgmux_options *options,
                                 cfgmux_report *report)
{
    if (!grammar || !(text.data || read))
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "a match needs a grammar and a text");
    uint32_t index;
    options = options_or_defaults(options);
    input in = input_start(options, (place){.file = memory_input_name(options)});
    cfgmux_status status = find_rule(grammar, rule, &index, report);
    if (!status && text.length > in.limit)
        status = report_limit(report, in.where, CFGMUX_MAX_INPUT, in.limit);
    if (!status && read)
        status = input_read(&in, read, user, report);
    if (!status)
        status = match(grammar, index, read ? buffer_text(&in.bytes) : text, options, report);
    buffer_free(&in.bytes);
    return status;
}

cfgmux_status cfgmux_grammar_match(const cfgmux_grammar *grammar, const char *rule,
                                   const char *text, size_t length, const cfgmux_options *options,
                                   cfgmux_report *report)
{
    return match_input(grammar, rule, (cfgmux_text){length > 0 ? text : "", length}, NULL, NULL,
                       options, report);
}

cfgmux_status cfgmux_grammar_match_from(const cfgmux_grammar *grammar, const char *rule,
                                        cfgmux_read_fn *read, void *user,
                                        const cfgmux_options *options, cfgmux_report *report)
{
    return match_input(grammar, rule, NO_TEXT, read, user, options, report);
}
