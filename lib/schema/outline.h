/* A document as its schema sees it: one item for each value and block, the same in every format.
 *
 * Lists, dotted names, "@tag" members, inheritance and defaults are all resolved here, so that
 * checking, completing a document, binding and callbacks know nothing of them. */
#ifndef CFGMUX_SCHEMA_OUTLINE_H
#define CFGMUX_SCHEMA_OUTLINE_H

#include "schema/constraint.h"
#include "tree/node.h"

typedef enum item_source {
    FROM_NODE,          /* `node` is the value or the block */
    FROM_NAME,          /* a part of the name of `node` says it: a block, or the tag `text` */
    FROM_NUMBERS,       /* a vector whose numbers stand apart, each in an item below it */
    FROM_OUTER_NODE,    /* `node` is inherited */
    FROM_DEFAULT,       /* `text` is a default, or this is an implied group */
    FROM_OUTER_DEFAULT, /* `text` is the default of an enclosing group */
    FOR_INNER_GROUPS, /* `node` is only there to be inherited, and `key` is that of an inheritor */
    NOT_A_BLOCK       /* `node` is no block and does not stand for one; it is not looked into */
} item_source;

typedef struct outline_item {
    const schema_key *key;
    cfgmux_node *node;
    cfgmux_text name; /* its key's, or else the free one that it has */
    cfgmux_text text;
    struct outline_item *parent, *next;
    struct outline_item *twin; /* the next item of the same key in this block */
    struct outline_block *below;
    char *slot;     /* while binding: its element of an array */
    uint32_t place; /* among its twins */
    item_source source;
} outline_item;

/* What only blocks, and vectors from numbers, need. */
typedef struct outline_block {
    outline_item *first, *last, *tag;
    cfgmux_text label; /* the tag that a dotted name gives */
    size_t depth;
    char *object; /* while binding: the struct, and its size */
    size_t size;
    void *user; /* for its callbacks */
} outline_block;

/* What a block holds of one key. It is good only while `block` is the one being looked at. */
typedef struct key_use {
    const outline_item *block;
    outline_item *first, *last;
} key_use;

typedef enum outline_use {
    FOR_CHECKING,
    FOR_DELIVERY, /* an unset variable is a fault */
    FOR_RESHAPING /* nothing is a fault */
} outline_use;

typedef struct outline {
    error_list result;
    const cfgmux_schema *schema;
    arena pool;
    map memo;
    outline_item *root;
    key_use *uses;  /* by the id of a key */
    size_t *visits; /* by the id of a table: the last search that entered it */
    size_t searches;
    size_t inherited; /* bytes so far */
    outline_use use;
    bool inherits;
} outline;

/* Builds and checks the outline of `group`; work->result.status says how it went. Always call
 * outline_close, which returns that status. */
void outline_open(outline *work, const cfgmux_node *group, const cfgmux_schema *schema,
                  const cfgmux_options *options, outline_use use);
cfgmux_status outline_close(outline *work, cfgmux_report *report);

/* The item after this one in a depth-first walk, which does not enter vectors; NULL at the end. */
outline_item *outline_walk(const outline_item *item);

/* The value of an item that is no block. */
reading outline_read(const outline_item *item);

/* The nearest node that can give the item a position. */
const cfgmux_node *outline_origin(const outline_item *item);

/* ---- For outline.c, gather.c and inherit.c --------------------------------------------------- */

/* Appends an item to `parent`. NULL if the error list has ended. */
outline_item *outline_add(outline *work, outline_item *parent, const schema_key *key,
                          item_source from, const cfgmux_node *node);

/* Appends an item to a block's list of them. */
void outline_append(outline_block *list, outline_item *item);

/* Adds items for all that the block's own node holds. */
void gather_block(outline *work, outline_item *block);

/* Adds items for `node` as the value or values of `key`, which is no block. */
void gather_values(outline *work, outline_item *block, const schema_key *key, item_source from,
                   const cfgmux_node *node);

/* Gives the block what it inherits for `key`, or else the defaults. False if there is nothing. */
bool inherit_or_default(outline *work, outline_item *block, const schema_key *key);

/* A key of that name in some block inside `block`, which could inherit it; or NULL. */
const schema_key *inherit_find_inheritor(outline *work, const schema_key *block, cfgmux_text name);

#endif
