/* Spelling a value without its name: in the place of an old one, or as a file's first root. */
#include "edit/render.h"

#include "base/slice.h"
#include "edit/block_text.h"
#include "layout/lines.h"

void spell_new_value(renderer *pass, buffer *out, const cfgmux_node *node, const text_style *style)
{
    if (!pass->status)
        pass->status = write_value(out, node, style, pass->report);
}

static void spell_value(renderer *pass, buffer *out, const cfgmux_node *node, cfgmux_text indent,
                        bool one_line)
{
    text_style style = pass->style;
    style.indent = indent;
    style.one_line = one_line;
    spell_new_value(pass, out, node, &style);
}

void add_root(renderer *pass, const cfgmux_node *root)
{
    pass->fragment.length = 0;
    spell_value(pass, &pass->fragment, root, TEXT(""), false);
    splice_add_line(&pass->text, TEXT(""), buffer_text(&pass->fragment), false);
    if (pass->style.format->spelling->element_marker && !splice_is_at_line_start(&pass->text))
        block_text_added(pass, root, TEXT(""), 0);
}

/* An empty value may have lost the blank that its neighbours have after their sign. */
static void complete_assign(renderer *pass, const body *around, const entry *item)
{
    const cfgmux_text assign = around->assigns ? assign_of(around->assigns) : pass->style.assign;
    const cfgmux_text own = span_text(item->source, (span){item->name.end, item->value.start});
    if (text_starts_with(assign, own))
        splice_put(&pass->text,
                   text_between(assign.data + own.length, assign.data + assign.length));
    else if (spelling_of(item)->element_marker && trim_end(own).length == own.length)
        splice_put(&pass->text, TEXT(" "));
}

text_style style_for_value(const renderer *pass, const entry *item, cfgmux_text indent)
{
    text_style style = pass->style;
    style.indent = indent;
    if (item->kind == ENTRY_SCALAR)
        style.replaced = span_text(item->source, item->value);
    return style;
}

void respell_value(renderer *pass, const body *around, const entry *item, cfgmux_text indent)
{
    const cfgmux_node *node = item->node;
    const bool name_alone = node->kind == CFGMUX_NULL && !format_has_objects(item->source->format);
    const bool was_empty = item->named && span_is_empty(item->value);
    splice_cut(&pass->text,
               (span){name_alone ? item->name.end : item->value.start, entry_end(item)});
    if (!name_alone) {
        if (was_empty && (spelling_of(item)->element_marker || node_is_container(node) ||
                          node->length > 0 || item->value.start == item->name.end))
            complete_assign(pass, around, item);
        text_style style = style_for_value(pass, item, indent);
        style.one_line =
            spelling_of(item)->element_marker ||
            (node->kind == CFGMUX_LIST ? is_on_one_line(item)
                                       : !starts_line(item->source, entry_start(item)));
        spell_new_value(pass, &pass->text.out, node, &style);
    }
    if (was_empty && !spelling_of(item)->element_marker)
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
    if (is_new && item->kind == ENTRY_CONTAINER && !entry_is_section(item))
        splice_set_off(&pass->text);
}
