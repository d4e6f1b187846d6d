/* What the parts of the reader share. Each file has one chapter of the YAML 1.2.2 specification.
 *
 * A function reads one production and returns its end, or NULL after an error. As there, `n` is the
 * indent of the block around it, and -1 for a document's root. */
#ifndef CFGMUX_YAML_PARSER_H
#define CFGMUX_YAML_PARSER_H

#include "characters.h"

#include <cfgmux/token.h>

#include <stddef.h>

enum {
    /* These keep the time and memory for tags linear. */
    YAML_MOST_HANDLES = 32,
    YAML_LONGEST_PREFIX = 256
};

/* What a %TAG directive says. */
typedef struct yaml_handle {
    cfgmux_text name, prefix;
} yaml_handle;

typedef struct yaml_parser {
    cfgmux_reader *reader;
    const char *text;
    const char *line;       /* the start of the current line */
    ptrdiff_t indent;       /* its spaces; -1 if it ends the document */
    const char *comments;   /* the first of those that were skipped and not yet reported */
    const char *last_entry; /* of the block that was closed last */
    bool strict;
    bool old_schema; /* values are read as in YAML 1.1 */
    size_t handle_count;
    yaml_handle *handles;
} yaml_parser;

/* Where a node's anchor and tag start; NULL for none. */
typedef struct yaml_properties {
    const char *anchor, *tag;
} yaml_properties;

typedef struct yaml_key {
    cfgmux_token name;
    bool merges; /* it is << */
} yaml_key;

/* What is known of a node before its content. */
typedef struct yaml_node {
    const cfgmux_token *name; /* of the member whose value it is */
    yaml_key *key;            /* if it is a key: where it goes, instead of into the tree */
    yaml_properties properties;
} yaml_node;

/* ---- errors.c: each returns NULL. ---- */

/* "Found this, expected that". `hint` may be NULL, and gives way to one about a template. */
const char *yaml_expected(const yaml_parser *p, const char *at, const char *expected,
                          const char *hint);

/* The same with a whole message. */
const char *yaml_fail(const yaml_parser *p, const char *at, const char *message, const char *hint);

const char *yaml_refuse_key(const yaml_parser *p, const char *at, cfgmux_kind kind);
const char *yaml_refuse_tab(const yaml_parser *p, const char *at);
const char *yaml_refuse_control(const yaml_parser *p, const char *at);

/* The line of `at` has an indent that the block with the latest entry `entry` cannot take. */
const char *yaml_refuse_indent(const yaml_parser *p, const char *at, const char *entry);

/* Nothing that starts at `at` is a node. */
const char *yaml_refuse_start(const yaml_parser *p, const char *at, const char *expected);

/* The text at `at` follows a complete value, which starts at `value`, on that value's last line. */
const char *yaml_refuse_rest(const yaml_parser *p, const char *at, const char *value);

/* No colon follows `key`. */
const char *yaml_refuse_lone_key(const yaml_parser *p, const cfgmux_token *key);

/* ---- space.c ---- */

/* Steps over blanks, comments and line ends, and sets `line` and `indent`. The comments wait to be
 * reported, since an empty value may have to come before them. */
const char *yaml_skip_lines(yaml_parser *p, const char *at);

/* The same, for `at` at the start of a line. */
const char *yaml_enter_line(yaml_parser *p, const char *at);

/* The same for any `at`, but quicker where the next line has text. */
CFGMUX_INLINE const char *yaml_skip_space(yaml_parser *p, const char *at)
{
    if (*at == '\n') {
        const char *text = yaml_skip_spaces(at + 1);
        if (CFGMUX_LIKELY(*text > '.' && *text < '\177') || CFGMUX_AT(text, "- ")) {
            p->line = at + 1;
            p->indent = text - p->line;
            return text;
        }
    }
    return yaml_skip_lines(p, at);
}

bool yaml_report_comments(yaml_parser *p);

/* Whether the text has only characters that may stand outside quotes. If not, it says so. */
bool yaml_is_printable(const yaml_parser *p, const char *at, const char *end);

/* ---- properties.c ---- */

CFGMUX_INLINE bool yaml_starts_property(char byte)
{
    return byte == '&' || byte == '!';
}

CFGMUX_INLINE bool yaml_has_properties(const yaml_properties *properties)
{
    return properties->anchor || properties->tag;
}

/* Reads one anchor or tag, and adds it to `properties`. */
const char *yaml_property(const yaml_parser *p, const char *at, yaml_properties *properties);

/* The anchor or alias at `at`, whose text lacks the indicator. */
cfgmux_token yaml_anchor_token(const char *at);

/* The end of the characters of a URI. */
const char *yaml_skip_uri(const char *at);

/* The end of the tag handle at `at`: "!", "!!" or "!name!". */
const char *yaml_skip_handle(const char *at);

typedef enum yaml_tag {
    YAML_NO_TAG,
    YAML_NON_SPECIFIC_TAG, /* ! */
    YAML_FOREIGN_TAG,
    YAML_NULL_TAG,
    YAML_BOOL_TAG,
    YAML_INT_TAG,
    YAML_FLOAT_TAG,
    YAML_STR_TAG,
    YAML_SEQ_TAG,
    YAML_MAP_TAG,
    YAML_MERGE_TAG
} yaml_tag;

/* What the tag at `at`, which may be NULL, stands for. */
yaml_tag yaml_identify_tag(const yaml_parser *p, const char *at);

/* Reports the properties of the value that was just added or opened. */
bool yaml_report_properties(const yaml_parser *p, const yaml_properties *properties);

/* ---- nodes.c: handing nodes to the library ---- */

/* Adds a scalar or an alias as yaml_flow_scalar gives it, or makes it the node's key. */
bool yaml_add(yaml_parser *p, const yaml_node *node, cfgmux_token *token);

/* The same for a node without content, whose place is `at`. */
bool yaml_add_empty(yaml_parser *p, const yaml_node *node, const char *at);

/* Completes a key whose name is as yaml_flow_scalar gave it. */
bool yaml_complete_key(yaml_parser *p, yaml_key *key, const yaml_properties *properties);

CFGMUX_INLINE bool yaml_make_key(yaml_parser *p, yaml_key *key, const yaml_properties *properties)
{
    const bool ordinary = key->name.text.data && key->name.text.length != strlen("<<") &&
                          !yaml_has_properties(properties);
    key->merges = false;
    return CFGMUX_LIKELY(ordinary) || yaml_complete_key(p, key, properties);
}

/* Opens a collection whose first token is at `at`. */
bool yaml_open(yaml_parser *p, const yaml_node *node, cfgmux_form form, const cfgmux_token *bracket,
               const char *at);

CFGMUX_INLINE bool yaml_close(yaml_parser *p, const char *start, const char *end)
{
    return (!p->comments || yaml_report_comments(p)) && cfgmux_read_close(p->reader, start, end);
}

/* ---- values.c ---- */

/* Gives a plain scalar its kind and its canonical text. */
bool yaml_resolve(const yaml_parser *p, cfgmux_token *token);

/* The same for a scalar with a tag. */
bool yaml_resolve_tagged(const yaml_parser *p, cfgmux_token *token, const char *tag);

/* ---- flow_scalars.c ---- */

/* The end of a plain scalar's text on the line of `at`, but for blanks. */
CFGMUX_INLINE const char *yaml_plain_line_end(const char *at, bool in_flow)
{
    for (const char *start = at;; at++) {
        at = in_flow ? CFGMUX_FIND(at, "\0\37::##" YAML_FLOW_INDICATORS)
                     : CFGMUX_FIND(at, "\0\37::##");
        const bool goes_on = *at == ':'   ? yaml_is_plain_safe(at[1], in_flow)
                             : *at == '#' ? !yaml_is_white(at[-1])
                                          : *at == '\t';
        if (CFGMUX_LIKELY(!goes_on))
            return cfgmux_trim_blanks(start, at);
    }
}

/* Finds an alias, a quoted scalar or the first line of a plain one. The token's text is NULL if it
 * has yet to be decoded, and for an alias. `expected` is for the error if none of them is there. */
const char *yaml_flow_scalar(yaml_parser *p, const char *at, ptrdiff_t n, bool in_flow,
                             cfgmux_token *token, const char *expected);

/* Extends a plain scalar over its further lines. Returns what follows it after any space. */
const char *yaml_plain_lines(yaml_parser *p, ptrdiff_t n, bool in_flow, cfgmux_token *token);

/* Fills in the text that yaml_flow_scalar left out. */
bool yaml_decode(const yaml_parser *p, cfgmux_token *token);

CFGMUX_INLINE bool yaml_is_alias(const cfgmux_token *token)
{
    return !token->text.data && token->end > token->start && *token->start == '*';
}

CFGMUX_INLINE bool yaml_is_plain(const cfgmux_token *token)
{
    return token->style == CFGMUX_BARE && !yaml_is_alias(token);
}

/* Whether a key without '?' may run from `start` to `colon`. If not, it says why. */
bool yaml_fits_implicit_key(const yaml_parser *p, const char *start, const char *colon);

/* ---- flow.c, block_scalars.c and block.c ---- */

const char *yaml_flow_collection(yaml_parser *p, const char *at, ptrdiff_t n,
                                 const yaml_node *node);

/* Returns the start of the first line that is no part of the scalar. */
const char *yaml_block_scalar(yaml_parser *p, const char *at, ptrdiff_t n, cfgmux_token *token);

/* Reads a document's root, which follows the "---" that ends at `at` if `marked`, and else starts
 * at `at`. Returns the first text after it. */
const char *yaml_root(yaml_parser *p, const char *at, bool marked);

#endif
