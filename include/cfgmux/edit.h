/* Changing a document, and building one from nothing.
 *
 * A loaded document can be changed only if it was loaded with CFGMUX_KEEP_LAYOUT; otherwise these
 * calls fail with CFGMUX_USAGE. Saved in its own format, it then differs from the file only at the
 * changes.
 *
 * Rules for every call:
 *  - Nodes must be in the tree of `doc`. NULL for `from` or `container` stands for the root.
 *  - Text is copied. Nodes stay readable until the document is freed, even once deleted.
 *  - CFGMUX_REFUSED says that the document's format cannot hold the change, and CFGMUX_LIMIT that
 *    it would nest too deeply. A call that fails leaves the tree as it was.
 *  - No other thread may use the document during a call.
 */
#ifndef CFGMUX_EDIT_H
#define CFGMUX_EDIT_H

#include <cfgmux.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Makes a document with no format, whose root is an empty group. *doc is the caller's to free. */
CFGMUX_API cfgmux_status cfgmux_doc_new(const cfgmux_options *options, cfgmux_doc **doc,
                                        cfgmux_report *report);

/* ---- By path --------------------------------------------------------------------------------
 * A path must lead to one place: CFGMUX_SEVERAL if it matches more. Nothing is inherited. The last
 * names "@tag" and "@text" stand for a group's tag and its free-form text. */

/* Sets a scalar. It keeps its kind and quoting where `text` fits them. Otherwise `text` is a bool
 * or a number if it spells one, and else a string. Missing groups are made, with the tags that the
 * path gives them, and the place just past the end of a list adds an element. Fails with
 * CFGMUX_BAD_VALUE if a group is in the way of a scalar or the reverse, and with CFGMUX_NOT_FOUND
 * for a place further out. */
CFGMUX_API cfgmux_status cfgmux_set(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                    const char *text, cfgmux_report *report);

/* Adds to the list at `path`, which is made if it is missing or is a single value so far. In a
 * format that repeats names instead, it adds a member after the last of that name. */
CFGMUX_API cfgmux_status cfgmux_append(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                       const char *text, cfgmux_report *report);

/* The same two for a value of the given kind; CFGMUX_BAD_VALUE if `text` does not spell one. Null
 * and a group take no text. A list takes none, or a vector such as "(1, 2)". Setting a group where
 * there is one changes nothing. `node`, unless NULL, receives the value. */
CFGMUX_API cfgmux_status cfgmux_set_as(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                       cfgmux_kind kind, const char *text, const cfgmux_node **node,
                                       cfgmux_report *report);
CFGMUX_API cfgmux_status cfgmux_append_as(cfgmux_doc *doc, const cfgmux_node *from,
                                          const char *path, cfgmux_kind kind, const char *text,
                                          const cfgmux_node **node, cfgmux_report *report);

/* Deletes what `path` matches, a list as a whole, along with earlier values in the file that it
 * overrides. CFGMUX_NOT_FOUND if there is no match. */
CFGMUX_API cfgmux_status cfgmux_delete(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                       cfgmux_report *report);

/* ---- By node --------------------------------------------------------------------------------- */

/* Adds a member to a group, or an element to a list, which ignores `name`. The name is no path,
 * and it and the text may hold NUL. The value goes before the child `before`; for NULL, as late as
 * the format allows. */
CFGMUX_API cfgmux_status cfgmux_insert(cfgmux_doc *doc, const cfgmux_node *container,
                                       const cfgmux_node *before, cfgmux_text name,
                                       cfgmux_kind kind, cfgmux_text text, const cfgmux_node **node,
                                       cfgmux_report *report);

/* ---- Comments -------------------------------------------------------------------------------- */

typedef enum cfgmux_comment_place {
    CFGMUX_BEFORE,   /* on the lines above a node */
    CFGMUX_TRAILING, /* after it on its line, or after its opening bracket */
    CFGMUX_AT_END    /* after the last child of a group or list */
} cfgmux_comment_place;

/* Lines with LF between them and without comment markers, then NUL. Empty if there is no comment,
 * as always without CFGMUX_KEEP_LAYOUT. */
CFGMUX_API cfgmux_text cfgmux_comment_of(const cfgmux_node *node, cfgmux_comment_place where);

/* Replaces the comment. NULL removes it. */
CFGMUX_API cfgmux_status cfgmux_set_comment(cfgmux_doc *doc, const cfgmux_node *node,
                                            cfgmux_comment_place where, const char *text,
                                            cfgmux_report *report);

#ifdef __cplusplus
}
#endif

#endif
