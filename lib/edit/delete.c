/* Taking a node out of the tree. The comment after it goes too, and the one above it stays.
 *
 *     # Ports                       # Ports
 *     http = 80 # old       ->      https = 443
 *     https = 443
 */
#include "edit/editor.h"

#include "query/select.h"

bool delete_may_leave(editor *edit, const cfgmux_node *node)
{
    const cfgmux_node *parent = node->parent;
    if (!parent)
        return editor_misuse(edit, NULL, "the root cannot be deleted");
    if (parent->kind == CFGMUX_LIST && edit->traits & CFGMUX_HAS_VECTORS && parent->length <= 2)
        return editor_refuse(edit, parent, "a list other than 2 to 4 numbers");
    if (!editor_may_enter(edit, parent) || !aliases_is_own(edit, node))
        return false;
    aliases_doubt_overridden(edit);
    if (entry_of(node) && section_has_directives(entry_of(node)))
        edit->doc->is_fragile = true;
    return caution_for_node(edit, node) && editor_touch(edit, node);
}

/* A section whose header is only implied ends with its last key. */
bool delete_if_ended(editor *edit, cfgmux_node *parent)
{
    if (parent->length > 0 || !edit->format || !section_lacks_header(parent))
        return true;
    const entry *section = entry_of(parent);
    return section->latest != section || section->moved || editor_check(edit, node_remove(parent));
}

static bool detach(cfgmux_node *node)
{
    cfgmux_node *parent = node->parent;
    if (node == node_own_tag(parent))
        return node_set_tag(parent, NULL) && node_mark_removed(node);
    if (node == node_own_text(parent))
        return node_set_free_text(parent, NULL) && node_mark_removed(node);
    return node_remove(node);
}

bool delete_node(editor *edit, cfgmux_node *node)
{
    if (!delete_may_leave(edit, node) || !aliases_allow_removal(edit, node, true))
        return false;
    if (!comment_pass_on(edit, node) || !(entry_of(node) || editor_mark(edit, node)))
        return false;
    return editor_check(edit, detach(node)) && delete_if_ended(edit, node->parent);
}

cfgmux_status cfgmux_delete(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                            cfgmux_report *report)
{
    editor edit;
    const cfgmux_node *node = editor_begin(&edit, doc, from, report);
    if (!node)
        return editor_end(&edit);
    edit.status = select_one(from, path, OWN_MATCHES, &node, report);
    if (!edit.status && edit.format && node_is_within_default(node))
        edit.status = CFGMUX_NOT_FOUND;
    if (!edit.status)
        delete_node(&edit, (cfgmux_node *)node);
    return editor_end(&edit);
}
