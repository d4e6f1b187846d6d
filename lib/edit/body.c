/* What the children of a container show of its layout, and the separators between them.
 *
 *     [1, 2]    delete the 2, add 3 and 4    ->    [1, 3, 4]
 *     [1, 2,]                                ->    [1, 3, 4,]
 */
#include "edit/render.h"

#include "layout/separators.h"

/* ---- Indents ---- */

cfgmux_text joined(renderer *pass, cfgmux_text first, cfgmux_text second)
{
    char *text = arena_zeroed(&pass->job->pool, first.length + second.length + 1);
    pass->text.out.failed |= !text;
    if (!text)
        return TEXT("");
    if (first.length > 0)
        memcpy(text, first.data, first.length);
    if (second.length > 0)
        memcpy(text + first.length, second.data, second.length);
    return (cfgmux_text){text, first.length + second.length};
}

cfgmux_text indent_at(renderer *pass, uint32_t at)
{
    const splicer *text = &pass->text;
    if (starts_line(text->from, at) && !text->shifts)
        return blanks_before(text->from, at);
    pass->scratch.length = 0;
    add_indent_at(&pass->scratch, text->from, at);
    return joined(pass, text->new_indent, splice_unshifted(text, buffer_text(&pass->scratch)));
}

cfgmux_text child_indent(renderer *pass, const body *children)
{
    if (children->indent.data)
        return children->indent;
    if (children->container->kind == ENTRY_FILE)
        return children->outer;
    const bool is_section = entry_is_section(children->container);
    return joined(pass, children->outer, is_section ? pass->style.key_indent : pass->style.unit);
}

/* ---- Sizing up the children ---- */

/* Whether the child shows how groups are set off from what is above them. */
static bool is_spaced_like_group(const entry *item)
{
    if (item->kind != ENTRY_CONTAINER || item->list)
        return false;
    return entry_is_section(item) || (!format_can(item)->has_prefixes && item->form != CFGMUX_ROW);
}

static bool has_empty_line_after(const entry *item)
{
    while (item->next->kind == ENTRY_COMMENT && item->next->place == CFGMUX_TRAILING)
        item = item->next;
    return count_line_ends(item->source, entry_end(item), item->next->start) > 1;
}

void body_pass(body *children, renderer *pass, const entry *item)
{
    const entry *before = children->model;
    children->model = item;
    if (starts_line(item->source, item->start))
        children->indent = indent_at(pass, item->start);
    if (assign_of(item).data)
        children->assigns = item;
    if (!is_spaced_like_group(item))
        return;
    if (before && before != item)
        children->spaces_groups = has_empty_line_after(before);
    else
        children->spaces_groups &= !entry_is_bracketed(item) || !is_on_one_line(item);
}

static void study_separator(body *children, const entry *item)
{
    const source *from = item->source;
    const entry *next = skip_comments(item->next);
    const uint32_t end = item->separator.end;
    if (span_is_empty(item->separator))
        return;
    if (!next || !share_line(from, end, next->start))
        children->separates_lines = true;
    else if (!children->gap.data)
        children->gap = span_text(from, (span){end, skip_blanks(from, end)});
}

void body_start(body *children, renderer *pass, const entry *container, cfgmux_text outer)
{
    *children = (body){.container = container,
                       .tail = additions_at_end(pass, container),
                       .outer = outer,
                       .separates_lines = line_separator_of(container).length > 0,
                       .spaces_groups = container->kind == ENTRY_FILE && !container->list};
    const entry *before_group = NULL;
    for (const entry *item = skip_comments(container->first); item;
         item = skip_comments(item->next)) {
        if (!children->last)
            body_pass(children, pass, item);
        if (!before_group && entry_is_section(item))
            before_group = children->last;
        children->last = item;
        if (entry_is_kept(item))
            children->last_kept = item;
        if (item == children->last_kept || additions_before(pass, item))
            children->last_filled = item;
        study_separator(children, item);
    }
    if (before_group)
        children->spaces_groups = has_empty_line_after(before_group);
    if (children->gap.data)
        return;

    /* A file that has no blank after its signs has none after its separators. */
    const cfgmux_text assign = pass->style.assign;
    const bool tight = format_can(container)->has_objects && !text_ends_with(assign, TEXT(" "));
    children->gap = tight ? TEXT("") : TEXT(" ");
}

/* ---- Separators ---- */

bool addition_is_last(const body *children, const addition *added)
{
    if (added->next || !added->before)
        return !added->next;
    return added->before == children->last_filled && added->before != children->last_kept &&
           !children->tail;
}

/* Whether the entries after `item` on its line are all deleted, and the last had no separator. */
static bool now_ends_bare_line(const entry *item)
{
    for (const entry *next = skip_comments(item->next);
         next && share_line(item->source, entry_end(item), next->start);
         item = next, next = skip_comments(next->next)) {
        if (entry_is_kept(next))
            return false;
    }
    return span_is_empty(item->separator);
}

/* Whether only a terminator could part a child from the next, as in {a=1;b=2} */
static bool would_touch(const body *children, bool is_last)
{
    return children->one_line && !is_last && children->gap.length == 0;
}

/* Whether a child of the output has a separator. `old` is its entry, or NULL for a new one. */
static bool wants_separator(const body *children, const entry *old, bool is_block, bool is_last)
{
    const bool has_one = old && !span_is_empty(old->separator);
    const bool may_get_one = !is_block && (!old || old == children->last_kept);
    if (has_terminators(children->container))
        return has_one || (may_get_one && (!old || would_touch(children, is_last)));
    if (is_last) {
        const bool ends_with_one = children->last && !span_is_empty(children->last->separator);
        return ends_with_one && (old ? has_one : may_get_one);
    }
    if (children->one_line || children->separates_lines)
        return has_one || may_get_one;
    return has_one && !now_ends_bare_line(old);
}

cfgmux_text separator_for(const body *children, const addition *added)
{
    const bool is_block =
        added->node->kind == CFGMUX_GROUP && !format_can(children->container)->has_objects;
    const bool wanted =
        wants_separator(children, NULL, is_block, addition_is_last(children, added));
    if (!wanted)
        return TEXT("");

    /* A terminator may be one of several, or optional. */
    const entry *like = entry_of(added->node) ? entry_of(added->node) : children->assigns;
    if (!has_terminators(children->container) || !like || !like->named)
        return separator_mark(children->container);
    if (span_is_empty(like->separator) && would_touch(children, addition_is_last(children, added)))
        return separator_mark(children->container);
    return span_text(like->source, like->separator);
}

void settle_separator(renderer *pass, const body *children, const entry *child)
{
    const span mark = child->separator;
    if (!entry_is_kept(child)) {
        if (!span_is_empty(mark))
            erase_part(pass, children, mark);
        return;
    }
    const bool is_last = child == children->last_filled && !children->tail;
    const bool is_text = child->kind == ENTRY_TEXT || child->kind == ENTRY_INCLUDE;
    const bool wanted = wants_separator(children, child, is_block(child) || is_text, is_last);
    if (span_is_empty(mark)) {
        splice_put(&pass->text, wanted ? separator_mark(children->container) : NO_TEXT);
    } else if (wanted) {
        splice_copy(&pass->text, mark.end);
    } else {
        splice_cut(&pass->text, mark);
        if (child->next && child->next->kind == ENTRY_COMMENT && child->next->start == mark.end)
            splice_set_off(&pass->text);
    }
}
