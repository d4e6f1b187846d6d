/* Reading a C keyword table into a schema. */
#include "schema/model.h"

static key_table *read_table(builder *build, const cfgmux_key *rows);

static bool read_type(builder *build, schema_key *key, const cfgmux_key *row)
{
    if (key->typed || row->detail < 0 || row->detail > CFGMUX_TYPE_DATETIME)
        return builder_refuse(build, key, NULL,
                              "has two types, or one that this version does not know");
    key->is.type = (cfgmux_type)row->detail;
    key->typed = true;
    for (const cfgmux_enum *word = row->words; word && word->word; word++) {
        given *copy = builder_give(build, &key->words, text_from(word->word), NULL);
        if (!copy)
            return false;
        copy->number = word->value;
    }
    if (row->keys)
        key->members = read_table(build, row->keys);
    return !row->keys || key->members;
}

static bool read_given(builder *build, schema_key *key, given_list *list, const char *text)
{
    if (!text)
        return builder_refuse(build, key, NULL, "has NULL for a value");
    return builder_give(build, list, text_from(text), NULL);
}

static field field_of(const cfgmux_key *row)
{
    return (field){row->offset, row->size, row->owner_size, row->detail,
                   row->row == CFGMUX_ROW_ARRAY_};
}

/* For the settings that take one row. */
static bool read_setting(builder *build, schema_key *key, const cfgmux_key *row)
{
    switch (row->row) {
    case CFGMUX_ROW_TYPE_:
        return read_type(build, key, row);
    case CFGMUX_ROW_DEFAULT_:
        return read_given(build, key, &key->defaults, row->text);
    case CFGMUX_ROW_MIN_:
        return read_given(build, key, &key->min, row->text);
    case CFGMUX_ROW_MAX_:
        return read_given(build, key, &key->max, row->text);
    case CFGMUX_ROW_ABNF_:
        return read_given(build, key, &key->abnf, row->text);
    case CFGMUX_ROW_REQUIRED_:
        key->required = row->detail != 0;
        return true;
    case CFGMUX_ROW_MANY_:
        key->many = true;
        return true;
    case CFGMUX_ROW_SECRET_:
        key->secret = true;
        return true;
    case CFGMUX_ROW_ON_KEY_:
        key->on_key = row->callback;
        return true;
    case CFGMUX_ROW_ON_END_:
        key->on_end = row->callback;
        return true;
    case CFGMUX_ROW_ON_LINE_:
        key->on_line = row->callback;
        return true;
    case CFGMUX_ROW_STORE_:
    case CFGMUX_ROW_ARRAY_:
        key->store = field_of(row);
        return true;
    case CFGMUX_ROW_NAME_:
        key->name_store = field_of(row);
        return true;
    case CFGMUX_ROW_VALUE_:
        key->value_store = field_of(row);
        return true;
    case CFGMUX_ROW_COUNT_:
        key->count = field_of(row);
        return true;
    default:
        return builder_refuse(build, key, NULL,
                              "has a setting that is out of place, or of a later version");
    }
}

/* Returns the row after the end of the settings, or NULL after a fault. */
static const cfgmux_key *read_settings(builder *build, schema_key *key, const cfgmux_key *row)
{
    if (!key)
        return NULL;
    while (row && row->row != CFGMUX_ROW_END_) {
        if (row->row == CFGMUX_ROW_TAG_)
            row = read_settings(build, builder_tag(build, key, NULL), row + 1);
        else if (row->row == CFGMUX_ROW_TEXT_)
            row = read_settings(build, builder_text(build, key), row + 1);
        else
            row = read_setting(build, key, row) ? row + 1 : NULL;
    }
    key->damaged = !row;
    return row ? row + 1 : NULL;
}

static const cfgmux_key *read_key(builder *build, key_table *table, const cfgmux_key *row)
{
    if (row->row != CFGMUX_ROW_KEY_ || !row->text) {
        error_list_add(&build->result, AT_NAME, NULL,
                       "a keyword table holds something that is no named key");
        return NULL;
    }
    const schema_key *twin = key_table_find(table, text_from(row->text));
    if (twin) {
        builder_refuse(build, twin, NULL, "is in its table twice");
        return NULL;
    }
    return read_settings(build, builder_key(build, table, text_from(row->text), NULL), row + 1);
}

/* Each table is read once, so one that refers to itself finds itself. */
static key_table *read_table(builder *build, const cfgmux_key *rows)
{
    map *names = &build->schema->names;
    key_table *table = map_get(names, NULL, rows, NO_TEXT);
    if (table)
        return table;
    table = builder_table(build);
    if (!table ||
        !error_list_check_memory(&build->result, map_put(names, NULL, rows, NO_TEXT, table)))
        return NULL;
    while (rows && rows->row != CFGMUX_ROW_END_) {
        if (rows->row == CFGMUX_ROW_ON_END_) {
            table->on_end = rows++->callback;
        } else if (rows->row == CFGMUX_ROW_OPEN_) {
            table->open = true;
            rows++;
        } else if (rows->row == CFGMUX_ROW_EACH_) {
            rows = read_settings(build, builder_each(build, table, NULL), rows + 1);
        } else {
            rows = read_key(build, table, rows);
        }
    }
    return rows ? table : NULL;
}

cfgmux_status cfgmux_schema_new(const cfgmux_key *keys, const cfgmux_options *options,
                                cfgmux_schema **schema, cfgmux_report *report)
{
    if (schema)
        *schema = NULL;
    if (!keys || !schema)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no table, or no place for the schema");
    builder build;
    if (builder_open(&build, options))
        build.schema->root->members = read_table(&build, keys);
    return builder_close(&build, schema, report);
}
