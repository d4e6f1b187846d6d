#include "layout/combine_comments.h"

#include "base/buffer.h"
#include "base/slice.h"
#include "layout/comments.h"
#include "tree/doc.h"

/* The text must belong to the document. */
static bool set_comment(cfgmux_node *node, cfgmux_comment_place where, cfgmux_text text)
{
    if (where == CFGMUX_AT_END && !node_is_container(node))
        return true;
    node_comments *comments = node_need_comments(node);
    if (comments)
        comments->at[where] = text;
    return comments != NULL;
}

bool comments_take_over(cfgmux_node *successor, const cfgmux_node *replaced)
{
    for (int place = 0; place < COMMENT_PLACES; place++) {
        const cfgmux_comment_place where = (cfgmux_comment_place)place;
        const cfgmux_text text = node_comment(replaced, where);
        if (text.data && !node_comment(successor, where).data &&
            !set_comment(successor, where, text))
            return false;
    }
    return true;
}

static bool join_at(cfgmux_node *to, cfgmux_comment_place where, cfgmux_node *const *nodes,
                    size_t count)
{
    arena *pool = &node_doc(to)->pool;
    buffer lines = {.memory = pool->memory};
    cfgmux_text previous = NO_TEXT;
    for (size_t i = 0; i < count; i++) {
        const cfgmux_text text = node_comment(nodes[i], where);
        if (!text.data || (previous.data && text_equal(text, previous)))
            continue;
        if (previous.data)
            buffer_add_text(&lines, where == CFGMUX_TRAILING ? TEXT(" ") : TEXT("\n"));
        buffer_add_text(&lines, text);
        previous = text;
    }
    if (!previous.data)
        return true;
    const cfgmux_text joined = {lines.failed ? NULL : arena_copy(pool, buffer_text(&lines)),
                                lines.length};
    buffer_free(&lines);
    return joined.data && set_comment(to, where, joined);
}

bool comments_join(cfgmux_node *to, cfgmux_node *const *nodes, size_t count)
{
    for (int place = 0; place < COMMENT_PLACES; place++) {
        if (!join_at(to, (cfgmux_comment_place)place, nodes, count))
            return false;
    }
    return true;
}
