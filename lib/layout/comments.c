#include "layout/comments.h"

#include "base/slice.h"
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
