#include "tree/change.h"

#include "base/slice.h"
#include "tree/journal.h"
#include "tree/table.h"

/* Where a compact node ends, with the quote that it has at its start. */
static uint32_t compact_value_end(const cfgmux_node *node)
{
    return node->text_at + node->length + (node_style(node) != CFGMUX_BARE);
}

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
                            .value_at = node_value_offset(node),
                            .value_end = compact_value_end(node)};
    node->detail = detail;
    node->flags = (uint8_t)((node->flags & (NODE_STYLE | NODE_REMOVED)) | NODE_DETAILED);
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

node_properties *node_change_properties(cfgmux_node *node)
{
    node_properties *properties = node_need_properties(node);
    if (!properties || !journal_keep(node_doc(node), properties, sizeof *properties))
        return NULL;
    return properties;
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

/* A name in the source is not copied, so that its place shows how it is written. */
static bool set_name(cfgmux_node *node, cfgmux_text name)
{
    const bool needs_copy = name.data && !source_holds(node_source(node), name);
    const char *copy = needs_copy ? copy_text(&node_doc(node)->pool, name) : name.data;
    if (name.data && !copy)
        return false;
    node->detail->name = copy;
    node->detail->name_length = copy ? (uint32_t)name.length : 0;
    return true;
}

bool node_rename(cfgmux_node *node, cfgmux_text name)
{
    cfgmux_doc *doc = node_doc(node);
    node_detail *detail = node->detail;
    return journal_keep(doc, (void *)&detail->name, sizeof detail->name) &&
           journal_keep(doc, &detail->name_length, sizeof detail->name_length) &&
           set_name(node, name);
}

/* The text that a node of this kind is to point to. */
static const char *text_for(cfgmux_doc *doc, cfgmux_kind kind, cfgmux_text text)
{
    if (kind >= CFGMUX_LIST)
        return "";
    return copy_text(doc->is_open_to_edits ? &doc->edits : &doc->pool, text);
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
    const char *copy = text_for(doc, kind, text);
    if (!from || !both || !copy)
        return NULL;
    cfgmux_node *node = &both->node;
    node->detail = &both->detail;
    node->detail->source = from;
    node->detail->at = origin ? node_offset(origin) : 0;
    node->kind = (uint8_t)kind;
    node->flags = NODE_DETAILED | (kind == CFGMUX_STRING ? CFGMUX_QUOTED : CFGMUX_BARE);
    if (!node_is_container(node)) {
        node->detail->text = copy;
        node->detail->value_at = origin ? node_value_offset(origin) : 0;
        node->length = (uint32_t)text.length;
    }
    return node;
}

cfgmux_node *node_new(cfgmux_doc *doc, cfgmux_text name, cfgmux_kind kind, cfgmux_text text,
                      const cfgmux_node *origin)
{
    cfgmux_node *node = new_in(&doc->pool, doc, kind, text, origin);
    return node && set_name(node, name) ? node : NULL;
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

/* ---- Values ---- */

/* All of a node that node_assign changes. Its children still point to it and to each other. */
typedef struct node_value {
    cfgmux_node node;
    node_detail detail;
    cfgmux_node *free_text;
    cfgmux_text spelling;
} node_value;

static void set_value(cfgmux_node *node, const node_value *value)
{
    cfgmux_node *tagged = group_tagged_by(node, node->parent);
    before_change(tagged);
    before_change(node);
    table_drop(node);
    if (node->parent && (node->kind == CFGMUX_GROUP) != (value->node.kind == CFGMUX_GROUP))
        table_lose_parameters(node->parent);

    node_extra *extra = node->detail->extra;
    *node = value->node;
    *node->detail = value->detail;
    node->detail->extra = extra;
    if (extra)
        extra->free_text = value->free_text;
    if (extra && extra->properties)
        extra->properties->spelling = value->spelling;
    after_change(node);
    after_change(tagged);
}

static void undo_assign(void *node, const void *saved, size_t size)
{
    node_value old;
    memcpy(&old, saved, size);
    set_value(node, &old);
}

bool node_assign(cfgmux_node *node, cfgmux_kind kind, cfgmux_style style, cfgmux_text text)
{
    cfgmux_doc *doc = node_doc(node);
    const char *copy = text_for(doc, kind, text);
    if (!copy || !node_make_detailed(node))
        return false;
    const node_properties *properties = node_properties_of(node);
    const node_value old = {*node, *node->detail, node_own_text(node),
                            properties ? properties->spelling : NO_TEXT};
    if (!journal_add(doc, undo_assign, node, &old, sizeof old))
        return false;

    node_value fresh = {.node = *node, .detail = *node->detail};
    fresh.node.kind = (uint8_t)kind;
    fresh.node.flags = (uint8_t)((node->flags & NODE_REMOVED) | NODE_DETAILED | (int)style);
    fresh.node.length = 0;
    fresh.node.depth = depth_within(node->parent);
    fresh.detail.first = fresh.detail.last = fresh.detail.tag = NULL;
    if (kind < CFGMUX_LIST) {
        fresh.node.length = (uint32_t)text.length;
        fresh.detail.text = copy;
        fresh.detail.value_at = node_value_offset(node);
        fresh.detail.value_end = 0;
    }
    set_value(node, &fresh);
    return true;
}

/* ---- Children ---- */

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

/* Allocates all that inserting needs, and taking that back, so that the rest cannot fail. */
static bool prepare_insert(cfgmux_node *container, const cfgmux_node *before, cfgmux_node *node)
{
    if ((before || journal_is_open(node_doc(container))) && !link_children(container))
        return false;
    if (container->length >= INDEX_THRESHOLD && !node_need_extra(container))
        return false;
    if (container->flags & NODE_LINKED)
        return node_need_extra(node);
    return !container->detail->last || node_make_detailed(container->detail->last);
}

/* Where a child stands. */
typedef struct node_place {
    cfgmux_node *container, *before;
} node_place;

static void link_child(node_place at, cfgmux_node *node)
{
    cfgmux_node *tagged = group_tagged_by(node, at.container);
    before_change(tagged);

    node_detail *children = at.container->detail;
    cfgmux_node *previous = at.before ? at.before->detail->extra->previous : children->last;
    *(previous ? &previous->detail->next : &children->first) = node;
    *(at.before ? &at.before->detail->extra->previous : &children->last) = node;
    node->detail->next = at.before;
    if (node->detail->extra)
        node->detail->extra->previous = previous;
    at.container->length++;
    set_parent(node, at.container);

    table_add(node);
    after_change(tagged);
}

static void unlink_child(cfgmux_node *node)
{
    cfgmux_node *container = node->parent, *tagged = group_tagged_by(node, container);
    before_change(tagged);
    table_remove(node);

    node_detail *children = container->detail;
    cfgmux_node *previous = node->detail->extra->previous, *next = node->detail->next;
    *(previous ? &previous->detail->next : &children->first) = next;
    *(next ? &next->detail->extra->previous : &children->last) = previous;
    container->length--;
    node->flags |= NODE_REMOVED;

    after_change(tagged);
}

static void undo_insert(void *node, const void *saved, size_t size)
{
    (void)saved, (void)size;
    unlink_child(node);
}

static void undo_remove(void *node, const void *saved, size_t size)
{
    node_place old;
    memcpy(&old, saved, size);
    link_child(old, node);
}

bool node_insert(cfgmux_node *container, cfgmux_node *before, cfgmux_node *node)
{
    if (!prepare_insert(container, before, node))
        return false;
    if (!journal_add(node_doc(container), undo_insert, node, NULL, 0))
        return false;
    link_child((node_place){container, before}, node);
    return true;
}

bool node_remove(cfgmux_node *node)
{
    if (!link_children(node->parent))
        return false;
    const node_place old = {node->parent, node->detail->next};
    if (!journal_add(node_doc(node), undo_remove, node, &old, sizeof old))
        return false;
    unlink_child(node);
    return true;
}

static void adopt_children(cfgmux_node *node)
{
    table_drop(node);
    FOR_EACH_CHILD (child, node)
        child->parent = node;
    const node_properties *properties = node_properties_of(node);
    cfgmux_node *others[] = {node_own_tag(node), node_own_text(node),
                             properties ? properties->merge_key : NULL};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (others[i])
            others[i]->parent = node;
    }
    for (cfgmux_node *inner = node_first(node); inner; inner = node_walk(node, inner)) {
        if (node_is_container(inner) && inner->depth == depth_within(inner->parent))
            return;
        if (node_is_container(inner))
            inner->depth = depth_within(inner->parent);
    }
}

static void undo_take_out(void *node, const void *saved, size_t size)
{
    (void)saved, (void)size;
    adopt_children(node);
}

cfgmux_node *node_take_out(cfgmux_node *node, cfgmux_text name)
{
    struct {
        cfgmux_node node;
        node_detail detail;
        node_extra extra;
    } *heir = arena_take(&node_doc(node)->pool, sizeof *heir);
    if (!heir || !node_remove(node))
        return NULL;
    table_drop(node);
    heir->node = *node;
    heir->detail = *node->detail;
    memcpy(&heir->extra, node->detail->extra, sizeof heir->extra);
    heir->node.detail = &heir->detail;
    heir->detail.extra = &heir->extra;
    if (!set_name(&heir->node, name) || !journal_add(node_doc(node), undo_take_out, node, NULL, 0))
        return NULL;
    adopt_children(&heir->node);
    return &heir->node;
}

static void undo_mark_removed(void *node, const void *saved, size_t size)
{
    (void)saved, (void)size;
    ((cfgmux_node *)node)->flags &= (uint8_t)~NODE_REMOVED;
}

bool node_mark_removed(cfgmux_node *node)
{
    if (!journal_add(node_doc(node), undo_mark_removed, node, NULL, 0))
        return false;
    node->flags |= NODE_REMOVED;
    return true;
}

/* ---- What a node has beside its value ---- */

static void replace_tag(cfgmux_node *group, cfgmux_node *tag)
{
    before_change(group);
    group->detail->tag = tag;
    if (tag)
        set_parent(tag, group);
    after_change(group);
}

static void undo_set_tag(void *target, const void *saved, size_t size)
{
    cfgmux_node *group = target, *tag = group->detail->tag, *old;
    memcpy((void *)&old, saved, size);
    if (tag)
        tag->flags |= NODE_REMOVED;
    replace_tag(group, old);
}

bool node_set_tag(cfgmux_node *group, cfgmux_node *tag)
{
    if (!journal_add(node_doc(group), undo_set_tag, group, (const void *)&group->detail->tag,
                     sizeof(void *)))
        return false;
    if (tag)
        tag->detail->next = NULL;
    replace_tag(group, tag);
    return true;
}

static void undo_set_free_text(void *target, const void *saved, size_t size)
{
    cfgmux_node **text = &((cfgmux_node *)target)->detail->extra->free_text;
    if (*text)
        (*text)->flags |= NODE_REMOVED;
    memcpy((void *)text, saved, size);
}

bool node_set_free_text(cfgmux_node *group, cfgmux_node *text)
{
    node_extra *extra = node_need_extra(group);
    if (!extra || !journal_add(node_doc(group), undo_set_free_text, group,
                               (const void *)&extra->free_text, sizeof(void *)))
        return false;
    extra->free_text = text;
    if (text) {
        text->detail->next = NULL;
        set_parent(text, group);
    }
    return true;
}

bool node_set_spelling(cfgmux_node *node, cfgmux_text spelling, cfgmux_spell_fn *speller)
{
    if (!spelling.data)
        return true;
    const char *copy = source_holds(node_source(node), spelling)
                           ? spelling.data
                           : text_for(node_doc(node), CFGMUX_STRING, spelling);
    node_properties *properties = copy ? node_change_properties(node) : NULL;
    if (!properties)
        return false;
    properties->spelling = (cfgmux_text){copy, spelling.length};
    properties->speller = speller;
    return true;
}

/* Formats, and variants of one, that spell alike have one function for it. */
static cfgmux_spell_fn *speller_of(const cfgmux_node *node)
{
    const node_properties *properties = node_properties_of(node);
    if (properties && properties->spelling.data)
        return properties->speller;
    const cfgmux_spelling *spelling = source_spelling(node_source(node));
    return spelling ? spelling->scalar : NULL;
}

bool node_copy_spelling(cfgmux_node *node, const cfgmux_node *other)
{
    return node_set_spelling(node, node_spelling(other), speller_of(other));
}

cfgmux_text node_spelling_in(const cfgmux_node *node, const cfgmux_spelling *format)
{
    return speller_of(node) == format->scalar ? node_spelling(node) : NO_TEXT;
}

cfgmux_text node_spelling(const cfgmux_node *node)
{
    const node_properties *properties = node_properties_of(node);
    if (properties && properties->spelling.data)
        return properties->spelling;
    if (node_is_container(node))
        return NO_TEXT;
    const source *from = node_source(node);
    const uint32_t start = node_value_offset(node);
    const uint32_t end = node_is_detailed(node) ? node->detail->value_end : compact_value_end(node);
    if (end == 0 || end > from->length)
        return NO_TEXT;
    return text_between(from->text + start, from->text + end);
}

bool node_set_foreign_tag(cfgmux_node *node, cfgmux_text tag)
{
    if (text_equal(tag, cfgmux_foreign_tag(node)))
        return true;
    node_doc(node)->has_foreign_tags = true;
    const char *copy = copy_text(&node_doc(node)->pool, tag);
    node_properties *properties = copy ? node_change_properties(node) : NULL;
    if (properties)
        properties->foreign_tag = (cfgmux_text){copy, tag.length};
    return properties != NULL;
}
