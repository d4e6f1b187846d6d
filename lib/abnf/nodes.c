#include "abnf/nodes.h"

#include "literal/number.h"

#include <cfgmux/token.h>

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
bool read_spans(cfgmux_reader *reader, const char *text, const span *spans)
{
    const span *whole = spans, *first = whole + 1;
    const bool one_value = whole->after > 1 && first->after == whole->after && is_value(first);
    return add_entry(&(builder){reader, text, spans}, one_value ? first : whole, false);
}
