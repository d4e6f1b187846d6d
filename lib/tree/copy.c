/* Deep copies, made without recursion but for a group's tag. */
#include "tree/change.h"

#include "base/slice.h"
#include "tree/secret.h"

/* Keeps what makes `node` a secret, other than its name and place. False if memory ran out. */
static bool keep_secrecy(cfgmux_node *copy, const cfgmux_node *node)
{
    if (node_is_marked_secret(node))
        return node_mark_secret(copy);
    if (!node_aliased(node))
        return true;
    /* Another document may be freed first, so the copy cannot point into it. */
    if (node_doc(node) != node_doc(copy))
        return !node_is_secret(node) || node_mark_secret(copy);
    node_properties *properties = node_need_properties(copy);
    if (properties)
        properties->aliased = node_aliased(node);
    return properties != NULL;
}

static cfgmux_node *copy_one(cfgmux_doc *doc, cfgmux_text name, const cfgmux_node *node,
                             const cfgmux_node *origin)
{
    const cfgmux_node *place = origin || node_doc(node) != doc ? origin : node;
    const cfgmux_text text = node_is_container(node) ? NO_TEXT : node_text(node);
    cfgmux_node *copy = node_new(doc, name, (cfgmux_kind)node->kind, text, place);
    if (!copy)
        return NULL;
    copy->flags = (uint8_t)(NODE_DETAILED | (node->flags & NODE_STYLE));
    const cfgmux_text spelling = node_doc(node) == doc ? node_spelling(node) : NO_TEXT;
    if (place == node && spelling.data == node_source(node)->text + node_value_offset(node))
        copy->detail->value_end = node_value_offset(node) + (uint32_t)spelling.length;
    else if (spelling.data && !node_copy_spelling(copy, node))
        return NULL;
    if (!node_set_foreign_tag(copy, cfgmux_foreign_tag(node)) || !keep_secrecy(copy, node))
        return NULL;

    if (node_own_tag(node)) {
        cfgmux_node *tag = node_copy(doc, TEXT("@tag"), node_own_tag(node), origin);
        if (!tag || !node_set_tag(copy, tag))
            return NULL;
    }
    if (node_own_text(node)) {
        cfgmux_node *free_text = copy_one(doc, TEXT("@text"), node_own_text(node), origin);
        if (!free_text || !node_set_free_text(copy, free_text))
            return NULL;
    }
    return copy;
}

cfgmux_node *node_copy(cfgmux_doc *doc, cfgmux_text name, const cfgmux_node *node,
                       const cfgmux_node *origin)
{
    cfgmux_node *top = copy_one(doc, name, node, origin);
    cfgmux_node *copy = top;
    const cfgmux_node *original = node;
    for (const cfgmux_node *next; copy && (next = node_walk(node, original)); original = next) {
        cfgmux_node *parent = copy;
        for (; original != next->parent; original = original->parent)
            parent = parent->parent;
        copy = copy_one(doc, node_name(next), next, origin);
        if (copy && !node_insert(parent, NULL, copy))
            return NULL;
    }
    return copy ? top : NULL;
}
