/* Values that a block does not state itself: inherited ones, and defaults. */
#include "schema/outline.h"

#include "tree/index.h"

static bool is_own_group(const outline_item *block)
{
    return block->source == FROM_NODE && block->node->kind == CFGMUX_GROUP;
}

/* The parameter that a path would find, unless a schema put it there. */
static const cfgmux_node *find_inherited(const outline_item *block, cfgmux_text name)
{
    const outline_item *outer = block;
    while (outer->parent && !is_own_group(outer))
        outer = outer->parent;
    const cfgmux_node *found = outer == block ? NULL : index_member(outer->node, name);
    if (!found || found->kind == CFGMUX_GROUP)
        found = index_inherited(outer->node, name);
    const node_extra *extra = found ? node_extra_of(found) : NULL;
    return extra && extra->from_schema ? NULL : found;
}

static const given *find_outer_default(const outline_item *block, cfgmux_text name)
{
    for (block = block->parent; block; block = block->parent) {
        const schema_key *key = key_table_find(block->key->members, name);
        if (key && key->defaults.first)
            return key->defaults.first;
    }
    return NULL;
}

/* Every inheritor gets the value again, so this is counted as CFGMUX_INHERIT's copies are. */
static bool may_inherit(outline *work, const outline_item *block, const cfgmux_node *node)
{
    const size_t limit = work->result.options->limits[CFGMUX_MAX_EXPANSION];
    for (const cfgmux_node *part = node; part; part = node_walk(node, part)) {
        work->inherited += part->length + (part == node ? 0 : sizeof(outline_item));
        if (work->inherited > limit) {
            error_list_limit(&work->result, outline_origin(block), CFGMUX_MAX_EXPANSION);
            return false;
        }
    }
    return true;
}

static bool add_defaults(outline *work, outline_item *block, const schema_key *key,
                         item_source from, const given *first)
{
    for (const given *value = first; value; value = value->next) {
        outline_item *added = outline_add(work, block, key, from, NULL);
        if (added)
            added->text = value->text;
    }
    return first != NULL;
}

bool inherit_or_default(outline *work, outline_item *block, const schema_key *key)
{
    if (key_is_block(key))
        return key->implied && outline_add(work, block, key, FROM_DEFAULT, NULL);
    const cfgmux_node *inherited = work->inherits ? find_inherited(block, key->name) : NULL;
    if (inherited) {
        const outline_item *last = block->below->last;
        if (may_inherit(work, block, inherited))
            gather_values(work, block, key, FROM_OUTER_NODE, inherited);
        return block->below->last != last;
    }
    if (key->defaults.first)
        return add_defaults(work, block, key, FROM_DEFAULT, key->defaults.first);
    return work->inherits &&
           add_defaults(work, block, key, FROM_OUTER_DEFAULT, find_outer_default(block, key->name));
}

static schema_key *search_below(outline *work, const key_table *table, cfgmux_text name)
{
    work->visits[table->id] = work->searches;
    for (const schema_key *key = table->first; key; key = key->next) {
        schema_key *inheritor = key->members ? key_table_find(key->members, name) : NULL;
        if (inheritor && !key_is_block(inheritor))
            return inheritor;
    }
    schema_key *inheritor = NULL;
    for (const schema_key *key = table->first; key && !inheritor; key = key->next) {
        if (key->members && work->visits[key->members->id] != work->searches)
            inheritor = search_below(work, key->members, name);
    }
    return inheritor;
}

const schema_key *inherit_find_inheritor(outline *work, const schema_key *block, cfgmux_text name)
{
    schema_key *inheritor = map_get(&work->memo, block->members, NULL, name);
    if (inheritor)
        return inheritor;
    work->searches++;
    inheritor = search_below(work, block->members, name);
    if (inheritor)
        error_list_check_memory(&work->result,
                                map_put(&work->memo, block->members, NULL, name, inheritor));
    return inheritor;
}
