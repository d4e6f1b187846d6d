/* Lists in [ ] and mappings in { }: the second half of chapter 7. */
#include "parser.h"

typedef struct flow {
    yaml_parser *p;
    ptrdiff_t n;
    const char *opened;
} flow;

/* What stands where a node may, but for a collection. */
typedef struct content {
    cfgmux_token token; /* empty if there is none */
    bool is_collection;
} content;

static const yaml_node bare_element = {.name = NULL};

static char closer(const flow *f)
{
    return *f->opened == '[' ? ']' : '}';
}

CFGMUX_RARE const char *refuse_in_flow(const flow *f, const char *at, const char *expected,
                                       const char *hint)
{
    yaml_expected(f->p, at, expected, hint);
    if (f->opened < f->p->line)
        cfgmux_read_say(f->p->reader, CFGMUX_NOTE, f->opened, "it was opened here");
    return NULL;
}

/* Checks the line that skipping has led to. Most programs let a closing bracket line up with its
 * key, and so real files have that. */
static const char *within(const flow *f, const char *at)
{
    const yaml_parser *p = f->p;
    if (!at || p->indent > f->n || p->line < f->opened ||
        (!p->strict && (*at == ']' || *at == '}')))
        return at;
    if (p->indent >= 0 && p->line[p->indent] == '\t')
        return yaml_refuse_tab(p, p->line + p->indent);
    return refuse_in_flow(f, at, *f->opened == '[' ? "']'" : "'}'",
                          p->indent < 0 ? NULL
                                        : "lines inside brackets are indented more than their key");
}

CFGMUX_INLINE const char *space(const flow *f, const char *at)
{
    at += *at == ' ';
    if (CFGMUX_LIKELY(*at > '#' || *at == '"'))
        return at;
    const char *line = f->p->line;
    at = yaml_skip_space(f->p, at);
    return f->p->line == line ? at : within(f, at);
}

static bool is_flow_indicator(const char *at, char mark)
{
    return *at == mark && !yaml_is_plain_safe(at[1], true);
}

static bool ends_entry(const char *at)
{
    return *at == ',' || *at == ']' || *at == '}';
}

/* Reads a node's properties, and its content if that is a scalar or an alias. `at` is where the
 * node would start, and `after` the end of the token before. Returns the next token. */
static const char *scan_node(const flow *f, const char *at, const char *after,
                             yaml_properties *properties, content *found)
{
    while (at && yaml_starts_property(*at))
        at = (after = yaml_property(f->p, at, properties)) ? space(f, after) : NULL;
    if (!at)
        return NULL;
    found->token = cfgmux_bare_token(after, after, CFGMUX_STRING);
    found->is_collection = *at == '[' || *at == '{';
    if (found->is_collection || ends_entry(at) || is_flow_indicator(at, ':'))
        return at;
    if (!(at = yaml_flow_scalar(f->p, at, f->n, true, &found->token, "a value")))
        return NULL;
    if (ends_entry(at) || *at == ':')
        return at;
    if (!yaml_is_plain(&found->token))
        return space(f, at);
    at = yaml_plain_lines(f->p, f->n, true, &found->token);
    return f->p->line < found->token.end ? at : within(f, at);
}

/* The same, and adds all but a collection. Kept apart, its token takes no stack in deep nesting. */
CFGMUX_APART const char *leaf(const flow *f, const char *at, const char *after, yaml_node *node,
                              bool *is_collection)
{
    content found;
    if (!at || !(at = scan_node(f, at, after, &node->properties, &found)))
        return NULL;
    *is_collection = found.is_collection;
    return found.is_collection || yaml_add(f->p, node, &found.token) ? at : NULL;
}

CFGMUX_INLINE const char *collection(const flow *f, const char *at, const yaml_node *node)
{
    return (at = yaml_flow_collection(f->p, at, f->n, node)) ? space(f, at) : NULL;
}

CFGMUX_INLINE const char *flow_node(const flow *f, const char *at, const char *after,
                                    yaml_node *node)
{
    bool is_collection;
    at = leaf(f, at, after, node, &is_collection);
    return at && is_collection ? collection(f, at, node) : at;
}

/* After a quoted key, the value may follow the colon at once. */
static bool is_colon(const char *at, const cfgmux_token *key)
{
    return *at == ':' && (key->style != CFGMUX_BARE || is_flow_indicator(at, ':'));
}

/* Reads what follows a key: a colon and a value, or nothing. */
CFGMUX_INLINE const char *pair_value(const flow *f, const char *at, const yaml_key *key)
{
    yaml_node value = {.name = &key->name};
    if (is_colon(at, &key->name))
        at = flow_node(f, space(f, at + 1), at + 1, &value);
    else if (!yaml_add_empty(f->p, &value, key->name.end))
        return NULL;
    return at && (!key->merges || cfgmux_read_merge_key(f->p->reader)) ? at : NULL;
}

CFGMUX_APART const char *pair_key(const flow *f, const char *start, yaml_key *key)
{
    const bool is_explicit = is_flow_indicator(start, '?');
    const char *at = flow_node(f, is_explicit ? space(f, start + 1) : start, start + is_explicit,
                               &(yaml_node){.key = key});
    key->name.start = start;
    return at;
}

CFGMUX_APART const char *pair(const flow *f, const char *at)
{
    yaml_key key;
    return (at = pair_key(f, at, &key)) ? pair_value(f, at, &key) : NULL;
}

/* In a list, one pair is a mapping without braces. Its key may have been scanned already. */
CFGMUX_APART const char *single_pair(const flow *f, const char *start, const char *at,
                                     const yaml_properties *properties, const cfgmux_token *name)
{
    const cfgmux_token bracket = cfgmux_bare_token(start, start, CFGMUX_GROUP);
    if (!yaml_open(f->p, &bare_element, CFGMUX_INDENTED, &bracket, start))
        return NULL;
    if (name) {
        yaml_key key = {.name = *name};
        at = yaml_make_key(f->p, &key, properties) ? pair_value(f, at, &key) : NULL;
    } else {
        at = pair(f, at);
    }
    return at && cfgmux_read_close(f->p->reader, at, at) ? at : NULL;
}

/* Only once it has been read can a collection be seen to be a key. */
CFGMUX_INLINE const char *inner_collection(const flow *f, const char *at, const yaml_node *node)
{
    const char *end = collection(f, at, node);
    if (end && *end == ':')
        return yaml_refuse_key(f->p, at, *at == '[' ? CFGMUX_LIST : CFGMUX_GROUP);
    return end;
}

CFGMUX_APART const char *element(const flow *f, const char *start)
{
    if (is_flow_indicator(start, '?'))
        return single_pair(f, start, start, NULL, NULL);
    yaml_node node = {.name = NULL};
    content found;
    const char *at = scan_node(f, start, start, &node.properties, &found);
    if (!at)
        return NULL;
    if (!found.is_collection && is_colon(at, &found.token))
        return yaml_fits_implicit_key(f->p, start, at)
                   ? single_pair(f, start, at, &node.properties, &found.token)
                   : NULL;
    if (!found.is_collection)
        return yaml_add(f->p, &node, &found.token) ? at : NULL;
    return inner_collection(f, at, &node);
}

static const char *separator(const flow *f, const char *at)
{
    if (*at == ',')
        return space(f, at + 1);
    if (*at == closer(f))
        return at;
    return refuse_in_flow(f, at, *f->opened == '[' ? "',' or ']'" : "',' or '}'",
                          *at == '#' ? "a comment needs a blank before it"
                          : CFGMUX_IN(*at, YAML_FLOW_INDICATORS)
                              ? "text with brackets needs quotes here"
                              : "is a comma missing before it?");
}

CFGMUX_APART bool open_bracket(yaml_parser *p, const char *at, const yaml_node *node)
{
    const cfgmux_token open =
        cfgmux_bare_token(at, at + 1, *at == '[' ? CFGMUX_LIST : CFGMUX_GROUP);
    return yaml_open(p, node, CFGMUX_BRACKETED, &open, at);
}

const char *yaml_flow_collection(yaml_parser *p, const char *at, ptrdiff_t n, const yaml_node *node)
{
    const flow f = {p, n, at};
    const bool is_list = *at == '[';
    if (!open_bracket(p, at, node))
        return NULL;
    for (at = space(&f, at + 1); at && *at != closer(&f); at = at ? separator(&f, at) : NULL) {
        if (ends_entry(at))
            return refuse_in_flow(&f, at, is_list ? "a value or ']'" : "a key or '}'", NULL);
        if (is_list && (*at == '[' || *at == '{'))
            at = inner_collection(&f, at, &bare_element);
        else
            at = is_list ? element(&f, at) : pair(&f, at);
    }
    return at && yaml_close(p, at, at + 1) ? at + 1 : NULL;
}
