/* Containers whose children start in one column. The first may share its line with the marker of
 * the element that they make up, and is then called compact.
 *
 *     - a: 1     delete a    ->    - b: 2
 *       b: 2
 */
#include "edit/form.h"

static bool is_compact(const entry *container)
{
    const entry *first = skip_comments(container->first);
    return first && !starts_line(container->source, first->start);
}

/* Whether it is a bare pair, as in [a: 1], that an edit has made more than that. */
static bool needs_brackets(const entry *item)
{
    if (!entry_is_bare_pair(item))
        return false;
    FOR_EACH_CHILD (member, node_of(item)) {
        if (node_is_merged(member) || node_is_default(member))
            continue;
        if (!node_has_place(member) || brings_comment(member))
            return true;
    }
    return !entry_is_kept(skip_comments(item->first)) ||
           new_comment(node_of(item), CFGMUX_AT_END).data;
}

/* A container that has lost all its children is written as a pair of brackets. If it is the root,
 * a later edit may have made it a scalar. */
static void add_empty_value(renderer *pass, const entry *container)
{
    const cfgmux_node *node = node_of(container);
    const cfgmux_spelling *spelling = spelling_of(container);
    if (container->value.end == container->start)
        splice_copy(&pass->text, skip_comments(container->first)->start);
    else
        splice_put(&pass->text, TEXT(" "));
    if (node_is_container(node)) {
        const bool list = node->kind == CFGMUX_LIST;
        splice_put(&pass->text, text_or_empty(list ? spelling->list_open : spelling->group_open));
        splice_put(&pass->text, text_or_empty(list ? spelling->list_close : spelling->group_close));
        return;
    }
    text_style style = pass->style;
    style.one_line = true;
    splice_put(&pass->text, spell_value(pass, node, &style));
}

static void start_body(renderer *pass, body *children)
{
    const entry *container = children->container;
    children->spaces_groups = false;
    if (is_compact(container) && !entry_is_bare_pair(container))
        children->indent = indent_at(pass, skip_comments(container->first)->start);
    if (!children->last_filled && !children->tail)
        add_empty_value(pass, container);
}

void add_indented(renderer *pass, body *children, const addition *added)
{
    const bool goes_above = splice_is_at_line_start(&pass->text);
    add_on_own_line(pass, children, added);
    const cfgmux_text out = buffer_text(&pass->text.out);
    const size_t next_line = out.length - trim_end(out).length + pass->text.newline.length;
    block_text_added(pass, added->node, child_indent(pass, children), goes_above ? next_line : 0);
}

static void add_child(renderer *pass, body *children, const addition *added)
{
    const entry *container = children->container;
    const bool follows_marker =
        !children->begun && is_compact(container) && !splice_is_at_line_start(&pass->text);
    const bool follows_comment = new_comment(node_of(container), CFGMUX_TRAILING).data != NULL;
    if (!follows_marker || follows_comment || brings_comment(added->node)) {
        add_indented(pass, children, added);
        return;
    }
    const cfgmux_text out = buffer_text(&pass->text.out);
    if (trim_end(out).length == out.length)
        splice_put(&pass->text,
                   blanks_before(container->source, skip_comments(container->first)->start));
    splice_put(&pass->text, spell_addition(pass, children, added));
    block_text_added(pass, added->node, child_indent(pass, children), 0);
}

/* The next child moves up to the marker, unless comments stand between them. */
static void drop_indented(renderer *pass, body *children, const entry *child)
{
    const entry *next = child->next;
    if (next && next->kind == ENTRY_COMMENT && next->place == CFGMUX_TRAILING)
        next = next->next;
    const bool follows_marker = !children->begun && is_compact(children->container) &&
                                !splice_is_at_line_start(&pass->text);
    if (follows_marker && children->last_kept && next && next->kind != ENTRY_COMMENT)
        splice_cut(&pass->text, (span){child->start, next->start});
    else
        erase_part(pass, children, (span){child->start, entry_end(child)});
}

/* The comment on the line where the child's value starts, or after all of it; or NULL. */
static const entry *comment_beside(const entry *child)
{
    const entry *const nearby[] = {child->previous, child->first, child->next};
    for (size_t i = 0; i < COUNT_OF(nearby); i++) {
        const entry *item = nearby[i];
        if (!item || item->kind != ENTRY_COMMENT || item->start < child->value.start)
            continue;
        if (item == child->previous || item->place == CFGMUX_TRAILING)
            return item;
    }
    return NULL;
}

/* Parts the value from the text before it, and returns what is left to write. */
static cfgmux_text put_gap_before(renderer *pass, const entry *child, cfgmux_text value)
{
    splicer *text = &pass->text;
    const cfgmux_node *node = node_of(child);
    const bool at_line_start = splice_is_at_line_start(text);
    const size_t trimmed = trim_end(buffer_text(&text->out)).length;
    const bool is_indented_root =
        !node->parent && cfgmux_count(node) > 0 && !entry_is_bracketed(child);
    if (text_starts_with(value, text->newline) || text_starts_with(value, TEXT(" "))) {
        text->out.length = trimmed;
        if (at_line_start)
            take_line(&value);
    } else if (!at_line_start && is_indented_root) {
        text->out.length = trimmed;
        splice_put(text, text->newline);
    } else if (!at_line_start && trimmed == text->out.length) {
        splice_put(text, TEXT(" "));
    }
    return value;
}

/* Whether it is a copy of a scalar whose lines are folded into one, with no room for a comment. */
static bool is_folded(const cfgmux_node *node)
{
    return is_spelled_on_lines(node) && node_style(node) < CFGMUX_LINES;
}

/* Unless it is folded or between brackets, a value of several lines has its trailing comment on the
 * first. */
static void put_with_comment(renderer *pass, const entry *child, cfgmux_text value,
                             cfgmux_text indent)
{
    splicer *text = &pass->text;
    const entry *old = comment_beside(child);
    const cfgmux_text gap = old ? blanks_before(child->source, old->start) : NO_TEXT;
    const char *end = value.data + value.length;
    cfgmux_text line = take_line(&value);
    if (entry_is_bracketed(child) || is_folded(node_of(child))) {
        line = text_between(line.data, end);
        value = NO_TEXT;
    }
    splice_put(text, line);
    const bool is_carried_along =
        child == pass->carried && !comment_is_changed(node_of(child), CFGMUX_TRAILING);
    if (old && (!comment_is_outdated(old) || (is_carried_along && old->place == CFGMUX_TRAILING))) {
        splice_put(text, gap);
        splice_put(text, span_text(child->source, old->value));
    }
    if (old && old->value.end > text->at)
        text->at = old->value.end;
    if (value.data)
        text->at = skip_blanks(child->source, text->at);
    const cfgmux_text comment = new_comment(node_of(child), CFGMUX_TRAILING);
    if (comment.data)
        add_trailing_comment(pass, comment, gap, indent);
    pass->commented = child;
    splice_put(text, text_between(line.data + line.length, end));
}

void respell_indented(renderer *pass, const body *children, const entry *child, cfgmux_text indent)
{
    if (entry_is_bare_pair(children->container)) {
        respell_value(pass, children, child, indent);
        return;
    }
    text_style style = style_for_value(pass, child, indent);
    style.form = (cfgmux_form)children->container->form;
    style.one_line = entry_is_bracketed(child);
    const bool is_element = !child->named && style.form == CFGMUX_INDENTED;
    style.follows_marker =
        is_element && !child->has_properties && !starts_line(child->source, child->value.start);
    const cfgmux_text value = spell_value(pass, node_of(child), &style);
    if (pass->job->status)
        return;
    splice_cut(&pass->text, (span){child->value.start, entry_end(child)});

    /* A name that had no value may have had no sign either. */
    if (child->named && child->value.start == child->name.end) {
        splice_put(&pass->text, pass->text.newline);
        splice_put(&pass->text, indent);
        splice_put(&pass->text, text_from(spelling_of(child)->assign));
    }
    put_with_comment(pass, child, put_gap_before(pass, child, value), indent);
    if (!style.one_line)
        block_text_added(pass, node_of(child), indent, 0);
}

const form indented_form = {.add_child = add_child,
                            .drop_child = drop_indented,
                            .respell_child = respell_indented,
                            .tidy_child = tidy_indented_child,
                            .start_body = start_body,
                            .copy_child = block_text_copy,
                            .finish_text = block_text_finish,
                            .cannot_be_tidied = needs_its_indent,
                            .tidy = tidy_indented,
                            .must_be_respelled = needs_brackets};
