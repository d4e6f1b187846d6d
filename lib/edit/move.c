/* Moving and renaming. The node is copied and deleted, so its text is written as that of a new one.
 */
#include "edit/editor.h"

#include "base/slice.h"
#include "edit/aliases.h"
#include "edit/comments.h"
#include "tree/change.h"
#include "write/comments.h"

/* Gives each copy its comments, and takes out those of a schema's defaults. */
static bool complete_copy(editor *edit, const cfgmux_node *top, cfgmux_node *top_copy)
{
    cfgmux_node *copy = top_copy;
    for (const cfgmux_node *node = top; node;
         node = node_walk(top, node), copy = node_walk(top_copy, copy)) {
        if (node_is_container(node) &&
            !editor_may_nest(edit, top_copy->parent->depth + 1 + node->depth - top->depth))
            return false;
        const node_extra *extra = node_extra_of(node);
        node_comments *comments = extra && extra->comments ? node_need_comments(copy) : NULL;
        for (int where = 0; comments && where < COMMENT_PLACES; where++) {
            comments->at[where] = extra->comments->at[where];
            comments->changed[where] = true;
        }
        if ((extra && extra->comments && !comments) ||
            (node_is_default(node) && !node_remove(copy)))
            return editor_no_memory(edit);
    }
    return true;
}

static cfgmux_node *move(editor *edit, cfgmux_node *node, cfgmux_node *container,
                         cfgmux_node *before, cfgmux_text name)
{
    const cfgmux_node *outer = container;
    while (outer && outer != node)
        outer = outer->parent;
    if (outer || is_attribute(node) || node_is_within_default(node))
        return editor_misuse(edit, node,
                             "a tag, text or default cannot move, nor a node into itself");
    if (!name.data)
        name = node_name(node);
    if (!place_is_valid(edit, container, before, &name) || !editor_may_enter(edit, container) ||
        !delete_is_allowed(edit, node))
        return NULL;
    if (node->kind == CFGMUX_GROUP && edit->has_sections && container->parent)
        return editor_refuse(edit, container, "a section inside a section");
    if (edit->format && !has_room_for_comments(container) && holds_comments(node))
        return editor_refuse(edit, container, "a comment inside a group on one line");

    cfgmux_node *copy = node_copy(edit->doc, name, node, NULL);
    if (!copy)
        return editor_no_memory(edit);
    copy->parent = container;
    if (!name.data && edit->traits & CFGMUX_TEXT_LISTS && !node_is_container(copy))
        copy->kind = CFGMUX_STRING;
    edit->leaving = node;
    if (!complete_copy(edit, node, copy) || !value_check(edit, copy) ||
        !place_node(edit, copy, before))
        return NULL;

    /* Where a group is in pieces, the comments above its members lie outside its own text. */
    for (const cfgmux_node *inner = node; inner; inner = node_walk(node, inner))
        comment_outdate(inner, CFGMUX_BEFORE);
    delete_node(edit, node);
    return aliases_refresh(edit, node->parent) || aliases_refresh(edit, container) ? NULL : copy;
}

cfgmux_status cfgmux_move(cfgmux_doc *doc, const cfgmux_node *node, const cfgmux_node *container,
                          const cfgmux_node *before, cfgmux_text name, const cfgmux_node **result,
                          cfgmux_report *report)
{
    editor edit;
    cfgmux_node *moved = editor_begin(&edit, doc, node, report);
    cfgmux_node *parent = moved ? editor_begin(&edit, doc, container, report) : NULL;
    moved = parent ? move(&edit, moved, parent, (cfgmux_node *)before, name) : NULL;
    if (moved && result)
        *result = moved;
    return edit.status;
}
