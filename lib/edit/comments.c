#include "edit/comments.h"

#include "base/slice.h"
#include "edit/aliases.h"
#include "edit/infer_style.h"
#include "layout/layout.h"
#include "report/report.h"
#include "tree/change.h"

static node_comments *comments_of(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return extra ? extra->comments : NULL;
}

bool comment_is_changed(const cfgmux_node *node, cfgmux_comment_place where)
{
    return comments_of(node) && comments_of(node)->changed[where];
}

cfgmux_text new_comment(const cfgmux_node *node, cfgmux_comment_place where)
{
    return comment_is_changed(node, where) ? node_comment(node, where) : NO_TEXT;
}

bool has_new_comment(const cfgmux_node *node)
{
    return new_comment(node, CFGMUX_BEFORE).data || new_comment(node, CFGMUX_TRAILING).data ||
           new_comment(node, CFGMUX_AT_END).data;
}

/* ---- Comments of deleted nodes ---- */

void comment_outdate(const cfgmux_node *node, cfgmux_comment_place where)
{
    if (!comments_of(node) || comments_of(node)->changed[where])
        return;
    comments_of(node)->changed[where] = true;
    const entry *item = entry_of(node);
    if (!item || where == CFGMUX_TRAILING)
        return;

    /* It includes the comments that comment_pass_on gave it from the deleted nodes above. */
    for (item = where == CFGMUX_BEFORE ? item->previous : item->last;
         item && (!entry_is_value(item) || item->node->flags & NODE_REMOVED);
         item = item->previous) {
        node_comments *given = entry_is_value(item) ? comments_of(item->node) : NULL;
        if (given && given->changed[CFGMUX_BEFORE])
            break;
        if (given)
            given->changed[CFGMUX_BEFORE] = true;
    }
}

/* Puts the comment above `giver` in front of one of `successor`. The shorter is copied into the
 * spare room of the longer, so that deleting a long row of nodes is not quadratic. */
static bool prepend(node_comments *successor, cfgmux_comment_place where,
                    const node_comments *giver, arena *pool)
{
    const cfgmux_text first = giver->at[CFGMUX_BEFORE], second = successor->at[where];
    const size_t length = first.length + (second.data ? 1 + second.length : 0);
    const bool first_stays = !second.data || first.length >= second.length;
    const size_t added = length - (first_stays ? first : second).length;
    size_t spare = first_stays ? giver->spare[CFGMUX_BEFORE] : successor->spare[where];
    char *text;
    if (added <= spare) {
        text = (char *)(first_stays ? first.data : second.data - added);
        spare -= added;
    } else if ((text = arena_take(pool, 2 * length + 1))) {
        spare = length / 2;
        text += spare;
    } else {
        return false;
    }
    if (text != first.data)
        memcpy(text, first.data, first.length);
    if (second.data && text + first.length + 1 != second.data)
        memcpy(text + first.length + 1, second.data, second.length + 1);
    text[first.length] = second.data ? '\n' : '\0';
    successor->at[where] = (cfgmux_text){text, length};
    successor->spare[where] = (uint32_t)spare;
    return true;
}

static bool takes_comment(const cfgmux_node *successor)
{
    return successor && entry_of(successor) && !comment_is_changed(successor, CFGMUX_BEFORE);
}

bool comment_pass_on(const cfgmux_node *node)
{
    if (!node_comment(node, CFGMUX_BEFORE).data || !entry_of(node) ||
        comment_is_changed(node, CFGMUX_BEFORE))
        return true;

    /* A prefix has no end in the text for the comment to stand at. */
    const cfgmux_node *last = node;
    while (!takes_comment(node_next(last)) && entry_of(last->parent) &&
           entry_is_prefix(entry_of(last->parent)))
        last = last->parent;
    cfgmux_node *successor = node_next(last);
    cfgmux_comment_place where = CFGMUX_BEFORE;
    if (!takes_comment(successor)) {
        successor = last->parent;
        where = CFGMUX_AT_END;
    }
    if (comment_is_changed(successor, where))
        return true;
    node_comments *comments = node_need_comments(successor);
    return comments && prepend(comments, where, comments_of(node), &node_doc(node)->pool);
}

/* ---- Setting ---- */

static bool has_place(const editor *edit, const cfgmux_node *node, cfgmux_comment_place where)
{
    const entry *own = entry_of(node);
    if (is_attribute(node))
        return false;

    /* Of the prefixes, only an implied group can be given a line of its own. */
    if (own && entry_is_prefix(own) && !own->changed && (own->form == CFGMUX_DOTTED || own->list))
        return where == CFGMUX_BEFORE;
    if (where == CFGMUX_TRAILING)
        return node->parent || !edit->format || (entry_of(node) && entry_is_value(entry_of(node)));
    return where == CFGMUX_BEFORE || (where == CFGMUX_AT_END && node_is_container(node));
}

bool has_room_for_comments(const cfgmux_node *container)
{
    while (container && !(entry_of(container) && entry_is_bracketed(entry_of(container))))
        container = container->parent;
    return !container || !is_inline_group(entry_of(container));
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
    if (!has_room_for_comments(around))
        return "a comment inside a group on one line";
    return around && node_own_text(around) ? "a comment inside free-form text" : NULL;
}

static bool admit_comment(editor *edit, const cfgmux_node *node, cfgmux_comment_place where,
                          const char *text)
{
    if (!has_place(edit, node, where))
        return editor_misuse(edit, node, "this node has no place for such a comment");
    if (text && where == CFGMUX_TRAILING && strpbrk(text, "\r\n"))
        return editor_misuse(edit, node, "a trailing comment must be one line");
    const cfgmux_node *around = where == CFGMUX_AT_END ? node : node->parent;
    const char *what = text && edit->format ? obstacle(edit, around, where) : NULL;
    if (what)
        return editor_refuse(edit, node, what);
    return editor_may_enter(edit, node_is_default(node) ? node : around) &&
           aliases_is_own(edit, node);
}

cfgmux_status cfgmux_set_comment(cfgmux_doc *doc, const cfgmux_node *node,
                                 cfgmux_comment_place where, const char *text,
                                 cfgmux_report *report)
{
    editor edit;
    cfgmux_node *owner = editor_begin(&edit, doc, node, report);
    if (!owner || !editor_complete(&edit, owner) || !admit_comment(&edit, owner, where, text))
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
    comments->spare[where] = 0;
    comment_outdate(owner, where);
    doc->edited = true;
    if (text && edit.traits & CFGMUX_TOLERATES_COMMENTS && !doc->main.has_comments) {
        report_say(report, CFGMUX_WARNING, "first-comment", (place){.file = doc->main.name},
                   "standard %s has no comments, so other programs may now refuse the file",
                   edit.format->name);
        doc->main.has_comments = true;
    }
    return CFGMUX_OK;
}
