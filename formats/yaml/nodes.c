/* Handing scalars, aliases, keys and collections to the library, each with its properties. */
#include "parser.h"

/* ---- Aliases --------------------------------------------------------------------------------- */

static bool alias_has_no_properties(const yaml_parser *p, const yaml_properties *properties)
{
    return !yaml_has_properties(properties) ||
           yaml_fail(p, properties->anchor ? properties->anchor : properties->tag,
                     "found an anchor or a tag on an alias, which has those of its value", NULL);
}

static bool add_alias(const yaml_parser *p, const yaml_node *node, const char *at)
{
    const cfgmux_token alias = yaml_anchor_token(at);
    return alias_has_no_properties(p, &node->properties) &&
           cfgmux_read_alias(p->reader, node->name, &alias);
}

static bool alias_as_key(const yaml_parser *p, cfgmux_token *name)
{
    const cfgmux_token alias = yaml_anchor_token(name->start);
    const cfgmux_node *value = cfgmux_read_find_anchor(p->reader, &alias);
    if (!value)
        return false;
    if (cfgmux_kind_of(value) >= CFGMUX_LIST)
        return yaml_refuse_key(p, alias.start, cfgmux_kind_of(value));
    name->text = cfgmux_text_of(value);
    if (!name->text.data)
        name->text.data = "";
    return true;
}

/* ---- Scalars --------------------------------------------------------------------------------- */

static bool resolve(const yaml_parser *p, cfgmux_token *token, const char *tag)
{
    if (tag)
        return yaml_resolve_tagged(p, token, tag);
    return token->style != CFGMUX_BARE || yaml_resolve(p, token);
}

/* An alias of a key gives what the key would be as a value. */
static bool anchor_key(const yaml_parser *p, const yaml_key *key, const yaml_properties *properties)
{
    const cfgmux_token anchor = yaml_anchor_token(properties->anchor);
    cfgmux_token value = key->name;
    return (key->merges || resolve(p, &value, properties->tag)) &&
           cfgmux_read_anchor(p->reader, &anchor, &value);
}

bool yaml_complete_key(yaml_parser *p, yaml_key *key, const yaml_properties *properties)
{
    cfgmux_token *name = &key->name;
    if (yaml_is_alias(name))
        return alias_has_no_properties(p, properties) && alias_as_key(p, name);
    if (!name->text.data && !yaml_decode(p, name))
        return false;
    const yaml_tag tag = yaml_identify_tag(p, properties->tag);
    key->merges = name->text.length == strlen("<<") && CFGMUX_AT(name->text.data, "<<") &&
                  (tag == YAML_MERGE_TAG || (tag == YAML_NO_TAG && name->style == CFGMUX_BARE));
    if (tag == YAML_FOREIGN_TAG)
        cfgmux_read_say(p->reader, CFGMUX_WARNING, properties->tag,
                        "found a tag on a key; only the key's text is read");
    if (properties->anchor && !anchor_key(p, key, properties))
        return false;
    if (properties->anchor)
        name->start = properties->anchor;
    if (properties->tag && properties->tag < name->start)
        name->start = properties->tag;
    return true;
}

bool yaml_add(yaml_parser *p, const yaml_node *node, cfgmux_token *token)
{
    if (node->key) {
        node->key->name = *token;
        return yaml_make_key(p, node->key, &node->properties);
    }
    if (p->comments && p->comments < token->end && !yaml_report_comments(p))
        return false;
    if (!CFGMUX_LIKELY(token->text.data)) {
        if (yaml_is_alias(token))
            return add_alias(p, node, token->start);
        if (!yaml_decode(p, token))
            return false;
    }
    return resolve(p, token, node->properties.tag) &&
           cfgmux_read_scalar(p->reader, node->name, token) &&
           (!yaml_has_properties(&node->properties) ||
            yaml_report_properties(p, &node->properties));
}

bool yaml_add_empty(yaml_parser *p, const yaml_node *node, const char *at)
{
    cfgmux_token token = cfgmux_bare_token(at, at, CFGMUX_STRING);
    return yaml_add(p, node, &token);
}

/* ---- Collections ----------------------------------------------------------------------------- */

static bool tag_fits(const yaml_parser *p, const char *at, cfgmux_kind kind)
{
    const yaml_tag tag = yaml_identify_tag(p, at);
    if (tag <= YAML_FOREIGN_TAG || tag == (kind == CFGMUX_LIST ? YAML_SEQ_TAG : YAML_MAP_TAG))
        return true;
    return yaml_fail(p, at,
                     kind == CFGMUX_LIST ? "found a list, which does not fit this tag"
                                         : "found a mapping, which does not fit this tag",
                     NULL);
}

bool yaml_open(yaml_parser *p, const yaml_node *node, cfgmux_form form, const cfgmux_token *bracket,
               const char *at)
{
    if (node->key)
        return yaml_refuse_key(p, at, bracket->kind);
    if ((p->comments && p->comments < at && !yaml_report_comments(p)) ||
        !cfgmux_read_open_as(p->reader, form, node->name, NULL, bracket))
        return false;
    return !yaml_has_properties(&node->properties) ||
           (tag_fits(p, node->properties.tag, bracket->kind) &&
            yaml_report_properties(p, &node->properties));
}
