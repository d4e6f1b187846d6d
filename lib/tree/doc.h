/* A document: one arena that holds itself, its sources and its nodes. */
#ifndef CFGMUX_TREE_DOC_H
#define CFGMUX_TREE_DOC_H

#include "base/arena.h"
#include "base/buffer.h"
#include "base/map.h"
#include "os/mutex.h"
#include "tree/source.h"

/* What the choice of a document's format rests on. */
typedef enum format_basis {
    BASIS_OPTION,
    BASIS_HEADER,
    BASIS_NAME,
    BASIS_EXTENSION,
    BASIS_CONTENT,  /* this one and those after it are guesses */
    BASIS_COMMENTS, /* the entries that are commented out in a text which has no others */
    BASIS_NOTHING
} format_basis;

struct cfgmux_doc {
    arena pool;
    arena edits; /* the texts that edits give, apart so that those replaced can be dropped */
    cfgmux_node *root;
    source main;   /* the first of the sources; without a name or format if nothing was read */
    source *blank; /* see doc_blank_source */
    struct string_table *strings; /* these two are built on demand */
    struct member_index *indexes;
    cfgmux_doc *adopted, *last_adopted; /* documents whose nodes have moved here */
    os_mutex lock;       /* readers hold it to take from `pool` and to add to those */
    cfgmux_node *copies; /* the aliases and the groups with merge keys, in the order of the text */
    struct setting *format_options; /* of the load, like `strict`, if it kept the layout */
    const char *foreign; /* what the text looks like, if that is a syntax that no format is for */
    struct map *secret_names;  /* those that schemas mark; under the lock */
    struct map *string_arrays; /* those of cfgmux_get_strings; under the lock too */
    struct {
        buffer records;
        size_t depth;       /* how often it is open */
    } journal;              /* see journal.h */
    uint32_t max_expansion; /* of the load, like `strict` */
    uint16_t max_depth;
    uint8_t basis; /* a format_basis */
    bool strict;
    bool inherits;     /* paths look in enclosing groups */
    bool keep_layout;  /* loaded with CFGMUX_KEEP_LAYOUT */
    bool hides_values; /* loaded with CFGMUX_NO_EXCERPTS */
    bool has_foreign_tags;
    bool has_linked_names;     /* a name has an anchor, or is an alias */
    bool has_joined_layer;     /* it was merged with a document whose format joins names */
    bool has_deferred_entries; /* see layout/deferred.h */
    bool is_open_to_edits;     /* new texts go in `edits` */
    bool edited;               /* a program has changed it since it was loaded */
    bool is_fragile;           /* an edit has met text that any later one may disturb */
    bool was_saved;            /* the bytes that its files hold may not be those that were read */
    bool reshaped;             /* a schema has moved or renamed nodes */
    bool merged;               /* it no longer stands for the text of `main` */
};

/* A document with no root yet, whose first chunk has `room` bytes to spare. NULL if memory ran
 * out. */
cfgmux_doc *doc_new(const allocator *memory, size_t max_depth, size_t room);

/* The source of nodes that were read from no text. NULL if memory ran out. */
source *doc_blank_source(cfgmux_doc *doc);

/* Whether it was read from a text that has only comments and blanks. */
bool doc_is_empty(const cfgmux_doc *doc);

/* Makes `doc` the owner of `other`, so that nodes can move from that tree to this one. */
void doc_adopt(cfgmux_doc *doc, cfgmux_doc *other);

/* `text`, which belongs to the document, with a NUL after it. NULL if memory ran out. Safe from
 * many threads. */
const char *doc_terminate(cfgmux_doc *doc, cfgmux_text text);

#endif
