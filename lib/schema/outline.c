/* Building and checking an outline, one block at a time and without recursion. */
#include "schema/outline.h"

#include "tree/doc.h"
#include "tree/index.h"

static key_use *use_of(outline *plan, const entry *block, const schema_key *key)
{
    key_use *use = &plan->uses[key->id];
    if (use->block != block)
        *use = (key_use){.block = block};
    return use;
}

static void refuse_repeat(outline *plan, const entry *item, const entry *first)
{
    if (verdict_fault(&plan->result, AT_NAME, outline_origin(item),
                      "%s is given again, but may be given only once", item->key->quoted))
        report_attach(&plan->result.found, place_of(outline_origin(first)),
                      "it is first given here");
}

/* Links each entry from `item` on to its twins. */
static void count_uses(outline *plan, const entry *block, entry *item)
{
    for (; item; item = item->next) {
        if (item->source == FOR_INNER_GROUPS)
            continue;
        key_use *use = use_of(plan, block, item->key);
        if (use->first) {
            if (!item->key->many)
                refuse_repeat(plan, item, use->first);
            item->place = use->last->place + 1;
        }
        *(use->first ? &use->last->twin : &use->first) = item;
        use->last = item;
    }
}

/* Puts the entries back in the order that "@order" recorded. Any that it leaves out go last. */
static void restore_order(outline *plan, entry *block, const cfgmux_node *order)
{
    block_entry *list = block->below;
    size_t count = 0;
    for (const entry *item = list->first; item; item = item->next)
        count++;
    entry **items = arena_take(&plan->pool, count * sizeof(entry *));
    if (!verdict_needs(&plan->result, items) || !items)
        return;
    count = 0;
    for (entry *item = list->first; item; item = item->next)
        items[count++] = item;
    for (size_t i = 0; i < count; i++)
        items[i]->next = items[i]; /* marks it as not yet placed */
    list->first = list->last = NULL;
    if (list->tag)
        outline_append(list, list->tag);
    FOR_EACH_CHILD (name, order) {
        const schema_key *key = key_table_find(block->key->members, cfgmux_text_of(name));
        key_use *use = key ? use_of(plan, block, key) : NULL;
        if (use && use->first) {
            outline_append(list, use->first);
            use->first = use->first->twin;
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (items[i]->next == items[i])
            outline_append(list, items[i]);
    }
}

static void require(outline *plan, const entry *block, const schema_key *key)
{
    if (!key || !key->required || use_of(plan, block, key)->last)
        return;
    const bool is_tag = key == block->key->tag;
    verdict_fault(&plan->result, AT_NAME, outline_origin(block),
                  is_tag ? "%s needs a tag of type %s" : "%s lacks the required key %s",
                  block->key->quoted, is_tag ? type_name(key->is.type) : key->quoted);
}

/* An empty list sets a key to no values, so it has no use for a default. */
static bool is_set_to_nothing(const entry *block, const schema_key *key)
{
    return key->many && block->source == FROM_NODE && index_member(block->node, key->name);
}

static void supply_missing(outline *plan, entry *block)
{
    require(plan, block, block->key->tag);
    require(plan, block, block->key->text);
    for (const schema_key *key = block->key->members->first; key; key = key->next) {
        if (use_of(plan, block, key)->last)
            continue;
        const entry *last = block->below->last;
        if (!is_set_to_nothing(block, key) && inherit_or_default(plan, block, key))
            count_uses(plan, block, last ? last->next : block->below->first);
        require(plan, block, key);
    }
}

/* A value that several groups inherit is checked once for each key, and refused only once. */
static bool is_settled(outline *plan, const entry *item)
{
    if (item->source != FROM_OUTER_NODE)
        return item->source == FROM_DEFAULT;
    map *memo = &plan->memo;
    return map_get(memo, item->node, item->key, NO_TEXT) ||
           map_get(memo, item->node, NULL, NO_TEXT) ||
           !verdict_needs(&plan->result, map_put(memo, item->node, item->key, NO_TEXT, plan));
}

/* What an unset variable will be cannot be checked. */
static bool is_unknown(outline *plan, const entry *item)
{
    if (item->source != FROM_NODE ||
        (item->node->kind == CFGMUX_LIST && !type_is_vector(item->key->is.type)))
        return false;
    const cfgmux_node *unset = value_unset_variable(item->node);
    if (unset && plan->use == FOR_DELIVERY && !verdict_is_final(&plan->result))
        plan->result.status = value_complain_unset(&plan->result.found, unset);
    return unset != NULL;
}

static void check_value(outline *plan, const entry *item)
{
    if (is_unknown(plan, item) || is_settled(plan, item))
        return;
    const reading read = outline_read(item);
    if (!constraint_check(&plan->result, item->key, &read) && plan->inherits && item->node)
        verdict_needs(&plan->result, map_put(&plan->memo, item->node, NULL, NO_TEXT, plan));
}

/* Entries that dotted names have already put in the block come after its own. */
static void gather_own_first(outline *plan, entry *block)
{
    block_entry *list = block->below;
    entry *first = list->first, *last = list->last;
    list->first = list->last = NULL;
    gather_block(plan, block);
    if (first) {
        *(list->first ? &list->last->next : &list->first) = first;
        list->last = last;
    }
}

static void settle_block(outline *plan, entry *block)
{
    if (is_unknown(plan, block))
        return;
    gather_own_first(plan, block);
    if (block->source == NOT_A_BLOCK)
        return;
    count_uses(plan, block, block->below->first);
    const cfgmux_node *order =
        block->source == FROM_NODE ? index_member(block->node, TEXT("@order")) : NULL;
    if (order && block->below->first)
        restore_order(plan, block, order);
    supply_missing(plan, block);
    for (const entry *item = block->below->first; item && !verdict_is_final(&plan->result);
         item = item->next) {
        if (!key_is_block(item->key))
            check_value(plan, item);
    }
}

void outline_open(outline *plan, const cfgmux_node *group, const cfgmux_schema *schema,
                  const cfgmux_options *options, outline_use use)
{
    *plan = (outline){.schema = schema, .use = use};
    verdict *result = &plan->result;
    verdict_open(result, options);
    result->lenient = use == FOR_RESHAPING;
    plan->pool.memory = plan->memo.memory = result->options->pool.memory;
    if (!group || !schema) {
        result->status =
            report_fail(&result->found, CFGMUX_USAGE, NOWHERE, "no group or no schema");
        return;
    }
    if (group->kind != CFGMUX_GROUP) {
        verdict_fault(result, AT_VALUE, group, "found %s, expected a group of keys",
                      value_describe(group).text);
        return;
    }
    plan->inherits = node_doc(group)->inherits;
    plan->uses = arena_zeroed(&plan->pool, schema->key_count * sizeof *plan->uses);
    plan->visits = arena_zeroed(&plan->pool, schema->table_count * sizeof *plan->visits);
    verdict_needs(result, plan->uses && plan->visits);
    plan->root = outline_add(plan, NULL, schema->root, FROM_NODE, group);
    for (entry *item = plan->root; item && !verdict_is_final(result); item = outline_walk(item)) {
        if (key_is_block(item->key))
            settle_block(plan, item);
    }
}

cfgmux_status outline_close(outline *plan, cfgmux_report *report)
{
    map_free(&plan->memo);
    arena_free(&plan->pool);
    return verdict_close(&plan->result, report);
}

cfgmux_status cfgmux_validate(const cfgmux_node *group, const cfgmux_schema *schema,
                              const cfgmux_options *options, cfgmux_report *report)
{
    outline plan;
    outline_open(&plan, group, schema, options, FOR_CHECKING);
    return outline_close(&plan, report);
}
