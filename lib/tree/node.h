/* The layout of a node, and how to read it.
 *
 * Most scalars are compact: 24 bytes, whose name and text are offsets into the parent's source and
 * whose next sibling is the next node in memory. Groups, lists and every scalar that does not fit
 * that mould keep a detail record with plain pointers. Use the accessors, which hide the
 * difference. */
#ifndef CFGMUX_TREE_NODE_H
#define CFGMUX_TREE_NODE_H

#include "base/arena.h"
#include "tree/format.h"
#include "tree/source.h"

enum {
    NODE_STYLE = 7, /* the bits that hold a cfgmux_style, or a container's cfgmux_form */
    NODE_DETAILED = 1 << 3,
    NODE_LAST = 1 << 4,          /* compact: it has no next sibling */
    NODE_REOPENED = 1 << 4,      /* group or list: it is written in several pieces */
    NODE_QUOTED_NAME = 1 << 5,   /* compact: a quote comes before its name */
    NODE_HAS_MERGE_KEY = 1 << 5, /* group */
    NODE_LINKED = 1 << 6,        /* group or list: every child has extra->previous */
    NODE_TAG = 1 << 6,           /* compact: it is its parent's tag */
    NODE_REMOVED = 1 << 7        /* no longer in the tree, though it still knows its parent */
};

/* What a reader has said of a value besides its text. */
typedef struct node_properties {
    cfgmux_text foreign_tag;
    cfgmux_text spelling;     /* of a scalar that an edit gave as its format writes it: 0xFF, 'a' */
    cfgmux_spell_fn *speller; /* that format's, if the spelling is a copy that is to be kept */
    cfgmux_text type_tag;     /* in the source; unless it is foreign, it gave it `tagged_kind` */
    cfgmux_text anchor;       /* its own; for a copy, the one that the alias names */

    /* For the copy that stands for an alias, or that a merge key brought: what it is a copy of. */
    const cfgmux_node *original;

    /* The anchored node that it came from. Unlike `original`, this passes to further copies. */
    const cfgmux_node *aliased;

    cfgmux_node *merge_key; /* of a group; no member, though the group is its parent */
    cfgmux_node *next_copy; /* see cfgmux_doc.copies */
    uint8_t tagged_kind;
    bool merged; /* a merge key brought it, so the text has no entry for it */
} node_properties;

/* What few nodes need. */
typedef struct node_extra {
    cfgmux_node *previous;
    cfgmux_node *free_text;   /* a string named "@text" whose parent is the group */
    cfgmux_node *first_group; /* where the editor last saw the closing run of groups start */
    struct member_index *_Atomic index;
    struct node_comments *comments;
    struct node_layout *layout;
    node_properties *properties;
    uint32_t slot;    /* where the index of a linked parent holds it */
    bool from_schema; /* a default that a schema put in, not something that the file says */
    bool secret;      /* see node_mark_secret */
} node_extra;

typedef struct node_detail {
    const source *source;
    const char *name; /* NULL for a root and a list's element */
    uint32_t name_length;
    uint32_t at; /* where the name starts, or else the value */
    cfgmux_node *next;
    node_extra *extra;
    union {
        struct {
            const char *text;
            uint32_t value_at;
            uint32_t value_end; /* 0 unless the value is still as its source spells it */
        };
        struct {
            cfgmux_node *first, *last;
            cfgmux_node *tag; /* named "@tag"; its parent is the group, but it is no member */
        };
    };
} node_detail;

struct cfgmux_node {
    /* Keeps the node's size a multiple of the arena's alignment on 32-bit targets. */
    _Alignas(ARENA_ALIGNMENT) cfgmux_node *parent;
    union {
        struct {
            uint32_t name_at, text_at;
        };
        node_detail *detail;
    };
    uint32_t length; /* of a scalar's text; the number of children of a group or list */
    union {
        uint16_t name_length; /* compact */
        uint16_t depth;       /* group or list: how many are around it */
    };
    uint8_t kind;
    uint8_t flags;
};

/* NOLINTBEGIN(bugprone-macro-parentheses): it declares `child` */
#define FOR_EACH_CHILD(child, container) \
    for (cfgmux_node *child = node_first(container); (child); (child) = node_next(child))
/* NOLINTEND(bugprone-macro-parentheses) */

static inline bool node_is_container(const cfgmux_node *node)
{
    return node->kind >= CFGMUX_LIST;
}

static inline bool kind_is_number(unsigned kind)
{
    return kind == CFGMUX_INT || kind == CFGMUX_REAL;
}

static inline bool node_is_detailed(const cfgmux_node *node)
{
    return node->flags & NODE_DETAILED;
}

/* CFGMUX_BARE for a group or list. */
static inline cfgmux_style node_style(const cfgmux_node *node)
{
    return node_is_container(node) ? CFGMUX_BARE : (cfgmux_style)(node->flags & NODE_STYLE);
}

/* For a group or list only. */
static inline cfgmux_form node_form(const cfgmux_node *node)
{
    return (cfgmux_form)(node->flags & NODE_STYLE);
}

static inline bool node_has_unset_variable(const cfgmux_node *node)
{
    return style_is_variable(node_style(node));
}

static inline const source *node_source(const cfgmux_node *node)
{
    return (node_is_detailed(node) ? node : node->parent)->detail->source;
}

static inline cfgmux_doc *node_doc(const cfgmux_node *node)
{
    return node_source(node)->doc;
}

/* The data is NULL for a root and a list's element. */
static inline cfgmux_text node_name(const cfgmux_node *node)
{
    if (node_is_detailed(node))
        return (cfgmux_text){node->detail->name, node->detail->name_length};
    if (node->flags & NODE_TAG)
        return (cfgmux_text){"@tag", 4};
    if (node->parent->kind == CFGMUX_LIST)
        return (cfgmux_text){NULL, 0};
    return (cfgmux_text){node_source(node)->text + node->name_at, node->name_length};
}

/* For scalars only. The byte after the text can be read. */
static inline cfgmux_text node_text(const cfgmux_node *node)
{
    if (node_is_detailed(node))
        return (cfgmux_text){node->detail->text, node->length};
    return (cfgmux_text){node_source(node)->text + node->text_at, node->length};
}

static inline cfgmux_node *node_first(const cfgmux_node *node)
{
    return node_is_container(node) ? node->detail->first : NULL;
}

static inline cfgmux_node *node_next(const cfgmux_node *node)
{
    if (node_is_detailed(node))
        return node->detail->next;
    return node->flags & NODE_LAST ? NULL : (cfgmux_node *)node + 1;
}

/* NULL if it has none. */
static inline node_extra *node_extra_of(const cfgmux_node *node)
{
    return node_is_detailed(node) ? node->detail->extra : NULL;
}

/* NULL if it has none. */
static inline node_properties *node_properties_of(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return extra ? extra->properties : NULL;
}

static inline bool node_is_merged(const cfgmux_node *node)
{
    return node_properties_of(node) && node_properties_of(node)->merged;
}

static inline const cfgmux_node *node_aliased(const cfgmux_node *node)
{
    return node_properties_of(node) ? node_properties_of(node)->aliased : NULL;
}

static inline bool node_is_default(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return extra && extra->from_schema;
}

/* A group's tag and free-form text proper. Unlike cfgmux_tag, these ignore members. */
static inline cfgmux_node *node_own_tag(const cfgmux_node *node)
{
    return node->kind == CFGMUX_GROUP ? node->detail->tag : NULL;
}

static inline cfgmux_node *node_own_text(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return extra ? extra->free_text : NULL;
}

/* Where a scalar's value starts, its quote included; where a group or list starts. */
static inline uint32_t node_value_offset(const cfgmux_node *node)
{
    if (node_is_detailed(node))
        return node_is_container(node) ? node->detail->at : node->detail->value_at;
    return node->text_at - (node_style(node) != CFGMUX_BARE);
}

/* Where the name starts, or else the value. */
static inline uint32_t node_offset(const cfgmux_node *node)
{
    if (node_is_detailed(node))
        return node->detail->at;
    if (node->parent->kind == CFGMUX_LIST || node->flags & NODE_TAG)
        return node_value_offset(node);
    return node->name_at - ((node->flags & NODE_QUOTED_NAME) != 0);
}

/* The format that a node was read in, or else that of the document which it was added to. It may be
 * NULL. */
const cfgmux_format *node_format(const cfgmux_node *node);

/* How the names of a group's members compare: CFGMUX_FOLD_ flags. */
static inline unsigned node_folding(const cfgmux_node *group)
{
    const cfgmux_format *format = group->detail->source->format;
    if (!format && !(format = node_format(group)))
        return 0;
    return group->parent ? format->inner_folding : format->top_folding;
}

/* The node after `node` in a depth-first walk below `top`, or NULL. It needs no stack. */
cfgmux_node *node_walk(const cfgmux_node *top, const cfgmux_node *node);

/* Whether it is `top`, or lies inside that. */
bool node_is_within(const cfgmux_node *node, const cfgmux_node *top);

/* Whether it is a schema's default, or lies inside one. */
bool node_is_within_default(const cfgmux_node *node);

/* Whether two trees have the same names, kinds, texts, tags and order. */
bool node_equal(const cfgmux_node *a, const cfgmux_node *b);

#endif
