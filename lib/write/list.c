/* Lists between brackets. */
#include "write/comments.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/shapes.h"

/* A list of scalars stays on one line up to about this many columns. */
enum {
    SHORT_LIST = 72,
    ELEMENT_OVERHEAD = 4
};

static bool is_short(const writer *w, const cfgmux_node *list, values at)
{
    size_t width = 0;
    if (w->shape->put_opening)
        return !at.node || w->indents >= MOST_INDENTS;
    if (list && w->writes_comments && has_comment_at(list, CFGMUX_AT_END))
        return false;
    for (; at.node; at = values_next(w, at)) {
        width += (size_t)at.node->length + ELEMENT_OVERHEAD;
        if (node_is_container(at.node) || (w->writes_comments && has_comments(at.node)) ||
            width > SHORT_LIST)
            return false;
    }
    return true;
}

static bool put_element(writer *w, const cfgmux_node *node, const schema_key *key)
{
    if (w->can->has_objects)
        return put_object_value(w, node, CFGMUX_AS_ELEMENT, key);
    if (node_is_container(node))
        return refuse(w, node,
                      node->kind == CFGMUX_LIST ? "a list in a list" : "a group in a list");
    return put_scalar(w, node, CFGMUX_AS_ELEMENT, key);
}

bool put_list(writer *w, const cfgmux_node *list, values first, const schema_key *key)
{
    const bool was_one_line = w->one_line;
    w->one_line = was_one_line || is_short(w, list, first);
    const size_t inside = put_opening(w, &w->list, list ? list : first.node, list != NULL);
    bool empty = true;
    for (values at = first; at.node && !w->status; at = values_next(w, at)) {
        const bookmark mark = writer_mark(w);
        put_entry_start(w, &w->list, at.node, empty);
        if (put_element(w, at.node, key)) {
            empty = false;
            if (!node_is_container(at.node))
                put_trailing_comment(w, at.node);
        } else {
            writer_rewind(w, &mark);
            if (at.member != NO_INDEX)
                w->members[at.member].flags |= MEMBER_DROPPED;
        }
    }
    if (w->can->closes_with_separator && !w->one_line && !empty)
        put_padded(w, w->list.line_separator);
    put_closing(w, &w->list, list, list != NULL, inside);
    w->one_line = was_one_line;
    return list || !empty;
}
