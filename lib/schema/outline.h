/* A document as its schema sees it: one entry for each value and block, the same in every format.
 *
 * Lists, dotted names, "@tag" members, inheritance and defaults are all resolved here, so that
 * checking, completing a document, binding and callbacks know nothing of them. */
#ifndef CFGMUX_SCHEMA_OUTLINE_H
#define CFGMUX_SCHEMA_OUTLINE_H

#include "schema/constraint.h"
#include "tree/node.h"

typedef enum entry_source {
    FROM_NODE,          /* `node` is the value or the block */
    FROM_NAME,          /* a part of the name of `node` says it: a block, or the tag `text` */
    FROM_NUMBERS,       /* a vector whose numbers stand apart, each in an entry below it */
    FROM_OUTER_NODE,    /* `node` is inherited */
    FROM_DEFAULT,       /* `text` is a default, or this is an implied group */
    FROM_OUTER_DEFAULT, /* `text` is the default of an enclosing group */
    FOR_INNER_GROUPS,   /* `node` is only there to be inherited, and `key` is that of an heir */
    NOT_A_BLOCK         /* `node` is no block and does not stand for one; it is not looked into */
} entry_source;

typedef struct entry {
    const schema_key *key;
    cfgmux_node *node;
    cfgmux_text text;
    struct entry *parent, *next;
    struct entry *twin; /* the next entry of the same key in this block */
    struct block_entry *below;
    char *slot;     /* while binding: its element of an array */
    uint32_t place; /* among its twins */
    entry_source source;
} entry;

/* What only blocks, and vectors from numbers, need. */
typedef struct block_entry {
    entry *first, *last, *tag;
    cfgmux_text label; /* the tag that a dotted name gives */
    size_t depth;
    char *object; /* while binding: the struct, and its size */
    size_t size;
    void *user; /* for its callbacks */
} block_entry;

/* What a block holds of one key. It is good only while `block` is the one being looked at. */
typedef struct key_use {
    const entry *block;
    entry *first, *last;
} key_use;

typedef enum outline_use {
    FOR_CHECKING,
    FOR_DELIVERY, /* an unset variable is a fault */
    FOR_RESHAPING /* nothing is a fault */
} outline_use;

typedef struct outline {
    verdict result;
    const cfgmux_schema *schema;
    arena pool;
    map memo;
    entry *root;
    key_use *uses;  /* by the id of a key */
    size_t *visits; /* by the id of a table: the last search that entered it */
    size_t searches;
    size_t inherited; /* bytes so far */
    outline_use use;
    bool inherits;
} outline;

/* Builds and checks the outline of `group`; plan->result.status says how it went. Always call
 * outline_close, which returns that status. */
void outline_open(outline *plan, const cfgmux_node *group, const cfgmux_schema *schema,
                  const cfgmux_options *options, outline_use use);
cfgmux_status outline_close(outline *plan, cfgmux_report *report);

/* The entry after this one in a depth-first walk, which does not enter vectors; NULL at the end. */
entry *outline_walk(const entry *item);

/* The value of an entry that is no block. */
reading outline_read(const entry *item);

/* The nearest node that can give the entry a position. */
const cfgmux_node *outline_origin(const entry *item);

/* ---- For outline.c, gather.c and inherit.c --------------------------------------------------- */

/* Appends an entry to `parent`. NULL if the verdict has ended. */
entry *outline_add(outline *plan, entry *parent, const schema_key *key, entry_source from,
                   const cfgmux_node *node);

/* Appends an entry to a block's list of them. */
void outline_append(block_entry *list, entry *item);

/* Adds entries for all that the block's own node holds. */
void gather_block(outline *plan, entry *block);

/* Adds entries for `node` as the value or values of `key`, which is no block. */
void gather_values(outline *plan, entry *block, const schema_key *key, entry_source from,
                   const cfgmux_node *node);

/* Gives the block what it inherits for `key`, or else the defaults. False if there is nothing. */
bool inherit_or_default(outline *plan, entry *block, const schema_key *key);

/* A key of that name in some block inside `block`, which could inherit it; or NULL. */
const schema_key *inherit_find_heir(outline *plan, const schema_key *block, cfgmux_text name);

#endif
