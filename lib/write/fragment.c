#include "write/fragment.h"

#include "tree/doc.h"
#include "write/comments.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/shapes.h"

static bool has_comments_inside(const cfgmux_node *node)
{
    const cfgmux_node *inner = cfgmux_first(node);
    while (inner && !holds_comments(inner))
        inner = cfgmux_next(inner);
    return inner || has_comment_at(node, CFGMUX_AT_END);
}

/* `node` is NULL for a comment. */
static cfgmux_status write_fragment(buffer *out, const cfgmux_node *node, cfgmux_text comment,
                                    const text_style *style, cfgmux_report *report,
                                    void (*put)(writer *w, const cfgmux_node *node))
{
    cfgmux_options options = *options_or_defaults(NULL);
    options.format_options = node ? node_doc(node)->format_options : NULL;
    writer w;
    if (!writer_start(&w, out, style, &options, report))
        return writer_finish(&w);
    w.literal = true;
    w.top = node;
    if (node) {
        w.one_line = w.one_line && (w.shape->resume_line || !has_comments_inside(node));
        put(&w, node);
        if (w.out.doubt && style->doubt)
            *style->doubt = w.out.doubt;
    }
    put_comment(&w, NULL, comment);
    if (w.pending && !w.status)
        put_pending_comment(&w);
    return writer_finish(&w);
}

static cfgmux_role role_of(const cfgmux_node *node)
{
    const cfgmux_node *parent = node->parent;
    if (parent && node == node_own_tag(parent))
        return CFGMUX_AS_TAG;
    return parent && parent->kind == CFGMUX_LIST ? CFGMUX_AS_ELEMENT : CFGMUX_AS_MEMBER;
}

static void put_value(writer *w, const cfgmux_node *node)
{
    const cfgmux_role role = role_of(node);
    if (w->has_objects) {
        w->shape->put_value(w, node, role);
        return;
    }
    if (node->parent && node == node_own_text(node->parent))
        put_free_text(w, node, w->out.indent.length);
    else if (node->kind == CFGMUX_NULL && role == CFGMUX_AS_MEMBER)
        put_assigned(w, node, NULL);
    else if (role == CFGMUX_AS_ELEMENT && node_is_container(node))
        refuse(w, node, "a list or group in a list");
    else if (role == CFGMUX_AS_ELEMENT && !(w->traits & CFGMUX_TEXT_LISTS) &&
             !kind_is_number(node->kind))
        refuse(w, node, "a list that is not 2 to 4 numbers");
    else
        w->shape->put_value(w, node, role);
}

cfgmux_status write_value(buffer *out, const cfgmux_node *node, const text_style *style,
                          cfgmux_report *report)
{
    return write_fragment(out, node, NO_TEXT, style, report, put_value);
}

static void put_member(writer *w, const cfgmux_node *node)
{
    if (node_name(node).data || w->has_objects)
        w->shape->put_member(w, node);
    else
        put_value(w, node);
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
