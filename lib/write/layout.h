/* Lines, indentation and comments. An entry starts its own line, so that the one before it can
 * still get a separator and a comment at its end. */
#ifndef CFGMUX_WRITE_LAYOUT_H
#define CFGMUX_WRITE_LAYOUT_H

#include "edit/comments.h"
#include "write/writer.h"

static inline bool has_comments(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return extra && extra->comments;
}

/* Whether the node or anything in it has comments. */
bool holds_comments(const cfgmux_node *top);

void put_pending_comment(writer *w);

/* Ends the line, unless nothing is written yet, and indents the next. */
static inline void put_line_start(writer *w)
{
    if (!LIKELY(!w->pending.data))
        put_pending_comment(w);
    if (LIKELY(writer_length(w) > w->start))
        writer_put(w, (cfgmux_text){w->line.data, w->line.length});
}

/* Makes the next line start leave an empty line, or end the text's last line. */
void put_line_end(writer *w);

void put_indent(writer *w);
void put_outdent(writer *w);

/* Opens and closes a group or a list in the journal, and keeps track of the depth. */
void open_level(writer *w, const cfgmux_node *node, journal_event event);
void close_level(writer *w);

/* Writes each line of `comment` as a comment line of its own. */
void put_comment(writer *w, const cfgmux_node *owner, cfgmux_text comment);

/* Writes the comments that go above the node's line. That includes the trailing one, unless it can
 * be left to put_trailing_comment. */
void put_comments_above(writer *w, const cfgmux_node *node);
void put_trailing_comment(writer *w, const cfgmux_node *node);
void put_end_comment(writer *w, const cfgmux_node *node);

/* For a node, or NULL, that gets no line of its own: all its comments, and those of all in it. */
void put_own_comments(writer *w, const cfgmux_node *node);
void put_all_comments(writer *w, const cfgmux_node *top);

/* Starts an entry between `pair`. `node`, whose comments go above it, may be NULL. */
static inline void put_entry_start(writer *w, const brackets *pair, const cfgmux_node *node,
                                   bool first)
{
    if (!first)
        writer_put(w, w->one_line ? pair->separator : w->line_separator);
    if (node && has_comments(node))
        put_comments_above(w, node);
    if (!w->one_line)
        put_line_start(w);
}

/* The brackets around entries. The first gives the `inside` that the second needs to tell whether
 * there were any. `node` has the trailing comment and that for the end, or is NULL. */
size_t put_opening(writer *w, const brackets *pair, const cfgmux_node *node);
void put_closing(writer *w, const brackets *pair, const cfgmux_node *node, size_t inside);

#endif
