/* Building and checking an outline, one block at a time and without recursion. */
#include "schema/outline.h"

#include "schema/secrets.h"
#include "tree/doc.h"
#include "tree/index.h"

static key_use *use_of(outline *work, const outline_item *block, const schema_key *key)
{
    key_use *use = &work->uses[key->id];
    if (use->block != block)
        *use = (key_use){.block = block};
    return use;
}

static void refuse_repeat(outline *work, const outline_item *item, const outline_item *first)
{
    if (error_list_add(&work->result, AT_NAME, outline_origin(item),
                       "%s is given again, but may be given only once", quote(item->name).text))
        report_attach(&work->result.found, place_of(outline_origin(first)),
                      "it is first given here");
}

static const outline_item *first_of_name(outline *work, outline_item *item)
{
    map_item *seen = map_add(&work->memo, item->parent, item->parent, item->name);
    if (error_list_check_memory(&work->result, seen) && !seen->pointer)
        seen->pointer = item;
    return seen ? seen->pointer : NULL;
}

/* Links each item from `item` on to its twins. */
static void count_uses(outline *work, const outline_item *block, outline_item *item)
{
    for (; item; item = item->next) {
        if (item->source == FOR_INNER_GROUPS)
            continue;
        key_use *use = use_of(work, block, item->key);
        const outline_item *first = item->key->is_each ? first_of_name(work, item) : use->first;
        if (first && first != item && !item->key->many)
            refuse_repeat(work, item, first);
        if (use->first)
            item->place = use->last->place + 1;
        *(use->first ? &use->last->twin : &use->first) = item;
        use->last = item;
    }
}

/* Puts the items back in the order that "@order" recorded. Any that it leaves out go last. */
static void restore_order(outline *work, outline_item *block, const cfgmux_node *order)
{
    outline_block *list = block->below;
    size_t count = 0;
    for (const outline_item *item = list->first; item; item = item->next)
        count++;
    outline_item **items = arena_take(&work->pool, count * sizeof(outline_item *));
    if (!error_list_check_memory(&work->result, items) || !items)
        return;
    count = 0;
    for (outline_item *item = list->first; item; item = item->next)
        items[count++] = item;
    for (size_t i = 0; i < count; i++)
        items[i]->next = items[i]; /* marks it as not yet placed */
    list->first = list->last = NULL;
    if (list->tag)
        outline_append(list, list->tag);
    FOR_EACH_CHILD (name, order) {
        const schema_key *key = key_table_find(block->key->members, cfgmux_text_of(name));
        key_use *use = key ? use_of(work, block, key) : NULL;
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

static void require(outline *work, const outline_item *block, const schema_key *key)
{
    if (!key || !key->required || use_of(work, block, key)->last)
        return;
    const bool is_tag = key == block->key->tag;
    error_list_add(&work->result, AT_NAME, outline_origin(block),
                   is_tag ? "%s needs a tag of type %s" : "%s lacks the required key %s",
                   block->key->quoted, is_tag ? type_name(key->is.type) : key->quoted);
}

/* An empty list sets a key to no values, so it has no use for a default. */
static bool is_set_to_nothing(const outline_item *block, const schema_key *key)
{
    return key->many && block->source == FROM_NODE && index_member(block->node, key->name);
}

static void supply_missing(outline *work, outline_item *block)
{
    require(work, block, block->key->tag);
    require(work, block, block->key->text);
    for (const schema_key *key = block->key->members->first; key; key = key->next) {
        if (use_of(work, block, key)->last)
            continue;
        const outline_item *last = block->below->last;
        if (!is_set_to_nothing(block, key) && inherit_or_default(work, block, key))
            count_uses(work, block, last ? last->next : block->below->first);
        require(work, block, key);
    }
}

/* A value that several groups inherit is checked once for each key, and refused only once. */
static bool is_settled(outline *work, const outline_item *item)
{
    if (item->source != FROM_OUTER_NODE)
        return item->source == FROM_DEFAULT;
    map *memo = &work->memo;
    return map_get(memo, item->node, item->key, NO_TEXT) ||
           map_get(memo, item->node, NULL, NO_TEXT) ||
           !error_list_check_memory(&work->result,
                                    map_put(memo, item->node, item->key, NO_TEXT, work));
}

/* What an unset variable will be cannot be checked. */
static bool is_unknown(outline *work, const outline_item *item)
{
    if (item->source != FROM_NODE ||
        (item->node->kind == CFGMUX_LIST && !type_is_vector(item->key->is.type)))
        return false;
    const cfgmux_node *unset = value_unset_variable(item->node);
    if (unset && work->use == FOR_DELIVERY && !error_list_is_final(&work->result))
        work->result.status = value_complain_unset(&work->result.found, unset);
    return unset != NULL;
}

static void check_name(outline *work, const outline_item *item)
{
    quotation room;
    if (!field_has_room(&item->key->name_store, CFGMUX_TYPE_STRING, &(cfgmux_value){0}, item->name,
                        &room))
        error_list_add(&work->result, AT_NAME, outline_origin(item),
                       "the name %s does not fit the program's field: expected %s",
                       quote(item->name).text, room.text);
}

static void check_value(outline *work, const outline_item *item)
{
    if (is_unknown(work, item) || is_settled(work, item))
        return;
    reading read = outline_read(item);
    read.name = item->key->is_each ? item->name : NO_TEXT;
    if (!constraint_check(&work->result, item->key, &read) && work->inherits && item->node)
        error_list_check_memory(&work->result,
                                map_put(&work->memo, item->node, NULL, NO_TEXT, work));
}

/* Entries that dotted names have already put in the block come after its own. */
static void gather_own_first(outline *work, outline_item *block)
{
    outline_block *list = block->below;
    outline_item *first = list->first, *last = list->last;
    list->first = list->last = NULL;
    gather_block(work, block);
    if (first) {
        *(list->first ? &list->last->next : &list->first) = first;
        list->last = last;
    }
}

static void settle_block(outline *work, outline_item *block)
{
    if (is_unknown(work, block))
        return;
    gather_own_first(work, block);
    if (block->source == NOT_A_BLOCK)
        return;
    count_uses(work, block, block->below->first);
    const cfgmux_node *order =
        block->source == FROM_NODE ? index_member(block->node, TEXT("@order")) : NULL;
    if (order && block->below->first)
        restore_order(work, block, order);
    supply_missing(work, block);
    for (const outline_item *item = block->below->first;
         item && !error_list_is_final(&work->result); item = item->next) {
        if (item->key->name_store.size > 0)
            check_name(work, item);
        if (!key_is_block(item->key))
            check_value(work, item);
    }
}

void outline_open(outline *work, const cfgmux_node *group, const cfgmux_schema *schema,
                  const cfgmux_options *options, outline_use use)
{
    *work = (outline){.schema = schema, .use = use};
    error_list *result = &work->result;
    error_list_open(result, options);
    result->lenient = use == FOR_RESHAPING;
    work->pool.memory = work->memo.memory = result->options->pool.memory;
    if (!group || !schema) {
        result->status =
            report_fail(&result->found, CFGMUX_USAGE, NOWHERE, "no group or no schema");
        return;
    }
    if (!error_list_check_memory(result, schema_mark_secrets(schema, group)))
        return;
    if (group->kind != CFGMUX_GROUP) {
        error_list_add(result, AT_VALUE, group, "found %s, expected a group of keys",
                       value_describe(group).text);
        return;
    }
    work->inherits = node_doc(group)->inherits;
    work->uses = arena_zeroed(&work->pool, schema->key_count * sizeof *work->uses);
    work->visits = arena_zeroed(&work->pool, schema->table_count * sizeof *work->visits);
    error_list_check_memory(result, work->uses && work->visits);
    work->root = outline_add(work, NULL, schema->root, FROM_NODE, group);
    for (outline_item *item = work->root; item && !error_list_is_final(result);
         item = outline_walk(item)) {
        if (key_is_block(item->key))
            settle_block(work, item);
    }
}

cfgmux_status outline_close(outline *work, cfgmux_report *report)
{
    map_free(&work->memo);
    arena_free(&work->pool);
    return error_list_close(&work->result, report);
}

cfgmux_status cfgmux_validate(const cfgmux_node *group, const cfgmux_schema *schema,
                              const cfgmux_options *options, cfgmux_report *report)
{
    outline work;
    outline_open(&work, group, schema, options, FOR_CHECKING);
    return outline_close(&work, report);
}
