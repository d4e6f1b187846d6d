/* Writing the comments of nodes. Where the text can have none, these note that they were dropped.
 */
#ifndef CFGMUX_WRITE_COMMENTS_H
#define CFGMUX_WRITE_COMMENTS_H

#include "write/writer.h"

#include <cfgmux/edit.h>

static inline bool has_comments(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return extra && extra->comments;
}

/* Whether an outline may have the node as text that lasts to the end of its last line. */
bool may_be_block_text(const cfgmux_node *node);

bool has_comment_at(const cfgmux_node *node, cfgmux_comment_place where);

/* Whether the node or anything in it has comments. */
bool holds_comments(const cfgmux_node *top);

/* Writes each line of `comment` as a comment line of its own. */
void put_comment(writer *w, const cfgmux_node *owner, cfgmux_text comment);

/* The same for one of the node's comments. */
void put_comment_at(writer *w, const cfgmux_node *node, cfgmux_comment_place where);

/* Writes the comments that go above the node's line. That includes the trailing one, unless it can
 * be left to put_trailing_comment, which keeps it pending until the line ends. */
bool has_comments_above(const writer *w, const cfgmux_node *node);
void put_comments_above(writer *w, const cfgmux_node *node);
void put_trailing_comment(writer *w, const cfgmux_node *node);
void put_pending_comment(writer *w);

/* For a node, or NULL, that gets no line of its own: all its comments, and those of all in it. */
void put_own_comments(writer *w, const cfgmux_node *node);
void put_all_comments(writer *w, const cfgmux_node *top);

/* The comments at the top of a root that has no brackets. Returns whether there are any. */
bool put_heading(writer *w, const cfgmux_node *root);

#endif
