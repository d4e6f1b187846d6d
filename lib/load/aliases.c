/* Anchors, aliases, merge keys and type tags. */
#include "base/slice.h"
#include "layout/deferred.h"
#include "layout/layout.h"
#include "load/reader.h"
#include "text/suggestion.h"
#include "tree/change.h"
#include "tree/merge_key.h"

enum {
    TIME_COST_OF_NODE = 256 /* in bytes of CFGMUX_MAX_EXPANSION */
};

/* The value that was last added, opened or closed. NULL after an error. */
static cfgmux_node *latest_value(cfgmux_reader *reader)
{
    if ((reader->open && !builder_end_run(reader)) ||
        !(layout_complete(reader->open) || reader_no_memory(reader)))
        return NULL;
    cfgmux_node *node = !reader->open  ? reader->doc->root
                        : reader->last ? reader->last
                                       : reader->open;
    if (!node)
        reader_misused(reader, "described a value before it gave one");
    return node;
}

bool cfgmux_read_type_tag(cfgmux_reader *reader, const cfgmux_token *tag)
{
    cfgmux_node *node = latest_value(reader);
    if (!node)
        return false;
    layout_property(node, tag);
    if (!node_set_foreign_tag(node, tag->text))
        return reader_no_memory(reader);
    if (!reader->keep_layout)
        return true;
    node_properties *properties = node_need_properties(node);
    if (!properties)
        return reader_no_memory(reader);
    properties->type_tag = text_between(tag->start, tag->end);
    properties->tagged_kind = node->kind;
    return true;
}

/* An anchor holds for its own document alone. This gives the one that `node`, which may be NULL,
 * lies in; NULL unless the file has several. */
static const cfgmux_node *document_of(const cfgmux_node *node)
{
    while (node && node->parent && node->parent->parent)
        node = node->parent;
    return node && node->parent && node_form(node->parent) == CFGMUX_DOCUMENTS ? node : NULL;
}

/* A node in no tree, with the position of the anchor. NULL after an error. */
static cfgmux_node *new_anchored_name(cfgmux_reader *reader, const cfgmux_token *anchor,
                                      const cfgmux_token *name)
{
    if (name->kind >= CFGMUX_LIST) {
        reader_misused(reader, "gave a group or list as a name");
        return NULL;
    }
    cfgmux_node *node = node_new(reader->doc, NO_TEXT, name->kind, name->text, NULL);
    if (!node) {
        reader_no_memory(reader);
        return NULL;
    }
    reader->doc->has_linked_names = true;
    node->detail->source = reader->source;
    node->detail->at = node->detail->value_at = reader_offset(reader, anchor->start);
    return node;
}

bool cfgmux_read_anchor(cfgmux_reader *reader, const cfgmux_token *anchor, const cfgmux_token *name)
{
    cfgmux_node *node = name ? new_anchored_name(reader, anchor, name) : latest_value(reader);
    if (!node)
        return false;
    node_properties *properties = node_need_properties(node);
    const cfgmux_text text = {arena_copy(&reader->doc->pool, anchor->text), anchor->text.length};
    const cfgmux_node *document = document_of(name ? reader->open : node);
    if (!properties || !text.data || !map_put(&reader->anchors, document, NULL, text, node))
        return reader_no_memory(reader);
    properties->anchor = text;
    layout_property(node, anchor);
    return true;
}

static COLD void refuse_unknown(cfgmux_reader *reader, const cfgmux_token *alias)
{
    reader_fail(reader, CFGMUX_SYNTAX, alias->start,
                "found the alias %s, expected one whose anchor comes before it",
                quote(alias->text).text);
    const cfgmux_node *document = document_of(reader->open);
    suggestion nearest = {.word = alias->text};
    for (size_t i = 0; !reader->muted && i < reader->anchors.count; i++) {
        const map_item *anchor = &reader->anchors.items[i];
        const cfgmux_text text = {anchor->text, anchor->length};
        if (anchor->scope == document) {
            suggestion_offer(&nearest, text);
        } else if (text_equal(text, alias->text)) {
            cfgmux_read_say(reader, CFGMUX_NOTE, NULL, "an anchor holds only in its own document");
            return;
        }
    }
    if (nearest.best.data)
        cfgmux_read_say(reader, CFGMUX_NOTE, NULL, "did you mean %s?", quote(nearest.best).text);
}

static const cfgmux_node *find_anchor(cfgmux_reader *reader, const cfgmux_token *alias)
{
    const cfgmux_node *node =
        map_get(&reader->anchors, document_of(reader->open), NULL, alias->text);
    if (!node && reader->options->anchors)
        node = map_get(reader->options->anchors, NULL, NULL, alias->text);
    if (!node)
        refuse_unknown(reader, alias);
    for (const cfgmux_node *open = reader->open; node && open; open = open->parent) {
        if (open == node) {
            reader_fail(
                reader, CFGMUX_SYNTAX, alias->start,
                "found the alias %s inside its own anchor, expected a value that has an end",
                quote(alias->text).text);
            return NULL;
        }
    }
    return node;
}

const cfgmux_node *cfgmux_read_find_anchor(cfgmux_reader *reader, const cfgmux_token *alias)
{
    reader->doc->has_linked_names = true;
    return find_anchor(reader, alias);
}

/* A few lines can ask for any number of copies, so a node counts for the time that it takes too. */
static size_t copy_cost(const cfgmux_node *top)
{
    size_t cost = expansion_cost(top);
    for (const cfgmux_node *node = top; node; node = node_walk(top, node))
        cost += TIME_COST_OF_NODE;
    return cost;
}

static void list_copy(cfgmux_reader *reader, cfgmux_node *node)
{
    *(reader->last_copy ? &node_properties_of(reader->last_copy)->next_copy
                        : &reader->doc->copies) = node;
    reader->last_copy = node;
}

bool cfgmux_read_alias(cfgmux_reader *reader, const cfgmux_token *name, const cfgmux_token *alias)
{
    const cfgmux_node *original = find_anchor(reader, alias);
    if (!original || !expansion_charge(reader, copy_cost(original), alias->start))
        return false;
    cfgmux_node *copy = expansion_add(reader, name, alias, original);
    if (!copy)
        return false;
    node_properties *properties = node_need_properties(copy);
    if (!properties)
        return reader_no_memory(reader);
    properties->original = properties->aliased = original;
    properties->anchor = node_properties_of(original)->anchor;
    list_copy(reader, copy);
    return true;
}

/* Gives effect to the merge key of a group that has just closed. */
static bool apply_merge_key(cfgmux_reader *reader, cfgmux_node *group)
{
    cfgmux_node *key = node_properties_of(group)->merge_key;
    if (key->flags & NODE_REMOVED) {
        /* A later member of its name has replaced it. */
        node_properties_of(group)->merge_key = NULL;
        group->flags &= (uint8_t)~NODE_HAS_MERGE_KEY;
        return true;
    }
    if (!expansion_charge(reader, merge_key_overhead(key) + copy_cost(key),
                          reader->text + node_offset(key)))
        return false;
    cfgmux_node *next = node_next(key);
    if (!node_remove(key) || !merge_key_expand(group, next))
        return reader_no_memory(reader);
    layout_merge_key(key);
    list_copy(reader, group);
    return true;
}

bool cfgmux_read_merge_key(cfgmux_reader *reader)
{
    cfgmux_node *key = latest_value(reader), *group = reader->open;
    if (!key)
        return false;
    if (!group || group->kind != CFGMUX_GROUP || key == group || group->flags & NODE_REOPENED)
        return reader_misused(reader, "made a merge key of what is no member");
    const cfgmux_node *misfit = merge_key_misfit(key);
    if (misfit)
        return reader_fail(
            reader, CFGMUX_SYNTAX, reader->text + node_value_offset(misfit),
            "found a value that cannot be merged, expected a group or a list of groups");
    node_properties *properties = node_need_properties(group);
    if (!properties)
        return reader_no_memory(reader);
    properties->merge_key = key;
    group->flags |= NODE_HAS_MERGE_KEY;
    reader->apply_merge_key = apply_merge_key;
    return true;
}
