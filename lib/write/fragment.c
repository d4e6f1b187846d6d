#include "write/fragment.h"

#include "write/comments.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/own_text.h"
#include "write/shapes.h"
#include "write/trial.h"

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
    const cfgmux_options options =
        node ? trial_options(node_doc(node)) : *options_or_defaults(NULL);
    writer w;
    if (!writer_start(&w, out, style, &options, report))
        return writer_finish(&w);
    w.literal = w.keeps_spelling = true;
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
    if (w->can->has_objects || w->can->has_rows) {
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

/* Whether the node is written on one line, with no room for a comment inside it. */
static bool is_closed(writer *w, const cfgmux_node *node)
{
    if (node->kind == CFGMUX_LIST)
        return w->traits & CFGMUX_HAS_VECTORS;
    if (node->kind != CFGMUX_GROUP || !w->can->one_line_groups)
        return false;
    return w->style->form != CFGMUX_HEADER && own_text_of(w, node) == OWN_NOTHING;
}

static void put_member(writer *w, const cfgmux_node *node)
{
    /* Text that the node brings along would not ask the format whether it suits its list. */
    if (!w->style->carry && w->spelling->opening && role_of(node) == CFGMUX_AS_ELEMENT)
        put_value(w, node);

    const bool closed = is_closed(w, node);
    w->trails_top = true;
    if (closed) {
        put_comment_at(w, node, CFGMUX_AT_END);
        FOR_EACH_CHILD (child, node)
            put_all_comments(w, child);
    }
    put_comments_above(w, node);
    put_line_start(w);
    if (!put_own_text(w, node, OWN_ENTRY)) {
        put_text(w, w->style->keyword);
        if (node_name(node).data || w->can->has_objects)
            w->shape->put_member(w, node);
        else
            put_value(w, node);
    }
    put_text(w, w->style->separator);
    if (closed || !node_is_container(node))
        put_trailing_comment(w, node);
}

cfgmux_status write_member(buffer *out, const cfgmux_node *node, const text_style *style,
                           cfgmux_report *report)
{
    return write_fragment(out, node, NO_TEXT, style, report, put_member);
}

static void put_own_name(writer *w, const cfgmux_node *node)
{
    const bool has_sign = node->kind != CFGMUX_GROUP || w->can->has_objects;
    if (w->can->has_rows)
        refuse(w, node, "another name for a column");
    else if (w->shape->put_path)
        w->shape->put_path(w, node);
    else
        put_name(w, node, node_name(node), has_sign ? CFGMUX_AS_MEMBER : CFGMUX_AS_GROUP);
}

cfgmux_status write_name(buffer *out, const cfgmux_node *node, const text_style *style,
                         cfgmux_report *report)
{
    return write_fragment(out, node, NO_TEXT, style, report, put_own_name);
}

cfgmux_status write_comment(buffer *out, cfgmux_text comment, const text_style *style,
                            cfgmux_report *report)
{
    if (!style->format->spelling->comment_marker)
        return report_fail(report, CFGMUX_REFUSED, NOWHERE, "%s cannot hold comments",
                           style->format->name);
    return write_fragment(out, NULL, comment, style, report, NULL);
}
