/* Replacing one part of an entry that stays: its name, its tag or its value.
 *
 *     [a]                             [b]
 *     x = 0xFF    rename a to b  ->   x = 0xFF
 *     [a.s]                           [b.s]
 */
#include "edit/render.h"

#include "write/trial.h"

/* ---- Names ---- */

static void replace_name(renderer *pass, span old, const cfgmux_node *node, const text_style *style)
{
    splice_cut(&pass->text, old);
    if (!pass->job->status)
        pass->job->status = write_name(&pass->text.out, node, style, pass->job->report);
}

/* The new name is quoted as the node's own entry has the old one. */
static void replace_if_renamed(renderer *pass, span old, const cfgmux_node *node,
                               cfgmux_text indent)
{
    if (!entry_of(node)->renamed)
        return;
    text_style style = pass->style;
    style.within = NULL;
    style.indent = indent;
    style.name_style = (cfgmux_style)entry_of(node)->name_style;
    style.one_line =
        format_can(entry_of(node))->indent_matters && node_is_in_brackets(node->parent);
    replace_name(pass, old, node, &style);
}

static void respell_prefixes(renderer *pass, const name_prefix *prefix)
{
    if (!prefix)
        return;
    respell_prefixes(pass, prefix->outer);
    replace_if_renamed(pass, prefix->name, node_now(prefix->node), NO_TEXT);
}

/* Whether the names that the entry spells still lead from `within` to its node. */
static bool has_same_path(const entry *item, const cfgmux_node *within)
{
    const cfgmux_node *node = node_of(item);
    const name_prefix *prefix = item->prefix;
    if (item->named != (node_name(node).data != NULL))
        return false;
    for (node = node->parent; node != within && node->parent; node = node->parent) {
        if (!node_name(node).data)
            continue;
        if (!prefix || node_now(prefix->node) != node)
            return false;
        prefix = prefix->outer;
    }
    return !prefix;
}

void respell_closing(renderer *pass, const entry *item)
{
    if (!item->renamed || !item->named || !spelling_of(item)->closing)
        return;
    const cfgmux_text name = span_text(item->source, (span){item->own_name, item->name.end});
    for (span part = {item->close.start, item->close.start + (uint32_t)name.length};
         part.end <= item->close.end; part.start++, part.end++) {
        if (text_equal_in_any_case(span_text(item->source, part), name)) {
            replace_if_renamed(pass, part, node_of(item), NO_TEXT);
            return;
        }
    }
}

void respell_names(renderer *pass, const entry *item, cfgmux_text indent)
{
    const bool may_have_path = item == pass->carried && format_can(item)->has_prefixes;
    if (may_have_path && !has_same_path(item, pass->style.within)) {
        text_style style = pass->style;
        style.form = entry_is_section(item) ? CFGMUX_HEADER : CFGMUX_BRACKETED;
        replace_name(pass, entry_is_section(item) ? item->value : item->name, node_of(item),
                     &style);
        return;
    }
    respell_prefixes(pass, item->prefix);
    if (item->named)
        replace_if_renamed(pass, (span){item->own_name, item->name.end}, node_of(item), indent);
}

/* ---- Values ---- */

static bool is_followed(const renderer *pass, const entry *item)
{
    for (const entry *around = item->parent; around; around = around->parent) {
        const cfgmux_node *container = node_of(around);
        if (additions_at_end(pass, around))
            return true;
        if (container && new_comment(container, CFGMUX_AT_END).data)
            return true;
    }
    return pass->carried != NULL;
}

bool entry_runs_on(renderer *pass, const entry *item)
{
    if (item->value.end < item->source->length || item->kind != ENTRY_SCALAR)
        return false;
    if (item->changed || item->overridden || !is_followed(pass, item))
        return false;
    return trial_breaks(item, (trial_change){.line_ends = 1}, &pass->text.out.failed);
}

/* The text of a part of the source as the pass would copy it. */
static cfgmux_text shifted(renderer *pass, span part)
{
    if (!pass->text.shifts)
        return span_text(pass->text.from, part);
    splicer copy = pass->text;
    copy.out = (buffer){.memory = copy.out.memory};
    copy.at = copy.first_line = part.start;
    splice_copy(&copy, part.end);
    pass->text.out.failed |= copy.out.failed;
    const cfgmux_text text = joined(pass, buffer_text(&copy.out), NO_TEXT);
    buffer_free(&copy.out);
    return text;
}

text_style style_for_value(renderer *pass, const entry *item, cfgmux_text indent)
{
    text_style style = pass->style;
    style.indent = indent;
    style.with_type_tag = item->retagged;
    if (item->kind == ENTRY_SCALAR) {
        style.replaced = shifted(pass, item->value);
        style.runs_on = !item->changed;
    }

    /* After a blank alone, a value that starts with a sign would lose it. */
    const span sign = {item->name.end, item->value.start};
    if (item->named && format_can(item)->joins_names && !span_is_empty(sign))
        style.assign = span_text(item->source, sign);
    return style;
}

cfgmux_text spell_value(renderer *pass, const cfgmux_node *node, const text_style *style)
{
    pass->fragment.length = 0;
    if (!pass->job->status)
        pass->job->status = write_value(&pass->fragment, node, style, pass->job->report);
    return buffer_text(&pass->fragment);
}

/* An empty value may have lost its sign, or the blank that its neighbours have after theirs. */
static void complete_assign(renderer *pass, const body *around, const entry *item)
{
    const cfgmux_node *node = node_of(item);
    const cfgmux_text assign = around->assigns ? assign_of(around->assigns) : pass->style.assign;
    const cfgmux_text own = span_text(item->source, (span){item->name.end, item->value.start});
    const bool needs_blank = format_can(item)->sign_needs_blank;
    const bool stays_empty = !node_is_container(node) && node->length == 0;
    if (stays_empty && own.length > 0 && !needs_blank)
        return;
    if (text_starts_with(assign, own))
        splice_put(&pass->text,
                   text_between(assign.data + own.length, assign.data + assign.length));
    else if (needs_blank && trim_end(own).length == own.length)
        splice_put(&pass->text, TEXT(" "));
}

static bool goes_on_one_line(const entry *item)
{
    if (format_can(item)->inline_lists)
        return true;
    if (node_of(item)->kind == CFGMUX_LIST)
        return is_on_one_line(item);
    return !starts_line(item->source, item->start);
}

/* As in the name and value of a'x', or in a type tag and the empty value after it. */
static bool touches_its_head(const entry *item)
{
    if (item->has_properties)
        return item->tag.end == item->value.start;
    return !span_is_empty(item->name) && item->name.end == item->value.start;
}

void respell_value(renderer *pass, const body *around, const entry *item, cfgmux_text indent)
{
    const cfgmux_node *node = node_of(item);
    const bool has_objects = format_can(item)->has_objects;
    const bool was_empty = item->named && span_is_empty(item->value);
    if (node->kind == CFGMUX_NULL && !has_objects) {
        splice_cut(&pass->text, (span){item->name.end, entry_end(item)});
    } else {
        splice_cut(&pass->text, (span){item->value.start, entry_end(item)});
        if (was_empty)
            complete_assign(pass, around, item);
        else if (touches_its_head(item))
            splice_put(&pass->text, TEXT(" "));
        text_style style = style_for_value(pass, item, indent);
        style.one_line = goes_on_one_line(item);
        splice_put(&pass->text, spell_value(pass, node, &style));
    }
    if (was_empty && !has_objects && item->separator.start != item->value.end)
        splice_set_off(&pass->text);
}

void respell_text(renderer *pass, const entry *item, cfgmux_text indent)
{
    text_style style = pass->style;
    style.indent = indent;
    splice_cut(&pass->text, item->value);
    splice_put(&pass->text, spell_value(pass, node_own_text(node_of(item)), &style));
}

/* ---- Tags ---- */

/* A tag that gave the old value its kind goes, unless the new one fits it. So does any tag if the
 * new value has its own. */
static void drop_type_tag(renderer *pass, const entry *item)
{
    const cfgmux_node *node = node_of(item);
    const node_properties *properties = node_properties_of(node);
    if (!item->changed || !properties || !properties->type_tag.data)
        return;
    const bool fits = properties->tagged_kind == node->kind ||
                      (properties->tagged_kind == CFGMUX_REAL && node->kind == CFGMUX_INT);
    if (!item->retagged && (fits || properties->foreign_tag.length > 0))
        return;
    const uint32_t start = (uint32_t)(properties->type_tag.data - item->source->text);
    const uint32_t end = start + (uint32_t)properties->type_tag.length;
    splice_cut(&pass->text,
               (span){start, end < item->value.start ? skip_blanks(item->source, end) : end});
}

void respell_tag(renderer *pass, const entry *item)
{
    if (item->has_properties)
        drop_type_tag(pass, item);
    if (!item->retagged || format_can(item)->has_objects)
        return;
    const cfgmux_node *tag = node_own_tag(node_of(item));
    const uint32_t start = tag ? item->tag.start : skip_blanks_back(item->source, item->tag.start);
    splice_cut(&pass->text, (span){start, item->tag.end});
    if (!tag)
        return;
    const bool is_new = span_is_empty(item->tag);
    text_style style = pass->style;
    style.one_line = true;
    style.replaced = span_text(item->source, item->tag);
    splice_put(&pass->text, is_new ? TEXT(" ") : NO_TEXT);
    splice_put(&pass->text, spell_value(pass, tag, &style));
    const bool wants_blank = item->kind == ENTRY_CONTAINER && !spelling_of(item)->opening;
    if (is_new && wants_blank && !entry_is_section(item))
        splice_set_off(&pass->text);
}
