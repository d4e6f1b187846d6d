/* The files that a layer stands for, in the order in which they are read. */
#ifndef CFGMUX_MERGE_FILE_LIST_H
#define CFGMUX_MERGE_FILE_LIST_H

#include "options/options.h"

#include <cfgmux/stack.h>

/* Ready for use once pool.memory is set and the rest is zero. */
typedef struct file_list {
    arena pool;
    const char **paths;
    size_t count, capacity;
} file_list;

/* Appends those of a layer of any kind; some kinds have none. `text` is not NULL. */
cfgmux_status file_list_add(file_list *list, cfgmux_layer layer, const char *text,
                            const cfgmux_options *options, cfgmux_report *report);

/* Leaves the list empty and usable. */
void file_list_free(file_list *list);

#endif
