#include "schema/route.h"

#include "literal/cursor.h"
#include "query/path.h"
#include "tree/markers.h"
#include "tree/node.h"

/* What follows the dot at `at`; NO_TEXT if that is the end. */
static cfgmux_text after_dot(cfgmux_text text, size_t at)
{
    return at < text.length ? (cfgmux_text){text.data + at + 1, text.length - at - 1} : NO_TEXT;
}

/* A key's own name may hold dots, so the longest one that starts `name` wins. */
static hop find_key(const schema_key *block, cfgmux_text name)
{
    if (block->tag && text_equal(name, block->tag->name))
        return (hop){.key = block->tag};
    if (block->text && text_equal(name, block->text->name))
        return (hop){.key = block->text};
    const key_table *table = block->members;
    size_t end = name.length < table->longest_name ? name.length : table->longest_name;
    do {
        if (end < name.length && name.data[end] != '.')
            continue;
        const schema_key *key = key_table_find(table, (cfgmux_text){name.data, end});
        if (key)
            return (hop){.key = key, .rest = after_dot(name, end)};
    } while (end-- > 0);
    return (hop){0};
}

/* A tag may hold dots too. It runs up to the first key of the block that follows. */
static size_t tag_length(const schema_key *block, cfgmux_text text, bool names_group)
{
    for (size_t at = 1; at < text.length; at++) {
        const schema_key *inner =
            text.data[at] == '.' ? find_key(block, after_dot(text, at)).key : NULL;
        if (inner && (key_is_block(inner) || !names_group))
            return at;
    }
    return text.length;
}

bool route_is_numbering(cfgmux_text text)
{
    do {
        if (take_digits(&text).length == 0)
            return false;
    } while (take_byte(&text, '.'));
    return text.length == 0;
}

/* Only a block can have more after its name, and a value a number. */
static bool is_usable(const hop *step)
{
    const schema_key *key = step->key;
    return key && (!step->rest.data || key_is_block(key) ||
                   ((key->many || type_is_vector(key->is.type)) && route_is_numbering(step->rest)));
}

/* A free name may hold dots, as a tag may. */
static hop free_name(const schema_key *each, cfgmux_text name, bool names_group)
{
    const size_t length = key_is_block(each) ? tag_length(each, name, names_group) : name.length;
    return (hop){each, {name.data, length}, after_dot(name, length)};
}

hop route_step(const schema_key *block, cfgmux_text name, bool names_group)
{
    const hop step = find_key(block, name);
    if (block->members->each && !is_marker(name) && !is_usable(&step))
        return free_name(block->members->each, name, names_group);
    const schema_key *key = step.key;
    const cfgmux_text rest = step.rest;
    if (!key || !rest.data)
        return step;
    if (!key_is_block(key))
        return is_usable(&step) ? (hop){key, rest, NO_TEXT} : (hop){0};
    cfgmux_text after_number = rest;
    size_t length = take_digits(&after_number).length;
    if (key->tag)
        length = tag_length(key, rest, names_group);
    else if (!key->many || length == 0 || (length < rest.length && rest.data[length] != '.'))
        return step;
    return (hop){key, {rest.data, length}, after_dot(rest, length)};
}

static bool names_root_section(const schema_key *block, cfgmux_text name)
{
    const cfgmux_schema *schema = block->members->schema;
    return block == schema->root && schema->root_section &&
           text_equal(name, text_from(schema->root_section)) &&
           !key_table_find(block->members, name);
}

bool route_is_root_section(const schema_key *block, const cfgmux_node *member)
{
    return member->kind == CFGMUX_GROUP && names_root_section(block, cfgmux_name_of(member)) &&
           (!block->members->open || format_joins_names(node_source(member)->format));
}

const schema_key *schema_root(const cfgmux_schema *schema)
{
    return schema ? schema->root : NULL;
}

const schema_key *schema_member(const schema_key *group, cfgmux_text name)
{
    if (!group || !key_is_block(group) || !name.data)
        return NULL;
    if (names_root_section(group, name))
        return group;
    hop step = {.key = group, .rest = name};
    while (step.key && step.rest.data)
        step = route_step(step.key, step.rest, true);
    return step.key;
}

const schema_key *schema_next_member(const schema_key *group, const schema_key *after)
{
    const schema_key *key = after                     ? after->next
                            : group && group->members ? group->members->first
                                                      : NULL;
    return key && key->is_each ? key->next : key;
}

cfgmux_text schema_name(const schema_key *key)
{
    return key->name;
}

cfgmux_type schema_type(const schema_key *key)
{
    return key ? key->is.type : CFGMUX_TYPE_NONE;
}

bool schema_is_many(const schema_key *key)
{
    return key && key->many;
}

const schema_key *schema_key_of(const cfgmux_schema *schema, const cfgmux_node *node)
{
    if (!schema || !node->parent)
        return schema_root(schema);
    const schema_key *outer = schema_key_of(schema, node->parent);
    return node->parent->kind == CFGMUX_LIST ? outer : schema_member(outer, node_name(node));
}

bool schema_wants_text(const cfgmux_schema *schema, const cfgmux_node *group)
{
    return schema && map_get(&schema->names, NULL, NULL, node_name(group)) &&
           schema_type(schema_key_of(schema, group)) == CFGMUX_TYPE_LISTING;
}

cfgmux_status cfgmux_schema_type(const cfgmux_schema *schema, const char *path, cfgmux_type *type,
                                 cfgmux_report *report)
{
    if (!schema || !type)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no schema, or no place for the type");
    parsed_path parsed;
    const cfgmux_status status = path_parse(&parsed, path, &schema->pool.memory, report);
    if (status)
        return status;
    const schema_key *key = schema->root;
    for (size_t i = 0; i < parsed.count; i++) {
        const path_step *step = &parsed.steps[i];
        if (step->kind == STEP_NAME || step->kind == STEP_ANY_DEPTH)
            key = step->kind == STEP_NAME ? schema_member(key, step->text) : NULL;
    }
    path_free(&parsed);
    if (key)
        *type = key->is.type;
    return key ? CFGMUX_OK : CFGMUX_NOT_FOUND;
}
