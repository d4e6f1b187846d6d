/* Spelling new and changed nodes in the manner of their neighbours. */
#include "edit/render.h"

#include "base/slice.h"
#include "edit/comments.h"
#include "edit/editor.h"
#include "layout/lines.h"

static void spell_value(renderer *pass, buffer *out, const cfgmux_node *node, cfgmux_text indent,
                        bool one_line)
{
    text_style style = pass->style;
    style.indent = indent;
    style.one_line = one_line;
    if (!pass->status)
        pass->status = write_value(out, node, &style, pass->report);
}

cfgmux_text child_indent(renderer *pass, const body *children)
{
    if (children->indent.data)
        return children->indent;
    pass->indent.length = 0;
    buffer_add_text(&pass->indent, children->outer);
    if (children->container->kind != ENTRY_FILE)
        buffer_add_text(&pass->indent, pass->style.unit);
    return buffer_text(&pass->indent);
}

/* ---- Comments ---- */

static void spell_comment(renderer *pass, buffer *out, cfgmux_text comment, cfgmux_text indent)
{
    text_style style = pass->style;
    style.indent = indent;
    if (!pass->status)
        pass->status = write_comment(out, comment, &style, pass->report);
}

void add_comment_lines(renderer *pass, cfgmux_text comment, cfgmux_text indent, bool spaced)
{
    pass->fragment.length = 0;
    spell_comment(pass, &pass->fragment, comment, indent);
    splice_add_line(&pass->text, indent, buffer_text(&pass->fragment), spaced);
}

void add_trailing_comment(renderer *pass, cfgmux_text comment, cfgmux_text gap, cfgmux_text indent)
{
    splice_put(&pass->text, gap.length > 0 ? gap : TEXT(" "));
    spell_comment(pass, &pass->text.out, comment, indent);
    splice_break_line(&pass->text, indent);
}

/* ---- New nodes ---- */

static cfgmux_text assign_for(renderer *pass, const body *children, const cfgmux_node *node)
{
    if (!children->assigns || (node->kind == CFGMUX_GROUP && node->length > 0))
        return pass->style.assign;
    const size_t quotes = children->assigns->quoted_name ? 2 : 0;
    pass->assign.length = 0;
    add_assign_like(&pass->assign, children->assigns, node_name(node).length + quotes);
    return buffer_text(&pass->assign);
}

static bool is_compact(const entry *item)
{
    return item && entry_is_bracketed(item) && item->first && is_on_one_line(item);
}

/* One quoted name may need its quotes, so it takes two to set the style. */
static bool quotes_names(const renderer *pass, const body *children)
{
    const entry *model = children->model;
    if (!model || !model->named)
        return pass->style.quote_names;
    return model->quoted_name && skip_comments(children->container->first)->quoted_name;
}

static void spell_node(renderer *pass, buffer *out, const body *children, const cfgmux_node *node,
                       cfgmux_text indent, bool compact)
{
    text_style style = pass->style;
    style.indent = indent;
    style.assign = assign_for(pass, children, node);
    style.one_line = children->one_line || compact;
    style.quote_names = quotes_names(pass, children);
    if (!pass->status)
        pass->status = write_member(out, node, &style, pass->report);
}

static void add_separator(buffer *out, const body *children, const cfgmux_node *node)
{
    if (node->kind != CFGMUX_GROUP || spelling_of(children->container)->shape == CFGMUX_OBJECTS)
        buffer_add_text(out, separator_mark(children->container));
}

static void spell_above(renderer *pass, cfgmux_text comment, cfgmux_text indent)
{
    if (!comment.data)
        return;
    spell_comment(pass, &pass->fragment, comment, indent);
    buffer_add_text(&pass->fragment, pass->style.newline);
    buffer_add_text(&pass->fragment, indent);
}

static void add_on_own_line(renderer *pass, const body *children, const cfgmux_node *node,
                            bool more, bool compact)
{
    const cfgmux_text indent = child_indent(pass, children);
    cfgmux_text trailing = node_comment(node, CFGMUX_TRAILING);
    buffer *line = &pass->fragment;
    line->length = 0;
    spell_above(pass, node_comment(node, CFGMUX_BEFORE), indent);

    /* Nothing may follow the bracket that ends free-form text, or the value of a flat key. */
    if (node_own_text(node) || spelling_of(children->container)->shape == CFGMUX_SECTIONS) {
        spell_above(pass, trailing, indent);
        trailing = NO_TEXT;
    }
    spell_node(pass, line, children, node, indent, compact);
    if (more ? children->separates_lines : children->ends_with_separator)
        add_separator(line, children, node);
    if (trailing.data) {
        buffer_add_byte(line, ' ');
        spell_comment(pass, line, trailing, indent);
    }
    const bool spaced = children->begun && children->spaces_groups && node->kind == CFGMUX_GROUP;
    splice_add_line(&pass->text, indent, buffer_text(line), spaced);
}

static void add_before_neighbour(renderer *pass, const body *children, const cfgmux_node *node)
{
    spell_node(pass, &pass->text.out, children, node, child_indent(pass, children), true);
    add_separator(&pass->text.out, children, node);
    splice_put(&pass->text, children->gap);
}

static void add_before_bracket(renderer *pass, body *children, const cfgmux_node *node, bool more)
{
    buffer *out = &pass->text.out;
    const entry *container = children->container;
    const uint32_t inside = container->value.end;
    if (!children->begun) {
        const span padding = {inside, skip_blanks(container->source, inside)};
        buffer_add_text(out, span_text(container->source, padding));
    } else if (!splice_is_at_line_start(&pass->text)) {
        if (!children->separated)
            add_separator(out, children, node);
        buffer_add_text(out, children->gap);
    }
    spell_node(pass, out, children, node, child_indent(pass, children), true);
    children->separated = false;
    if (!more && children->ends_with_separator)
        add_separator(out, children, node);
}

static const cfgmux_node *skip_defaults(const cfgmux_node *node, const cfgmux_node *end)
{
    while (node != end && node_is_default(node))
        node = node_next(node);
    return node;
}

void add_nodes(renderer *pass, body *children, const cfgmux_node *first, const cfgmux_node *end,
               bool more)
{
    const bool compact = is_compact(children->model);
    const cfgmux_node *next;
    for (const cfgmux_node *node = skip_defaults(first, end); node != end && !pass->status;
         node = next) {
        next = skip_defaults(node_next(node), end);
        if (!children->one_line)
            add_on_own_line(pass, children, node, more || next != end, compact);
        else if (more)
            add_before_neighbour(pass, children, node);
        else
            add_before_bracket(pass, children, node, next != end);
        children->begun = true;
    }
}

void add_root(renderer *pass, const cfgmux_node *root)
{
    pass->fragment.length = 0;
    spell_value(pass, &pass->fragment, root, TEXT(""), false);
    splice_add_line(&pass->text, TEXT(""), buffer_text(&pass->fragment), false);
}

/* ---- Changed nodes ---- */

/* An empty value may have lost the blank that its neighbours have after their sign. */
static void complete_assign(renderer *pass, const body *around, const entry *item)
{
    const cfgmux_text assign = around->assigns ? assign_of(around->assigns) : pass->style.assign;
    const cfgmux_text own = span_text(item->source, (span){item->name.end, item->value.start});
    if (text_starts_with(assign, own))
        splice_put(&pass->text,
                   text_between(assign.data + own.length, assign.data + assign.length));
}

void respell_value(renderer *pass, const body *around, const entry *item, cfgmux_text indent)
{
    const cfgmux_node *node = item->node;
    const bool name_alone = node->kind == CFGMUX_NULL && spelling_of(item)->shape != CFGMUX_OBJECTS;
    const bool was_empty = item->named && span_is_empty(item->value);
    splice_cut(&pass->text,
               (span){name_alone ? item->name.end : item->value.start, entry_end(item)});
    if (!name_alone) {
        if (was_empty &&
            (node_is_container(node) || node->length > 0 || item->value.start == item->name.end))
            complete_assign(pass, around, item);
        spell_value(pass, &pass->text.out, node, indent,
                    node->kind == CFGMUX_LIST ? is_on_one_line(item)
                                              : !starts_line(item->source, entry_start(item)));
    }
    if (was_empty)
        splice_set_off(&pass->text);
}

void respell_text(renderer *pass, const entry *item, cfgmux_text indent)
{
    splice_cut(&pass->text, item->value);
    spell_value(pass, &pass->text.out, node_own_text(item->node), indent, false);
}

void respell_tag(renderer *pass, const entry *item)
{
    const cfgmux_node *tag = node_own_tag(item->node);
    const uint32_t start = tag ? item->tag.start : skip_blanks_back(item->source, item->tag.start);
    splice_cut(&pass->text, (span){start, item->tag.end});
    if (!tag)
        return;
    const bool is_new = span_is_empty(item->tag);
    if (is_new)
        splice_put(&pass->text, TEXT(" "));
    spell_value(pass, &pass->text.out, tag, TEXT(""), true);
    if (is_new && item->kind == ENTRY_CONTAINER)
        splice_set_off(&pass->text);
}
