/* Values that a block does not state itself: inherited ones, and defaults. */
#include "schema/outline.h"

#include "tree/index.h"

static bool is_own_group(const entry *block)
{
    return block->source == FROM_NODE && block->node->kind == CFGMUX_GROUP;
}

/* The parameter that a path would find, unless a schema put it there. */
static const cfgmux_node *find_inherited(const entry *block, cfgmux_text name)
{
    const entry *outer = block;
    while (outer->parent && !is_own_group(outer))
        outer = outer->parent;
    const cfgmux_node *found = outer == block ? NULL : index_member(outer->node, name);
    if (!found || found->kind == CFGMUX_GROUP)
        found = index_inherited(outer->node, name);
    const node_extra *extra = found ? node_extra_of(found) : NULL;
    return extra && extra->from_schema ? NULL : found;
}

static const given *find_outer_default(const entry *block, cfgmux_text name)
{
    for (block = block->parent; block; block = block->parent) {
        const schema_key *key = key_table_find(block->key->members, name);
        if (key && key->defaults.first)
            return key->defaults.first;
    }
    return NULL;
}

/* Every heir gets the value again, so this is counted as CFGMUX_INHERIT's copies are. */
static bool may_inherit(outline *plan, const entry *block, const cfgmux_node *node)
{
    const size_t limit = plan->result.options->limits[CFGMUX_MAX_EXPANSION];
    for (const cfgmux_node *part = node; part; part = node_walk(node, part)) {
        plan->inherited += part->length + (part == node ? 0 : sizeof(entry));
        if (plan->inherited > limit) {
            verdict_limit(&plan->result, outline_origin(block), CFGMUX_MAX_EXPANSION);
            return false;
        }
    }
    return true;
}

static bool add_defaults(outline *plan, entry *block, const schema_key *key, entry_source from,
                         const given *first)
{
    for (const given *value = first; value; value = value->next) {
        entry *added = outline_add(plan, block, key, from, NULL);
        if (added)
            added->text = value->text;
    }
    return first != NULL;
}

bool inherit_or_default(outline *plan, entry *block, const schema_key *key)
{
    if (key_is_block(key))
        return key->implied && outline_add(plan, block, key, FROM_DEFAULT, NULL);
    const cfgmux_node *inherited = plan->inherits ? find_inherited(block, key->name) : NULL;
    if (inherited) {
        const entry *last = block->below->last;
        if (may_inherit(plan, block, inherited))
            gather_values(plan, block, key, FROM_OUTER_NODE, inherited);
        return block->below->last != last;
    }
    if (key->defaults.first)
        return add_defaults(plan, block, key, FROM_DEFAULT, key->defaults.first);
    return plan->inherits &&
           add_defaults(plan, block, key, FROM_OUTER_DEFAULT, find_outer_default(block, key->name));
}

static schema_key *search_below(outline *plan, const key_table *table, cfgmux_text name)
{
    plan->visits[table->id] = plan->searches;
    for (const schema_key *key = table->first; key; key = key->next) {
        schema_key *heir = key->members ? key_table_find(key->members, name) : NULL;
        if (heir && !key_is_block(heir))
            return heir;
    }
    schema_key *heir = NULL;
    for (const schema_key *key = table->first; key && !heir; key = key->next) {
        if (key->members && plan->visits[key->members->id] != plan->searches)
            heir = search_below(plan, key->members, name);
    }
    return heir;
}

const schema_key *inherit_find_heir(outline *plan, const schema_key *block, cfgmux_text name)
{
    schema_key *heir = map_get(&plan->memo, block->members, NULL, name);
    if (heir)
        return heir;
    plan->searches++;
    heir = search_below(plan, block->members, name);
    if (heir)
        verdict_needs(&plan->result, map_put(&plan->memo, block->members, NULL, name, heir));
    return heir;
}
