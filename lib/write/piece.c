#include "write/piece.h"

#include "write/layout.h"
#include "write/remarks.h"
#include "write/shapes.h"

static bool start_piece(writer *w, buffer *out, const cfgmux_node *node, const piece_style *style,
                        cfgmux_report *report)
{
    const bool started = writer_start(w, out, style, options_or_defaults(NULL), report);
    w->literal = true;
    w->top = node;
    w->depth = node && node->parent ? node->parent->depth + 1U : 0;
    for (const cfgmux_node *inner = node ? node_first(node) : NULL; inner && w->one_line;
         inner = node_next(inner))
        w->one_line = !holds_comments(inner);
    if (node && node_comment(node, CFGMUX_AT_END).data)
        w->one_line = false;
    return started;
}

static cfgmux_status finish_piece(writer *w)
{
    if (w->pending.data && !w->status)
        put_pending_comment(w);
    return writer_finish(w);
}

static void put_value(writer *w, const cfgmux_node *node)
{
    const cfgmux_node *parent = node->parent;
    cfgmux_role role = parent && parent->kind == CFGMUX_LIST ? CFGMUX_AS_ELEMENT : CFGMUX_AS_MEMBER;
    if (w->spelling->shape == CFGMUX_OBJECTS) {
        put_object_value(w, node, role, NULL);
        return;
    }
    if (parent && node == node_own_tag(parent))
        role = CFGMUX_AS_TAG;
    if (parent && node == node_own_text(parent))
        put_free_text(w, node, w->out.indent.length);
    else if (node->kind == CFGMUX_NULL && role == CFGMUX_AS_MEMBER)
        put_assigned(w, node, NULL);
    else if (role == CFGMUX_AS_ELEMENT && node_is_container(node))
        refuse(w, node, "a list or group in a list");
    else if (role == CFGMUX_AS_ELEMENT && !(w->traits & CFGMUX_TEXT_LISTS) &&
             node->kind != CFGMUX_INT && node->kind != CFGMUX_REAL)
        refuse(w, node, "a list that is not 2 to 4 numbers");
    else if (w->spelling->shape == CFGMUX_BLOCKS)
        put_block_value(w, node, role, NULL);
    else if (node_is_container(node) || role == CFGMUX_AS_TAG)
        refuse(w, node, "nested groups, tags or lists");
    else
        put_scalar(w, node, role, NULL);
}

cfgmux_status write_value(buffer *out, const cfgmux_node *node, const piece_style *style,
                          cfgmux_report *report)
{
    writer w;
    if (start_piece(&w, out, node, style, report))
        put_value(&w, node);
    return finish_piece(&w);
}

static void put_member(writer *w, const cfgmux_node *node)
{
    plan p;
    if (!node_name(node).data) {
        put_value(w, node);
    } else if (w->spelling->shape == CFGMUX_OBJECTS) {
        if (put_name(w, node, node_name(node), CFGMUX_AS_MEMBER)) {
            writer_put(w, w->assign);
            put_value(w, node);
        }
    } else if (w->spelling->shape != CFGMUX_BLOCKS) {
        put_section_piece(w, node);
    } else if (plan_one(w, &p, node)) {
        put_block_member(w, &p, p.first);
    }
}

cfgmux_status write_member(buffer *out, const cfgmux_node *node, const piece_style *style,
                           cfgmux_report *report)
{
    writer w;
    if (start_piece(&w, out, node, style, report))
        put_member(&w, node);
    return finish_piece(&w);
}

cfgmux_status write_comment(buffer *out, cfgmux_text comment, const piece_style *style,
                            cfgmux_report *report)
{
    if (!style->format->spelling->comment_marker)
        return report_fail(report, CFGMUX_REFUSED, NOWHERE, "%s cannot hold comments",
                           style->format->name);
    writer w;
    if (start_piece(&w, out, NULL, style, report))
        put_comment(&w, NULL, comment);
    return finish_piece(&w);
}
