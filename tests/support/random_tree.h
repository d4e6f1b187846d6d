/* Random documents for property tests. They mix plain settings with names and values that are
 * syntax in some format, and have tags, repeated names, lists, free-form text and comments. */
#ifndef CFGMUX_TESTS_RANDOM_TREE_H
#define CFGMUX_TESTS_RANDOM_TREE_H

#include "support.h"

/* The formats that random_text can write. */
enum {
    RANDOM_FORMAT_COUNT = 8
};
extern const char *const random_formats[RANDOM_FORMAT_COUNT];

/* A group as JSON with comments, in which markers stand for tags, text and order. The caller frees
 * it. */
char *random_tree(random_source *random);

/* As much of such a tree as `format` can hold. The caller frees it. In gcfg, read it with the
 * option gcfg.listing set to RANDOM_LISTING. */
char *random_text(random_source *random, const char *format);

#define RANDOM_LISTING "script"

#endif
