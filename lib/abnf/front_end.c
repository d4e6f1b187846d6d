/* A format from a grammar: turning the spans of the cfg- rules into a tree. */
#include "abnf/line_ends.h"

#include "abnf/wording.h"
#include "base/slice.h"
#include "literal/number.h"
#include "load/reader.h"

#include <cfgmux/token.h>

#define ROLE_NAMES \
    "cfg-member, cfg-name, cfg-tag, cfg-group, cfg-list, cfg-string, cfg-number and cfg-bool"

typedef struct builder {
    cfgmux_reader *reader;
    const char *text;
    const span *spans;
} builder;

/* The spans that make one node. Only a member has the first two. */
typedef struct pieces {
    const span *name, *tag, *value;
} pieces;

static const span *after(const builder *tree, const span *outer)
{
    return tree->spans + outer->after;
}

static bool is_container(const span *value)
{
    return value && (value->role == ROLE_GROUP || value->role == ROLE_LIST);
}

static bool is_value(const span *found)
{
    return is_container(found) || found->role >= ROLE_STRING;
}

static cfgmux_token token_of(const builder *tree, const span *whole, cfgmux_kind kind)
{
    return cfgmux_bare_token(tree->text + whole->start, tree->text + whole->end, kind);
}

static NOINLINE bool misplaced(const builder *tree, const span *found, const char *where)
{
    cfgmux_read_say(tree->reader, CFGMUX_ERROR, tree->text + found->start,
                    "the grammar matched a %s %s", role_names[found->role], where);
    return false;
}

/* ---- Scalars --------------------------------------------------------------------------------- */

static bool scalar_token(const builder *tree, const span *value, cfgmux_token *token)
{
    *token = token_of(tree, value, CFGMUX_STRING);
    if (value->role != ROLE_NUMBER && value->role != ROLE_BOOL)
        return cfgmux_unify_newlines(tree->reader, token);
    token->kind = literal_classify(token->text);
    if (token->kind != CFGMUX_STRING && (token->kind == CFGMUX_BOOL) == (value->role == ROLE_BOOL))
        return true;
    cfgmux_read_say(tree->reader, CFGMUX_ERROR, token->start, "found %s as a %s, expected %s",
                    quote(token->text).text, role_names[value->role],
                    value->role == ROLE_BOOL ? "yes, on, true, no, off or false"
                                             : "a decimal number such as -12, 1.5 or 2e3");
    cfgmux_read_say(tree->reader, CFGMUX_NOTE, NULL, "a cfg-string can hold any text");
    return false;
}

static NOINLINE bool add_scalar(const builder *tree, const pieces *node)
{
    cfgmux_token name, value;
    if (node->name && !scalar_token(tree, node->name, &name))
        return false;
    if (!node->value)
        value = cfgmux_bare_token(name.end, name.end, CFGMUX_NULL);
    else if (!scalar_token(tree, node->value, &value))
        return false;
    return cfgmux_read_scalar(tree->reader, node->name ? &name : NULL, &value);
}

/* ---- Members --------------------------------------------------------------------------------- */

static bool take_piece(const builder *tree, const span *found, const span **slot)
{
    if (!*slot) {
        *slot = found;
        return true;
    }
    misplaced(tree, found,
              is_value(found) ? "as the second value of a cfg-member" : "twice in one cfg-member");
    if (is_value(found))
        cfgmux_read_say(tree->reader, CFGMUX_NOTE, NULL, "several values need a cfg-list");
    return false;
}

/* The name, the tag and the value may come in any order, and the tag may lie in the group. */
static NOINLINE bool find_pieces(const builder *tree, const span *member, pieces *node)
{
    for (const span *inner = member + 1; inner < after(tree, member); inner = after(tree, inner)) {
        if (inner->role == ROLE_MEMBER)
            return misplaced(tree, inner, "in another, with no cfg-group around it");
        const span **slot = inner->role == ROLE_TAG ? &node->tag : &node->value;
        if (!take_piece(tree, inner, inner->role == ROLE_NAME ? &node->name : slot))
            return false;
    }
    if (!node->name)
        return misplaced(tree, member, "with no cfg-name");
    if (!node->value || node->value->role != ROLE_GROUP)
        return !node->tag || misplaced(tree, node->tag, "in a cfg-member whose value is no group");
    for (const span *inner = node->value + 1; inner < after(tree, node->value);
         inner = after(tree, inner)) {
        if (inner->role == ROLE_TAG && !take_piece(tree, inner, &node->tag))
            return false;
    }
    return true;
}

/* ---- Groups and lists ------------------------------------------------------------------------ */

static bool add_container(const builder *tree, const pieces *node);

/* Adds what a span stands for to a group, or else to a list or as the root. */
static bool add_entry(const builder *tree, const span *entry, bool in_group)
{
    pieces node = {.value = in_group ? NULL : entry};
    if (in_group ? entry->role != ROLE_MEMBER : !is_value(entry))
        return misplaced(tree, entry,
                         entry->role == ROLE_MEMBER ? "in a cfg-list, with no cfg-group around it"
                                                    : "outside a cfg-member");
    if (in_group && !find_pieces(tree, entry, &node))
        return false;
    return is_container(node.value) ? add_container(tree, &node) : add_scalar(tree, &node);
}

static NOINLINE bool open_container(const builder *tree, const pieces *node)
{
    const char *start = tree->text + node->value->start;
    const cfgmux_token bracket = cfgmux_bare_token(
        start, start, node->value->role == ROLE_LIST ? CFGMUX_LIST : CFGMUX_GROUP);
    cfgmux_token name, tag;
    return (!node->name || scalar_token(tree, node->name, &name)) &&
           (!node->tag || scalar_token(tree, node->tag, &tag)) &&
           cfgmux_read_open(tree->reader, node->name ? &name : NULL, node->tag ? &tag : NULL,
                            &bracket);
}

static bool add_container(const builder *tree, const pieces *node)
{
    const span *value = node->value;
    if (!open_container(tree, node))
        return false;
    for (const span *inner = value + 1; inner < after(tree, value); inner = after(tree, inner)) {
        if (inner != node->tag && !add_entry(tree, inner, value->role == ROLE_GROUP))
            return false;
    }
    return cfgmux_read_close(tree->reader, tree->text + value->end, tree->text + value->end);
}

/* The first span is a group for the whole text. It is the root, unless it holds just one value. */
static bool add_root(const builder *tree)
{
    const span *whole = tree->spans, *first = whole + 1;
    const bool one_value = whole->after > 1 && first->after == whole->after && is_value(first);
    return add_entry(tree, one_value ? first : whole, false);
}

/* ---- The format ------------------------------------------------------------------------------ */

static void report_failure(cfgmux_reader *reader, const cfgmux_grammar *grammar,
                           cfgmux_status status, const mismatch *failure)
{
    const char *at = reader->text + failure->offset;
    if (status == CFGMUX_NO_MEMORY) {
        reader_no_memory(reader);
    } else if (status == CFGMUX_LIMIT) {
        reader_limit(reader, CFGMUX_MAX_WORK, at);
        report_attach(reader->report, NOWHERE, WORK_HINT);
    } else if (reader->bad_byte && reader->bad_byte <= at) {
        reader_refuse_bad_byte(reader);
    } else if (reader_admits(reader, status, reader_place(reader, at))) {
        report_mismatch(reader->report, grammar, reader->source, failure);
    }
}

bool grammar_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    span_list spans = {0};
    mismatch failure;
    const cfgmux_status status = (input->strict ? find_spans : find_spans_with_any_line_ends)(
        input->user, text_between(input->text, input->end), reader->options, &spans, &failure);
    if (status)
        report_failure(reader, input->user, status, &failure);
    const bool built = !status && add_root(&(builder){reader, input->text, spans.at});
    memory_free(&reader->options->pool.memory, spans.at);
    return built;
}

static cfgmux_status check_rule(const cfgmux_grammar *grammar, const symbol *rule,
                                cfgmux_report *report)
{
    const size_t prefix = strlen("cfg-");
    if (rule->role >= ROLE_NAME && rule->nests)
        return report_fail(report, CFGMUX_SYNTAX, grammar_place(grammar, rule->name.data),
                           "%s gives text, so it cannot hold a cfg-member, cfg-group or cfg-list",
                           role_names[rule->role]);
    if (rule->role == ROLE_NONE && !rule->builds && rule->name.length > prefix &&
        text_equal_in_any_case((cfgmux_text){rule->name.data, prefix}, TEXT("cfg-")))
        report_say(report, CFGMUX_WARNING, "suspect", grammar_place(grammar, rule->name.data),
                   "the rule %s adds nothing to the tree; those that do are " ROLE_NAMES,
                   quote(rule->name).text);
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
        return report_fail(report, CFGMUX_SYNTAX, grammar_place(grammar, first->name.data),
                           "the first rule, %s, builds no tree: it uses none of " ROLE_NAMES,
                           quote(first->name).text);
    *format = &grammar->format;
    return CFGMUX_OK;
}
