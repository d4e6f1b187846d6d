#include "tree/markers.h"

#include "tree/index.h"

bool is_marker(cfgmux_text name)
{
    return text_equal(name, TAG_MARKER) || text_equal(name, TEXT_MARKER) ||
           text_equal(name, ORDER_MARKER);
}

bool is_vector(const cfgmux_node *node)
{
    if (node->kind != CFGMUX_LIST || node->length < 2 || node->length > 4)
        return false;
    FOR_EACH_CHILD (element, node) {
        if (!kind_is_number(element->kind))
            return false;
    }
    return true;
}

const cfgmux_node *only_member(const cfgmux_node *group, cfgmux_text name)
{
    matches found = index_find(group, name, NO_TEXT);
    const cfgmux_node *first = matches_next(&found);
    return first && !matches_next(&found) ? first : NULL;
}

const cfgmux_node *tag_of(const cfgmux_node *node)
{
    if (node->kind != CFGMUX_GROUP || node_own_tag(node))
        return node_own_tag(node);
    const cfgmux_node *tag = only_member(node, TAG_MARKER);
    if (!tag || tag->kind == CFGMUX_NULL)
        return NULL;
    return !node_is_container(tag) || is_vector(tag) ? tag : NULL;
}

const cfgmux_node *free_text_of(const cfgmux_node *node)
{
    if (node->kind != CFGMUX_GROUP || node_own_text(node))
        return node_own_text(node);
    const cfgmux_node *text = only_member(node, TEXT_MARKER);
    return text && text->kind == CFGMUX_STRING ? text : NULL;
}
