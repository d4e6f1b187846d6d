/* Spelling new nodes and comments in the manner of their neighbours. */
#include "edit/form.h"

#include "base/slice.h"
#include "edit/comments.h"
#include "edit/editor.h"
#include "layout/lines.h"
#include "write/comments.h"

cfgmux_text child_indent(renderer *pass, const body *children)
{
    if (children->indent.data)
        return children->indent;
    pass->indent.length = 0;
    buffer_add_text(&pass->indent, children->outer);
    if (entry_is_section(children->container) && format_has_tables(pass->style.format))
        buffer_add_text(&pass->indent, pass->style.key_indent);
    else if (children->container->kind != ENTRY_FILE)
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

static cfgmux_text assign_for(renderer *pass, const body *children, const addition *added)
{
    const cfgmux_node *node = added->node;
    if (!children->assigns || (node->kind == CFGMUX_GROUP && node->length > 0))
        return pass->style.assign;
    size_t width = node_name(node).length + (children->assigns->quoted_name ? 2 : 0);
    while (added->within && (node = node->parent) != added->within)
        width += node_name(node).length + 1;
    pass->assign.length = 0;
    add_assign_like(&pass->assign, children->assigns, width);
    return buffer_text(&pass->assign);
}

static bool is_compact(const entry *item)
{
    return item && entry_is_bracketed(item) && (item->first || item->deferred_end) &&
           is_on_one_line(item);
}

/* One quoted name may need its quotes, so it takes two to set the style. */
static bool quotes_names(const renderer *pass, const body *children)
{
    const entry *model = children->model;
    if (!model || !model->named)
        return pass->style.quote_names;
    return model->quoted_name && skip_comments(children->container->first)->quoted_name;
}

/* Whether the node opens with a line of its own, which is the place for its trailing comment. */
static bool opens_with_own_line(const renderer *pass, const addition *added)
{
    const cfgmux_node *node = added->node;
    return format_has_objects(pass->style.format) && node_is_container(node) &&
           added->form != CFGMUX_BRACKETED &&
           (format_has_tables(pass->style.format) || node->length > 0);
}

void spell_addition(renderer *pass, buffer *out, const body *children, const addition *added,
                    bool compact)
{
    text_style style = pass->style;
    style.indent = child_indent(pass, children);
    style.assign = assign_for(pass, children, added);
    style.form = added->form;
    style.within = added->within;
    style.one_line = children->one_line || compact;
    style.quote_names = quotes_names(pass, children);
    style.trails_comment = opens_with_own_line(pass, added);
    if (!pass->status)
        pass->status = write_member(out, added->node, &style, pass->report);
}

void add_separator(buffer *out, const body *children, const cfgmux_node *node)
{
    if (node->kind != CFGMUX_GROUP || format_has_objects(children->container->source->format))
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

/* Nothing may follow the bracket that ends free-form text, or the value of a key in a section, or
 * indented text of several lines. */
static bool takes_trailing_comment(const renderer *pass, const addition *added)
{
    const cfgmux_node *node = added->node;
    if (added->form == CFGMUX_INDENTED || added->form == CFGMUX_DOCUMENTS)
        return !may_be_block_text(node);
    return !node_own_text(node) &&
           !(format_has_sections(pass->style.format) &&
             (node_is_container(node) ||
              !(pass->style.format->spelling->traits & CFGMUX_TRAILING_COMMENTS)));
}

/* A keyword that the nearest member has before its name. */
static cfgmux_text keyword_of(const entry *model)
{
    return model && model->named && model->kind == ENTRY_SCALAR && model->start < model->name.start
               ? span_text(model->source, (span){model->start, model->name.start})
               : NO_TEXT;
}

cfgmux_text spell_lines_of(renderer *pass, const body *children, const addition *added, bool more)
{
    const cfgmux_node *node = added->node;
    cfgmux_text trailing =
        opens_with_own_line(pass, added) ? NO_TEXT : new_comment(node, CFGMUX_TRAILING);
    buffer *line = &pass->fragment;
    line->length = 0;
    spell_above(pass, new_comment(node, CFGMUX_BEFORE), child_indent(pass, children));
    if (!takes_trailing_comment(pass, added)) {
        spell_above(pass, trailing, child_indent(pass, children));
        trailing = NO_TEXT;
    }
    buffer_add_text(line, keyword_of(children->model));

    /* An outline cannot go on between brackets. */
    const bool must_be_compact =
        added->form == CFGMUX_BRACKETED && pass->style.format->spelling->element_marker;
    spell_addition(pass, line, children, added,
                   must_be_compact ||
                       (added->form == CFGMUX_BRACKETED && is_compact(children->model)));
    if (more ? children->separates_lines : children->ends_with_separator)
        add_separator(line, children, node);
    if (trailing.data) {
        buffer_add_byte(line, ' ');
        spell_comment(pass, line, trailing, child_indent(pass, children));
    }
    return buffer_text(line);
}

void add_on_own_line(renderer *pass, body *children, const addition *added, bool more)
{
    const cfgmux_text lines = spell_lines_of(pass, children, added, more);
    const bool is_group = pass->has_placed
                              ? added->form == CFGMUX_HEADER || added->form == CFGMUX_IMPLIED
                              : added->node->kind == CFGMUX_GROUP;
    splice_add_line(&pass->text, child_indent(pass, children), lines,
                    children->begun && children->spaces_groups && is_group);
}

void add_nodes(renderer *pass, body *children, const addition *first, bool more)
{
    for (const addition *added = first; added && !pass->status; added = added->next) {
        children->more_old = more;
        if (added->comment.data)
            add_comment_lines(pass, added->comment, child_indent(pass, children), false);
        else
            form_of(children->container)->add_child(pass, children, added, more || added->next);
        children->begun = true;
    }
}
