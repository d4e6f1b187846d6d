/* What a schema holds. C tables (table.c) and files (describe.c) are both built into this. */
#ifndef CFGMUX_SCHEMA_MODEL_H
#define CFGMUX_SCHEMA_MODEL_H

#include "base/map.h"
#include "base/slice.h"
#include "query/get.h"
#include "schema/error_list.h"
#include "schema/field.h"
#include "schema/lookup.h"

/* A default, a bound, a word or some ABNF. Its text ends with NUL. */
typedef struct given {
    cfgmux_text text;
    int number;                /* of an enum's word */
    const cfgmux_node *origin; /* as for a key */
    struct given *next;
} given;

typedef struct given_list {
    given *first, *last;
    size_t count;
} given_list;

/* The keys of a block. Several keys may share one table, and a table may hold itself. */
typedef struct key_table {
    const cfgmux_schema *schema;
    schema_key *first, *last;
    schema_key *each; /* for the names that no other key has; it is named "*" */
    size_t id, longest_name;
    cfgmux_key_fn *on_end;
    bool open;
    bool entered, surveyed, has_default, has_required; /* see finish.c */
} key_table;

struct schema_key {
    cfgmux_text name;   /* ends with NUL */
    const char *quoted; /* the name, for messages */
    size_t id;
    value_type is;
    bool typed, required, many, secret;
    bool is_each;
    bool damaged;   /* a fault in its description has been reported */
    bool implied;   /* a group that counts as empty when it is absent, for its defaults' sake */
    bool recursive; /* it leads back to a table around it */
    given_list words, defaults, min, max, abnf;
    struct cfgmux_grammar *grammar;
    key_table *members;     /* every group and listing has one */
    schema_key *tag, *text; /* named "@tag" and "@text" */
    cfgmux_key_fn *on_key, *on_end, *on_line;
    field store, count;
    field name_store, value_store; /* in an element of the array of an "each" */
    const cfgmux_node *origin;     /* while a file is being read: where it says this */
    size_t depth;                  /* and how many keys are around it */
    schema_key *next, *next_made;  /* in its table, and in the whole schema */
};

struct cfgmux_schema {
    arena pool;
    map names;                /* keys by table and name, and listings by name alone */
    const char *root_section; /* the section that some format keeps the root's values in */
    schema_key *root, *last_made;
    size_t key_count, table_count;
};

/* The field that a value goes in. */
static inline const field *key_value_field(const schema_key *key)
{
    return key->value_store.size > 0 ? &key->value_store : &key->store;
}

static inline bool key_is_block(const schema_key *key)
{
    return key->is.type == CFGMUX_TYPE_GROUP || key->is.type == CFGMUX_TYPE_LISTING;
}

schema_key *key_table_find(const key_table *table, cfgmux_text name);

/* ---- Building -------------------------------------------------------------------------------
 * A call that returns NULL or false has ended the error list. */

typedef struct builder {
    cfgmux_schema *schema;
    error_list result;
} builder;

/* Starts a schema whose root has no table yet. Whatever it returns, call builder_close. */
bool builder_open(builder *build, const cfgmux_options *options);

/* Checks that the keys make sense, and then hands the schema over or frees it. */
cfgmux_status builder_close(builder *build, cfgmux_schema **schema, cfgmux_report *report);

void *builder_take(builder *build, size_t size);
key_table *builder_table(builder *build);

/* A key of `table`, or of none for NULL. */
schema_key *builder_key(builder *build, key_table *table, cfgmux_text name,
                        const cfgmux_node *origin);

/* Each gives that part of the key, which is made if need be. */
key_table *builder_members(builder *build, schema_key *key);
schema_key *builder_each(builder *build, key_table *table, const cfgmux_node *origin);
schema_key *builder_tag(builder *build, schema_key *key, const cfgmux_node *origin);
schema_key *builder_text(builder *build, schema_key *key);

given *builder_give(builder *build, given_list *list, cfgmux_text text, const cfgmux_node *origin);

/* Reports "the key NAME WHY" at `node`, which may be NULL, and returns false. */
bool builder_refuse(builder *build, const schema_key *key, const cfgmux_node *node,
                    const char *why);

/* The part of builder_close that checks the keys and derives what they leave unsaid. */
void builder_finish(builder *build);

#endif
