/* The text of an entry that has moved. A pass of its own goes over the entry, so that later edits
 * inside it take effect, and shifts its lines to the new indent.
 *
 *     task:                           jobs:
 *       mode:   0644 # t      ->        - mode:   0644 # t
 *       on: yes                           on: yes
 */
#include "edit/form.h"

#include "report/report.h"

/* Stands for the name or marker before a value, so that the pass is not at the start of a line. */
#define PLACEHOLDER TEXT("-")

/* The indent of the line that the entry starts on, or where indentation matters its column. */
static cfgmux_text old_indent_of(renderer *pass, const entry *item)
{
    if (format_can(item)->indent_matters)
        return indent_at(pass, item->start);
    const uint32_t line = item->start - column_of(item->source, item->start);
    return indent_at(pass, skip_blanks(item->source, line));
}

/* Between brackets, the later lines of an entry may stand left of its start. Elsewhere they must be
 * deeper, so this then cuts *old_indent to what they all have. */
static bool needs_deeper_lines(const entry *item, cfgmux_text *old_indent)
{
    if (!format_can(item)->indent_matters)
        return false;
    const size_t least =
        least_indent(span_text(item->source, (span){item->start, entry_end(item)}));
    const bool was_free = entry_is_in_brackets(item) || item->parent->form == CFGMUX_DOCUMENTS;
    const bool is_free = node_is_in_brackets(node_of(item)->parent);
    if (!was_free || least >= old_indent->length + !is_free || item->form == CFGMUX_INDENTED)
        return false;
    old_indent->length = least;
    return true;
}

/* The indent for the children of an indented value, as the writer would choose it. */
static cfgmux_text deeper_indent(renderer *pass, const carriage *cargo)
{
    const cfgmux_node *node = cargo->node;
    const bool is_flush = node->kind == CFGMUX_LIST && pass->style.flush_lists;
    if (cargo->follows_marker) {
        const size_t width = strlen(pass->style.format->spelling->element_marker);
        return joined(pass, cargo->indent, (cfgmux_text){"        ", width < 8 ? width : 8});
    }
    if (is_flush || node_form(node->parent) == CFGMUX_DOCUMENTS)
        return joined(pass, cargo->indent, NO_TEXT);
    return joined(pass, cargo->indent, pass->style.unit);
}

/* The children of an indented value start on the next line, or on that of an element's marker. */
static cfgmux_text attach_children(renderer *pass, const carriage *cargo, cfgmux_text text,
                                   cfgmux_text indent)
{
    const cfgmux_text marker = text_or_empty(pass->style.format->spelling->comment_marker);
    if (entry_of(cargo->node)->has_properties || text_starts_with(text, marker))
        return text;
    text = text_between(cfgmux_skip_white(text.data), text.data + text.length);
    if (cargo->follows_marker && !text_starts_with(text, marker))
        return text;
    return joined(pass, joined(pass, pass->style.newline, indent), text);
}

static cfgmux_text render_whole(renderer *pass, body *around, const entry *item)
{
    const entry *keyword = keyword_of(item);
    if (keyword) {
        splice_put(&pass->text, span_text(item->source, keyword->value));
        splice_put(&pass->text, TEXT(" "));
    }
    render_entry(pass, around, item, true);
    return splice_finish(&pass->text);
}

static cfgmux_text render_value(renderer *pass, body *around, const entry *item)
{
    splice_put(&pass->text, PLACEHOLDER);
    if (item->form == CFGMUX_INDENTED && starts_line(item->source, value_start(item))) {
        splice_put(&pass->text, pass->style.newline);
        splice_put(&pass->text, indent_at(pass, value_start(item)));
    }
    render_entry(pass, around, item, false);
    const cfgmux_text text = splice_finish(&pass->text);
    const size_t skipped = text.length > 0 ? PLACEHOLDER.length : 0;
    return trim_start(text_between(text.data + skipped, text.data + text.length));
}

static cfgmux_text trailing_comment_of(renderer *pass, const entry *item, cfgmux_text indent)
{
    const cfgmux_text comment = comment_due_after(pass, item);
    if (comment.data)
        return joined(pass, TEXT(" "), spell_comment(pass, comment, indent));
    if (comment_is_changed(node_of(item), CFGMUX_TRAILING) || item == pass->commented)
        return NO_TEXT;
    const cfgmux_text written = span_text(item->source, comments_after(item));
    const bool touches = written.length > 0 && !cfgmux_is_blank(*written.data);
    return touches ? joined(pass, TEXT(" "), written) : written;
}

cfgmux_status carry_text(carriage *cargo)
{
    const renderer *outer = cargo->carrier;
    const entry *item = entry_of(cargo->node);
    renderer pass = *outer;
    renderer_start(&pass, outer->job, item->source);
    pass.carried = item;
    pass.style.within = cargo->within;

    const cfgmux_text indent = joined(&pass, cargo->indent, NO_TEXT);
    const bool moves_children = !cargo->whole && item->form == CFGMUX_INDENTED;
    cfgmux_text new_indent = moves_children ? deeper_indent(&pass, cargo) : indent;
    cfgmux_text old_indent = new_indent;
    if (moves_children)
        old_indent = indent_at(&pass, skip_comments(item->first)->start);
    else if (!is_on_one_line(item) || item->form == CFGMUX_INDENTED)
        old_indent = old_indent_of(&pass, item);
    if (!moves_children && needs_deeper_lines(item, &old_indent))
        new_indent = joined(&pass, new_indent, TEXT("  "));
    splice_start_at(&pass.text, cargo->whole ? item->start : value_start(item), old_indent,
                    new_indent);

    body around = {.container = item->parent, .outer = indent, .indent = indent};
    cargo->text = (cargo->whole ? render_whole : render_value)(&pass, &around, item);
    cargo->text = joined(&pass, cargo->text, NO_TEXT);
    if (moves_children)
        cargo->text = attach_children(&pass, cargo, cargo->text, new_indent);
    cargo->trailing = trailing_comment_of(&pass, item, indent);
    renderer_finish(&pass);
    buffer_free(&pass.text.out);
    return pass.job->status;
}

cfgmux_status render_member(buffer *out, const cfgmux_node *node, cfgmux_text indent)
{
    const entry *item = entry_of(node);
    revision included = {.memory = out->memory};
    render_job job = {&included, .pool.memory = out->memory, .placed.memory = out->memory};
    const cfgmux_spelling *spelling = spelling_of(item);
    renderer pass = {.style = {.format = item->source->format,
                               .edited = {item->source->text, item->source->length},
                               .indent = indent,
                               .unit = text_or_empty(spelling->indent),
                               .newline = TEXT("\n"),
                               .assign = text_from(spelling->assign)}};
    renderer_start(&pass, &job, item->source);
    text_style style = pass.style;
    style.form = entry_is_section(item) ? CFGMUX_HEADER : CFGMUX_INDENTED;
    style.within = entry_is_section(item) && !item->named ? node->parent->parent : node->parent;
    place_additions(&job, node);
    const cfgmux_status status = job.status ? job.status : write_member(out, node, &style, NULL);
    revision_free(&included);
    map_free(&job.placed);
    arena_free(&job.pool);
    return status;
}
