#include "layout/deferred.h"

#include "layout/separators.h"
#include "tree/change.h"
#include "tree/doc.h"

enum {
    EARLY_BYTES = 4096,
    FEW_CHILDREN = 256
};

/* Whether the token is its text, with one quote on either side unless it is bare. */
static bool is_as_written(const cfgmux_token *token)
{
    const size_t quote = token->style != CFGMUX_BARE;
    return token->text.data == token->start + quote &&
           token->text.data + token->text.length + quote == token->end && token->end > token->start;
}

bool layout_defer(source *from, const cfgmux_node *open, const cfgmux_token *name,
                  const cfgmux_token *value)
{
    const source_layout *layout = from->layout;
    entry *container = entry_of(open);
    if (!layout || !container || container != layout->open || container->kind != ENTRY_CONTAINER ||
        container->first || layout->next_start || layout->next_prefix ||
        open->flags & NODE_REOPENED || (container->deferred_end == 0) != (open->length == 0) ||
        !is_as_written(value) || (name && (!is_as_written(name) || name->text.length > UINT16_MAX)))
        return false;
    container->deferred_end = (uint32_t)(value->end - from->text);
    return true;
}

/* The span of text that starts at `start` as written, with the same quote at its end. */
static span span_around(const source *from, uint32_t start, cfgmux_text text)
{
    const uint32_t quote = (uint32_t)(text.data - from->text) - start;
    return (span){start, start + (uint32_t)text.length + 2 * quote};
}

static void describe(entry *item, cfgmux_node *node)
{
    const source *from = node_source(node);
    const cfgmux_text name = node_name(node);
    *item = (entry){.source = from,
                    .node = node,
                    .earliest = item,
                    .latest = item,
                    .start = node_offset(node),
                    .own_name = node_offset(node),
                    .value = span_around(from, node_value_offset(node), node_text(node)),
                    .kind = ENTRY_SCALAR,
                    .style = (uint8_t)node_style(node),
                    .named = name.data != NULL};
    if (item->named) {
        item->name = span_around(from, item->start, name);
        item->tag = (span){item->name.end, item->name.end};
        item->name_style = name.data == from->text + item->start ? CFGMUX_BARE : CFGMUX_QUOTED;
    }
}

bool layout_complete(const cfgmux_node *container)
{
    entry *own = container ? entry_of(container) : NULL;
    if (!own || own->deferred_end == 0)
        return true;
    /* After a failure, the entries that were made are there to go on from. */
    for (cfgmux_node *node = own->last ? node_next(own->last->node) : node_first(container);
         !own->last || own->last->value.end < own->deferred_end; node = node_next(node)) {
        entry *item = arena_take(&own->source->doc->pool, sizeof *item);
        if (!item || !node_need_extra(node))
            return false;
        describe(item, node);
        node->detail->extra->layout = item;
        entry_append(own, item);
        find_separator(item);
    }
    own->deferred_end = 0;
    return true;
}

bool layout_complete_if_early(const cfgmux_node *container)
{
    const entry *own = entry_of(container);
    if (own->start < EARLY_BYTES && container->length <= FEW_CHILDREN)
        return layout_complete(container);
    own->source->doc->has_deferred_entries |= own->deferred_end != 0;
    return true;
}
