/* Spelling new nodes and comments in the manner of their neighbours.
 *
 *     export HOST=a    ->    export HOST=a
 *                            export PORT=1
 */
#include "edit/form.h"

/* ---- Comments ---- */

cfgmux_text spell_comment(renderer *pass, cfgmux_text comment, cfgmux_text indent)
{
    text_style style = pass->style;
    style.indent = indent;
    pass->scratch.length = 0;
    if (!pass->job->status)
        pass->job->status = write_comment(&pass->scratch, comment, &style, pass->job->report);
    return buffer_text(&pass->scratch);
}

void add_comment_lines(renderer *pass, cfgmux_text comment, cfgmux_text indent, bool spaced)
{
    splice_add_line(&pass->text, indent, spell_comment(pass, comment, indent), spaced);
}

void add_trailing_comment(renderer *pass, cfgmux_text comment, cfgmux_text gap, cfgmux_text indent)
{
    splice_put(&pass->text, gap.length > 0 ? gap : TEXT(" "));
    splice_put(&pass->text, spell_comment(pass, comment, indent));
    splice_break_line(&pass->text, indent);
}

bool brings_comment(const cfgmux_node *node)
{
    for (int place = 0; place < COMMENT_PLACES; place++) {
        const cfgmux_comment_place where = (cfgmux_comment_place)place;
        if (node_comment(node, where).data &&
            (new_comment(node, where).data || !node_has_place(node)))
            return true;
    }
    return false;
}

/* ---- Nodes ---- */

/* Whether it is a key of a table whose header is new too, so that its neighbours are no model. */
static bool is_under_new_header(const body *children, const addition *added)
{
    if (added->comment.data)
        return added->node->kind == CFGMUX_GROUP && !node_has_place(added->node);
    return !added->is_header && added->within != node_of(children->container);
}

static cfgmux_text indent_for(renderer *pass, const body *children, const addition *added)
{
    const cfgmux_text indent = child_indent(pass, children);
    return is_under_new_header(children, added) ? joined(pass, indent, pass->style.key_indent)
                                                : indent;
}

static cfgmux_text assign_for(renderer *pass, const body *children, const addition *added)
{
    const cfgmux_node *node = added->node;
    const entry *model = children->assigns;

    /* A blank alone is no sign at the start of a line. */
    if (node_name(node).length == 0 && format_can(children->container)->joins_names)
        return text_from(pass->style.format->spelling->assign);
    const bool has_members = node->kind == CFGMUX_GROUP && node->length > 0;
    if (!model || has_members || added->is_header || is_under_new_header(children, added))
        return pass->style.assign;
    size_t width = node_name(node).length + (model->name_style == CFGMUX_BARE ? 0 : 2);
    while ((node = node->parent) != added->within)
        width += node_name(node).length + 1;
    pass->scratch.length = 0;
    add_assign_like(&pass->scratch, model, width);
    return buffer_text(&pass->scratch);
}

/* One quoted name may need its quotes, so it takes two to set the style. */
static cfgmux_style name_style_for(const renderer *pass, const body *children)
{
    const entry *model = children->model, *first = skip_comments(children->container->first);
    if (!model || !model->named)
        return pass->style.name_style;
    const bool quoted = model->name_style != CFGMUX_BARE && first->name_style != CFGMUX_BARE;
    return quoted ? CFGMUX_QUOTED : CFGMUX_BARE;
}

/* A keyword that the nearest member has before its name. */
static cfgmux_text keyword_like(const entry *model)
{
    if (!model || !model->named || model->kind != ENTRY_SCALAR || model->start >= model->name.start)
        return NO_TEXT;
    return span_text(model->source, (span){model->start, model->name.start});
}

static bool is_compact(const entry *item)
{
    if (!item || !entry_is_bracketed(item))
        return false;
    return (item->first || item->deferred_end) && is_on_one_line(item);
}

cfgmux_text spell_addition(renderer *pass, const body *children, const addition *added)
{
    const entry *container = children->container;
    text_style style = pass->style;
    style.form = entry_is_section(container) ? CFGMUX_BRACKETED : (cfgmux_form)container->form;
    style.form = added->is_header ? CFGMUX_HEADER : style.form;
    style.within = added->within;
    style.indent = indent_for(pass, children, added);
    style.assign = assign_for(pass, children, added);
    style.name_style = name_style_for(pass, children);
    style.keyword = keyword_like(children->model);
    style.separator = separator_for(children, added);
    const bool wants_one_line = format_can(container)->inline_lists || is_compact(children->model);
    style.one_line = children->one_line || (style.form == CFGMUX_BRACKETED && wants_one_line);
    pass->fragment.length = 0;
    if (!pass->job->status)
        pass->job->status = write_member(&pass->fragment, added->node, &style, pass->job->report);
    return buffer_text(&pass->fragment);
}

static bool is_spaced(const body *children, const addition *added)
{
    return added->opens_group && children->begun && children->spaces_groups;
}

void add_on_own_line(renderer *pass, body *children, const addition *added)
{
    const cfgmux_text indent = indent_for(pass, children, added);
    splice_add_line(&pass->text, indent, spell_addition(pass, children, added),
                    is_spaced(children, added));
}

void add_nodes(renderer *pass, body *children, const addition *first)
{
    for (const addition *added = first; added && !pass->job->status; added = added->next) {
        if (added->comment.data)
            add_comment_lines(pass, added->comment, indent_for(pass, children, added),
                              is_spaced(children, added));
        else
            form_of(children->container)->add_child(pass, children, added);
        children->begun = true;
    }
}
