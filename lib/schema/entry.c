/* Making, walking and reading the entries of an outline. */
#include "schema/outline.h"

entry *outline_add(outline *plan, entry *parent, const schema_key *key, entry_source from,
                   const cfgmux_node *node)
{
    const bool has_entries = key_is_block(key) || from == FROM_NUMBERS;
    const size_t depth = parent ? parent->below->depth + 1 : 0;
    if (key_is_block(key) && depth > plan->result.options->limits[CFGMUX_MAX_DEPTH])
        verdict_limit(&plan->result, place_of(node ? node : outline_origin(parent)),
                      CFGMUX_MAX_DEPTH);
    if (verdict_is_final(&plan->result))
        return NULL;
    entry *added = arena_take(&plan->pool, sizeof *added);
    block_entry *below = has_entries ? arena_take(&plan->pool, sizeof *below) : NULL;
    if (!added || (has_entries && !below)) {
        verdict_needs(&plan->result, false);
        return NULL;
    }
    *added = (entry){
        .key = key, .node = (cfgmux_node *)node, .parent = parent, .below = below, .source = from};
    if (below)
        *below = (block_entry){.depth = depth};
    if (parent) {
        block_entry *siblings = parent->below;
        *(siblings->first ? &siblings->last->next : &siblings->first) = added;
        siblings->last = added;
        if (key == parent->key->tag)
            siblings->tag = added;
    }
    return added;
}

entry *outline_walk(const entry *item)
{
    if (key_is_block(item->key) && item->below->first)
        return item->below->first;
    while (item && !item->next)
        item = item->parent;
    return item ? item->next : NULL;
}

const cfgmux_node *outline_origin(const entry *item)
{
    while (!item->node)
        item = item->parent;
    return item->node;
}

static reading read_numbers(const entry *vector)
{
    reading read = {.text = TEXT(""), .node = vector->node, .at = vector->node};
    if (!type_takes_length(vector->key->is.type, vector->below->last->place + (size_t)1))
        read.status = LITERAL_MISMATCH;
    cfgmux_vector *value = &read.value.vector;
    *value = (cfgmux_vector){0};
    for (const entry *number = vector->below->first; number && read.status == LITERAL_OK;
         number = number->next)
        read.status = literal_real(node_text(number->node), &value->values[value->count++]);
    return read;
}

reading outline_read(const entry *item)
{
    if (item->source == FROM_NUMBERS)
        return read_numbers(item);
    if (item->text.data)
        return reading_of_text(item->key, item->text, outline_origin(item));
    const cfgmux_node *node = item->node;
    reading read = {
        .text = node_is_container(node) ? TEXT("") : node_text(node), .node = node, .at = node};
    read.status = value_from_node(item->key->is, node, &read.value);
    return read;
}
