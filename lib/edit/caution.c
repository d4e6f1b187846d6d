/* Keeping an edit from changing what it was not asked to.
 *
 *     export a=1 b=2    insert c before b    ->    refused, since b would lose its keyword
 *
 * The editor knows the common layouts. Where the text is unusual, it reads the whole file back at
 * once, so that the edit fails and not the save. */
#include "edit/editor.h"

#include "edit/render.h"

cfgmux_status caution_for_file(const cfgmux_doc *doc, cfgmux_report *report)
{
    if (!doc->foreign || doc->merged)
        return CFGMUX_OK;
    report_fail(report, CFGMUX_REFUSED, (place){.file = doc->main.name},
                "this looks like %s, which a change could break, so it was left as it is",
                doc->foreign);
    report_attach(report, NOWHERE, "to treat it as %s all the same, use --from %s" IN_C(C_FROM),
                  doc->main.format->name, doc->main.format->name);
    return CFGMUX_REFUSED;
}

cfgmux_status caution_for_span(const source *from, span part, cfgmux_report *report)
{
    const source_doubt *doubt = from->doubts;
    while (doubt && (doubt->start > part.end || doubt->end <= part.start))
        doubt = doubt->next;
    if (!doubt)
        return CFGMUX_OK;
    report_fail(report, CFGMUX_REFUSED, (place){.source = from, .offset = doubt->start},
                "the change would touch text that programs read in different ways: %s",
                doubt->what);
    report_attach(report, NOWHERE, "say how to read it with --from %s" IN_C(C_FROM),
                  doubt->formats);
    return CFGMUX_REFUSED;
}

bool caution_for_node(editor *edit, const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    if (!own || !entry_is_value(own) || edit->doc->merged)
        return true;
    edit->status = caution_for_span(own->source, (span){own->start, entry_end(own)}, edit->report);
    return !edit->status;
}

bool caution_for_encoding(editor *edit, const cfgmux_node *near, cfgmux_text text)
{
    /* Which of several files gets the text is known only at the save. */
    const source *from = &edit->doc->main;
    if (!edit->format || !source_encoding(from) || from->next)
        return true;
    buffer bytes = {.memory = edit->doc->pool.memory};
    edit->status = revision_transcode(from, near, text, &bytes, edit->report);
    buffer_free(&bytes);
    return !edit->status;
}

bool caution_for_keyword(editor *edit, const entry *item)
{
    while (item && item->shares_keyword && !entry_is_kept(item))
        item = item->next;
    if (!item || !item->shares_keyword)
        return true;
    return editor_refuse(edit, item->kind == ENTRY_DIRECTIVE ? NULL : node_of(item),
                         "a new line among the names that share a keyword");
}

/* The doubt that says least, and so gives way to any other. */
static const char disturbance[] = "this change, since the text around it would read differently";

void editor_doubt(editor *edit, const cfgmux_node *near, const char *what)
{
    if (!edit->format || (edit->doubt && edit->doubt != disturbance))
        return;
    edit->doubted = near;
    edit->doubt = what;
}

/* ---- Text that depends on what stands around it ---- */

/* The last byte of the part that is no white space, or NUL. */
static char last_byte_of(const source *from, span part)
{
    while (part.end > part.start && CFGMUX_IN(from->text[part.end - 1], "\t\r  "))
        part.end--;
    return part.end > part.start ? from->text[part.end - 1] : '\0';
}

/* A backslash that joins lines outside any entry, or a second separator. */
static bool has_stray_text(const entry *item)
{
    const source *from = item->source;
    const span above = {item->previous ? entry_end(item->previous) : 0, item->start};
    if (last_byte_of(from, above) == '\\')
        return true;
    const span mark = item->separator;
    if (!span_is_empty(mark))
        return *cfgmux_skip_white(from->text + mark.end) == from->text[mark.start];
    const uint32_t end = entry_is_section(item) ? item->value.end : entry_end(item);
    return *cfgmux_skip_white(from->text + end) == '\\';
}

/* In 'C:\', the last quote may close the value only because no other comes after it. */
static bool may_lack_its_end(const entry *item)
{
    const cfgmux_text value = span_text(item->source, item->value);
    if (!format_can(item)->joins_names)
        return false;
    return text_ends_with(value, TEXT("\\'")) || text_ends_with(value, TEXT("\\\""));
}

/* A deeper line may go on with the value above it, as soon as there is one. */
static bool may_become_continuation(const entry *item)
{
    const size_t indent = blanks_before(item->source, item->start).length;
    if (!format_can(item)->joins_names || indent == 0)
        return false;
    if (entry_is_section(item))
        return true;
    const entry *above = skip_comments_back(item->previous);
    if (!above || !span_is_empty(above->value))
        return false;
    return !text_equal(blanks_before(item->source, above->start),
                       blanks_before(item->source, item->start));
}

/* Whether the only line end between it and the next entry is inside a comment. */
static bool ends_in_comment(const entry *item)
{
    const entry *next = item->next;
    if (!next || next->kind != ENTRY_COMMENT || is_on_one_line(next))
        return false;
    return !starts_line(item->source, next->start) && !ends_line(item->source, next->value.end);
}

/* At the start of a line, #fff would pass for a comment, and --- or ... would end a document. */
static bool looks_like_marker(const entry *item)
{
    const cfgmux_spelling *spelling = spelling_of(item);
    const cfgmux_text text = span_text(item->source, (span){item->start, item->value.end});
    if (spelling->comment_marker && text_starts_with(text, text_from(spelling->comment_marker)))
        return true;
    if (!spelling->document_marker)
        return false;
    return text_starts_with(text, text_from(spelling->document_marker)) ||
           text_starts_with(text, TEXT("..."));
}

/* A CR at the end of a value, or of new block text, would become one line end with an LF after it.
 */
static bool may_join_line_ends(const entry *item)
{
    const source *from = item->source;
    if (text_ends_with(span_text(from, item->value), TEXT("\r")))
        return true;
    if (!format_can(item)->indent_matters || from->text[entry_end(item)] != '\n')
        return false;
    return text_equal(newline_of(from), TEXT("\r"));
}

static bool is_fragile(const entry *item)
{
    if (!item || !item->parent)
        return false;

    /* Text that is a whole document has no indent to end it, and a directive needs an end mark
     * above. */
    if (item->parent->form == CFGMUX_DOCUMENTS)
        return item->kind == ENTRY_SCALAR || item->source->text[item->start] == '%';

    if (looks_like_marker(item))
        return true;
    if (item->shares_keyword || name_has_mark(item))
        return true;
    if (has_stray_text(item) || ends_in_comment(item))
        return true;
    return may_lack_its_end(item) || may_join_line_ends(item) || may_become_continuation(item);
}

static bool is_beside_fragile(const entry *item)
{
    if (!item)
        return false;
    if (is_fragile(item) || is_fragile(skip_comments_back(item->previous)))
        return true;
    if (is_fragile(skip_comments_back(item->last)))
        return true;
    const source *from = item->source;
    while (item && !skip_comments(item->next))
        item = item->parent;
    if (item)
        return is_fragile(skip_comments(item->next));
    return last_byte_of(from, (span){0, from->length}) == '\\';
}

/* An entry beside the place of a node that is new or has moved; NULL if its parent is new too. */
static const entry *entry_nearest(const cfgmux_node *node)
{
    const cfgmux_node *next = node_next(node);
    if (next && node_has_place(next))
        return entry_of(next)->earliest;
    const entry *container = node->parent ? body_of(node->parent) : NULL;
    const entry *last = container ? skip_comments_back(container->last) : NULL;
    return last ? last : container;
}

static bool has_quote(cfgmux_text text)
{
    return text.length > 0 &&
           (memchr(text.data, '"', text.length) || memchr(text.data, '\'', text.length));
}

/* Whether the first scalar in it is written on several lines. */
static bool starts_with_lines(const cfgmux_node *node)
{
    while (node_first(node))
        node = node_first(node);
    cfgmux_text rest = node_spelling(node);
    take_line(&rest);
    return rest.data != NULL;
}

/* Whether the comment after a value could be taken for a part of it. */
static bool may_take_in_comment(const editor *edit, const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    if (!node_comment(node, CFGMUX_TRAILING).data)
        return false;
    if (node_is_container(node))
        return edit->can->indent_matters && starts_with_lines(node);
    if (own && own->next && own->next->start == own->value.end)
        return true;
    if (!edit->can->joins_names)
        return false;
    if (node->length == 0 || (own && span_is_empty(own->value)))
        return true;
    return has_quote(node_name(node)) || has_quote(node_text(node));
}

/* A new name that is empty, or takes the place of none, may not stand apart from what is next to
 * it. */
static bool has_doubtful_name(const editor *edit, const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    if (!own || !own->renamed || !own->named)
        return false;
    if (edit->can->joins_names && node_name(node).length == 0)
        return true;
    if (own->prefix)
        return false;
    return span_is_empty(own->name) || own->own_name > own->name.start;
}

void caution_for_neighbours(editor *edit, const cfgmux_node *node)
{
    if (!edit->format)
        return;
    if (has_doubtful_name(edit, node))
        editor_doubt(edit, node, "this name in this place");
    if (may_take_in_comment(edit, node))
        editor_doubt(edit, node, "a comment after this value on its line");

    /* Once one neighbour has gone, the next may be anywhere, so the document stays in doubt. */
    cfgmux_doc *doc = edit->doc;
    doc->is_fragile = doc->is_fragile || is_beside_fragile(entry_of(node));
    if (!doc->is_fragile && !node_has_place(node))
        doc->is_fragile = is_beside_fragile(entry_nearest(node));
    if (doc->is_fragile && !edit->doubt)
        editor_doubt(edit, node, disturbance);
}

void caution_for_carried_text(editor *edit, const cfgmux_node *node)
{
    const cfgmux_node *inner = node;
    while (inner && !(entry_of(inner) && node_own_text(inner)))
        inner = node_walk(node, inner);
    if (inner || node_form(node->parent) == CFGMUX_DOCUMENTS)
        editor_doubt(edit, node, "this text there with the meaning that it has");
}
