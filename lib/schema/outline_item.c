/* Making, walking and reading the items of an outline. */
#include "schema/outline.h"

void outline_append(outline_block *list, outline_item *item)
{
    *(list->first ? &list->last->next : &list->first) = item;
    list->last = item;
    item->next = NULL;
}

outline_item *outline_add(outline *work, outline_item *parent, const schema_key *key,
                          item_source from, const cfgmux_node *node)
{
    const bool has_entries = key_is_block(key) || from == FROM_NUMBERS;
    const size_t depth = parent ? parent->below->depth + 1 : 0;
    if (key_is_block(key) && depth > work->result.options->limits[CFGMUX_MAX_DEPTH])
        error_list_limit(&work->result, node ? node : outline_origin(parent), CFGMUX_MAX_DEPTH);
    if (error_list_is_final(&work->result))
        return NULL;
    outline_item *added =
        arena_zeroed(&work->pool, sizeof *added + (has_entries ? sizeof(outline_block) : 0));
    if (!added) {
        error_list_check_memory(&work->result, false);
        return NULL;
    }
    added->key = key;
    added->name = key->name;
    added->node = (cfgmux_node *)node;
    added->parent = parent;
    added->source = from;
    if (has_entries) {
        added->below = (outline_block *)(added + 1);
        added->below->depth = depth;
    }
    if (parent)
        outline_append(parent->below, added);
    if (parent && key == parent->key->tag)
        parent->below->tag = added;
    return added;
}

outline_item *outline_walk(const outline_item *item)
{
    if (key_is_block(item->key) && item->below->first)
        return item->below->first;
    while (item && !item->next)
        item = item->parent;
    return item ? item->next : NULL;
}

const cfgmux_node *outline_origin(const outline_item *item)
{
    while (!item->node)
        item = item->parent;
    return item->node;
}

static reading read_numbers(const outline_item *vector)
{
    reading read = {.text = TEXT(""), .node = vector->node, .at = vector->node};
    if (!type_takes_length(vector->key->is.type, vector->below->last->place + (size_t)1))
        read.status = LITERAL_MISMATCH;
    cfgmux_vector *value = &read.value.vector;
    *value = (cfgmux_vector){0};
    for (const outline_item *number = vector->below->first; number && read.status == LITERAL_OK;
         number = number->next)
        read.status = literal_real(cfgmux_text_of(number->node), &value->values[value->count++]);
    return read;
}

reading outline_read(const outline_item *item)
{
    if (item->source == FROM_NUMBERS)
        return read_numbers(item);
    if (item->text.data)
        return reading_of_text(item->key, item->text, outline_origin(item));
    const cfgmux_node *node = item->node;
    reading read = {.text = node_is_container(node) ? TEXT("") : cfgmux_text_of(node),
                    .node = node,
                    .at = node};
    read.status = value_from_node(item->key->is, node, &read.value);
    return read;
}
