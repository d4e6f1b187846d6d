/* Changing a tree within what its format can hold. The text follows at the save; see render.h.
 *
 * A call that returns NULL or false has reported why, and left the status in the editor. It need
 * not clean up, since editor_end takes back all that a failed edit has done. */
#ifndef CFGMUX_EDIT_EDITOR_H
#define CFGMUX_EDIT_EDITOR_H

#include "base/slice.h"
#include "layout/edited.h"
#include "query/path.h"
#include "report/option_names.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/journal.h"

#include <cfgmux/edit.h>

/* One edit. A document that is bound to no writable format can hold anything. */
typedef struct editor {
    cfgmux_doc *doc;
    cfgmux_report *report;
    cfgmux_status status;
    size_t journal_start;

    const cfgmux_format *format; /* NULL if it is bound to none */
    const capabilities *can;
    uint32_t traits; /* of the spelling */
    bool has_lists;
    bool has_attributes; /* tags and free-form text are a group's own, and not members */

    bool affects_aliases;
    const cfgmux_node *doubted; /* these two are set by editor_doubt */
    const char *doubt;
    const cfgmux_node *beside_fragile; /* set by caution_for_neighbours */
} editor;

/* A value as the caller gave it. */
typedef struct request {
    cfgmux_text text;
    cfgmux_kind kind;
    const cfgmux_node *original; /* what it is to be a copy of, or NULL */
    bool any_kind;               /* the text and the old value decide */
    bool replaces;               /* it is for assign_node, so a scalar's node can be temporary */
    bool bare; /* with any_kind: the old value has no say, and text is to be bare */
} request;

/* ---- editor.c ---- */

/* Gives `given` if it is in the tree of `doc` and that may be edited. Always call editor_end, which
 * gives the edit's status. */
cfgmux_node *editor_begin(editor *edit, cfgmux_doc *doc, const cfgmux_node *given,
                          cfgmux_report *report);
cfgmux_status editor_end(editor *edit);

/* The same check for a further node. */
cfgmux_node *editor_admit(editor *edit, const cfgmux_node *given);

/* Gives the children of a node any entries that were deferred. */
bool editor_complete(editor *edit, const cfgmux_node *container);

/* The node around or at `node`, which may be NULL, whose children are not in the file: they come
 * from an alias, a variable or a schema's default. NULL if there is none. */
const cfgmux_node *editor_find_borrowed(const editor *edit, const cfgmux_node *node);

/* As editor_complete, and it fails if there is such a node. */
bool editor_may_enter(editor *edit, const cfgmux_node *container);

/* Fails if a group or list with `depth` others around it would pass the limit. */
bool editor_may_nest(editor *edit, int depth);

/* Gives a node that is in no tree its future parent, and fails if it would nest too deeply there.
 */
bool editor_aim(editor *edit, cfgmux_node *node, cfgmux_node *container);

/* Notes a change at `node`. The second also notes that its value must be spelled afresh. */
bool editor_touch(editor *edit, const cfgmux_node *node);
bool editor_mark(editor *edit, const cfgmux_node *node);

/* Whether it is its parent's own tag or free-form text. */
bool is_attribute(const cfgmux_node *node);

/* These report a failure at `near`, which may be NULL, and return NULL. A refusal says "FORMAT
 * cannot hold WHAT", and a mismatch "found FOUND, expected EXPECTED". */
cfgmux_node *editor_misuse(editor *edit, const cfgmux_node *near, const char *message);
cfgmux_node *editor_refuse(editor *edit, const cfgmux_node *near, const char *what);
cfgmux_node *editor_mismatch(editor *edit, const cfgmux_node *near, const char *found,
                             const char *expected);
cfgmux_node *editor_no_memory(editor *edit);

/* A refusal of what a user may have meant as a section with a dotted name. */
cfgmux_node *editor_refuse_nesting(editor *edit, const cfgmux_node *near, const char *what);

/* Returns `done`, the result of a call that fails only for lack of memory. */
bool editor_check(editor *edit, bool done);

/* ---- caution.c ---- */

/* Each gives CFGMUX_OK, or refuses a foreign file, or a part of a source with doubtful text. */
cfgmux_status caution_for_file(const cfgmux_doc *doc, cfgmux_report *report);
cfgmux_status caution_for_span(const source *from, span part, cfgmux_report *report);

/* The same for the text of a node. */
bool caution_for_node(editor *edit, const cfgmux_node *node);

/* Has the whole file read back when the edit ends, which is refused as `what` if that differs. */
void editor_doubt(editor *edit, const cfgmux_node *near, const char *what);

/* Does so if the text that a moved or copied node brings may not suit its new parent. */
void caution_for_carried_text(editor *edit, const cfgmux_node *node);

/* Fails unless the file's encoding has all of the text. */
bool caution_for_encoding(editor *edit, const cfgmux_node *near, cfgmux_text text);

/* Fails if a line end before `item`, which may be NULL, would part it from a keyword that it
 * shares.
 */
bool caution_for_keyword(editor *edit, const entry *item);

/* ---- neighbours.c ---- */

/* Doubts the edit if a change at `node` may disturb the text around it. editor_touch calls this. */
void caution_for_neighbours(editor *edit, const cfgmux_node *node);

/* ---- aliases.c ---- */

/* The next of the aliases and the groups with merge keys; for NULL, the first. */
cfgmux_node *aliases_next(const cfgmux_doc *doc, const cfgmux_node *copy);

/* Fails if a merge key brought `node`, which then has no text of its own to change. */
bool aliases_is_own(editor *edit, const cfgmux_node *node);

/* Fails if an alias elsewhere needs an anchor inside `node`, or if `whole` its own. */
bool aliases_allow_removal(editor *edit, const cfgmux_node *node, bool whole);

/* Doubts the edit if an alias or its anchor is in a value whose name is given twice. */
void aliases_doubt_overridden(editor *edit);

/* Call this when `node` has got a new value: it is no copy any more. */
bool aliases_detach(editor *edit, cfgmux_node *node);

/* Whether a change at `node` may show in an alias or through a merge key. */
bool aliases_are_affected(const cfgmux_node *node);

/* Brings all copies up to date. */
void aliases_refresh(editor *edit);

/* ---- references.c: each fails if a variable would be made from another value than before ---- */

bool references_allow_move(editor *edit, const cfgmux_node *node, const cfgmux_node *before);
bool references_allow_rename(editor *edit, const cfgmux_node *node);

/* The copy is in the tree already. */
bool references_allow_copy(editor *edit, const cfgmux_node *copy, const cfgmux_node *original);

/* ---- value.c ---- */

/* For a kind that a caller gave, which may be CFGMUX_WORD; and for the text of cfgmux_set. */
request request_for(cfgmux_kind kind, cfgmux_text text);
request request_from_text(const char *text);

/* A node that points to `container`, but is not in it yet. `model` may be NULL; if it is a scalar,
 * the node keeps its kind and quoting where they fit. */
cfgmux_node *value_make(editor *edit, cfgmux_node *container, cfgmux_text name,
                        const request *value, const cfgmux_node *model);

/* Fails unless the format can spell the node, with its name if it is a member. One that `moves`
 * must also be able to keep its own text. */
bool value_check(editor *edit, const cfgmux_node *node, bool moves);

/* The same for its name alone. */
bool value_check_name(editor *edit, const cfgmux_node *node);

/* Calls value_make, and then value_check. */
cfgmux_node *value_new(editor *edit, cfgmux_node *container, cfgmux_text name, const request *value,
                       const cfgmux_node *model);

/* ---- scalar.c ---- */

/* Gives its kind and quoting to `node`, which is a string with the text of `value` so far. */
bool scalar_settle(editor *edit, cfgmux_node *node, const request *value, const cfgmux_node *model);

/* What the text should have been for its kind, or NULL. */
const char *scalar_mismatch(const request *value);

/* Reports that, for a value of this name in `container`, and returns false. */
bool scalar_refuse(editor *edit, const cfgmux_node *container, cfgmux_text name,
                   const request *value, const char *expected);

/* ---- copy.c ---- */

/* What asks for a copy of `node`. */
request request_like(const cfgmux_node *node);

/* As value_make, for a copy that has the text of `original`. It gives NULL and does not fail if
 * that text is not at hand, or would not mean the same here. */
cfgmux_node *copy_with_text(editor *edit, cfgmux_node *container, cfgmux_text name,
                            const cfgmux_node *original);

/* Gives a new node what else `original` has: a spelling or children, as suits the format. */
bool copy_contents(editor *edit, cfgmux_node *node, const cfgmux_node *original);

/* ---- assign.c: both return `node` ---- */

/* Gives `node` the value of `fresh`, which is used up. */
cfgmux_node *assign_node(editor *edit, cfgmux_node *node, cfgmux_node *fresh);

/* Fails if a group would take the place of a value, or the reverse. */
cfgmux_node *assign_value(editor *edit, cfgmux_node *node, const request *value);

/* Reports that `node` is in the way of what is `expected`, and returns NULL. */
cfgmux_node *assign_refuse(editor *edit, const cfgmux_node *node, const char *expected);

/* ---- add.c and attribute.c: each returns the value that it added ---- */

/* Puts a node from value_new before `before`, or as late as the format allows for NULL. If `node`
 * is NULL, so is the result. */
cfgmux_node *add_node(editor *edit, cfgmux_node *node, cfgmux_node *before);

cfgmux_node *add_element(editor *edit, cfgmux_node *list, const request *value);

/* Adds a further value under a name: to its list, to a new one, or as a repeat. */
cfgmux_node *add_named(editor *edit, cfgmux_node *group, cfgmux_text name, const request *value);

/* Gives a group its own tag or free-form text, whichever `name` is. */
cfgmux_node *attribute_set(editor *edit, cfgmux_node *group, cfgmux_text name,
                           const request *value);

/* Checks a caller's arguments for a new child, and drops *name if `container` is a list. */
bool add_is_valid(editor *edit, const cfgmux_node *container, const cfgmux_node *before,
                  cfgmux_text *name);

/* Fails if the group that `node` points to cannot have one more member of its name. */
bool add_name_is_free(editor *edit, const cfgmux_node *node);

/* ---- move.c ---- */

/* The root, or in a file of several documents the one that holds `node`. */
const cfgmux_node *document_around(const cfgmux_node *node);

/* ---- delete.c ---- */

bool delete_node(editor *edit, cfgmux_node *node);

/* Fails unless `node` may leave its parent. Call the second when it has. */
bool delete_may_leave(editor *edit, const cfgmux_node *node);
bool delete_if_ended(editor *edit, cfgmux_node *parent);

/* ---- comments.c ---- */

/* Makes a save leave out the comment that the file has at this place. */
bool comment_outdate(editor *edit, cfgmux_node *node, cfgmux_comment_place where);

/* The comment above a node that is about to be deleted stays in the file, so this gives it to what
 * follows. */
bool comment_pass_on(editor *edit, const cfgmux_node *node);

/* What a comment among the children of `container`, which may be NULL, is refused as; or NULL. */
const char *comment_obstacle(const editor *edit, const cfgmux_node *container);

/* ---- set.c and joined_path.c ---- */

/* As cfgmux_set_as and cfgmux_append_as. A request whose text is NO_TEXT is a misuse. */
cfgmux_node *set_path(editor *edit, const cfgmux_node *from, const char *path, request value);
cfgmux_node *append_path(editor *edit, const cfgmux_node *from, const char *path, request value);

/* A path as a format that joins names needs it: from `start`, with its names joined. */
typedef struct joined_path {
    cfgmux_node *start;
    path_step steps[4];
    size_t count;
} joined_path;

/* False if the steps are best taken as they are, or after a failure. */
bool path_join_names(editor *edit, cfgmux_node *from, const path_step *first, const path_step *end,
                     joined_path *result);

#endif
