#include "edit/comments.h"

#include "base/slice.h"
#include "edit/editor.h"
#include "edit/layout.h"
#include "edit/lines.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/doc.h"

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

static cfgmux_status admit_comment(const editor *edit, const cfgmux_node *node,
                                   cfgmux_comment_place where, const char *text)
{
    const cfgmux_node *parent = node->parent;
    if ((unsigned)where >= COMMENT_PLACES || (where == CFGMUX_AT_END && !node_is_container(node)) ||
        (where == CFGMUX_TRAILING && text && (!parent || strpbrk(text, "\r\n"))) ||
        (parent && (node == node_own_tag(parent) || node == node_own_text(parent))))
        return report_fail(edit->report, CFGMUX_USAGE, place_of(node),
                           "this node has no place for such a comment");
    if (text && edit->spelling && !edit->spelling->comment_marker)
        return editor_refuse(edit, node, "comments");
    if (text && edit->spelling && where == CFGMUX_TRAILING &&
        !editor_has(edit, CFGMUX_TRAILING_COMMENTS))
        return editor_refuse(edit, node, "a comment after a value on its line");
    if (text && edit->spelling && where == CFGMUX_AT_END && node_own_text(node))
        return editor_refuse(edit, node, "a comment inside free-form text");
    return editor_may_enter(edit, where == CFGMUX_AT_END || node_is_default(node) ? node : parent);
}

cfgmux_status cfgmux_set_comment(cfgmux_doc *doc, const cfgmux_node *node,
                                 cfgmux_comment_place where, const char *text,
                                 cfgmux_report *report)
{
    editor edit;
    cfgmux_node *owner;
    cfgmux_status status = editor_begin(&edit, doc, node, &owner, report);
    if (!status)
        status = admit_comment(&edit, owner, where, text);
    if (status)
        return status;
    const cfgmux_text old = node_comment(owner, where);
    if (text ? old.data && text_equal(old, text_from(text)) : !old.data)
        return CFGMUX_OK;
    node_comments *comments = node_need_comments(owner);
    const char *copy = text ? arena_copy(&doc->pool, text_from(text)) : NULL;
    if (!comments || (text && !copy))
        return report_no_memory(report);
    comments->at[where] = copy ? text_from(copy) : NO_TEXT;
    comments->changed[where] = doc->edited = true;
    return CFGMUX_OK;
}

/* ---- Finding the owner ---- */

/* Whether the comment shares a line with the entry or opening bracket before it, and is not
 * closer to an entry that follows on that line. */
static bool is_trailing(const entry *comment, const entry *previous, const entry *next)
{
    const source *from = comment->source;
    if (comment->previous && comment->previous->kind == ENTRY_COMMENT &&
        comment->previous->place != CFGMUX_TRAILING)
        return false;
    if (starts_line(from, comment->value.start) ||
        (!previous && comment->parent->kind == ENTRY_FILE))
        return false;
    const entry *before = comment->previous;
    const uint32_t end = before ? entry_end(before) : comment->parent->value.end;
    if (count_line_ends(from, end, comment->value.start) > 0)
        return false;
    if (!next || count_line_ends(from, comment->value.start, entry_start(comment->next)) > 0)
        return true;
    return previous && comment->value.start < entry_start(next) &&
           skip_blanks(from, end) == comment->value.start;
}

/* `previous` and `next` are the nearest entries that are no comments. */
static void find_owner(entry *comment, const entry *previous, const entry *next)
{
    cfgmux_node *around =
        comment->parent->node ? comment->parent->node : comment->source->doc->root;
    const bool inner = next && comment->value.start > entry_start(next);
    if (!inner && is_trailing(comment, previous, next)) {
        comment->place = CFGMUX_TRAILING;
        comment->node = previous ? previous->node : around;
    } else if (next && entry_is_value(next)) {
        comment->place = CFGMUX_BEFORE;
        const bool headless = entry_is_section(next) && span_is_empty(next->value) && next->first;
        comment->node = headless ? next->first->node : next->node;
    } else {
        comment->place = entry_of(around) ? CFGMUX_AT_END : CFGMUX_BEFORE;
        comment->node = around;
    }
}

/* Comments that open a file and are followed by an empty line speak of the whole file. Returns
 * the entry after them. */
static entry *claim_heading(const entry *file)
{
    const source *from = file->source;
    entry *last = file->first;
    while (last && last->kind == ENTRY_COMMENT && last->next &&
           count_line_ends(from, last->value.end, entry_start(last->next)) < 2)
        last = last->next;
    if (!last || last->kind != ENTRY_COMMENT || !last->next)
        return file->first;
    for (entry *item = last; item; item = item->previous) {
        item->place = CFGMUX_BEFORE;
        item->node = from->doc->root;
    }
    return last->next;
}

static void find_owners(const entry *container)
{
    const bool is_main = container->kind == ENTRY_FILE && !container->link;
    const entry *previous = NULL;
    for (entry *item = is_main ? claim_heading(container) : container->first; item;) {
        entry *next = item;
        while (next && next->kind == ENTRY_COMMENT)
            next = next->next;
        for (; item != next; item = item->next)
            find_owner(item, previous, next);
        previous = next;
        item = next ? next->next : NULL;
    }
}

/* ---- Joining the text ---- */

static bool is_single_line(cfgmux_text text)
{
    take_line(&text);
    return !text.data;
}

/* A comment of several lines loses their indentation, and empty lines at its ends. */
static size_t copy_lines(char *out, cfgmux_text text)
{
    const bool single = is_single_line(text);
    size_t length = 0, empty_lines = 0;
    while (text.data) {
        cfgmux_text line = trim_end(take_line(&text));
        if (!single)
            line = trim_start(line);
        else if (text_starts_with(line, TEXT(" ")))
            line = (cfgmux_text){line.data + 1, line.length - 1};
        if (line.length > 0) {
            memset(out + length, '\n', empty_lines);
            memcpy(out + length + empty_lines, line.data, line.length);
            length += empty_lines + line.length;
            empty_lines = 0;
        }
        empty_lines += length > 0;
    }
    return length;
}

/* Adds the most that the comment can take to the length of its owner's, whose data stays NULL. */
static bool measure(const entry *comment)
{
    node_comments *comments = node_need_comments(comment->node);
    if (comments)
        comments->at[comment->place].length += comment->comment.length + 1;
    return comments;
}

static bool join(const entry *comment)
{
    cfgmux_text *all = &comment->node->detail->extra->comments->at[comment->place];
    char *data = (char *)all->data;
    size_t length = 0;
    if (data) {
        data[all->length] = '\n';
        length = all->length + 1;
    } else {
        data = arena_take(&comment->source->doc->pool, all->length);
        if (!data)
            return false;
    }
    length += copy_lines(data + length, comment->comment);
    data[length] = '\0';
    *all = (cfgmux_text){data, length};
    return true;
}

static bool each_comment(const entry *file, bool (*visit)(const entry *comment))
{
    for (const entry *item = file; item; item = entry_walk(item)) {
        if (item->kind == ENTRY_COMMENT && !visit(item))
            return false;
        if (item->kind == ENTRY_INCLUDE && !each_comment(item->link, visit))
            return false;
    }
    return true;
}

bool comments_assign(const cfgmux_doc *doc)
{
    for (const source *from = &doc->main; from; from = from->next) {
        for (const entry *item = from->layout ? &from->layout->file : NULL; item;
             item = entry_walk(item))
            find_owners(item);
    }
    const entry *file = &doc->main.layout->file;
    return each_comment(file, measure) && each_comment(file, join);
}
