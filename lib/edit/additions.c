/* Spelling new and changed nodes in the manner of their neighbours. */
#include "edit/render.h"

#include "base/slice.h"
#include "edit/comments.h"
#include "edit/editor.h"
#include "edit/lines.h"
#include "write/piece.h"

static void note(renderer *pass, cfgmux_status status)
{
    if (!pass->status)
        pass->status = status;
}

static piece_style style_at(const renderer *pass, cfgmux_text indent)
{
    const source *from = pass->text.from;
    return (piece_style){.format = from->format,
                         .edited = {from->text, from->length},
                         .indent = indent,
                         .unit = pass->habits.unit,
                         .newline = pass->habits.newline,
                         .assign = pass->habits.assign,
                         .quote_names = pass->habits.quotes_names};
}

cfgmux_text child_indent(renderer *pass, const body *children)
{
    if (children->indent.data)
        return children->indent;
    pass->indent.length = 0;
    buffer_add_text(&pass->indent, children->outer);
    if (children->container->kind != ENTRY_FILE)
        buffer_add_text(&pass->indent, pass->habits.unit);
    return buffer_text(&pass->indent);
}

/* ---- Comments ---- */

bool comment_is_changed(const cfgmux_node *node, unsigned where)
{
    const node_extra *extra = node_extra_of(node);
    return extra && extra->comments && extra->comments->changed[where];
}

cfgmux_text new_comment(const cfgmux_node *node, unsigned where)
{
    return comment_is_changed(node, where) ? node_comment(node, (cfgmux_comment_place)where)
                                           : NO_TEXT;
}

bool has_new_comments(const cfgmux_node *node)
{
    return comment_is_changed(node, CFGMUX_BEFORE) || comment_is_changed(node, CFGMUX_TRAILING) ||
           comment_is_changed(node, CFGMUX_AT_END);
}

static void spell_comment(renderer *pass, buffer *out, cfgmux_text comment, cfgmux_text indent)
{
    const piece_style style = style_at(pass, indent);
    note(pass, write_comment(out, comment, &style, pass->report));
}

void add_comment_lines(renderer *pass, cfgmux_text comment, cfgmux_text indent)
{
    if (!comment.data)
        return;
    pass->piece.length = 0;
    spell_comment(pass, &pass->piece, comment, indent);
    splice_add_line(&pass->text, indent, buffer_text(&pass->piece), false);
}

void add_trailing_comment(renderer *pass, cfgmux_text comment, cfgmux_text gap, cfgmux_text indent)
{
    if (!comment.data)
        return;
    buffer_add_text(&pass->text.out, gap.length > 0 ? gap : TEXT(" "));
    spell_comment(pass, &pass->text.out, comment, indent);
    splice_break_line(&pass->text, indent);
}

/* ---- New nodes ---- */

static bool is_block(const body *children, const cfgmux_node *node)
{
    return node->kind == CFGMUX_GROUP && spelling_of(children->container)->shape != CFGMUX_OBJECTS;
}

static cfgmux_text assign_for(renderer *pass, const body *children, const cfgmux_node *node)
{
    if (!children->assigns || (node->kind == CFGMUX_GROUP && node->length > 0))
        return pass->habits.assign;
    const size_t quotes = children->assigns->quoted_name ? 2 : 0;
    pass->assign.length = 0;
    add_assign_like(&pass->assign, children->assigns, node_name(node).length + quotes);
    return buffer_text(&pass->assign);
}

static bool is_compact(const entry *item)
{
    return item && entry_is_bracketed(item) && item->first && is_on_one_line(item);
}

/* One quoted name may need its quotes, so it takes two to make a habit. */
static bool quotes_names(const renderer *pass, const body *children)
{
    const entry *model = children->model;
    if (!model || !model->named)
        return pass->habits.quotes_names;
    return model->quoted_name && skip_comments(children->container->first)->quoted_name;
}

static void spell_node(renderer *pass, buffer *out, const body *children, const cfgmux_node *node,
                       cfgmux_text indent, bool compact)
{
    piece_style style = style_at(pass, indent);
    style.assign = assign_for(pass, children, node);
    style.one_line = children->one_line || compact;
    style.quote_names = quotes_names(pass, children);
    note(pass, write_member(out, node, &style, pass->report));
}

static void add_separator(buffer *out, const body *children, const cfgmux_node *node)
{
    if (!is_block(children, node))
        buffer_add_text(out, separator_mark(children->container));
}

static void add_on_own_line(renderer *pass, const body *children, const cfgmux_node *node,
                            bool more, bool compact)
{
    const cfgmux_text indent = child_indent(pass, children);
    const cfgmux_text before = node_comment(node, CFGMUX_BEFORE);
    const cfgmux_text trailing = node_comment(node, CFGMUX_TRAILING);
    buffer *line = &pass->piece;
    line->length = 0;
    if (before.data) {
        spell_comment(pass, line, before, indent);
        buffer_add_text(line, pass->habits.newline);
        buffer_add_text(line, indent);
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
    buffer_add_text(&pass->text.out, children->gap);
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
    const piece_style style = style_at(pass, TEXT(""));
    pass->piece.length = 0;
    note(pass, write_value(&pass->piece, root, &style, pass->report));
    splice_add_line(&pass->text, TEXT(""), buffer_text(&pass->piece), false);
}

/* ---- Changed nodes ---- */

static void spell_value(renderer *pass, const cfgmux_node *node, cfgmux_text indent, bool one_line)
{
    piece_style style = style_at(pass, indent);
    style.one_line = one_line;
    note(pass, write_value(&pass->text.out, node, &style, pass->report));
}

/* An empty value may have lost the blank that its neighbours have after their sign. */
static void complete_assign(renderer *pass, const body *around, const entry *item)
{
    const cfgmux_text assign = around->assigns ? assign_of(around->assigns) : pass->habits.assign;
    const cfgmux_text own = span_text(item->source, (span){item->name.end, item->value.start});
    if (own.length == 0)
        buffer_add_text(&pass->text.out, assign);
    else if (text_equal(own, trim_end(assign)) && own.length < assign.length)
        buffer_add_byte(&pass->text.out, ' ');
}

void respell_value(renderer *pass, const body *around, const entry *item, cfgmux_text indent)
{
    const cfgmux_node *node = item->node;
    if (node_own_text(node) && item->last && item->last->kind == ENTRY_TEXT) {
        splice_cut(&pass->text, item->last->value);
        spell_value(pass, node_own_text(node), indent, false);
        return;
    }
    const bool name_alone = node->kind == CFGMUX_NULL && spelling_of(item)->shape != CFGMUX_OBJECTS;
    splice_cut(&pass->text,
               (span){name_alone ? item->name.end : item->value.start, entry_end(item)});
    if (name_alone)
        return;
    if (item->named && span_is_empty(item->value) &&
        (node_is_container(node) || node->length > 0 || item->value.start == item->name.end))
        complete_assign(pass, around, item);
    const bool one_line = node->kind == CFGMUX_LIST ? is_on_one_line(item)
                                                    : !starts_line(item->source, entry_start(item));
    spell_value(pass, node, indent, one_line);
}

void respell_tag(renderer *pass, const entry *item)
{
    const cfgmux_node *tag = node_own_tag(item->node);
    const uint32_t start = tag ? item->tag.start : skip_blanks_back(item->source, item->tag.start);
    splice_cut(&pass->text, (span){start, item->tag.end});
    if (!tag)
        return;
    if (span_is_empty(item->tag))
        buffer_add_byte(&pass->text.out, ' ');
    spell_value(pass, tag, TEXT(""), true);
    const char next = item->source->text[item->tag.end];
    if (span_is_empty(item->tag) && !cfgmux_is_blank(next) && !cfgmux_is_newline(next))
        buffer_add_byte(&pass->text.out, ' ');
}
