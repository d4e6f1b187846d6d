/* Reading a schema file into a schema. */
#include "schema/route.h"

#include "base/buffer.h"
#include "literal/cursor.h"
#include "schema/secrets.h"
#include "tree/node.h"

typedef enum setting_name {
    SET_TYPE,
    SET_KEYS,
    SET_EACH,
    SET_TAG,
    SET_VALUES,
    SET_DEFAULT,
    SET_MIN,
    SET_MAX,
    SET_ABNF,
    SET_REQUIRED,
    SET_MANY,
    SET_OPEN,
    SET_SECRET,
    SET_DESCRIPTION,
    SETTING_COUNT
} setting_name;

static const char setting_names[SETTING_COUNT][sizeof "description"] = {
    "type", "keys", "each",     "tag",  "values", "default", "min",
    "max",  "abnf", "required", "many", "open",   "secret",  "description"};

static void read_keys(builder *build, schema_key *block, const cfgmux_node *group);
static void read_key(builder *build, schema_key *key, const cfgmux_node *node);

static NOINLINE void mismatch(builder *build, schema_key *key, const cfgmux_node *node,
                              cfgmux_type type)
{
    key->damaged = true;
    if (error_list_admits(&build->result))
        value_complain(&build->result.found, CFGMUX_SCHEMA, node, value_describe(node).text,
                       &(value_type){type, NULL}, LITERAL_MISMATCH);
}

static void hint(builder *build, const char *text)
{
    report_attach(&build->result.found, NOWHERE, "%s", text);
}

static bool is_text(builder *build, schema_key *key, const cfgmux_node *node)
{
    const bool fits = !node_is_container(node) && node->kind != CFGMUX_NULL;
    if (!fits)
        mismatch(build, key, node, CFGMUX_TYPE_STRING);
    return fits;
}

/* A name without a value is true. */
static NOINLINE void read_flag(builder *build, schema_key *key, const cfgmux_node *node, bool *flag)
{
    if (node->kind == CFGMUX_NULL)
        *flag = true;
    else if (node_is_container(node) || literal_bool(cfgmux_text_of(node), flag) != LITERAL_OK)
        mismatch(build, key, node, CFGMUX_TYPE_BOOL);
}

static void read_open(builder *build, schema_key *key, const cfgmux_node *node)
{
    key_table *table = builder_members(build, key);
    if (table)
        read_flag(build, key, node, &table->open);
}

static NOINLINE void read_type(builder *build, schema_key *key, const cfgmux_node *node)
{
    if (!is_text(build, key, node))
        return;
    suggestion search = {.word = literal_trim(cfgmux_text_of(node))};
    for (cfgmux_type type = CFGMUX_TYPE_NONE; type <= CFGMUX_TYPE_DATETIME; type++) {
        if (text_equal(search.word, text_from(type_name(type)))) {
            if (key->typed)
                builder_refuse(build, key, node, "has two types");
            key->is.type = type;
            key->typed = true;
            return;
        }
        suggestion_offer(&search, text_from(type_name(type)));
    }
    key->damaged = true;
    const bool means_list = cfgmux_is_listed(search.word, "list,array");
    if (means_list)
        search.best = NO_TEXT;
    if (error_list_unknown(&build->result, AT_VALUE, node, "type", &search))
        hint(build,
             means_list
                 ? "for a list, give the type of its elements and many: true"
                 : "the types are none, string, bool, int, real, size, bandwidth, duration, "
                   "datetime, ipv4, ipv6, mac, vector, vec2, vec3, vec4, enum, group and listing");
}

static void read_given(builder *build, schema_key *key, given_list *list, const cfgmux_node *node)
{
    if (!is_text(build, key, node))
        return;
    const bool exact = list == &key->defaults || list == &key->abnf;
    given *item = builder_give(
        build, list, exact ? cfgmux_text_of(node) : literal_trim(cfgmux_text_of(node)), node);
    if (item)
        item->number = (int)(list->count - 1);
}

/* Adds the default "(1, 2)" that these numbers make. */
static void give_vector(builder *build, schema_key *key, const given *numbers,
                        const cfgmux_node *origin)
{
    buffer text = {.memory = build->schema->pool.memory};
    for (; numbers; numbers = numbers->next) {
        buffer_add_string(&text, text.length > 0 ? ", " : "(");
        buffer_add_string(&text, numbers->text.data);
    }
    buffer_add_string(&text, ")");
    if (error_list_check_memory(&build->result, !text.failed))
        builder_give(build, &key->defaults, buffer_text(&text), origin);
    buffer_free(&text);
}

static void read_vector(builder *build, schema_key *key, const cfgmux_node *list)
{
    given_list numbers = {0};
    FOR_EACH_CHILD (element, list)
        read_given(build, key, &numbers, element);
    give_vector(build, key, numbers.first, list);
}

static NOINLINE void read_several(builder *build, schema_key *key, given_list *list,
                                  const cfgmux_node *node)
{
    if (node->kind != CFGMUX_LIST) {
        read_given(build, key, list, node);
        return;
    }
    FOR_EACH_CHILD (element, node) {
        if (element->kind == CFGMUX_LIST && list == &key->defaults)
            read_vector(build, key, element);
        else
            read_given(build, key, list, element);
    }
}

/* "values.0" is the setting "values". SETTING_COUNT if there is no such setting. */
static NOINLINE setting_name find_setting(builder *build, schema_key *key, const cfgmux_node *node)
{
    suggestion search = {.word = cfgmux_name_of(node)};
    for (setting_name name = SET_TYPE; name < SETTING_COUNT; name++) {
        cfgmux_text rest = search.word;
        if (take_prefix(&rest, setting_names[name]) &&
            (rest.length == 0 || (take_byte(&rest, '.') && route_is_numbering(rest))))
            return name;
        suggestion_offer(&search, text_from(setting_names[name]));
    }
    key->damaged |= !key->typed;
    if (error_list_unknown(&build->result, AT_NAME, node, "setting", &search) && !search.best.data)
        hint(build, "a key has a type, keys, each, tag, values, default, min, max, abnf, required, "
                    "many, open, secret and description");
    return SETTING_COUNT;
}

static void read_each(builder *build, schema_key *block, const cfgmux_node *node)
{
    schema_key *each = builder_each(build, builder_members(build, block), node);
    if (each)
        each->depth = block->depth + 1;
    read_key(build, each, node);
}

static void read_setting(builder *build, schema_key *key, const cfgmux_node *node)
{
    switch (find_setting(build, key, node)) {
    case SET_TYPE:
        read_type(build, key, node);
        break;
    case SET_KEYS:
        read_keys(build, key, node);
        break;
    case SET_EACH:
        read_each(build, key, node);
        break;
    case SET_TAG:
        read_key(build, builder_tag(build, key, node), node);
        break;
    case SET_VALUES:
        read_several(build, key, &key->words, node);
        break;
    case SET_DEFAULT:
        read_several(build, key, &key->defaults, node);
        break;
    case SET_MIN:
        read_given(build, key, &key->min, node);
        break;
    case SET_MAX:
        read_given(build, key, &key->max, node);
        break;
    case SET_ABNF:
        read_given(build, key, &key->abnf, node);
        break;
    case SET_REQUIRED:
        read_flag(build, key, node, &key->required);
        break;
    case SET_MANY:
        read_flag(build, key, node, &key->many);
        break;
    case SET_SECRET:
        read_flag(build, key, node, &key->secret);
        break;
    case SET_OPEN:
        read_open(build, key, node);
        break;
    default:
        break;
    }
}

/* A key is described by its settings, or by the name of its type alone. */
static void read_key(builder *build, schema_key *key, const cfgmux_node *node)
{
    if (!key)
        return;
    if (node->kind != CFGMUX_GROUP) {
        read_type(build, key, node);
        return;
    }
    if (node_own_tag(node))
        read_type(build, key, node_own_tag(node));
    for (const cfgmux_node *member = node_first(node);
         member && !error_list_is_final(&build->result); member = node_next(member))
        read_setting(build, key, member);
}

static NOINLINE schema_key *key_named(builder *build, schema_key *block, cfgmux_text name,
                                      const cfgmux_node *origin)
{
    key_table *table = builder_members(build, block);
    if (!table)
        return NULL;
    if (block->depth >= build->result.options->limits[CFGMUX_MAX_DEPTH]) {
        error_list_limit(&build->result, origin, CFGMUX_MAX_DEPTH);
        return NULL;
    }
    schema_key *key = key_table_find(table, name);
    if (!key)
        key = builder_key(build, table, name, origin);
    if (key)
        key->depth = block->depth + 1;
    return key;
}

static bool take_suffix(cfgmux_text *text, cfgmux_text suffix)
{
    if (text->length < suffix.length)
        return false;
    const size_t start = text->length - suffix.length;
    if (!text_equal((cfgmux_text){text->data + start, suffix.length}, suffix))
        return false;
    text->length = start;
    return true;
}

/* Flat formats say "peer.keys.port" for a key inside another. Steps down to the block that the
 * last part of *name is in. */
static NOINLINE schema_key *descend(builder *build, schema_key *block, cfgmux_text *name,
                                    const cfgmux_node *origin)
{
    for (cfgmux_text rest = *name; block && rest.length > 0;) {
        const char *end = rest.data;
        if (take_prefix(&rest, ".keys.")) {
            block = key_named(build, block, text_between(name->data, end), origin);
            *name = rest;
        } else {
            take_bytes(&rest, 1);
        }
    }
    return block;
}

static void read_member(builder *build, schema_key *block, const cfgmux_node *member)
{
    cfgmux_text name = cfgmux_name_of(member);
    if (text_equal(name, TEXT("@open"))) {
        read_open(build, block, member);
        return;
    }
    if (text_equal(name, TEXT("@each"))) {
        read_each(build, block, member);
        return;
    }
    const bool is_section =
        member->kind == CFGMUX_GROUP && format_joins_names(node_source(member)->format);
    if (is_section)
        block = descend(build, block, &name, member);
    const bool lists_keys = is_section && take_suffix(&name, TEXT(".keys"));
    const bool is_tag = is_section && !lists_keys && take_suffix(&name, TEXT(".tag"));
    schema_key *key = block ? key_named(build, block, name, member) : NULL;
    if (key && is_tag)
        key = builder_tag(build, key, member);
    if (key && lists_keys)
        read_keys(build, key, member);
    else
        read_key(build, key, member);
}

static void read_keys(builder *build, schema_key *block, const cfgmux_node *group)
{
    if (group->kind != CFGMUX_GROUP) {
        mismatch(build, block, group, CFGMUX_TYPE_GROUP);
        return;
    }
    if (!builder_members(build, block))
        return;
    for (const cfgmux_node *member = node_first(group);
         member && !error_list_is_final(&build->result); member = node_next(member))
        read_member(build, block, member);
}

/* Only now is it known which keys are vectors, whose default [1, 2] is one value and not two. */
static void join_vector_default(builder *build, schema_key *key)
{
    const given *first = key->defaults.first;
    if (!type_is_vector(key->is.type) || key->defaults.count < 2 || strchr(first->text.data, '('))
        return;
    key->defaults = (given_list){0};
    give_vector(build, key, first, first->origin);
}

cfgmux_status cfgmux_schema_from(const cfgmux_node *description, const cfgmux_options *options,
                                 cfgmux_schema **schema, cfgmux_report *report)
{
    if (schema)
        *schema = NULL;
    if (!description || !schema)
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "no description, or no place for the schema");
    builder build;
    if (builder_open(&build, options)) {
        read_keys(&build, build.schema->root, description);
        for (schema_key *key = build.schema->root; key; key = key->next_made)
            join_vector_default(&build, key);
        /* A secret's default is a secret too. */
        error_list_check_memory(&build.result, schema_mark_secrets(build.schema, description));
    }
    return builder_close(&build, schema, report);
}

cfgmux_status cfgmux_schema_load_file(const char *path, const cfgmux_options *options,
                                      cfgmux_schema **schema, cfgmux_report *report)
{
    if (schema)
        *schema = NULL;
    cfgmux_options plain = *options_or_defaults(options);
    plain.schema = NULL;
    plain.flags &=
        ~(unsigned)(CFGMUX_KEEP_VARIABLES | CFGMUX_KEEP_LAYOUT | CFGMUX_DETECT_ONLY | CFGMUX_NEST);
    cfgmux_doc *doc = NULL;
    cfgmux_status status = cfgmux_load_file(path, &plain, &doc, report);
    if (status == CFGMUX_OK)
        status = cfgmux_schema_from(cfgmux_root(doc), &plain, schema, report);
    cfgmux_doc_free(doc);
    return status;
}
