/* Containers whose children start in one column. The first may share its line with the marker of
 * the element that they make up, and is then called compact. */
#include "base/slice.h"
#include "edit/block_text.h"
#include "edit/comments.h"
#include "edit/form.h"
#include "edit/infer_style.h"
#include "layout/comments.h"
#include "layout/lines.h"

static bool is_compact(const entry *container)
{
    const entry *first = skip_comments(container->first);
    return first && !starts_line(container->source, first->start);
}

static cfgmux_text blanks_of_width(renderer *pass, size_t width)
{
    char *blanks = arena_take(&pass->pool, width + 1);
    pass->text.out.failed |= !blanks;
    return blanks ? (cfgmux_text){memset(blanks, ' ', width), width} : TEXT("");
}

bool pair_needs_brackets(const entry *item)
{
    if (!entry_is_bare_pair(item))
        return false;
    FOR_EACH_CHILD (member, item->node) {
        if (entry_of(member) ? has_new_comment(member)
                             : !node_is_merged(member) && !node_is_default(member))
            return true;
    }
    return !entry_is_kept(skip_comments(item->first)) ||
           new_comment(item->node, CFGMUX_AT_END).data;
}

/* A container that has lost all its children is written as a pair of brackets. If it is the root,
 * a later edit may have made it a scalar. */
static void add_empty_value(renderer *pass, const entry *container)
{
    if (container->value.end == container->start)
        splice_copy(&pass->text, skip_comments(container->first)->start);
    else
        splice_put(&pass->text, TEXT(" "));
    const cfgmux_spelling *spelling = spelling_of(container);
    const bool list = container->node->kind == CFGMUX_LIST;
    text_style style = pass->style;
    style.one_line = true;
    if (node_is_container(container->node)) {
        splice_put(&pass->text, spelled(list ? spelling->list_open : spelling->group_open));
        splice_put(&pass->text, spelled(list ? spelling->list_close : spelling->group_close));
    } else {
        spell_new_value(pass, &pass->text.out, container->node, &style);
    }
}

static void start_body(renderer *pass, body *children)
{
    const entry *container = children->container;
    children->spaces_groups = false;
    if (is_compact(container) && !entry_is_bare_pair(container))
        children->indent = blanks_of_width(
            pass, column_of(container->source, skip_comments(container->first)->start));
    if (!children->last_kept && !children->tail)
        add_empty_value(pass, container);
}

void add_indented(renderer *pass, body *children, const addition *added, bool more)
{
    const bool goes_above = splice_is_at_line_start(&pass->text);
    add_on_own_line(pass, children, added, more);
    const cfgmux_text out = buffer_text(&pass->text.out);
    block_text_added(pass, added->node, child_indent(pass, children),
                     goes_above ? out.length - trim_end(out).length + pass->text.newline.length
                                : 0);
}

static void add_child(renderer *pass, body *children, const addition *added, bool more)
{
    const entry *container = children->container;
    if (children->begun || !is_compact(container) || splice_is_at_line_start(&pass->text) ||
        has_new_comment(added->node)) {
        add_indented(pass, children, added, more);
        return;
    }
    const cfgmux_text out = buffer_text(&pass->text.out);
    if (trim_end(out).length == out.length)
        splice_put(&pass->text,
                   blanks_before(container->source, skip_comments(container->first)->start));
    splice_put(&pass->text, spell_lines_of(pass, children, added, more));
    block_text_added(pass, added->node, child_indent(pass, children), 0);
}

/* The next child moves up to the marker, unless comments stand between them. */
static void drop_child(renderer *pass, body *children, const entry *child)
{
    const entry *next = child->next;
    if (next && next->kind == ENTRY_COMMENT && next->place == CFGMUX_TRAILING)
        next = next->next;
    if (next && next->kind != ENTRY_COMMENT && children->last_kept && !children->begun &&
        is_compact(children->container) && !splice_is_at_line_start(&pass->text))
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
        if (item && item->kind == ENTRY_COMMENT && item->start >= child->value.start &&
            (item == child->previous || item->place == CFGMUX_TRAILING))
            return item;
    }
    return NULL;
}

/* Parts the value from the text before it, and returns what is left to write. */
static cfgmux_text put_gap_before(renderer *pass, const entry *child, cfgmux_text value)
{
    splicer *text = &pass->text;
    const bool at_line_start = splice_is_at_line_start(text);
    const size_t trimmed = trim_end(buffer_text(&text->out)).length;
    if (text_starts_with(value, text->newline) || text_starts_with(value, TEXT(" "))) {
        text->out.length = trimmed;
        if (at_line_start)
            take_line(&value);
    } else if (!at_line_start && !child->node->parent && child->node->length > 0 &&
               node_is_container(child->node) && !entry_is_bracketed(child)) {
        text->out.length = trimmed;
        splice_put(text, text->newline);
    } else if (!at_line_start && trimmed == text->out.length) {
        splice_put(text, TEXT(" "));
    }
    return value;
}

/* A value of several lines has its trailing comment on the first. */
static void put_with_comment(renderer *pass, const entry *child, cfgmux_text value,
                             cfgmux_text indent)
{
    const entry *old = comment_beside(child);
    const cfgmux_text gap = old ? blanks_before(child->source, old->start) : NO_TEXT;
    const char *end = value.data + value.length;
    const cfgmux_text line = take_line(&value);
    splice_put(&pass->text, line);
    if (old && !comment_is_outdated(old)) {
        splice_put(&pass->text, gap);
        splice_put(&pass->text, span_text(child->source, old->value));
    }
    if (old && old->value.end > pass->text.at)
        pass->text.at = old->value.end;
    if (value.data)
        pass->text.at = skip_blanks(child->source, pass->text.at);
    const cfgmux_text comment = new_comment(child->node, CFGMUX_TRAILING);
    if (comment.data)
        add_trailing_comment(pass, comment, gap, indent);
    pass->commented = child;
    splice_put(&pass->text, text_between(line.data + line.length, end));
}

void respell_indented(renderer *pass, const body *children, const entry *child, cfgmux_text indent)
{
    const source *from = child->source;
    if (entry_is_bare_pair(children->container)) {
        respell_value(pass, children, child, indent);
        return;
    }
    text_style style = style_for_value(pass, child, indent);
    style.form = (cfgmux_form)children->container->form;
    style.one_line = entry_is_bracketed(child);
    style.follows_marker = !child->named && !child->has_properties &&
                           style.form == CFGMUX_INDENTED && !starts_line(from, child->value.start);
    pass->fragment.length = 0;
    spell_new_value(pass, &pass->fragment, child->node, &style);
    if (pass->status)
        return;
    splice_cut(&pass->text, (span){child->value.start, entry_end(child)});

    /* A name that had no value may have had no sign either. */
    if (child->named && child->value.start == child->name.end) {
        splice_put(&pass->text, pass->text.newline);
        splice_put(&pass->text, indent);
        splice_put(&pass->text, spelled(spelling_of(child)->assign));
    }
    put_with_comment(pass, child, put_gap_before(pass, child, buffer_text(&pass->fragment)),
                     indent);
    if (!style.one_line)
        block_text_added(pass, child->node, indent, 0);
}

const form indented_form = {.start_body = start_body,
                            .add_child = add_child,
                            .drop_child = drop_child,
                            .respell_child = respell_indented,
                            .tidy_child = tidy_indented_child,
                            .tidy = tidy_indented};
