/* Indented lists and mappings: the second half of chapter 8.
 *
 * Here a function returns the first text after its production, which is on a later line. */
#include "parser.h"

/* What may start where a node is expected. */
enum {
    COMPACT = 1 << 0,    /* a list or mapping, on this very line: - a: 1 */
    FLUSH_LIST = 1 << 1, /* a list that is indented no more than the mapping around it */
};

/* The properties and the scalar that a line has where a key may be. */
typedef struct candidate {
    const char *start;
    yaml_properties properties;
    yaml_key key;
} candidate;

static const char *block_node(yaml_parser *p, const char *after, ptrdiff_t n, unsigned allowed,
                              yaml_node *node);

/* ---- Collections ----------------------------------------------------------------------------- */

/* Opens a collection whose first entry is at `at`. Only spaces may give that its column. */
static bool open_block(yaml_parser *p, const yaml_node *node, cfgmux_kind kind, const char *after,
                       const char *at)
{
    for (const char *blank = at; blank - p->line > p->indent && cfgmux_is_blank(*--blank);) {
        if (*blank == '\t')
            return yaml_refuse_tab(p, blank);
    }
    const cfgmux_token bracket = cfgmux_bare_token(after, after, kind);
    return yaml_open(p, node, CFGMUX_INDENTED, &bracket, at);
}

/* Closes a collection in `column` whose last entry is `entry`, before the text at `at`. */
static const char *close_block(yaml_parser *p, const char *at, ptrdiff_t column, const char *entry)
{
    if (!at)
        return NULL;
    if (p->indent >= column && at != p->line + column)
        return yaml_refuse_indent(p, at, entry);
    p->last_entry = entry;
    return yaml_close(p, at, at) ? at : NULL;
}

CFGMUX_INLINE bool is_in_column(const yaml_parser *p, const char *at, ptrdiff_t column)
{
    return at && p->indent == column && at - p->line == column;
}

static const char *sequence(yaml_parser *p, const char *at, const char *after, ptrdiff_t n,
                            const yaml_node *node)
{
    const ptrdiff_t column = at - p->line;
    if (!open_block(p, node, CFGMUX_LIST, after, at))
        return NULL;
    const char *entry;
    do {
        entry = at;
        cfgmux_read_entry_start(p->reader, entry);
        at = block_node(p, entry + 1, column, COMPACT, &(yaml_node){.name = NULL});
    } while (is_in_column(p, at, column) && yaml_is_indicator(at, '-'));

    if (is_in_column(p, at, column) && column > n) {
        yaml_expected(p, at, "'- ' and the list's next element, or less indent",
                      *at == '-' ? "put a blank after the dash" : NULL);
        cfgmux_read_say(p->reader, CFGMUX_NOTE, entry, "the element before it is here");
        return NULL;
    }
    return close_block(p, at, column, entry);
}

/* Reads the properties at `at` that share its line, and returns what follows them. */
static const char *line_properties(const yaml_parser *p, const char *at,
                                   yaml_properties *properties)
{
    while (at && yaml_starts_property(*at))
        at = (at = yaml_property(p, at, properties)) ? cfgmux_skip_blanks(at) : NULL;
    return at;
}

/* Reads the scalar at `at`, which is empty before a colon. Returns what follows it on its line. */
CFGMUX_INLINE const char *scan_scalar(yaml_parser *p, const char *at, ptrdiff_t n,
                                      cfgmux_token *token, const char *expected)
{
    if (CFGMUX_LIKELY(CFGMUX_IN(*at, "az.9AZ") && !p->strict))
        *token = cfgmux_bare_token(at, yaml_plain_line_end(at, false), CFGMUX_STRING);
    else if (yaml_is_indicator(at, ':'))
        *token = cfgmux_bare_token(at, at, CFGMUX_STRING);
    else if (!yaml_flow_scalar(p, at, n, false, token, expected))
        return NULL;
    return cfgmux_skip_blanks(token->end);
}

/* Reads the value after the colon at `at`. */
CFGMUX_INLINE const char *member_value(yaml_parser *p, const char *at, ptrdiff_t column,
                                       unsigned allowed, const yaml_key *key)
{
    at = block_node(p, at + 1, column, allowed, &(yaml_node){.name = &key->name});
    return at && (!key->merges || cfgmux_read_merge_key(p->reader)) ? at : NULL;
}

static const char *explicit_entry(yaml_parser *p, const char *start, ptrdiff_t column,
                                  yaml_key *key)
{
    yaml_node node = {.key = key};
    const char *at = block_node(p, start + 1, column, COMPACT | FLUSH_LIST, &node);
    if (!at)
        return NULL;
    key->name.start = start;
    if (is_in_column(p, at, column) && yaml_is_indicator(at, ':'))
        return member_value(p, at, column, COMPACT | FLUSH_LIST, key);
    node = (yaml_node){.name = &key->name};
    return yaml_add_empty(p, &node, key->name.end) ? at : NULL;
}

/* Reads an entry whose key has been scanned, from the colon at `at` on. */
CFGMUX_INLINE const char *implicit_entry(yaml_parser *p, const char *at, ptrdiff_t column,
                                         candidate *found)
{
    if (((found->start < p->line || p->strict) && !yaml_fits_implicit_key(p, found->start, at)) ||
        !yaml_make_key(p, &found->key, &found->properties))
        return NULL;
    return member_value(p, at, column, FLUSH_LIST, &found->key);
}

CFGMUX_INLINE const char *mapping_entry(yaml_parser *p, const char *at, ptrdiff_t column,
                                        candidate *found)
{
    if (yaml_is_indicator(at, '?'))
        return explicit_entry(p, at, column, &found->key);
    found->start = at;
    found->properties = (yaml_properties){NULL, NULL};
    if (yaml_starts_property(*at) && !(at = line_properties(p, at, &found->properties)))
        return NULL;
    if (*at == '[' || *at == '{')
        return yaml_refuse_key(p, at, *at == '[' ? CFGMUX_LIST : CFGMUX_GROUP);
    if (!(at = scan_scalar(p, at, column, &found->key.name, "a key")))
        return NULL;
    if (!yaml_is_indicator(at, ':'))
        return yaml_refuse_lone_key(p, &found->key.name);
    return implicit_entry(p, at, column, found);
}

/* `at` is the first entry's '?', or else the colon after the key in `found`. That then holds each
 * later key, to spare the stack. */
static const char *mapping(yaml_parser *p, const char *at, const char *after, candidate *found,
                           const yaml_node *node)
{
    const char *entry = found->start;
    const ptrdiff_t column = entry - p->line;
    if (!open_block(p, node, CFGMUX_GROUP, after, entry))
        return NULL;
    at = *at == ':' ? implicit_entry(p, at, column, found)
                    : explicit_entry(p, at, column, &found->key);
    while (is_in_column(p, at, column)) {
        entry = at;
        at = mapping_entry(p, entry, column, found);
    }
    return close_block(p, at, column, entry);
}

/* ---- Nodes ----------------------------------------------------------------------------------- */

/* Only a comment may follow a value that runs from `start` to `end`. `at` is the next text. */
CFGMUX_INLINE const char *line_after(const yaml_parser *p, const char *at, const char *start,
                                     const char *end)
{
    return CFGMUX_LIKELY(!at || p->line >= end) ? at : yaml_refuse_rest(p, at, start);
}

/* Adds the properties of one line to those of the lines before. */
static bool join_properties(const yaml_parser *p, yaml_properties *all, const yaml_properties *more)
{
    return (!more->anchor || yaml_property(p, more->anchor, all)) &&
           (!more->tag || yaml_property(p, more->tag, all));
}

static const char *block_scalar(yaml_parser *p, const char *at, ptrdiff_t n, const yaml_node *node)
{
    cfgmux_token token;
    const char *next = yaml_block_scalar(p, at, n, &token);
    return next && yaml_add(p, node, &token) ? yaml_enter_line(p, next) : NULL;
}

/* Properties on the line of a key would be the key's own, so they clash only if it is none. */
static const char *flow_collection(yaml_parser *p, const char *at, ptrdiff_t n, yaml_node *node,
                                   const yaml_properties *on_line)
{
    yaml_properties *all = &node->properties;
    const bool clash = (all->anchor && on_line->anchor) || (all->tag && on_line->tag);
    const char *end =
        clash || join_properties(p, all, on_line) ? yaml_flow_collection(p, at, n, node) : NULL;
    if (end && yaml_is_indicator(cfgmux_skip_blanks(end), ':'))
        return yaml_refuse_key(p, at, *at == '[' ? CFGMUX_LIST : CFGMUX_GROUP);
    if (!end || (clash && !join_properties(p, all, on_line)))
        return NULL;
    return line_after(p, yaml_skip_space(p, end), at, end);
}

/* Reads a node whose first scalar may turn out to be a key, if it is `compact`. */
CFGMUX_INLINE const char *scalar_or_mapping(yaml_parser *p, const char *at, const char *after,
                                            ptrdiff_t n, bool compact, yaml_node *node,
                                            candidate *found)
{
    cfgmux_token *token = &found->key.name;
    if (!(at = scan_scalar(p, at, n, token, "a value")))
        return NULL;
    if (yaml_is_indicator(at, ':'))
        return compact && found->start >= p->line ? mapping(p, at, after, found, node)
                                                  : yaml_refuse_rest(p, at, token->start);
    if (yaml_has_properties(&found->properties) &&
        !join_properties(p, &node->properties, &found->properties))
        return NULL;
    at = yaml_is_plain(token) ? yaml_plain_lines(p, n, false, token) : yaml_skip_space(p, at);
    at = line_after(p, at, token->start, token->end);
    return at && yaml_add(p, node, token) ? at : NULL;
}

/* Reads the content at `at`. The token before it and its line's properties ends at `after`. */
CFGMUX_INLINE const char *content(yaml_parser *p, const char *at, const char *after, ptrdiff_t n,
                                  bool compact, yaml_node *node, candidate *found)
{
    if (compact && at == found->start && yaml_is_indicator(at, '-'))
        return sequence(p, at, after, n, node);
    if (compact && at == found->start && yaml_is_indicator(at, '?'))
        return mapping(p, at, after, found, node);
    if (*at == '[' || *at == '{')
        return flow_collection(p, at, n, node, &found->properties);
    if (*at != '|' && *at != '>')
        return scalar_or_mapping(p, at, after, n, compact, node, found);
    return join_properties(p, &node->properties, &found->properties) ? block_scalar(p, at, n, node)
                                                                     : NULL;
}

/* Reads the node that follows the token that ends at `after`. */
static const char *block_node(yaml_parser *p, const char *after, ptrdiff_t n, unsigned allowed,
                              yaml_node *node)
{
    for (;;) {
        const char *at = cfgmux_skip_blanks(after);
        if (cfgmux_ends_line(*at) || *at == '#') {
            if (!(at = yaml_skip_space(p, at)))
                return NULL;
            const bool is_flush =
                allowed & FLUSH_LIST && is_in_column(p, at, n) && yaml_is_indicator(at, '-');
            if (p->indent <= n && !is_flush)
                return yaml_add_empty(p, node, after) ? at : NULL;
            allowed |= COMPACT;
        }
        candidate found;
        found.start = at;
        found.properties = (yaml_properties){NULL, NULL};
        if (CFGMUX_LIKELY(!yaml_starts_property(*at)) ||
            ((at = line_properties(p, at, &found.properties)) && !cfgmux_ends_line(*at) &&
             *at != '#'))
            return content(p, at, after, n, allowed & COMPACT, node, &found);
        if (!at || !join_properties(p, &node->properties, &found.properties))
            return NULL;
        after = cfgmux_trim_blanks(found.start, at);
    }
}

const char *yaml_root(yaml_parser *p, const char *at, bool marked)
{
    return block_node(p, at, -1, marked ? 0 : COMPACT, &(yaml_node){.name = NULL});
}
