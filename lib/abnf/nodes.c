#include "abnf/nodes.h"

#include "literal/number.h"

#include <cfgmux/token.h>

typedef struct node_builder {
    cfgmux_reader *reader;
    const char *text;
    const capture *captures;
} node_builder;

/* The captures that make one node. Only a member has the first two. */
typedef struct node_parts {
    const capture *name, *tag, *value;
} node_parts;

static const capture *after(const node_builder *tree, const capture *outer)
{
    return tree->captures + outer->after;
}

static bool is_container(const capture *value)
{
    return value && (value->role == ROLE_GROUP || value->role == ROLE_LIST);
}

static bool is_value(const capture *found)
{
    return is_container(found) || found->role >= ROLE_STRING;
}

static cfgmux_token token_of(const node_builder *tree, const capture *whole, cfgmux_kind kind)
{
    return cfgmux_bare_token(tree->text + whole->start, tree->text + whole->end, kind);
}

static NOINLINE bool misplaced(const node_builder *tree, const capture *found, const char *where)
{
    cfgmux_read_say(tree->reader, CFGMUX_ERROR, tree->text + found->start,
                    "the grammar matched a %s %s", role_names[found->role], where);
    return false;
}

/* ---- Scalars --------------------------------------------------------------------------------- */

static bool scalar_token(const node_builder *tree, const capture *value, cfgmux_token *token)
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

static NOINLINE bool add_scalar(const node_builder *tree, const node_parts *node)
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

static bool take_part(const node_builder *tree, const capture *found, const capture **slot)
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
static NOINLINE bool find_parts(const node_builder *tree, const capture *member, node_parts *node)
{
    for (const capture *inner = member + 1; inner < after(tree, member);
         inner = after(tree, inner)) {
        if (inner->role == ROLE_MEMBER)
            return misplaced(tree, inner, "in another, with no cfg-group around it");
        const capture **slot = inner->role == ROLE_TAG ? &node->tag : &node->value;
        if (!take_part(tree, inner, inner->role == ROLE_NAME ? &node->name : slot))
            return false;
    }
    if (!node->name)
        return misplaced(tree, member, "with no cfg-name");
    if (!node->value || node->value->role != ROLE_GROUP)
        return !node->tag || misplaced(tree, node->tag, "in a cfg-member whose value is no group");
    for (const capture *inner = node->value + 1; inner < after(tree, node->value);
         inner = after(tree, inner)) {
        if (inner->role == ROLE_TAG && !take_part(tree, inner, &node->tag))
            return false;
    }
    return true;
}

/* ---- Groups and lists ------------------------------------------------------------------------ */

static bool add_container(const node_builder *tree, const node_parts *node);

/* Adds what a capture stands for to a group, or else to a list or as the root. */
static bool add_entry(const node_builder *tree, const capture *entry, bool in_group)
{
    node_parts node = {.value = in_group ? NULL : entry};
    if (in_group ? entry->role != ROLE_MEMBER : !is_value(entry))
        return misplaced(tree, entry,
                         entry->role == ROLE_MEMBER ? "in a cfg-list, with no cfg-group around it"
                                                    : "outside a cfg-member");
    if (in_group && !find_parts(tree, entry, &node))
        return false;
    return is_container(node.value) ? add_container(tree, &node) : add_scalar(tree, &node);
}

static NOINLINE bool open_container(const node_builder *tree, const node_parts *node)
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

static bool add_container(const node_builder *tree, const node_parts *node)
{
    const capture *value = node->value;
    if (!open_container(tree, node))
        return false;
    for (const capture *inner = value + 1; inner < after(tree, value); inner = after(tree, inner)) {
        if (inner != node->tag && !add_entry(tree, inner, value->role == ROLE_GROUP))
            return false;
    }
    return cfgmux_read_close(tree->reader, tree->text + value->end, tree->text + value->end);
}

/* The first capture is a group for the whole text. It is the root unless it holds one value. */
bool read_captures(cfgmux_reader *reader, const char *text, const capture *captures)
{
    const capture *whole = captures, *first = whole + 1;
    const bool one_value = whole->after > 1 && first->after == whole->after && is_value(first);
    return add_entry(&(node_builder){reader, text, captures}, one_value ? first : whole, false);
}
