#include "schema/secrets.h"

#include "schema/model.h"
#include "tree/secret.h"

/* A tag or a listing's text has no name in a file, so its block stands for it. */
static bool has_secret_name(const schema_key *key)
{
    if ((key->tag && key->tag->secret) || (key->text && key->text->secret))
        return true;
    return key->secret && !text_equal(key->name, TEXT("@tag")) &&
           !text_equal(key->name, TEXT("@text"));
}

bool schema_share_secrets(const cfgmux_schema *schema, cfgmux_doc *doc)
{
    for (const schema_key *key = schema->root; key; key = key->younger) {
        if (has_secret_name(key) && !doc_add_secret_name(doc, key->name))
            return false;
    }
    return true;
}
