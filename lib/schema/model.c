#include "schema/model.h"

#include "schema/constraint.h"

#include <cfgmux/spelling.h>

schema_key *key_table_find(const key_table *table, cfgmux_text name)
{
    return map_get(&table->schema->names, table, NULL, name);
}

bool builder_refuse(builder *build, const schema_key *key, const cfgmux_node *node, const char *why)
{
    error_list_add(&build->result, AT_NAME, node, "the key %s %s", key->quoted, why);
    return false;
}

void *builder_take(builder *build, size_t size)
{
    void *memory = arena_zeroed(&build->schema->pool, size);
    error_list_check_memory(&build->result, memory);
    return memory;
}

/* The data is NULL if memory ran out. */
static cfgmux_text keep(builder *build, cfgmux_text text)
{
    text.data = arena_copy(&build->schema->pool, text);
    error_list_check_memory(&build->result, text.data);
    return text;
}

key_table *builder_table(builder *build)
{
    key_table *table = builder_take(build, sizeof *table);
    if (table) {
        table->schema = build->schema;
        table->id = build->schema->table_count++;
    }
    return table;
}

schema_key *builder_key(builder *build, key_table *table, cfgmux_text name,
                        const cfgmux_node *origin)
{
    cfgmux_schema *schema = build->schema;
    schema_key *key = builder_take(build, sizeof *key);
    const char *quoted = keep(build, text_from(quote_name(name).text)).data;
    name = keep(build, name);
    if (!key || !quoted || !name.data)
        return NULL;
    key->name = name;
    key->quoted = quoted;
    key->id = schema->key_count++;
    key->origin = origin;
    *(schema->root ? &schema->last_made->next_made : &schema->root) = key;
    schema->last_made = key;
    if (!table)
        return key;
    *(table->first ? &table->last->next : &table->first) = key;
    table->last = key;
    if (name.length > table->longest_name)
        table->longest_name = name.length;
    const bool listed = map_put(&schema->names, table, NULL, name, key);
    return error_list_check_memory(&build->result, listed) ? key : NULL;
}

key_table *builder_members(builder *build, schema_key *key)
{
    if (!key->members)
        key->members = builder_table(build);
    return key->members;
}

schema_key *builder_each(builder *build, key_table *table, const cfgmux_node *origin)
{
    if (table && !table->each && (table->each = builder_key(build, NULL, TEXT("*"), origin))) {
        table->each->is_each = true;
        *(table->first ? &table->last->next : &table->first) = table->each;
        table->last = table->each;
    }
    return table ? table->each : NULL;
}

schema_key *builder_tag(builder *build, schema_key *key, const cfgmux_node *origin)
{
    if (!key->tag) {
        key->tag = builder_key(build, NULL, TEXT("@tag"), origin);
        if (key->tag)
            key->tag->required = true;
    }
    return key->tag;
}

schema_key *builder_text(builder *build, schema_key *key)
{
    if (!key->text) {
        key->text = builder_key(build, NULL, TEXT("@text"), key->origin);
        if (key->text)
            key->text->is.type = CFGMUX_TYPE_STRING;
    }
    return key->text;
}

given *builder_give(builder *build, given_list *list, cfgmux_text text, const cfgmux_node *origin)
{
    given *item = builder_take(build, sizeof *item);
    text = keep(build, text);
    if (!item || !text.data)
        return NULL;
    item->text = text;
    item->origin = origin;
    *(list->first ? &list->last->next : &list->first) = item;
    list->last = item;
    list->count++;
    return item;
}

static const char *find_root_section(const cfgmux_options *options)
{
    for (const cfgmux_format *const *format = options_formats(options); *format; format++) {
        if ((*format)->spelling && (*format)->spelling->root_section)
            return (*format)->spelling->root_section;
    }
    return NULL;
}

bool builder_open(builder *build, const cfgmux_options *options)
{
    error_list_open(&build->result, options);
    arena pool = {.memory = build->result.options->pool.memory};
    cfgmux_schema *schema = build->schema = arena_zeroed(&pool, sizeof *schema);
    if (!schema)
        return error_list_check_memory(&build->result, false);
    schema->pool = pool;
    schema->names.memory = pool.memory;
    const char *section = find_root_section(build->result.options);
    if (section)
        schema->root_section = keep(build, text_from(section)).data;
    if (!builder_key(build, NULL, TEXT(""), NULL))
        return false;
    schema->root->is.type = CFGMUX_TYPE_GROUP;
    schema->root->quoted = "the document";
    return build->result.status == CFGMUX_OK;
}

cfgmux_status builder_close(builder *build, cfgmux_schema **schema, cfgmux_report *report)
{
    if (!error_list_is_final(&build->result))
        builder_finish(build);
    const cfgmux_status status = error_list_close(&build->result, report);
    if (status == CFGMUX_OK)
        *schema = build->schema;
    else
        cfgmux_schema_free(build->schema);
    return status;
}

void cfgmux_schema_free(cfgmux_schema *schema)
{
    if (!schema)
        return;
    for (schema_key *key = schema->root; key; key = key->next_made)
        constraint_free_grammar(key);
    map_free(&schema->names);
    arena_free(&schema->pool);
}
