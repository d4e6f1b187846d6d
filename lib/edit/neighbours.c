/* Telling fragile text, whose meaning depends on what stands around it.
 *
 *     [a]          set a.k 1    ->    refused, since [b] would become a line of the value
 *       [b]
 *
 * An edit beside such text has the whole file read back. None of these signs may show in an
 * ordinary layout, or a series of edits would take quadratic time. */
#include "edit/editor.h"

#include "edit/form.h"
#include "write/trial.h"

/* ---- Signs in an entry ---- */

/* White space after it does not count. */
static bool ends_with_backslash(const source *from, span part)
{
    while (part.end > part.start && CFGMUX_IN(from->text[part.end - 1], "\t\r  "))
        part.end--;
    return part.end > part.start && from->text[part.end - 1] == '\\';
}

/* A backslash that joins lines outside any entry, or a second separator. */
static bool has_stray_text(const entry *item)
{
    const source *from = item->source;
    const span above = {item->previous ? entry_end(item->previous) : 0, item->start};
    if (ends_with_backslash(from, above))
        return true;
    const span mark = item->separator;
    if (!span_is_empty(mark))
        return *cfgmux_skip_white(from->text + mark.end) == from->text[mark.start];
    const uint32_t end = entry_is_section(item) ? item->value.end : entry_end(item);
    return *cfgmux_skip_white(from->text + end) == '\\';
}

/* A last backslash may not continue the value only because no key comes after it. And in 'C:\', the
 * quote may close it only because no other does. */
static bool may_run_on(const entry *item)
{
    if (item->kind != ENTRY_SCALAR || !format_can(item)->joins_names)
        return false;
    const cfgmux_text value = span_text(item->source, item->value);
    const size_t tail = value.length < 2 ? value.length : 2;
    if (!memchr(value.data + value.length - tail, '\\', tail))
        return false;
    cfgmux_doc *doc;
    const cfgmux_node *read;
    const cfgmux_status status = trial_read_value(item->source, value, 1, &doc, &read);
    cfgmux_doc_free(doc);
    return status != CFGMUX_OK;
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
    return starts_like_document_mark(spelling, text) ||
           starts_like_document_mark(spelling, span_text(item->source, item->value));
}

/* A CR that ends a value or new block text would become one line end with an LF after it. */
static bool may_join_line_ends(const entry *item)
{
    const source *from = item->source;
    if (text_ends_with(span_text(from, item->value), TEXT("\r")))
        return true;
    if (!format_can(item)->indent_matters || from->text[entry_end(item)] != '\n')
        return false;
    return text_equal(newline_of(from), TEXT("\r"));
}

/* As in {!}, where a sign would become a part of the tag. */
static bool has_only_a_tag_for_name(const entry *item)
{
    if (!item->named || item->name_style != CFGMUX_BARE || span_is_empty(item->name))
        return false;
    return node_name(item->node).data && node_name(item->node).length == 0;
}

/* Blanks with no line end after them may count as one more line of block text. */
static bool ends_file_with_blanks(const entry *item)
{
    const source *from = item->source;
    if (!format_can(item)->indent_matters || !entry_is_block_text(item))
        return false;
    return cfgmux_is_blank(from->text[from->length - 1]) &&
           *cfgmux_skip_white(from->text + item->value.end) == '\0';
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
    if (item->shares_keyword || name_has_mark(item) || has_only_a_tag_for_name(item))
        return true;
    if (has_stray_text(item) || ends_in_comment(item) || ends_file_with_blanks(item))
        return true;
    return may_run_on(item) || may_join_line_ends(item) || may_become_continuation(item);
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
    return ends_with_backslash(from, (span){0, from->length});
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

/* ---- Signs in what an edit has made ---- */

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
    return is_spelled_on_lines(node);
}

/* Whether the comment after a value could be taken for a part of it. */
static bool may_take_in_comment(const editor *edit, const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    const bool has_inner_comment = own && first_inner_comment(own) != own;
    if (!node_comment(node, CFGMUX_TRAILING).data && !has_inner_comment)
        return false;
    if (node_is_container(node))
        return own && own->changed && starts_with_lines(node);
    if (own && own->next && own->next->start == own->value.end)
        return true;
    if (!edit->can->joins_names)
        return false;
    if (node->length == 0 || (own && span_is_empty(own->value)))
        return true;
    return has_quote(node_name(node)) || has_quote(node_text(node));
}

/* A new name may run into what is next to it if it is empty, or the old one was not only a name. */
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
    if (doc->is_fragile && !edit->beside_fragile)
        edit->beside_fragile = node;
}
