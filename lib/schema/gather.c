/* From the members of one group to items. */
#include "schema/outline.h"

#include "base/fold.h"
#include "literal/cursor.h"
#include "literal/number.h"
#include "schema/route.h"
#include "tree/index.h"

/* Whether a list is one vector, and not several values. */
static bool is_one_vector(const schema_key *key, const cfgmux_node *list)
{
    const cfgmux_node *first = node_first(list);
    return key && type_is_vector(key->is.type) && first && !node_is_container(first) &&
           !memchr(cfgmux_text_of(first).data, '(', first->length);
}

static bool stands_for_elements(const schema_key *key, const cfgmux_node *node)
{
    return node->kind == CFGMUX_LIST && (key->many || node->length == 1) &&
           !is_one_vector(key_is_block(key) ? key->tag : key, node);
}

static bool is_number(const cfgmux_node *node)
{
    number_parts parts;
    return !node_is_container(node) && number_split(literal_trim(cfgmux_text_of(node)), &parts);
}

/* Formats without lists hold a vector as a run of repeated or numbered keys. */
static void add_to_vector(outline *work, outline_item *block, const schema_key *key,
                          const cfgmux_node *number)
{
    outline_item *vector = block->below->last;
    if (!vector || vector->key != key || vector->source != FROM_NUMBERS ||
        (key->is_each && !text_equal(vector->name, cfgmux_name_of(number))) ||
        (key->many && key->is.type != CFGMUX_TYPE_VECTOR &&
         type_takes_length(key->is.type, vector->below->last->place + 1)))
        vector = outline_add(work, block, key, FROM_NUMBERS, number);
    const outline_item *previous = vector ? vector->below->last : NULL;
    outline_item *added = vector ? outline_add(work, vector, key, FROM_NODE, number) : NULL;
    if (added && previous)
        added->place = previous->place + 1;
}

void gather_values(outline *work, outline_item *block, const schema_key *key, item_source from,
                   const cfgmux_node *node)
{
    if (stands_for_elements(key, node)) {
        for (node = node_first(node); node && outline_add(work, block, key, from, node);)
            node = node_next(node);
    } else if (from == FROM_NODE && type_is_vector(key->is.type) && is_number(node)) {
        add_to_vector(work, block, key, node);
    } else {
        outline_add(work, block, key, from, node);
    }
}

/* Finds or adds the block that a step of the name of `member` leads to. Sections may come in any
 * order, so a block can be known by name before its own section is met. */
static outline_item *enter(outline *work, outline_item *block, const hop *step,
                           const cfgmux_node *member)
{
    outline_item *inner = map_get(&work->memo, block, step->key, step->label);
    const bool is_own_section = !step->rest.data;
    if (!inner || (is_own_section && inner->source == FROM_NODE)) {
        inner = outline_add(work, block, step->key, FROM_NAME, member);
        if (!inner || !error_list_check_memory(&work->result, map_put(&work->memo, block, step->key,
                                                                      step->label, inner)))
            return NULL;
        inner->below->label = step->label;
        if (step->key->is_each)
            inner->name = step->label;
    }
    if (is_own_section) {
        inner->source = FROM_NODE;
        inner->node = (cfgmux_node *)member;
    }
    return inner;
}

static void gather_unknown(outline *work, outline_item *block, const cfgmux_node *member,
                           cfgmux_text name)
{
    const key_table *table = block->key->members;
    const schema_key *inheritor = work->inherits && member->kind != CFGMUX_GROUP
                                      ? inherit_find_inheritor(work, block->key, name)
                                      : NULL;
    if (inheritor) {
        gather_values(work, block, inheritor, FOR_INNER_GROUPS, member);
        return;
    }
    suggestion search = {.word = name};
    suggestion first_part = {.word = take_until(&name, '.')};
    for (const schema_key *key = table->first; key; key = key->next) {
        suggestion_offer(&search, key->name);
        if (name.length > 0 && key_is_block(key))
            suggestion_offer(&first_part, key->name);
    }
    error_list_unknown(&work->result, AT_NAME, member, "key",
                       first_part.best.data ? &first_part : &search);
}

/* "@tag" and "@text" where the key has none. */
static bool refuse_part(outline *work, const outline_item *block, const cfgmux_node *member)
{
    const bool is_tag = text_equal(cfgmux_name_of(member), TEXT("@tag"));
    if (!is_tag && !text_equal(cfgmux_name_of(member), TEXT("@text")))
        return false;
    if (is_tag)
        error_list_add(&work->result, AT_VALUE, member, "found the tag %s, but %s takes none",
                       value_describe(member).text, block->key->quoted);
    else
        error_list_add(&work->result, AT_VALUE, member,
                       "found free-form text, but %s is no listing", block->key->quoted);
    return true;
}

/* The tag of the group that a call starts from is not that call's business. */
static bool is_ignored(const outline_item *block, cfgmux_text name)
{
    return block->key->members->open || text_equal(name, TEXT("@order")) ||
           (!block->parent && text_equal(name, TEXT("@tag")));
}

/* The member's name as the schema spells it, where its format takes several spellings for one. */
static cfgmux_text name_in_schema(const key_table *table, const cfgmux_node *member)
{
    const cfgmux_text name = cfgmux_name_of(member);
    const unsigned folding = member->parent ? node_folding(member->parent) : 0;
    if (!folding || key_table_find(table, name))
        return name;
    const schema_key *key = table->first;
    while (key && !names_equal(key->name, name, folding))
        key = key->next;
    return key ? key->name : name;
}

static void gather_member(outline *work, outline_item *block, const cfgmux_node *member)
{
    cfgmux_text name = name_in_schema(block->key->members, member);
    hop step;
    for (;; name = step.rest) {
        step = route_step(block->key, name, member->kind == CFGMUX_GROUP);
        if (!step.key || !step.rest.data)
            break;
        block = enter(work, block, &step, member);
        if (!block)
            return;
    }
    if (!step.key) {
        if (!is_ignored(block, name) && !refuse_part(work, block, member))
            gather_unknown(work, block, member, name);
    } else if (key_is_block(step.key) && !stands_for_elements(step.key, member)) {
        enter(work, block, &step, member);
    } else {
        outline_item *last = block->below->last;
        gather_values(work, block, step.key, FROM_NODE, member);
        for (outline_item *item = last ? last->next : block->below->first;
             step.key->is_each && item; item = item->next)
            item->name = step.label;
    }
}

static void gather_members(outline *work, outline_item *block, const cfgmux_node *group)
{
    for (const cfgmux_node *member = node_first(group);
         member && !error_list_is_final(&work->result); member = node_next(member)) {
        if (group == block->node && route_is_root_section(block->key, member))
            gather_members(work, block, member);
        else
            gather_member(work, block, member);
    }
}

/* A keyword may leave out its block: then its value is the tag, or else a listing's text. */
static void gather_bare_keyword(outline *work, outline_item *block)
{
    const schema_key *key = block->key;
    const cfgmux_node *node = block->node;
    const schema_key *part = key->tag && !block->below->label.data ? key->tag : key->text;
    if (node->kind == CFGMUX_NULL)
        return;
    if (part && (node->kind != CFGMUX_LIST || is_one_vector(part, node))) {
        outline_add(work, block, part, FROM_NODE, node);
        return;
    }
    const reading read = {.status = LITERAL_MISMATCH, .node = node, .at = node};
    constraint_check(&work->result, key, &read);
    block->source = NOT_A_BLOCK;
}

void gather_block(outline *work, outline_item *block)
{
    const cfgmux_node *node = block->source == FROM_NODE ? block->node : NULL;
    const bool has_tag = node && cfgmux_tag(node);
    if (block->key->tag && block->below->label.data && !has_tag) {
        outline_item *tag = outline_add(work, block, block->key->tag, FROM_NAME, block->node);
        if (tag)
            tag->text = block->below->label;
    }
    if (!node)
        return;
    if (node->kind != CFGMUX_GROUP) {
        gather_bare_keyword(work, block);
        return;
    }
    if (node_own_tag(node))
        gather_member(work, block, node_own_tag(node));
    if (node_own_text(node))
        gather_member(work, block, node_own_text(node));
    gather_members(work, block, node);
}
