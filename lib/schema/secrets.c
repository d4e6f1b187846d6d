#include "schema/secrets.h"

#include "schema/model.h"
#include "tree/doc.h"
#include "tree/markers.h"
#include "tree/secret.h"

/* A tag or a listing's text has no name in a file, so its block stands for it. */
static bool has_secret_part(const schema_key *key)
{
    return (key->tag && key->tag->secret) || (key->text && key->text->secret);
}

/* Free names are not known beforehand, so the nearest named group stands for them. A table may hold
 * itself, which is why the steps are counted. */
static bool has_secret_free_names(const cfgmux_schema *schema, const schema_key *key)
{
    for (size_t i = 0; i < schema->key_count && key->members && key->members->each; i++) {
        key = key->members->each;
        if (key->secret || has_secret_part(key))
            return true;
    }
    return false;
}

static bool has_secret_name(const cfgmux_schema *schema, const schema_key *key)
{
    return (key->secret && !is_marker(key->name)) || has_secret_part(key) ||
           has_secret_free_names(schema, key);
}

static bool add_key_names(const cfgmux_schema *schema, cfgmux_doc *doc)
{
    for (const schema_key *key = schema->root; key; key = key->next_made) {
        if (has_secret_name(schema, key) && !doc_add_secret_name(doc, key->name))
            return false;
    }
    return true;
}

bool schema_share_secrets(const cfgmux_schema *schema, cfgmux_doc *doc)
{
    doc->hides_values |= has_secret_free_names(schema, schema->root);
    return add_key_names(schema, doc);
}

bool schema_mark_secrets(const cfgmux_schema *schema, const cfgmux_node *group)
{
    cfgmux_doc *doc = node_doc(group);
    const bool all = has_secret_free_names(schema, schema->root);
    for (const cfgmux_node *member = all ? cfgmux_first(group) : NULL; member;
         member = node_next(member)) {
        if (!doc_add_secret_name(doc, node_name(member)))
            return false;
    }
    return add_key_names(schema, doc);
}
