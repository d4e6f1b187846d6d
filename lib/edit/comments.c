#include "edit/comments.h"

#include "base/slice.h"
#include "edit/editor.h"
#include "tree/change.h"

node_comments *node_need_comments(cfgmux_node *node)
{
    node_extra *extra = node_need_extra(node);
    if (extra && !extra->comments)
        extra->comments = arena_zeroed(&node_doc(node)->pool, sizeof *extra->comments);
    return extra ? extra->comments : NULL;
}

cfgmux_text cfgmux_comment_of(const cfgmux_node *node, cfgmux_comment_place where)
{
    const bool known = node && (unsigned)where < COMMENT_PLACES;
    const cfgmux_text text = known ? node_comment(node, where) : NO_TEXT;
    return text.data ? text : TEXT("");
}

bool comment_is_changed(const cfgmux_node *node, cfgmux_comment_place where)
{
    const node_extra *extra = node_extra_of(node);
    return extra && extra->comments && extra->comments->changed[where];
}

cfgmux_text new_comment(const cfgmux_node *node, cfgmux_comment_place where)
{
    return comment_is_changed(node, where) ? node_comment(node, where) : NO_TEXT;
}

static bool has_place(const cfgmux_node *node, cfgmux_comment_place where, const char *text)
{
    if (is_attribute(node))
        return false;
    if (where == CFGMUX_TRAILING)
        return !text || (node->parent && !strpbrk(text, "\r\n"));
    return where == CFGMUX_BEFORE || (where == CFGMUX_AT_END && node_is_container(node));
}

/* What the format cannot hold, or NULL. `around` is the container that the comment would be in. */
static const char *obstacle(const editor *edit, const cfgmux_node *around,
                            cfgmux_comment_place where)
{
    const bool strict = edit->doc->strict;
    const uint32_t trailing = CFGMUX_TRAILING_COMMENTS | (strict ? 0 : CFGMUX_TOLERATES_TRAILING);
    if (!edit->format->spelling->comment_marker ||
        (strict && edit->traits & CFGMUX_TOLERATES_COMMENTS))
        return "comments";
    if (where == CFGMUX_TRAILING && !(edit->traits & trailing))
        return "a comment after a value on its line";
    if (around && around->kind == CFGMUX_LIST && !edit->has_lists)
        return "a comment inside a vector";
    return around && node_own_text(around) ? "a comment inside free-form text" : NULL;
}

static bool admit_comment(editor *edit, const cfgmux_node *node, cfgmux_comment_place where,
                          const char *text)
{
    if (!has_place(node, where, text))
        return editor_misuse(edit, node, "this node has no place for such a comment");
    const cfgmux_node *around = where == CFGMUX_AT_END ? node : node->parent;
    const char *what = text && edit->format ? obstacle(edit, around, where) : NULL;
    if (what)
        return editor_refuse(edit, node, what);
    return editor_may_enter(edit, node_is_default(node) ? node : around);
}

cfgmux_status cfgmux_set_comment(cfgmux_doc *doc, const cfgmux_node *node,
                                 cfgmux_comment_place where, const char *text,
                                 cfgmux_report *report)
{
    editor edit;
    cfgmux_node *owner = editor_begin(&edit, doc, node, report);
    if (!owner || !admit_comment(&edit, owner, where, text))
        return edit.status;
    const cfgmux_text old = node_comment(owner, where);
    cfgmux_text fresh = text ? text_from(text) : NO_TEXT;
    if (!old.data == !fresh.data && text_equal(old, fresh))
        return CFGMUX_OK;
    node_comments *comments = node_need_comments(owner);
    if (!comments || (text && !(fresh.data = arena_copy(&doc->pool, fresh)))) {
        editor_no_memory(&edit);
        return edit.status;
    }
    comments->at[where] = fresh;
    comments->changed[where] = doc->edited = true;
    return CFGMUX_OK;
}
