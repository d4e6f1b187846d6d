/* Layering documents, and comparing them by value. Their formats may differ.
 *
 *     const char *paths[] = {"defaults.sc", "site.ini", "conf.d"};
 *     cfgmux_load_layers(paths, 3, NULL, &doc, report);
 *
 * The later layer wins. Groups of one name and tag merge, and all else is replaced: a list or a
 * repeated name as a whole. Every node keeps its position, so cfgmux_position_of tells which layer
 * a value came from. The result inherits parameters if any layer did, and keeps the comments of
 * layers that were loaded with CFGMUX_KEEP_LAYOUT. It can be saved in any format; the default is
 * the first layer's.
 */
#ifndef CFGMUX_MERGE_H
#define CFGMUX_MERGE_H

#include <cfgmux.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Loads and merges `count` paths. A folder stands for its regular files in byte order of name, less
 * hidden files, backups, samples and notes, and a NULL path for standard input. A schema in
 * `options` is checked once, on the result. Ownership and failures are as for cfgmux_load_file. For
 * other kinds of layers, and for reloads, see cfgmux/stack.h. */
CFGMUX_API cfgmux_status cfgmux_load_layers(const char *const *paths, size_t count,
                                            const cfgmux_options *options, cfgmux_doc **doc,
                                            cfgmux_report *report);

/* Returns CFGMUX_OK to go on. Any other status ends the walk, which then returns it. */
typedef cfgmux_status cfgmux_file_fn(void *user, const char *path);

/* Visits the files that cfgmux_load_layers would read for `path`, in that order: those of a folder,
 * or else the path itself. A name is good only during its visit. CFGMUX_IO if a folder cannot be
 * read. */
CFGMUX_API cfgmux_status cfgmux_each_file(const char *path, const cfgmux_options *options,
                                          cfgmux_file_fn *visit, void *user, cfgmux_report *report);

/* Merges `count` different documents, at least one, into *doc, which is the caller's to free. The
 * layers are used up and set to NULL, on failure too; only CFGMUX_USAGE leaves them as they were.
 * Nodes taken from them earlier are no longer valid. It checks no schema; see cfgmux_validate. */
CFGMUX_API cfgmux_status cfgmux_merge(cfgmux_doc **layers, size_t count, cfgmux_doc **doc,
                                      cfgmux_report *report);

typedef enum cfgmux_difference {
    CFGMUX_CHANGED,
    CFGMUX_REMOVED, /* `b` is NULL */
    CFGMUX_ADDED,   /* `a` is NULL */
    CFGMUX_MOVED    /* the first of its name that is out of order; its content is compared too */
} cfgmux_difference;

/* Returns CFGMUX_OK to go on. Any other status ends the comparison, which then returns it. */
typedef cfgmux_status cfgmux_difference_fn(void *user, cfgmux_difference difference,
                                           const cfgmux_node *a, const cfgmux_node *b);

/* Calls `visit` for each difference between two trees, and never if they are equal. Spelling does
 * not count, nor does the order of different names, nor what a conversion must do to hold tags,
 * repeated names and types. Differences are no failure, and the nodes stay their documents'. Memory
 * comes from the allocator of the document of `a`. */
CFGMUX_API cfgmux_status cfgmux_diff(const cfgmux_node *a, const cfgmux_node *b,
                                     cfgmux_difference_fn *visit, void *user,
                                     cfgmux_report *report);

#ifdef __cplusplus
}
#endif

#endif
