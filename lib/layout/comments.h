/* The comments that belong to a node. */
#ifndef CFGMUX_LAYOUT_COMMENTS_H
#define CFGMUX_LAYOUT_COMMENTS_H

#include "tree/node.h"

#include <cfgmux/edit.h>

enum {
    COMMENT_PLACES = CFGMUX_AT_END + 1
};

/* Each is lines with LF between them, without markers or the blank after a marker. The data is
 * NULL where there is no comment. Text that was read may hold bytes that are not UTF-8. */
typedef struct node_comments {
    cfgmux_text at[COMMENT_PLACES];
    uint32_t spare[COMMENT_PLACES]; /* unused bytes of its own on either side of the text */
    bool changed[COMMENT_PLACES];
    bool has_passed_on; /* the one above it includes those of deleted nodes */
} node_comments;

static inline cfgmux_text node_comment(const cfgmux_node *node, cfgmux_comment_place where)
{
    const node_extra *extra = node_extra_of(node);
    return extra && extra->comments ? extra->comments->at[where] : (cfgmux_text){NULL, 0};
}

/* Whether a program set or removed the comment at this place. */
static inline bool comment_is_changed(const cfgmux_node *node, cfgmux_comment_place where)
{
    const node_extra *extra = node_extra_of(node);
    return extra && extra->comments && extra->comments->changed[where];
}

/* The comment that a program set there, or NO_TEXT. */
static inline cfgmux_text new_comment(const cfgmux_node *node, cfgmux_comment_place where)
{
    return comment_is_changed(node, where) ? node_comment(node, where) : (cfgmux_text){NULL, 0};
}

/* The node's record, which is made if it has none. NULL if memory ran out. */
node_comments *node_need_comments(cfgmux_node *node);

/* Gives each comment of a document that was just read to a node. False if memory ran out. */
bool comments_assign(const cfgmux_doc *doc);

#endif
