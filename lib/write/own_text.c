#include "write/own_text.h"

#include "layout/edited.h"
#include "layout/lines.h"
#include "tree/change.h"
#include "write/comments.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/trial.h"

/* The trial for text in the writer's place. `style` is filled in, and must outlive it. A conversion
 * writes nothing that the reader only tolerates. */
static trial trial_here(const writer *w, text_style *style, bool in_list)
{
    *style = (text_style){.format = w->format,
                          .edited = w->style->edited,
                          .indent = w->out.indent,
                          .newline = w->out.newline,
                          .assign = w->assign};
    return (trial){style, w->options, in_list ? TRIAL_ELEMENT : TRIAL_VALUE, .line_ends = 1,
                   .strict = !w->literal};
}

static bool has_passed(writer *w, cfgmux_status status)
{
    if (status == CFGMUX_NO_MEMORY)
        writer_no_memory(w);
    return !status;
}

static bool reads_as(writer *w, cfgmux_text text, const cfgmux_item *meant)
{
    const bool in_list = w->can->indent_matters ? w->one_line : meant->role == CFGMUX_AS_ELEMENT;

    /* Right after a bracket or a line end, #fff would start a comment. */
    if (in_list && w->comment_marker.length > 0 && text_starts_with(text, w->comment_marker))
        return false;
    if (in_list && w->out.indent.length == 0 && starts_like_document_mark(w->spelling, text))
        return false;
    text_style style;
    const trial test = trial_here(w, &style, in_list);
    return has_passed(w, trial_scalar(&test, text, meant));
}

static cfgmux_text written_since(const writer *w, size_t start)
{
    return text_between(w->bytes->data + start, w->out.at);
}

static void replace_since(writer *w, size_t start, cfgmux_text text)
{
    w->out.at = w->bytes->data + start;
    put_text(w, text);
    if (text.length == 0)
        drop_last_blanks(w);
}

/* ---- Scalars and names ---- */

/* Adds the lines with the writer's line ends. If they are `shifted`, the later ones become one
 * level deeper than the entry. */
static void add_lines(const writer *w, buffer *out, cfgmux_text lines, bool shifted)
{
    const size_t least = shifted ? least_indent(lines) : 0;
    buffer_add_text(out, take_line(&lines));
    while (lines.data) {
        const cfgmux_text line = take_line(&lines);
        buffer_add_text(out, w->out.newline);
        if (line.length <= least && shifted)
            continue;
        buffer_add_text(out, shifted ? w->out.indent : NO_TEXT);
        buffer_add_text(out, shifted ? w->out.unit : NO_TEXT);
        buffer_add(out, line.data + least, line.length - least);
    }
}

/* A comment on the first line of block text is the node's, and is written as such. */
static void cut_first_comment(const writer *w, const cfgmux_node *node, buffer *text)
{
    if (!text->data || !w->can->indent_matters || node_style(node) < CFGMUX_LINES)
        return;
    cfgmux_text rest = buffer_text(text);
    const cfgmux_text line = take_line(&rest);
    const char *blank = memchr(line.data, ' ', line.length), *end = line.data + line.length;
    if (!blank)
        return;
    memmove(text->data + (blank - line.data), end, text->length - line.length);
    text->length -= (size_t)(end - blank);
}

static bool put_if_it_fits(writer *w, const cfgmux_node *node, const cfgmux_item *item,
                           size_t start, bool shifted)
{
    buffer text = {.memory = w->pool.memory};
    add_lines(w, &text, node_spelling_in(node, w->spelling), shifted);
    cut_first_comment(w, node, &text);
    const bool fits = text.failed ? writer_no_memory(w) : reads_as(w, buffer_text(&text), item);
    if (fits)
        replace_since(w, start, buffer_text(&text));
    buffer_free(&text);
    return fits;
}

/* A trial stands for the place of a member or an element, and a root has other rules. */
static bool is_root(const writer *w, const cfgmux_node *node)
{
    if (!node->parent || (node == w->top && !w->literal))
        return true;
    return node->parent->kind == CFGMUX_LIST && node_form(node->parent) == CFGMUX_DOCUMENTS;
}

/* A conversion follows its schema, and the edition of the format that most programs read. */
static bool must_be_converted(const writer *w, const cfgmux_item *item, cfgmux_text own)
{
    if (w->options->schema && item->style != node_style(item->node))
        return true;
    if (w->literal)
        return false;

    /* The comments among its lines are written above it. */
    const entry *written = w->can->indent_matters ? NULL : entry_of(item->node);
    if (written && first_inner_comment(written) != written)
        return true;
    return w->spelling->must_be_respelled && w->spelling->must_be_respelled(own);
}

const char *keep_spelling(writer *w, const cfgmux_node *node, const cfgmux_item *item, size_t start,
                          const char *fault)
{
    const cfgmux_text own = node_spelling_in(node, w->spelling);
    if (!own.data || is_root(w, node))
        return fault;

    /* After a tag, 06 and no text at all are strings. */
    if (item->kind != CFGMUX_STRING && cfgmux_foreign_tag(node).length > 0)
        return fault;
    if (own.length == 0 && item->kind != CFGMUX_NULL)
        return fault;
    if (own.length > 0 && must_be_converted(w, item, own))
        return fault;
    if (!fault && text_equal(own, written_since(w, start)))
        return NULL;

    const bool shifts_first = w->can->indent_matters;
    if (put_if_it_fits(w, node, item, start, shifts_first) ||
        (is_spelled_on_lines(node) && put_if_it_fits(w, node, item, start, !shifts_first))) {
        w->out.note = NULL;
        return NULL;
    }
    if (w->style->must_keep_text && own.length > 0)
        return "this value there as it is spelled";
    return fault;
}

/* NO_TEXT if it is not known. */
static cfgmux_text name_as_written(const writer *w, const cfgmux_node *node, cfgmux_text name)
{
    const entry *own = entry_of(node);
    if (w->literal && own && own->named && !own->renamed)
        return span_text(own->source, (span){own->own_name, own->name.end});
    const source *from = node_source(node);
    if (!source_holds(from, name) || (own && own->renamed))
        return NO_TEXT;
    const size_t at = (size_t)(name.data - from->text);
    return at > 0 && CFGMUX_IN(from->text[at - 1], "\"\"''``") ? NO_TEXT : name;
}

void keep_name(writer *w, const cfgmux_node *node, const cfgmux_item *item, size_t start)
{
    const cfgmux_text own = name_as_written(w, node, node_name(node));
    if (own.length == 0 || !text_equal(item->text, node_name(node)) ||
        text_equal(own, written_since(w, start)))
        return;

    /* Where indentation matters, a member between brackets is tried as a pair in a list. */
    const bool in_list = w->can->indent_matters && w->one_line;
    buffer member = {.memory = w->pool.memory};
    buffer_add_text(&member, own);
    buffer_add_text(&member, w->assign);
    buffer_add_text(&member, TEXT("0"));
    text_style style;
    trial test = trial_here(w, &style, in_list);
    test.frame = in_list ? TRIAL_ELEMENT : TRIAL_ENTRY;
    cfgmux_doc *doc = NULL;
    const cfgmux_node *read = NULL;
    const cfgmux_status status =
        member.failed ? CFGMUX_NO_MEMORY : trial_read(&test, buffer_text(&member), &doc, &read);
    if (has_passed(w, status) &&
        text_equal(cfgmux_name_of(in_list ? cfgmux_first(read) : read), item->text))
        replace_since(w, start, own);
    cfgmux_doc_free(doc);
    buffer_free(&member);
}

/* ---- Entries ---- */

/* Whether the entry has a name, a marker or neither, as the node's new place needs. */
static bool suits_place(const writer *w, const entry *own)
{
    const cfgmux_node *node = own->node;
    if (own->named != (node_name(node).data != NULL))
        return false;
    if (!own->named && node != w->top)
        return false;
    if (!w->can->indent_matters)
        return true;
    const bool is_document = own->parent->form == CFGMUX_DOCUMENTS ||
                             (!own->named && w->style->form == CFGMUX_DOCUMENTS);
    return entry_is_in_brackets(own) == w->one_line && !is_document;
}

static bool scalar_suits_place(writer *w, const entry *own)
{
    if (span_is_empty(own->value))
        return false;
    if (own->style == CFGMUX_VARIABLE || !w->can->indent_matters ||
        entry_is_in_brackets(own) == w->one_line)
        return true;
    const cfgmux_node *node = own->node;
    const cfgmux_item meant = {node_text(node), (cfgmux_kind)node->kind, node_style(node),
                               .role = CFGMUX_AS_MEMBER};
    return reads_as(w, span_text(own->source, (span){value_start(own), own->value.end}), &meant);
}

own_text own_text_of(writer *w, const cfgmux_node *node)
{
    const entry *own = w->literal ? entry_of(node) : NULL;
    if (!own || !entry_can_be_carried(own))
        return OWN_NOTHING;
    if (entry_is_section(own)) {
        const bool has_header = w->can->has_sections || w->style->form == CFGMUX_HEADER;
        return has_header && node == w->top ? OWN_ENTRY : OWN_NOTHING;
    }
    if (node == w->top && w->style->form == CFGMUX_HEADER && w->can->has_prefixes)
        return OWN_NOTHING;
    const bool is_indented = own->form == CFGMUX_INDENTED;
    if ((is_indented && w->one_line) || (w->moved_comments && holds_comments(node)))
        return OWN_NOTHING;
    if (suits_place(w, own))
        return OWN_ENTRY;

    /* A comment between the name and the value would be lost with the name. */
    const entry *inner = first_inner_comment(own);
    const bool has_comment = inner != own && inner->start < value_start(own);
    if (!w->can->has_objects || own->changed || has_comment)
        return OWN_NOTHING;
    if (own->kind == ENTRY_SCALAR)
        return scalar_suits_place(w, own) ? OWN_VALUE : OWN_NOTHING;
    return is_indented && node->length == 0 ? OWN_NOTHING : OWN_VALUE;
}

bool put_own_text(writer *w, const cfgmux_node *node, own_text part)
{
    const own_text brought = own_text_of(w, node);
    if (brought != part)
        return false;
    carriage job = {.carrier = w->style->carrier,
                    .node = node,
                    .within = node == w->top ? w->style->within : node->parent,
                    .indent = w->out.indent,
                    .whole = part == OWN_ENTRY,
                    .follows_marker = w->stays_on_line};
    w->stays_on_line = false;
    if (!w->style->carry)
        return true;
    const cfgmux_status status = w->style->carry(&job);
    if (status) {
        w->status = status;
        return true;
    }
    if (job.text.length > 0 && cfgmux_is_newline(*job.text.data))
        drop_last_blanks(w);
    else if (job.follows_marker && w->out.at[-1] != ' ')
        put_padded(w, w->blank);
    put_text(w, job.text);
    w->carried = node;
    w->carried_comment = job.trailing;
    if (job.trailing.length > 0)
        w->pending = node;
    return true;
}

bool put_own_comments_above(writer *w, const cfgmux_node *node)
{
    if (own_text_of(w, node) == OWN_NOTHING)
        return false;
    const entry *own = entry_of(node);
    const bool is_all_there = own->earliest == own && !node_extra_of(node)->comments->has_passed_on;
    if (comment_is_changed(node, CFGMUX_BEFORE) || !is_all_there) {
        put_comment_at(w, node, CFGMUX_BEFORE);
        return true;
    }
    const span above = comments_above(own);
    const cfgmux_text indent = blanks_before(own->source, above.start);
    cfgmux_text lines = span_is_empty(above) ? NO_TEXT : span_text(own->source, above);
    while (lines.data) {
        cfgmux_text line = take_line(&lines);
        if (text_starts_with(line, indent))
            line = text_between(line.data + indent.length, line.data + line.length);
        (line.length > 0 ? put_line_start : put_line_end)(w);
        put_text(w, line);
    }
    return true;
}

bool may_lose_text(writer *w, const cfgmux_node *node)
{
    const node_properties *properties = node_properties_of(node);
    if (!w->style->must_keep_text || !properties)
        return true;
    if (properties->merge_key)
        return refuse(w, node, "an indented merge key between brackets");
    if (properties->anchor.data && !properties->original)
        return refuse(w, node, "this anchor there as it is written");
    return true;
}
