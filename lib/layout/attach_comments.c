/* Giving each comment of a text that was just read to a node. */
#include "layout/comments.h"

#include "base/slice.h"
#include "layout/layout.h"
#include "layout/lines.h"
#include "tree/doc.h"

#include <cfgmux/scan.h>

/* ---- Finding the owner ---- */

/* Whether the comment shares a line with the entry or opening bracket before it, and is not
 * closer to an entry that follows on that line. */
static bool is_trailing(const entry *comment, const entry *previous, bool line_goes_on)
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
    return share_line(from, end, comment->value.start) &&
           (!line_goes_on || (previous && skip_blanks(from, end) == comment->value.start));
}

/* `previous` and `next` are the nearest entries that are no comments. `line_goes_on` says that
 * `next` starts on the line of the first comment between them. */
static void find_owner(entry *comment, const entry *previous, const entry *next, bool line_goes_on)
{
    cfgmux_node *around =
        comment->parent->node ? comment->parent->node : comment->source->doc->root;
    const bool inner = next && comment->value.start > next->start;
    if (!inner && is_trailing(comment, previous, line_goes_on)) {
        comment->place = CFGMUX_TRAILING;
        comment->node = previous && previous->kind != ENTRY_DIRECTIVE ? previous->node : around;
    } else if (next && entry_is_value(next)) {
        comment->place = CFGMUX_BEFORE;
        comment->node = (entry_lacks_header(next) && next->first ? next->first : next)->node;
    } else {
        comment->place = entry_of(around) ? CFGMUX_AT_END : CFGMUX_BEFORE;
        comment->node = around;
    }
}

/* Comments that open a file and are followed by an empty line speak of the whole file, as does
 * a line such as #!/bin/sh. Returns the entry after them. */
static entry *claim_heading(const entry *file)
{
    const source *from = file->source;
    entry *last = file->first;
    while (last && last->kind == ENTRY_COMMENT && last->next &&
           count_line_ends(from, last->value.end, last->next->start) < 2)
        last = last->next;
    const bool is_set_off = last && last->kind == ENTRY_COMMENT && last->next;
    if (!is_set_off)
        last = CFGMUX_AT(from->text, "#!") ? file->first : NULL;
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
        const bool line_goes_on = next && share_line(item->source, item->value.start, next->start);
        for (; item != next; item = item->next)
            find_owner(item, previous, next, line_goes_on);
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

/* The first pass: adds up the room that a node's comments need, in the length of their text. */
static bool measure(const entry *comment)
{
    node_comments *comments = node_need_comments(comment->node);
    if (comments)
        comments->at[comment->place].length += comment->comment.length + 1;
    return comments;
}

/* The second pass: takes that room for a node's first comment, and appends each one. */
static bool join(const entry *comment)
{
    cfgmux_text *all = &comment->node->detail->extra->comments->at[comment->place];
    char *data = (char *)all->data;
    const size_t start = data ? all->length : 0;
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

    /* A trailing comment is one line, however many went into it. */
    char *end = data + start;
    while (comment->place == CFGMUX_TRAILING && (end = strchr(end, '\n')))
        *end = ' ';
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
    const entry *file = &doc->main.layout->file;
    for (const source *from = &doc->main; from; from = from->next) {
        for (const entry *item = from->layout ? &from->layout->file : NULL; item;
             item = entry_walk(item))
            find_owners(item);
    }
    return each_comment(file, measure) && each_comment(file, join);
}
