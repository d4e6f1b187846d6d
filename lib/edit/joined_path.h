/* Where a path that matches nothing leads, in a format that joins names. */
#ifndef CFGMUX_EDIT_JOINED_PATH_H
#define CFGMUX_EDIT_JOINED_PATH_H

#include "edit/editor.h"
#include "query/path.h"

/* The same path as the format needs it: from `start`, with its names joined. */
typedef struct joined_path {
    cfgmux_node *start;
    path_step steps[4];
    size_t count;
} joined_path;

/* False if the steps are best taken as they are, or after a failure, which is left in the editor.
 */
bool path_join_names(editor *edit, cfgmux_node *from, const path_step *first, const path_step *end,
                     joined_path *result);

#endif
