/* Changes to a tree that keep within what its format can hold. Each call reports its failure. */
#ifndef CFGMUX_EDIT_EDITOR_H
#define CFGMUX_EDIT_EDITOR_H

#include "tree/doc.h"
#include "tree/node.h"

#include <cfgmux/spelling.h>

typedef struct editor {
    cfgmux_doc *doc;
    const cfgmux_format *format; /* both NULL if the document is bound to no writable format */
    const cfgmux_spelling *spelling;
    cfgmux_report *report;
} editor;

/* A value as the caller gave it. */
typedef struct request {
    cfgmux_text text;
    cfgmux_kind kind;
    bool any_kind; /* the text and the old value decide */
} request;

/* ---- editor.c: what may be changed ---- */

/* Checks that `doc` may be edited and that `given`, or the root for NULL, is in its tree. */
cfgmux_status editor_begin(editor *edit, cfgmux_doc *doc, const cfgmux_node *given,
                           cfgmux_node **node, cfgmux_report *report);

/* Fails if the children of `container`, which may be NULL, are not in the file: they come from a
 * variable or from a schema's default. */
cfgmux_status editor_may_enter(const editor *edit, const cfgmux_node *container);

/* Notes that the value of `node` must be spelled afresh. */
void editor_mark(const editor *edit, const cfgmux_node *node);

/* "FORMAT cannot hold WHAT". */
cfgmux_status editor_refuse(const editor *edit, const cfgmux_node *near, const char *what);

bool editor_has_lists(const editor *edit);

/* Whether tags and free-form text are a group's own, and not members. */
bool editor_has_tags(const editor *edit);

/* Whether a member of this kind may share its name with another. */
bool editor_repeats(const editor *edit, cfgmux_kind kind);

static inline bool editor_has(const editor *edit, uint32_t trait)
{
    return edit->spelling && edit->spelling->traits & trait;
}

static inline bool editor_is(const editor *edit, cfgmux_shape shape)
{
    return edit->spelling && edit->spelling->shape == shape;
}

static inline bool node_is_default(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return extra && extra->from_schema;
}

static inline bool kind_is_number(unsigned kind)
{
    return kind == CFGMUX_INT || kind == CFGMUX_REAL;
}

/* ---- value.c: from a request to a node ---- */

/* A node that is fit for `container` and points to it, but is not in it yet. `model`, unless NULL,
 * is the scalar whose kind and quoting it should keep. */
cfgmux_status value_new(const editor *edit, cfgmux_node *container, cfgmux_text name,
                        const request *value, const cfgmux_node *model, cfgmux_node **node);

/* Gives `node` the value of `fresh`, which is used up. */
cfgmux_status value_assign(const editor *edit, cfgmux_node *node, cfgmux_node *fresh);

/* ---- place.c: putting nodes in and taking them out ---- */

/* Puts a node from value_new before `before`, or as late as the format allows for NULL. */
cfgmux_status place_node(const editor *edit, cfgmux_node *node, cfgmux_node *before);

/* Gives a group its own tag or free-form text, whichever `name` is. */
cfgmux_status place_attribute(const editor *edit, cfgmux_node *group, cfgmux_text name,
                              const request *value, cfgmux_node **node);

/* Adds a further value under a name: to its list, to a new one, or as a repeat. */
cfgmux_status place_another(const editor *edit, cfgmux_node *group, cfgmux_text name,
                            const request *value, cfgmux_node **node);

cfgmux_status place_element(const editor *edit, cfgmux_node *list, const request *value,
                            cfgmux_node **node);

#endif
