#include "tree/node.h"

#include "base/slice.h"
#include "tree/doc.h"
#include "tree/index.h"

cfgmux_kind cfgmux_kind_of(const cfgmux_node *node)
{
    return node ? (cfgmux_kind)node->kind : CFGMUX_NULL;
}

cfgmux_text cfgmux_name_of(const cfgmux_node *node)
{
    const cfgmux_text name = node ? node_name(node) : NO_TEXT;
    return name.data ? name : TEXT("");
}

cfgmux_text cfgmux_text_of(const cfgmux_node *node)
{
    if (node && node->kind == CFGMUX_GROUP)
        node = node_own_text(node) ? node_own_text(node) : index_member(node, TEXT("@text"));
    return node && !node_is_container(node) ? node_text(node) : TEXT("");
}

const cfgmux_node *cfgmux_tag(const cfgmux_node *group)
{
    if (!group)
        return NULL;
    return node_own_tag(group) ? node_own_tag(group) : index_member(group, TEXT("@tag"));
}

cfgmux_text cfgmux_foreign_tag(const cfgmux_node *node)
{
    const node_properties *properties = node ? node_properties_of(node) : NULL;
    return properties && properties->foreign_tag.data ? properties->foreign_tag : TEXT("");
}

const cfgmux_node *cfgmux_parent(const cfgmux_node *node)
{
    return node ? node->parent : NULL;
}

size_t cfgmux_count(const cfgmux_node *node)
{
    return node && node_is_container(node) ? node->length : 0;
}

const cfgmux_node *cfgmux_first(const cfgmux_node *node)
{
    return node ? node_first(node) : NULL;
}

const cfgmux_node *cfgmux_next(const cfgmux_node *node)
{
    return node ? node_next(node) : NULL;
}

const cfgmux_node *cfgmux_member(const cfgmux_node *group, const char *name)
{
    return group && name ? index_member(group, text_from(name)) : NULL;
}

cfgmux_position cfgmux_position_of(const cfgmux_node *node)
{
    return node ? source_position(node_source(node), node_offset(node)) : (cfgmux_position){0};
}

const cfgmux_format *node_format(const cfgmux_node *node)
{
    const source *from = node_source(node);
    return from->format || from->doc->merged ? from->format : from->doc->main.format;
}

cfgmux_node *node_walk(const cfgmux_node *top, const cfgmux_node *node)
{
    cfgmux_node *next = node_first(node);
    for (; !next && node && node != top; node = node->parent)
        next = node_next(node);
    return next;
}

/* The same for a tag or a free-form text, which may be missing. */
static bool attachments_equal(const cfgmux_node *a, const cfgmux_node *b)
{
    return a && b ? node_equal(a, b) : a == b;
}

static bool equal_apart_from_children(const cfgmux_node *a, const cfgmux_node *b)
{
    if (a->kind != b->kind || a->length != b->length || !text_equal(node_name(a), node_name(b)))
        return false;
    if (!node_is_container(a))
        return text_equal(node_text(a), node_text(b));
    return attachments_equal(node_own_tag(a), node_own_tag(b)) &&
           attachments_equal(node_own_text(a), node_own_text(b));
}

bool node_equal(const cfgmux_node *a, const cfgmux_node *b)
{
    for (const cfgmux_node *x = a, *y = b; x; x = node_walk(a, x), y = node_walk(b, y)) {
        if (!equal_apart_from_children(x, y))
            return false;
    }
    return true;
}

bool node_is_within(const cfgmux_node *node, const cfgmux_node *top)
{
    while (node && node != top)
        node = node->parent;
    return node;
}

bool node_is_within_default(const cfgmux_node *node)
{
    while (node && !node_is_default(node))
        node = node->parent;
    return node;
}
