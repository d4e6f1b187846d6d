/* Changes to a tree that keep within what its format can hold.
 *
 * A call that returns NULL or false has reported why, and left the status in the editor. */
#ifndef CFGMUX_EDIT_EDITOR_H
#define CFGMUX_EDIT_EDITOR_H

#include "tree/doc.h"
#include "tree/node.h"

#include <cfgmux/spelling.h>

/* A document that is bound to no writable format can hold anything. */
typedef struct editor {
    cfgmux_doc *doc;
    cfgmux_report *report;
    const cfgmux_format *format; /* NULL if it is bound to none */
    const cfgmux_node *leaving;  /* it is being moved, so it is in the way of nothing */
    uint32_t traits;             /* of the spelling */
    cfgmux_status status;
    bool has_lists, has_sections;
    bool has_attributes; /* tags and free-form text are a group's own, and not members */
} editor;

/* A value as the caller gave it. */
typedef struct request {
    cfgmux_text text;
    cfgmux_kind kind;
    const cfgmux_node *tree; /* a group or list to copy, or NULL */
    bool any_kind;           /* the text and the old value decide */
    bool replaces;           /* it is for assign_node, so a scalar's node can be temporary */
    bool bare;               /* with any_kind: the old value has no say, and text is to be bare */
} request;

/* ---- editor.c: what may be changed ---- */

/* Gives `given` if it is in the tree of `doc` and that may be edited. */
cfgmux_node *editor_begin(editor *edit, cfgmux_doc *doc, const cfgmux_node *given,
                          cfgmux_report *report);

/* Gives the children of a node any entries that were deferred. */
bool editor_complete(editor *edit, const cfgmux_node *container);

/* The same, and it fails if the children of `container`, which may be NULL, are not in the file:
 * they come from a variable or from a schema's default. */
bool editor_may_enter(editor *edit, const cfgmux_node *container);

/* Fails if a group or list with `depth` others around it would pass the limit. */
bool editor_may_nest(editor *edit, int depth);

/* Notes that the value of `node` must be spelled afresh. */
void editor_mark(const editor *edit, const cfgmux_node *node);

/* Whether it is its parent's own tag or free-form text. */
bool is_attribute(const cfgmux_node *node);

bool is_tag_name(cfgmux_text name);

/* These report a failure at `near`, which may be NULL, and return NULL. A refusal says "FORMAT
 * cannot hold WHAT", and a mismatch "found FOUND, expected EXPECTED". */
cfgmux_node *editor_misuse(editor *edit, const cfgmux_node *near, const char *message);
cfgmux_node *editor_refuse(editor *edit, const cfgmux_node *near, const char *what);
cfgmux_node *editor_mismatch(editor *edit, const cfgmux_node *near, const char *found,
                             const char *expected);
cfgmux_node *editor_no_memory(editor *edit);

/* A refusal of what a user may have meant as a section with a dotted name. */
cfgmux_node *editor_refuse_nesting(editor *edit, const cfgmux_node *near, const char *what);

/* ---- value.c: from a request to a node ---- */

/* For a kind that a caller gave, which may be CFGMUX_WORD. */
request request_for(cfgmux_kind kind, cfgmux_text text);

/* A node that points to `container`, but is not in it yet. `model` may be NULL; if it is a scalar,
 * the node keeps its kind and quoting where they fit. */
cfgmux_node *value_make(editor *edit, cfgmux_node *container, cfgmux_text name,
                        const request *value, const cfgmux_node *model);

/* Fails unless the format can spell the node, with its name if it is a member. */
bool value_check(editor *edit, const cfgmux_node *node);

/* Calls value_make, and then value_check. */
cfgmux_node *value_new(editor *edit, cfgmux_node *container, cfgmux_text name, const request *value,
                       const cfgmux_node *model);

/* ---- own_number.c ---- */

/* If the format reads the request's text as a number in a spelling of its own, such as 0xFF or inf,
 * this makes `node` that number. False if it does not, or if memory ran out. */
bool take_own_number(editor *edit, cfgmux_node *node, const request *value);

/* ---- import.c ---- */

/* Fills a new group or list with copies of what `tree` holds, in a way that suits the format. */
bool import_children(editor *edit, cfgmux_node *container, const cfgmux_node *tree);

/* Replaces the members of a group that is in the tree with those of a new one. Returns `group`. */
cfgmux_node *import_members(editor *edit, cfgmux_node *group, cfgmux_node *fresh);

/* What asks for the same value as `node` has. */
request request_like(const cfgmux_node *node);

/* ---- assign.c: changing a node that is there. Both return `node`. ---- */

/* Gives `node` the value of `fresh`, which is used up. */
cfgmux_node *assign_node(editor *edit, cfgmux_node *node, cfgmux_node *fresh);

/* Fails if a group would take the place of a value, or the reverse. */
cfgmux_node *assign_value(editor *edit, cfgmux_node *node, const request *value);

/* Reports that `node` is in the way of what is `expected`, and returns NULL. */
cfgmux_node *assign_refuse(editor *edit, const cfgmux_node *node, const char *expected);

/* ---- place.c, append.c and attribute.c: adding. Each returns the value that it added. ---- */

/* Puts a node from value_new before `before`, or as late as the format allows for NULL. If `node`
 * is NULL, so is the result. */
cfgmux_node *place_node(editor *edit, cfgmux_node *node, cfgmux_node *before);

cfgmux_node *append_element(editor *edit, cfgmux_node *list, const request *value);

/* Adds a further value under a name: to its list, to a new one, or as a repeat. */
cfgmux_node *append_named(editor *edit, cfgmux_node *group, cfgmux_text name, const request *value);

/* Gives a group its own tag or free-form text, whichever `name` is. */
cfgmux_node *attribute_set(editor *edit, cfgmux_node *group, cfgmux_text name,
                           const request *value);

/* Checks a caller's arguments for a new child, and drops *name if `container` is a list. */
bool place_is_valid(editor *edit, const cfgmux_node *container, const cfgmux_node *before,
                    cfgmux_text *name);

/* ---- delete.c ---- */

bool delete_is_allowed(editor *edit, const cfgmux_node *node);
void delete_node(editor *edit, cfgmux_node *node);

/* Marks all below `top` as removed, since a prefix leaves them entries that lie outside its own. */
void delete_children(const cfgmux_node *top);

#endif
