/* A list of values as any format has it: a list proper, a repeated name, or numbered names. */
#ifndef CFGMUX_QUERY_LIST_H
#define CFGMUX_QUERY_LIST_H

#include "query/path.h"
#include "tree/node.h"

/* Ready for use once `memory` is set and the rest is zero. Free `nodes` with that allocator. */
typedef struct node_array {
    allocator memory;
    const cfgmux_node **nodes;
    size_t count, capacity;
} node_array;

/* False if memory ran out. */
bool node_array_add(node_array *array, const cfgmux_node *node);

/* Adds the matches of `path` under the flags of cfgmux_each. If there are none, it adds those of
 * the numbered names, a.0, a.1 and so on, and sets *numbered. */
cfgmux_status list_find(const cfgmux_node *from, const char *path, unsigned flags,
                        node_array *found, bool *numbered, cfgmux_report *report);

/* Makes `out` the path `text` with a number joined to its last step, which is a name. NULL if
 * memory ran out. */
const char *numbered_path(buffer *out, const cfgmux_node *from, const char *text,
                          const parsed_path *path, size_t number);

static inline bool path_ends_with_name(const parsed_path *path)
{
    return path->count > 0 && path->steps[path->count - 1].kind == STEP_NAME;
}

#endif
