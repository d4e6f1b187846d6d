/* Checking that a schema's keys make sense, and deriving what they leave unsaid. */
#include "schema/constraint.h"

/* What the settings of a key imply when it names no type. */
static bool infer_type(builder *build, schema_key *key)
{
    if (key->typed || key->is.type != CFGMUX_TYPE_NONE)
        return true;
    if (!key->members && !key->words.first)
        return builder_refuse(build, key, key->origin, "has no 'type'");
    key->is.type = key->members ? CFGMUX_TYPE_GROUP : CFGMUX_TYPE_ENUM;
    return true;
}

static bool may_have_range(cfgmux_type type)
{
    return type >= CFGMUX_TYPE_INT && type <= CFGMUX_TYPE_DURATION;
}

static bool is_unfit_for_each(const schema_key *key)
{
    return key->is_each && (key->tag || key->defaults.first || key->is.type == CFGMUX_TYPE_LISTING);
}

/* Why the key's settings do not go with its type or with each other; NULL if they do. */
static const char *find_conflict(const schema_key *key)
{
    const cfgmux_type type = key->is.type;
    const bool block = key_is_block(key);
    if (type == CFGMUX_TYPE_ENUM && !key->words.first)
        return "is an enum, and needs 'values'";
    if (type != CFGMUX_TYPE_ENUM && key->words.first)
        return "has 'values', but is no enum";
    if (type != CFGMUX_TYPE_GROUP && key->members)
        return "has 'keys' or 'each' or is 'open', but is no group";
    if (is_unfit_for_each(key))
        return "describes free names, so it can have no 'tag' or 'default' and be no listing";
    if (!block && (key->tag || key->on_end))
        return "has a 'tag' or a callback for its end, but is no group or listing";
    if (type != CFGMUX_TYPE_LISTING && (key->text || key->on_line))
        return "has free-form text or a callback for lines, but is no listing";
    if (!may_have_range(type) && (key->min.first || key->max.first))
        return "has a 'min' or 'max', but is no int, real, size, bandwidth or duration";
    if (key->min.count > 1 || key->max.count > 1 || key->abnf.count > 1)
        return "has more than one 'min', 'max' or 'abnf'";
    if (key->abnf.first && (type == CFGMUX_TYPE_GROUP || type_is_vector(type)))
        return "has 'abnf', but is a group or vector";
    if (key->defaults.first && block)
        return "has a 'default', but is a group or listing";
    if (key->defaults.count > 1 && !key->many)
        return "has several defaults, but not 'many'";
    return NULL;
}

static const char *find_store_conflict(const schema_key *key)
{
    const field *name = &key->name_store, *value = &key->value_store;
    if ((name->size > 0 && (!key->is_each || name->owner_size != key->store.size ||
                            !field_suits(name, CFGMUX_TYPE_STRING))) ||
        (value->size > 0 &&
         (!key->is_each || value->owner_size != key->store.size || key_is_block(key))))
        return "stores a name or value, which must be a suitable field of the struct in the array "
               "of a CFGMUX_EACH";
    if (key->store.size == 0)
        return NULL;
    if (!field_suits(key_value_field(key), key->is.type))
        return "is stored in a field that does not suit its type";
    if ((key->many || key->is_each) && !key->store.is_array)
        return "has CFGMUX_MANY or is a CFGMUX_EACH, and needs CFGMUX_STORE_ARRAY";
    if (key->store.is_array && key->count.size != sizeof(size_t))
        return "is stored in an array whose count is no size_t";
    return NULL;
}

/* A listing's ABNF is about its text, and so is a field that is no struct. */
static bool finish_listing(builder *build, schema_key *key)
{
    const bool stores_text = !key->text && key->store.size > 0;
    schema_key *text = builder_text(build, key);
    if (!text)
        return false;
    if (text->is.type != CFGMUX_TYPE_STRING || text->many || text->defaults.first)
        return builder_refuse(build, key, key->origin,
                              "must have one string as its text, and no default");
    if (key->abnf.first)
        text->abnf = key->abnf;
    key->abnf = (given_list){0};
    if (stores_text && field_suits(&key->store, CFGMUX_TYPE_STRING)) {
        text->store = (field){0, key->store.size, key->store.size, key->store.holds, false};
        key->store.holds = CFGMUX_FIELD_OTHER_;
    }
    return error_list_check_memory(&build->result,
                                   map_put(&build->schema->names, NULL, NULL, key->name, key));
}

static bool finish_block(builder *build, schema_key *key)
{
    const schema_key *tag = key->tag;
    if (tag && (key_is_block(tag) || tag->members || tag->many || tag->defaults.first))
        return builder_refuse(build, key, tag->origin,
                              "must have one value as its tag, and no default");
    if (tag && tag->typed && tag->is.type == CFGMUX_TYPE_NONE)
        key->tag = NULL;
    return builder_members(build, key) &&
           (key->is.type != CFGMUX_TYPE_LISTING || finish_listing(build, key));
}

static bool tabulate_words(builder *build, schema_key *key)
{
    cfgmux_enum *words = builder_take(build, (key->words.count + 1) * sizeof *words);
    key->is.words = words;
    for (const given *word = key->words.first; words && word; word = word->next)
        *words++ = (cfgmux_enum){word->text.data, word->number};
    return words != NULL;
}

static bool check_given(builder *build, const schema_key *key, const given *item, const char *role)
{
    bool valid = true;
    for (; item; item = item->next) {
        reading read = reading_of_text(key, item->text, item->origin);
        read.role = role;
        valid = constraint_check(&build->result, key, &read) && valid;
    }
    return valid;
}

/* Bounds and words need only be of the key's type and fit its field. */
static bool check_bounds_and_words(builder *build, const schema_key *key)
{
    const schema_key plain = {.quoted = key->quoted, .is = key->is, .store = *key_value_field(key)};
    const bool min_is_valid = check_given(build, &plain, key->min.first, "min");
    if (!check_given(build, &plain, key->max.first, "max") || !min_is_valid)
        return false;
    if (!key->min.first || !key->max.first)
        return key->store.size == 0 || check_given(build, &plain, key->words.first, "word");
    return constraint_compare(key, key->min.first->text, key->max.first->text) <= 0 ||
           builder_refuse(build, key, key->min.first->origin, "has a 'min' above its 'max'");
}

static bool is_sound(builder *build, const schema_key *key, const char *conflict)
{
    return !conflict || builder_refuse(build, key, key->origin, conflict);
}

static void finish_key(builder *build, schema_key *key)
{
    if (!infer_type(build, key) || !is_sound(build, key, find_conflict(key)) ||
        (key_is_block(key) && !finish_block(build, key)) ||
        !is_sound(build, key, find_store_conflict(key)) ||
        (key->words.first && !tabulate_words(build, key)) || !check_bounds_and_words(build, key))
        return;
    if (key->abnf.first)
        constraint_load_grammar(&build->result, key);
    check_given(build, key, key->defaults.first, "default");
}

static bool stores_in_enclosing_struct(const schema_key *block)
{
    bool stores =
        (block->tag && block->tag->store.size > 0) || (block->text && block->text->store.size > 0);
    for (const schema_key *key = block->members->first; key && !stores; key = key->next)
        stores = key->store.size > 0 ||
                 (key_is_block(key) && !key->recursive && stores_in_enclosing_struct(key));
    return stores && block->store.size == 0;
}

/* Finds the implied groups. One that leads back to a table around it never is, so they end. */
static void survey(key_table *table)
{
    table->entered = true;
    for (schema_key *key = table->first; key; key = key->next) {
        key_table *inner = key->members;
        if (inner && !inner->entered)
            survey(inner);
        key->recursive = inner && !inner->surveyed;
        key->implied = inner && inner->surveyed && inner->has_default && !inner->has_required &&
                       !key->many && !key->is_each && !key->required && !key->tag &&
                       !key->store.is_array;
        table->has_default |= key->implied || key->defaults.first;
        table->has_required |= key->required && !key->defaults.first;
    }
    table->surveyed = true;
}

void builder_finish(builder *build)
{
    schema_key *root = build->schema->root;
    for (schema_key *key = root; key && !error_list_is_final(&build->result);
         key = key->next_made) {
        if (!key->damaged)
            finish_key(build, key);
    }
    if (!root || build->result.status != CFGMUX_OK)
        return;
    survey(root->members);
    for (const schema_key *key = root; key; key = key->next_made) {
        if (key->members && (key->many || key->is_each || key->recursive) &&
            stores_in_enclosing_struct(key))
            builder_refuse(build, key, NULL, "may repeat, so its block needs a struct of its own");
    }
}
