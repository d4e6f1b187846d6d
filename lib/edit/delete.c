/* Taking nodes out of a tree. */
#include "edit/editor.h"

#include "edit/aliases.h"
#include "edit/caution.h"
#include "edit/comments.h"
#include "layout/layout.h"
#include "query/select.h"
#include "tree/change.h"

#include <cfgmux/edit.h>

/* A section whose header is only implied ends with its last key. */
static bool has_ended(const editor *edit, const cfgmux_node *group)
{
    return group->length == 0 && edit->format && section_lacks_header(group) &&
           entry_of(group)->latest == entry_of(group);
}

bool delete_is_allowed(editor *edit, const cfgmux_node *node)
{
    const cfgmux_node *parent = node->parent;
    if (!parent)
        return editor_misuse(edit, NULL, "the root cannot be deleted");
    if (parent->kind == CFGMUX_LIST && edit->traits & CFGMUX_HAS_VECTORS && parent->length <= 2)
        return editor_refuse(edit, parent, "a list other than 2 to 4 numbers");
    return editor_may_enter(edit, parent) && aliases_is_own(edit, node) &&
           aliases_allow_removal(edit, node, true) &&
           !(edit->status = caution_for_node(node, edit->report));
}

void delete_children(const cfgmux_node *top)
{
    const bool has_prefixes = format_has_tables(node_format(top));
    for (cfgmux_node *node = node_first(top); node;
         node = has_prefixes ? node_walk(top, node) : node_next(node))
        node->flags |= NODE_REMOVED;
}

void delete_node(editor *edit, cfgmux_node *node)
{
    cfgmux_node *parent = node->parent;
    editor_mark(edit, node);
    if (node == node_own_tag(parent))
        node_set_tag(parent, NULL);
    else if (node == node_own_text(parent))
        node_extra_of(parent)->free_text = NULL;
    else if (!node_remove(node) || (has_ended(edit, parent) && !node_remove(parent)))
        editor_no_memory(edit);
    if (edit->status)
        return;
    node->flags |= NODE_REMOVED;
    delete_children(node);
}

cfgmux_status cfgmux_delete(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                            cfgmux_report *report)
{
    editor edit;
    const cfgmux_node *node = editor_begin(&edit, doc, from, report);
    if (!node)
        return edit.status;
    const cfgmux_status status = select_one(
        node, path, CFGMUX_WHOLE_LISTS | CFGMUX_NO_INHERITANCE | CFGMUX_FOR_EDITING, &node, report);
    if (status)
        return status;
    if (edit.format && node_is_within_default(node))
        return CFGMUX_NOT_FOUND;
    if (!delete_is_allowed(&edit, node))
        return edit.status;
    if (edit.format && !comment_pass_on(node))
        editor_no_memory(&edit);
    else
        delete_node(&edit, (cfgmux_node *)node);
    return aliases_refresh(&edit, node->parent);
}
