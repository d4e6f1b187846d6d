/* Setting a node's comments, and keeping track of those that outlive their node.
 *
 *     a = 1 # old    ->    # why
 *                          a = 1 # new
 */
#include "edit/editor.h"

/* The node's record, to be changed. */
static node_comments *change_comments(editor *edit, cfgmux_node *node)
{
    node_extra *extra = node_need_extra(node);
    const bool is_kept = extra && journal_keep(edit->doc, (void *)&extra->comments, sizeof(void *));
    node_comments *comments = is_kept ? node_need_comments(node) : NULL;
    if (comments && journal_keep(edit->doc, comments, sizeof *comments))
        return comments;
    editor_no_memory(edit);
    return NULL;
}

bool comment_outdate(editor *edit, cfgmux_node *node, cfgmux_comment_place where)
{
    if (comment_is_changed(node, where))
        return true;
    node_comments *comments = change_comments(edit, node);
    if (!comments)
        return false;
    comments->changed[where] = true;
    const entry *own = entry_of(node);
    if (!own || where == CFGMUX_TRAILING || (where == CFGMUX_BEFORE && !comments->has_passed_on))
        return true;

    /* It includes the comments that comment_pass_on gave it from the deleted nodes above. */
    for (const entry *item = where == CFGMUX_BEFORE ? own->previous : own->last;
         item && !(entry_is_value(item) && entry_is_kept(item)); item = item->previous) {
        if (!entry_is_value(item) || fate_of(item) != FATE_DELETED)
            continue;
        node_comments *given = node_extra_of(node_of(item))->comments;
        if (given && given->changed[CFGMUX_BEFORE])
            break;
        if (given && !journal_set(edit->doc, &given->changed[CFGMUX_BEFORE]))
            return editor_no_memory(edit);
    }
    return true;
}

/* ---- Comments of deleted nodes ---- */

/* Puts the comment above `giver` in front of one of `successor`. The shorter is copied into the
 * spare room of the longer, so that deleting a long row of nodes is not quadratic. */
static bool prepend(cfgmux_doc *doc, node_comments *successor, cfgmux_comment_place where,
                    const node_comments *giver)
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
    } else {
        spare = length / 2;
        text = arena_take(&doc->pool, 2 * length + 1);
        text = text ? text + spare : NULL;
    }
    if (!text || (text == first.data && !journal_keep(doc, text + first.length, 1)))
        return false;
    if (text != first.data)
        memcpy(text, first.data, first.length);
    if (second.data && text + first.length + 1 != second.data)
        memcpy(text + first.length + 1, second.data, second.length + 1);
    text[first.length] = second.data ? '\n' : '\0';
    successor->at[where] = (cfgmux_text){text, length};
    successor->spare[where] = (uint32_t)spare;
    successor->has_passed_on |= where == CFGMUX_BEFORE;
    return true;
}

/* Whether the comment above it is that of the file, and stays where it is. */
static bool has_comment_in_place(const cfgmux_node *node)
{
    return node && node_has_place(node) && !comment_is_changed(node, CFGMUX_BEFORE);
}

static bool is_prefix(const cfgmux_node *node)
{
    return entry_of(node) && entry_is_prefix(entry_of(node));
}

/* The node whose line comes next in the text after that of `node`, or NULL if that is not known. */
static cfgmux_node *next_in_place(const cfgmux_node *node)
{
    cfgmux_node *next = node_next(node);
    while (has_comment_in_place(next) && is_prefix(next))
        next = node_first(next);
    return has_comment_in_place(next) ? next : NULL;
}

bool comment_pass_on(editor *edit, const cfgmux_node *node)
{
    if (!edit->format || !node_comment(node, CFGMUX_BEFORE).data || !has_comment_in_place(node))
        return true;

    /* A prefix has no end in the text for the comment to stand at. */
    const cfgmux_node *last = node;
    while (!next_in_place(last) && is_prefix(last->parent))
        last = last->parent;
    cfgmux_node *next = next_in_place(last), *successor = next ? next : last->parent;
    const cfgmux_comment_place where = next ? CFGMUX_BEFORE : CFGMUX_AT_END;
    if (comment_is_changed(successor, where))
        return true;
    node_comments *comments = change_comments(edit, successor);
    return comments &&
           editor_check(edit, prepend(edit->doc, comments, where, node_extra_of(node)->comments));
}

/* ---- Setting ---- */

static bool has_place(const editor *edit, const cfgmux_node *node, cfgmux_comment_place where)
{
    const entry *own = entry_of(node);
    if (is_attribute(node) || (unsigned)where >= COMMENT_PLACES)
        return false;
    if (where == CFGMUX_BEFORE)
        return true;

    /* Of the prefixes, only an implied group can be given a line of its own. */
    if (is_prefix(node) && !own->changed && (own->form == CFGMUX_DOTTED || own->list))
        return false;
    if (where == CFGMUX_AT_END)
        return node_is_container(node);
    return node->parent || !edit->format || (own && entry_is_value(own));
}

const char *comment_obstacle(const editor *edit, const cfgmux_node *container)
{
    if (!edit->format || !container)
        return NULL;
    if (container->kind == CFGMUX_LIST && edit->traits & CFGMUX_HAS_VECTORS)
        return "a comment inside a vector";
    if (container->kind == CFGMUX_GROUP && edit->can->has_rows)
        return "a comment inside a row";
    if (node_own_text(container))
        return "a comment inside free-form text";
    const entry *around = brackets_around(container);
    if (around && is_inline_group(around))
        return "a comment inside a group on one line";
    return NULL;
}

/* What the format cannot hold, or NULL. `around` is the container that the comment would be in. */
static const char *obstacle(const editor *edit, const cfgmux_node *around,
                            cfgmux_comment_place where)
{
    const bool strict = edit->doc->strict;
    const uint32_t trailing = CFGMUX_TRAILING_COMMENTS | (strict ? 0 : CFGMUX_TOLERATES_TRAILING);
    if (!edit->format->spelling->comment_marker)
        return "comments";
    if (strict && edit->traits & CFGMUX_TOLERATES_COMMENTS)
        return "comments";
    if (where == CFGMUX_TRAILING && !(edit->traits & trailing))
        return "a comment after a value on its line";
    return comment_obstacle(edit, around);
}

static bool admit_text(editor *edit, const cfgmux_node *node, cfgmux_comment_place where,
                       const char *text)
{
    if (where == CFGMUX_TRAILING && strpbrk(text, "\r\n"))
        return editor_misuse(edit, node, "a trailing comment must be one line");
    if (!edit->format)
        return true;
    const char *what = obstacle(edit, where == CFGMUX_AT_END ? node : node->parent, where);
    if (what)
        return editor_refuse(edit, node, what);
    if (!caution_for_encoding(edit, node, text_from(text)))
        return false;
    const entry *own = node_has_place(node) ? entry_of(node) : NULL;
    return !own || caution_for_keyword(edit, where == CFGMUX_TRAILING ? own->next : own);
}

static void warn_of_first_comment(editor *edit)
{
    source *from = &edit->doc->main;
    if (!(edit->traits & CFGMUX_TOLERATES_COMMENTS) || from->has_comments)
        return;
    if (editor_check(edit, journal_set(edit->doc, &from->has_comments)))
        report_say(edit->report, CFGMUX_WARNING, "first-comment", (place){.file = from->name},
                   "standard %s has no comments, so other programs may now refuse the file",
                   edit->format->name);
}

static void set_comment(editor *edit, cfgmux_node *node, cfgmux_comment_place where,
                        const char *text)
{
    cfgmux_text fresh = text ? text_from(text) : NO_TEXT;
    const cfgmux_text old = node_comment(node, where);
    if (!old.data == !fresh.data && text_equal(old, fresh))
        return;
    if (!comment_outdate(edit, node, where))
        return;
    fresh.data = text ? arena_copy(&edit->doc->pool, fresh) : NULL;
    node_comments *comments =
        editor_check(edit, fresh.data || !text) ? change_comments(edit, node) : NULL;
    if (!comments)
        return;
    comments->at[where] = fresh;
    comments->spare[where] = 0;
    if (editor_touch(edit, node) && text)
        warn_of_first_comment(edit);
}

static bool admit_comment(editor *edit, const cfgmux_node *node, cfgmux_comment_place where,
                          const char *text)
{
    if (!editor_complete(edit, node) || !editor_complete(edit, node->parent))
        return false;
    if (!has_place(edit, node, where))
        return editor_misuse(edit, node, "this node has no place for such a comment");
    if (text && !admit_text(edit, node, where, text))
        return false;
    const bool is_inside = where == CFGMUX_AT_END || node_is_default(node);
    return editor_may_enter(edit, is_inside ? node : node->parent) && aliases_is_own(edit, node);
}

cfgmux_status cfgmux_set_comment(cfgmux_doc *doc, const cfgmux_node *node,
                                 cfgmux_comment_place where, const char *text,
                                 cfgmux_report *report)
{
    editor edit;
    cfgmux_node *owner = editor_begin(&edit, doc, node, report);
    if (owner && admit_comment(&edit, owner, where, text))
        set_comment(&edit, owner, where, text);
    return editor_end(&edit);
}
