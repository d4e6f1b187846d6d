/* How a document was written: for each source, a tree of entries in the order of the text.
 *
 * Unlike the tree of nodes, it has comments, include lines and values that a later one overrides.
 * An edit only marks entries, and never changes its shape. It is kept only under
 * CFGMUX_KEEP_LAYOUT. */
#ifndef CFGMUX_LAYOUT_LAYOUT_H
#define CFGMUX_LAYOUT_LAYOUT_H

#include "tree/node.h"

/* Offsets into a source. A part that is missing has an empty span. */
typedef struct span {
    uint32_t start, end;
} span;

typedef enum entry_kind {
    ENTRY_FILE, /* all of a source */
    ENTRY_SCALAR,
    ENTRY_CONTAINER,
    ENTRY_TEXT,
    ENTRY_COMMENT,
    ENTRY_INCLUDE,
    ENTRY_DIRECTIVE /* other text that stays as it is, such as a merge key */
} entry_kind;

/* A name that an entry's own name or header passes through: the a in a.b = 1, and in [a.b]. */
typedef struct name_prefix {
    const struct name_prefix *outer;
    const cfgmux_node *node;
    span name;
} name_prefix;

/* The first and last entries that pass through a group, or that are its header. */
typedef struct pieces {
    const struct node_layout *first_key, *last_key, *first_header, *last_header;
} pieces;

typedef struct node_layout {
    struct node_layout *parent, *previous, *next, *first, *last;
    const source *source;

    /* What it stands for. For a comment, the owner; for a file, the group that it fills. */
    cfgmux_node *node;

    union {
        struct {
            /* In the entry that a node points to: the first that stands for that node, and the
             * last that is not overridden. */
            struct node_layout *earliest, *latest;
        };
        cfgmux_text comment;
        struct node_layout *link; /* from an include line to its file, and back */
    };

    const name_prefix *prefix; /* the innermost */
    pieces *pieces;            /* in the entry that a node points to; NULL if it has none */

    uint32_t start;    /* of all of it, with any mark or keyword before the name */
    uint32_t own_name; /* where the part of `name` starts that a rename replaces */
    span name;         /* with the dotted parts before it */
    span tag;          /* or else the value's anchor and type tag */
    span value;        /* a scalar, an opening bracket or header, a comment, or an include line */
    span close;
    span separator;        /* or terminator; comments may stand before it */
    uint32_t deferred_end; /* where its children end, if they have no entries yet; see deferred.h */
    uint8_t kind;
    uint8_t style;      /* of a scalar as written */
    uint8_t name_style; /* likewise */
    uint8_t form;       /* of a container or a file: a cfgmux_form */
    uint8_t place;      /* of a comment: a cfgmux_comment_place */
    bool named : 1;
    bool has_properties : 1; /* see `tag` */
    bool list : 1;
    bool overridden : 1;     /* another of its name counts, and stands for `node` */
    bool shares_keyword : 1; /* with the entries before it, as a and b do in: export a=1 b=2 */

    /* What a program has done to its node. */
    bool changed; /* given it a new value or free-form text */
    bool retagged, renamed, moved;
} entry;

typedef struct source_layout {
    entry file;
    /* While the source is read. */
    entry *open;
    const name_prefix *next_prefix;
    uint32_t next_start; /* counts from 1, and 0 is none */
} source_layout;

/* The tree builder calls these in the order of the text. Each returns false if memory ran out. */
bool layout_scalar(source *from, cfgmux_node *node, const cfgmux_token *name,
                   const cfgmux_token *value);
bool layout_open(source *from, cfgmux_node *node, cfgmux_form form, const cfgmux_token *name,
                 const cfgmux_token *tag, const cfgmux_token *bracket);
bool layout_close(source *from, cfgmux_node *node, const char *start, const char *end);
bool layout_text(source *from, cfgmux_node *group, const cfgmux_token *text);
bool layout_comment(source *from, cfgmux_node *open, const cfgmux_token *comment);
bool layout_include(source *from, cfgmux_node *open, const cfgmux_token *directive,
                    source *included);
bool layout_directive(source *from, cfgmux_node *open, const cfgmux_token *directive);
bool layout_start(source *from, const char *at);
bool layout_separator(source *from, const char *start, const char *end);
bool layout_finish(cfgmux_doc *doc);

/* These do nothing for a node that has no entry. */
void layout_property(const cfgmux_node *node, const cfgmux_token *property);
void layout_merge_key(const cfgmux_node *key);
void layout_supersede(cfgmux_node *kept, const cfgmux_node *dropped, bool overridden);

/* NULL for a node that is not in the text. */
static inline entry *entry_of(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return extra ? extra->layout : NULL;
}

static inline bool span_is_empty(span part)
{
    return part.start == part.end;
}

static inline cfgmux_text span_text(const source *from, span part)
{
    return (cfgmux_text){from->text + part.start, part.end - part.start};
}

/* Whether it stands for a member, an element or an explicit root. */
static inline bool entry_is_value(const entry *item)
{
    return item->kind == ENTRY_SCALAR || item->kind == ENTRY_CONTAINER;
}

/* Whether it is a container with a closing bracket. */
static inline bool entry_is_bracketed(const entry *item)
{
    return !span_is_empty(item->close);
}

/* Whether it is a group of one member that does without brackets in a list that has them. */
static inline bool entry_is_bare_pair(const entry *item)
{
    return item->form == CFGMUX_INDENTED && item->parent && entry_is_bracketed(item->parent);
}

static inline bool entry_has_text(const entry *item)
{
    return item->last && item->last->kind == ENTRY_TEXT;
}

/* Whether it is a group that lasts until the next header. It may lack a header of its own. */
static inline bool entry_is_section(const entry *item)
{
    return item->kind == ENTRY_CONTAINER && item->form == CFGMUX_HEADER;
}

/* Whether it is only a part of another entry's name. It is then no child of its parent. */
static inline bool entry_is_prefix(const entry *item)
{
    return item->form == CFGMUX_DOTTED || item->form == CFGMUX_IMPLIED;
}

/* Whether it is a section with no header, and whether a node was first written as one. */
bool entry_lacks_header(const entry *item);
bool section_lacks_header(const cfgmux_node *node);

/* The file that is the whole body of a group, or NULL. */
entry *entry_body_file(const entry *item);

/* Where it ends, less its separator. */
uint32_t entry_end(const entry *item);

/* The nearest siblings that are no comments, starting with `item` itself; NULL if none is left. */
const entry *skip_comments(const entry *item);
const entry *skip_comments_back(const entry *item);

/* The entry after `item` in a depth-first walk of its source, or NULL. */
entry *entry_walk(const entry *item);

void entry_append(entry *parent, entry *item);

#endif
