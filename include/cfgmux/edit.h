/* Changing a document, and building one from nothing.
 *
 *     cfgmux_options_set_flags(options, CFGMUX_KEEP_LAYOUT, NULL);
 *     cfgmux_load_file(path, options, &doc, report);
 *     cfgmux_set(doc, cfgmux_root(doc), "peer[alpha].port", "563", report);
 *     cfgmux_save_file(doc, path, NULL, report);
 *
 * Saved in its own format, the document differs from the file only at the changes.
 *
 * Rules for every call that changes a document:
 *  - It fails with CFGMUX_USAGE if the document was loaded without CFGMUX_KEEP_LAYOUT, or if a node
 *    is NULL or not in its tree. Only `before` and `result` may be NULL.
 *  - It fails with CFGMUX_REFUSED if the document's format cannot hold the change, and with
 *    CFGMUX_LIMIT if it would nest too deeply. A call that fails changes nothing.
 *  - Text is copied. The document owns all nodes, which stay readable even once deleted, as does
 *    replaced text. So a document grows with each change, until cfgmux_drop_replaced.
 *  - No other thread may use the document meanwhile.
 */
#ifndef CFGMUX_EDIT_H
#define CFGMUX_EDIT_H

#include <cfgmux.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Makes a document whose root is an empty group. It has no format, and can hold any tree. *doc is
 * the caller's to free, and NULL on failure. */
CFGMUX_API cfgmux_status cfgmux_doc_new(const cfgmux_options *options, cfgmux_doc **doc,
                                        cfgmux_report *report);

/* For a program that keeps changing one document: frees the text of all values that were replaced
 * or deleted. Nodes in the tree stay valid, but all text that was taken from them is not, and
 * deleted nodes must no longer be read. It takes time in proportion to the tree. CFGMUX_USAGE
 * during cfgmux_transact. */
CFGMUX_API cfgmux_status cfgmux_drop_replaced(cfgmux_doc *doc, cfgmux_report *report);

/* Makes any number of changes to `doc`, and returns CFGMUX_OK to keep them. */
typedef cfgmux_status cfgmux_edits_fn(void *user, cfgmux_doc *doc, cfgmux_report *report);

/* Calls `edits`, and returns its status. Unless that is CFGMUX_OK, all its changes are taken back:
 * the nodes that it deleted are in the tree again, and those that it added count as deleted. These
 * calls may nest. A save is not taken back. */
CFGMUX_API cfgmux_status cfgmux_transact(cfgmux_doc *doc, cfgmux_edits_fn *edits, void *user,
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
 * format that repeats names instead, it adds a member after the last of that name. After the
 * numbered names a.0 and a.1, it adds a.2. */
CFGMUX_API cfgmux_status cfgmux_append(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                       const char *text, cfgmux_report *report);

/* Replaces the list that cfgmux_get_strings reads, in the shape that the format has for one. Each
 * value is taken as by cfgmux_set. Where a list is repeated or numbered names, an empty one leaves
 * none. CFGMUX_BAD_VALUE if the path leads to a group. */
CFGMUX_API cfgmux_status cfgmux_set_list(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                         const char *const *values, size_t count,
                                         cfgmux_report *report);

/* As a kind: text without quotes where the format allows that, such as 10k or the word of an enum
 * in gcfg. It is a bool or a number if it spells one. CFGMUX_STRING is always quoted there. */
#define CFGMUX_WORD ((cfgmux_kind)(CFGMUX_GROUP + 1))

/* The same two for a value of the given kind; CFGMUX_BAD_VALUE if `text` does not spell one. Null
 * and a group take no text. A list takes none, or a vector such as "(1, 2)". Setting a list
 * replaces all that it held; setting a group where there is one changes nothing. `result` receives
 * the value. */
CFGMUX_API cfgmux_status cfgmux_set_as(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                       cfgmux_kind kind, const char *text,
                                       const cfgmux_node **result, cfgmux_report *report);
CFGMUX_API cfgmux_status cfgmux_append_as(cfgmux_doc *doc, const cfgmux_node *from,
                                          const char *path, cfgmux_kind kind, const char *text,
                                          const cfgmux_node **result, cfgmux_report *report);

/* As cfgmux_set_as, from a C value. A real gets enough digits to read back, and must be finite. A
 * bool keeps the old value's kind of word: yes, on or true. */
CFGMUX_API cfgmux_status cfgmux_set_int(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                        int64_t value, cfgmux_report *report);
CFGMUX_API cfgmux_status cfgmux_set_real(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                         double value, cfgmux_report *report);
CFGMUX_API cfgmux_status cfgmux_set_bool(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                         bool value, cfgmux_report *report);

/* Sets a size: as 4M where the format has such a literal, and else as a number of bytes. A value
 * that is this size already keeps its spelling, if the format's own programs can read that. */
CFGMUX_API cfgmux_status cfgmux_set_size(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                         uint64_t bytes, cfgmux_report *report);

/* Sets a copy of `value`, which may be of any document, with all that it holds. It replaces all
 * that a list or group held. Where the format has no lists, a list of values takes the shape that
 * cfgmux_set_list gives it, and the lists in a group become repeated names.
 *
 * From a document of the same format, each scalar keeps its spelling. If that one has its layout
 * too, what is added brings its own text and comments, as in a move. Unlike a move, it spells a
 * value anew whose text does not fit the new place. */
CFGMUX_API cfgmux_status cfgmux_set_node(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                         const cfgmux_node *value, cfgmux_report *report);

/* Deletes what `path` matches, a list as a whole, along with earlier values in the file that it
 * overrides. A comment above it stays, and passes to what follows. CFGMUX_NOT_FOUND if there is no
 * match. */
CFGMUX_API cfgmux_status cfgmux_delete(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                                       cfgmux_report *report);

/* ---- By node --------------------------------------------------------------------------------- */

/* Adds a member to a group, or an element to a list, which ignores `name`. The name is no path,
 * and it and the text may hold NUL. The value goes before the child `before`; for NULL, as late as
 * the format allows. `kind`, `text` and `result` are as for cfgmux_set_as. */
CFGMUX_API cfgmux_status cfgmux_insert(cfgmux_doc *doc, const cfgmux_node *container,
                                       const cfgmux_node *before, cfgmux_text name,
                                       cfgmux_kind kind, cfgmux_text text,
                                       const cfgmux_node **result, cfgmux_report *report);

/* Moves `node` with all that it holds to such a place. A `name` whose data is NULL keeps its own,
 * and `node` as `before` renames it where it is. From then on the value is `result`, and `node`
 * counts as deleted.
 *
 * A rename changes only the name, wherever it is written. A move takes the node's own text and
 * comments along, changes their indent, and deletes earlier values that the node overrides.
 * CFGMUX_REFUSED if that text would mean something else in the new place. */
CFGMUX_API cfgmux_status cfgmux_move(cfgmux_doc *doc, const cfgmux_node *node,
                                     const cfgmux_node *container, const cfgmux_node *before,
                                     cfgmux_text name, const cfgmux_node **result,
                                     cfgmux_report *report);

/* ---- Comments -------------------------------------------------------------------------------- */

typedef enum cfgmux_comment_place {
    CFGMUX_BEFORE,   /* on the lines above a node */
    CFGMUX_TRAILING, /* after it on its line, or after its opening bracket */
    CFGMUX_AT_END    /* after the last child of a group or list */
} cfgmux_comment_place;

/* Lines with LF between them and without comment markers, then NUL. Empty if there is no comment,
 * as always without CFGMUX_KEEP_LAYOUT. The document owns the text, which lasts until the
 * next edit. */
CFGMUX_API cfgmux_text cfgmux_comment_of(const cfgmux_node *node, cfgmux_comment_place where);

/* Replaces the comment with `text`, which has no markers; NULL removes it. CFGMUX_USAGE if the node
 * has no such place, or for a trailing comment of several lines. The first comment in a JSON
 * file gets a warning. */
CFGMUX_API cfgmux_status cfgmux_set_comment(cfgmux_doc *doc, const cfgmux_node *node,
                                            cfgmux_comment_place where, const char *text,
                                            cfgmux_report *report);

#ifdef __cplusplus
}
#endif

#endif
