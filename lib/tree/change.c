#include "tree/change.h"

#include "base/slice.h"
#include "tree/doc.h"
#include "tree/table.h"

bool node_make_detailed(cfgmux_node *node)
{
    if (node_is_detailed(node))
        return true;
    node_detail *detail = arena_take(&node_doc(node)->pool, sizeof *detail);
    if (!detail)
        return false;
    const cfgmux_text name = node_name(node);
    *detail = (node_detail){.source = node_source(node),
                            .name = name.data,
                            .name_length = (uint32_t)name.length,
                            .at = node_offset(node),
                            .next = node_next(node),
                            .text = node_text(node).data,
                            .value_at = node_value_offset(node)};
    node->detail = detail;
    node->flags = (uint8_t)(node_style(node) | NODE_DETAILED);
    return true;
}

node_extra *node_need_extra(cfgmux_node *node)
{
    if (!node_make_detailed(node))
        return NULL;
    if (!node->detail->extra)
        node->detail->extra = arena_zeroed(&node_doc(node)->pool, sizeof(node_extra));
    return node->detail->extra;
}

node_properties *node_need_properties(cfgmux_node *node)
{
    node_extra *extra = node_need_extra(node);
    if (extra && !extra->properties)
        extra->properties = arena_zeroed(&node_doc(node)->pool, sizeof *extra->properties);
    return extra ? extra->properties : NULL;
}

bool node_mark_secret(cfgmux_node *node)
{
    node_extra *extra = node_need_extra(node);
    if (extra)
        extra->secret = true;
    return extra != NULL;
}

/* A copy that a node can hold, since lengths have 32 bits. */
static const char *copy_text(arena *pool, cfgmux_text text)
{
    return text.length < UINT32_MAX ? arena_copy(pool, text) : NULL;
}

bool node_rename(cfgmux_node *node, cfgmux_text name)
{
    const char *copy = name.data ? copy_text(&node_doc(node)->pool, name) : NULL;
    if (name.data && !copy)
        return false;
    node->detail->name = copy;
    node->detail->name_length = copy ? (uint32_t)name.length : 0;
    return true;
}

/* A node without a name. */
static cfgmux_node *new_in(arena *pool, cfgmux_doc *doc, cfgmux_kind kind, cfgmux_text text,
                           const cfgmux_node *origin)
{
    const source *from = origin ? node_source(origin) : doc_blank_source(doc);
    struct {
        cfgmux_node node;
        node_detail detail;
    } *both = arena_zeroed(pool, sizeof *both);
    if (!from || !both)
        return NULL;
    cfgmux_node *node = &both->node;
    node->detail = &both->detail;
    node->detail->source = from;
    node->detail->at = origin ? node_offset(origin) : 0;
    node->detail->value_at = origin ? node_value_offset(origin) : 0;
    node->detail->text = "";
    node->flags = NODE_DETAILED;
    const cfgmux_style style = kind == CFGMUX_STRING ? CFGMUX_QUOTED : CFGMUX_BARE;
    return node_assign(node, kind, style, text) ? node : NULL;
}

cfgmux_node *node_new(cfgmux_doc *doc, cfgmux_text name, cfgmux_kind kind, cfgmux_text text,
                      const cfgmux_node *origin)
{
    cfgmux_node *node = new_in(&doc->pool, doc, kind, text, origin);
    return node && node_rename(node, name) ? node : NULL;
}

cfgmux_node *node_new_temporary(cfgmux_doc *doc, cfgmux_text name, cfgmux_kind kind,
                                cfgmux_text text)
{
    cfgmux_node *node = new_in(&doc->edits, doc, kind, text, NULL);
    if (node) {
        node->detail->name = name.data;
        node->detail->name_length = (uint32_t)name.length;
    }
    return node;
}

/* The group whose tag changes with `node`, if there is one. */
static cfgmux_node *group_tagged_by(const cfgmux_node *node, cfgmux_node *parent)
{
    return parent && text_equal(node_name(node), TEXT("@tag")) ? parent : NULL;
}

static void before_change(cfgmux_node *node)
{
    if (node)
        table_before_change(node);
}

static void after_change(cfgmux_node *node)
{
    if (node)
        table_after_change(node);
}

static uint16_t depth_within(const cfgmux_node *container)
{
    return container ? (uint16_t)(container->depth + 1) : 0;
}

bool node_assign(cfgmux_node *node, cfgmux_kind kind, cfgmux_style style, cfgmux_text text)
{
    const bool container = kind >= CFGMUX_LIST;
    cfgmux_doc *doc = node_doc(node);
    const char *copy =
        container ? "" : copy_text(doc->is_open_to_edits ? &doc->edits : &doc->pool, text);
    if (!copy || !node_make_detailed(node))
        return false;

    cfgmux_node *tagged = group_tagged_by(node, node->parent);
    before_change(tagged);
    before_change(node);
    table_drop(node);
    if (node->parent && (node->kind == CFGMUX_GROUP) != (kind == CFGMUX_GROUP))
        table_lose_parameters(node->parent);

    node_detail *detail = node->detail;
    const uint32_t value_at = node_value_offset(node);
    if (detail->extra)
        detail->extra->free_text = NULL;
    if (node_properties_of(node))
        detail->extra->properties->spelling = NO_TEXT;
    detail->first = detail->last = detail->tag = NULL;
    if (!container) {
        detail->text = copy;
        detail->value_at = value_at;
        detail->value_end = 0;
    }
    node->kind = (uint8_t)kind;
    node->flags = (uint8_t)((node->flags & NODE_REMOVED) | NODE_DETAILED | (int)style);
    node->length = container ? 0 : (uint32_t)text.length;
    node->depth = depth_within(node->parent);
    after_change(tagged);
    return true;
}

/* Gives every child a link to the one before it, once. */
static bool link_children(cfgmux_node *container)
{
    if (container->flags & NODE_LINKED)
        return true;
    cfgmux_node *previous = NULL;
    FOR_EACH_CHILD (child, container) {
        if (!node_need_extra(child))
            return false;
        child->detail->extra->previous = previous;
        previous = child;
    }
    table_drop(container);
    container->flags |= NODE_LINKED;
    return true;
}

static void set_parent(cfgmux_node *node, cfgmux_node *parent)
{
    node->parent = parent;
    node->flags &= (uint8_t)~NODE_REMOVED;
    if (!node_is_container(node) || node->depth == depth_within(parent))
        return;
    for (cfgmux_node *inner = node; inner; inner = node_walk(node, inner)) {
        if (node_is_container(inner))
            inner->depth = depth_within(inner->parent);
    }
}

/* Allocates all that inserting needs, so that the rest cannot fail. */
static bool prepare_insert(cfgmux_node *container, const cfgmux_node *before, cfgmux_node *node)
{
    if (before && !link_children(container))
        return false;
    if (container->length >= INDEX_THRESHOLD && !node_need_extra(container))
        return false;
    if (container->flags & NODE_LINKED)
        return node_need_extra(node);
    return !container->detail->last || node_make_detailed(container->detail->last);
}

bool node_insert(cfgmux_node *container, cfgmux_node *before, cfgmux_node *node)
{
    if (!prepare_insert(container, before, node))
        return false;
    cfgmux_node *tagged = group_tagged_by(node, container);
    before_change(tagged);

    node_detail *children = container->detail;
    cfgmux_node *previous = before ? before->detail->extra->previous : children->last;
    *(previous ? &previous->detail->next : &children->first) = node;
    *(before ? &before->detail->extra->previous : &children->last) = node;
    node->detail->next = before;
    if (node->detail->extra)
        node->detail->extra->previous = previous;
    container->length++;
    set_parent(node, container);

    table_add(node);
    after_change(tagged);
    return true;
}

bool node_remove(cfgmux_node *node)
{
    cfgmux_node *container = node->parent;
    if (!link_children(container))
        return false;
    cfgmux_node *tagged = group_tagged_by(node, container);
    before_change(tagged);
    table_remove(node);

    node_detail *children = container->detail;
    cfgmux_node *previous = node->detail->extra->previous, *next = node->detail->next;
    *(previous ? &previous->detail->next : &children->first) = next;
    *(next ? &next->detail->extra->previous : &children->last) = previous;
    container->length--;
    node->flags |= NODE_REMOVED;

    after_change(tagged);
    return true;
}

void node_set_tag(cfgmux_node *group, cfgmux_node *tag)
{
    before_change(group);
    group->detail->tag = tag;
    if (tag) {
        tag->detail->next = NULL;
        set_parent(tag, group);
    }
    after_change(group);
}

bool node_set_free_text(cfgmux_node *group, cfgmux_node *text)
{
    if (!node_need_extra(group))
        return false;
    group->detail->extra->free_text = text;
    if (text) {
        text->detail->next = NULL;
        set_parent(text, group);
    }
    return true;
}

bool node_set_spelling(cfgmux_node *node, cfgmux_text spelling)
{
    node_properties *properties = spelling.data ? node_need_properties(node) : NULL;
    if (properties)
        properties->spelling =
            (cfgmux_text){copy_text(&node_doc(node)->pool, spelling), spelling.length};
    return !spelling.data || (properties && properties->spelling.data);
}

bool node_set_foreign_tag(cfgmux_node *node, cfgmux_text tag)
{
    if (tag.length == 0)
        return true;
    node_doc(node)->has_foreign_tags = true;
    node_properties *properties = node_need_properties(node);
    const char *copy = properties ? copy_text(&node_doc(node)->pool, tag) : NULL;
    if (copy)
        properties->foreign_tag = (cfgmux_text){copy, tag.length};
    return copy != NULL;
}
