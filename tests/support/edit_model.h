/* A randomly laid out document in any built-in format, with a model of its tree that can follow
 * edits. */
#ifndef CFGMUX_TESTS_EDIT_MODEL_H
#define CFGMUX_TESTS_EDIT_MODEL_H

#include "support.h"

enum {
    DIALECT_COUNT = 18,
    MOST_ITEMS = 600,
    WORD_SIZE = 32,
    TEXT_SIZE = 1 << 15
};

typedef enum nesting {
    FLAT,
    SECTIONS,
    BLOCKS,
    OBJECTS, /* this and the next two have groups and lists as values */
    TABLES,
    OUTLINE
} nesting;

enum {
    NEEDS_GROUP = 1,  /* the root holds no values */
    TRAILING = 2,     /* a comment may follow a value */
    LINE_COMMAS = 4,  /* a line end is no separator */
    VALUES_FIRST = 8, /* they come before the groups */
    QUOTED_NAMES = 16,
    QUOTED_VALUES = 32
};

typedef struct dialect {
    const char *name;
    nesting nests;
    unsigned traits;
    const char *marker, *assign;
    const char *odd_open, *odd_close; /* around 7_, they spell v7_ as the writer would not */
    const char *separator;            /* within a line; NULL if entries cannot share one */
    const char *list_separator;       /* NULL if there are no lists */
    const char *header;
} dialect;

extern const dialect dialects[DIALECT_COUNT];

/* Item N starts with the name kNx and the value vN_. Item 0 is the root. */
typedef struct item {
    cfgmux_kind kind;
    size_t parent, first, next;
    char name[WORD_SIZE], value[WORD_SIZE];
    bool is_odd; /* it has the dialect's odd spelling */
    bool deleted;
} item;

typedef struct world {
    const dialect *format;
    random_source random;
    item items[MOST_ITEMS];
    size_t count, comments;
    const char *newline, *unit;
    char text[TEXT_SIZE];
} world;

/* The caller frees it. */
world *new_world(const dialect *format, uint64_t seed);

bool one_in(world *w, size_t chances);
size_t random_item(world *w);

/* Whether the format lets `parent` hold an item of this kind, and one such kind. */
bool may_hold(const world *w, size_t parent, cfgmux_kind kind);
cfgmux_kind random_kind(world *w, size_t parent);

bool is_within(const world *w, size_t id, size_t outer);

/* Without `before`, which is then 0, an item goes last, or before the groups if it must. */
size_t add_item(world *w, size_t parent, cfgmux_kind kind);
size_t copy_item(world *w, size_t id, size_t parent);
void move_item(world *w, size_t id, size_t parent, size_t before);
void delete_item(world *w, size_t id);

const cfgmux_node *node_of(const world *w, size_t id, const cfgmux_doc *doc);

/* The text must give the model's tree, and have each odd spelling as often as the model does. */
void assert_reads_as_model(const world *w, const char *text);

#endif
