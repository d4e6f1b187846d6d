#include "write/fragment.h"

#include "write/comments.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/shapes.h"

/* `node` is NULL for a comment. */
static cfgmux_status write_fragment(buffer *out, const cfgmux_node *node, cfgmux_text comment,
                                    const text_style *style, cfgmux_report *report,
                                    void (*put)(writer *w, const cfgmux_node *node))
{
    writer w;
    if (!writer_start(&w, out, style, options_or_defaults(NULL), report))
        return writer_finish(&w);
    w.literal = true;
    w.top = node;
    if (node) {
        w.one_line &= !has_comment_at(node, CFGMUX_AT_END);
        for (const cfgmux_node *inner = cfgmux_first(node); inner && w.one_line;
             inner = cfgmux_next(inner))
            w.one_line = !holds_comments(inner);
        put(&w, node);
    }
    put_comment(&w, NULL, comment);
    if (w.pending && !w.status)
        put_pending_comment(&w);
    return writer_finish(&w);
}

static void put_value(writer *w, const cfgmux_node *node)
{
    const cfgmux_node *parent = node->parent;
    cfgmux_role role = parent && parent->kind == CFGMUX_LIST ? CFGMUX_AS_ELEMENT : CFGMUX_AS_MEMBER;
    if (w->shape == CFGMUX_OBJECTS) {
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
    else if (w->shape == CFGMUX_BLOCKS)
        put_block_value(w, node, role, NULL);
    else if (node_is_container(node) || role == CFGMUX_AS_TAG)
        refuse(w, node, "nested groups, tags or lists");
    else
        put_scalar(w, node, role, NULL);
}

cfgmux_status write_value(buffer *out, const cfgmux_node *node, const text_style *style,
                          cfgmux_report *report)
{
    return write_fragment(out, node, NO_TEXT, style, report, put_value);
}

static void put_member(writer *w, const cfgmux_node *node)
{
    const cfgmux_text name = node_name(node);
    plan p = {.group = node->parent};
    if (!name.data) {
        put_value(w, node);
    } else if (w->shape == CFGMUX_OBJECTS) {
        if (put_name(w, node, name, CFGMUX_AS_MEMBER)) {
            put_padded(w, w->assign);
            put_value(w, node);
        }
    } else if (w->shape != CFGMUX_BLOCKS) {
        put_section_fragment(w, node);
    } else if (plan_add(w, &p, node, name, 0)) {
        put_block_member(w, &p, p.first);
    }
}

cfgmux_status write_member(buffer *out, const cfgmux_node *node, const text_style *style,
                           cfgmux_report *report)
{
    return write_fragment(out, node, NO_TEXT, style, report, put_member);
}

cfgmux_status write_comment(buffer *out, cfgmux_text comment, const text_style *style,
                            cfgmux_report *report)
{
    if (!style->format->spelling->comment_marker)
        return report_fail(report, CFGMUX_REFUSED, NOWHERE, "%s cannot hold comments",
                           style->format->name);
    return write_fragment(out, NULL, comment, style, report, NULL);
}
