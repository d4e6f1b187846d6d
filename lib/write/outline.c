/* Objects whose groups and lists are indented. The walk is that of objects.c, and this file gives
 * it the lines. What is empty, very deep or wanted on one line goes between brackets as there. */
#include "write/comments.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/shapes.h"

static void put_marker(writer *w)
{
    cfgmux_put(&w->out, w->spelling->element_marker, strlen(w->spelling->element_marker));
    w->stays_on_line = true;
}

/* A first child shares the line of an element's marker, unless it has comments above it. */
static void start_entry(writer *w, const brackets *pair, const cfgmux_node *node)
{
    if (w->stays_on_line && !(node && has_comments_above(w, node))) {
        if (writer_length(w) == w->start || w->out.at[-1] != ' ')
            put_padded(w, w->blank);
    } else {
        if (node && has_comments(node))
            put_comments_above(w, node);
        if (writer_length(w) == w->start && w->literal && w->top->parent)
            put_padded(w,
                       (cfgmux_text){w->line.data, w->out.newline.length + w->out.indent.length});
        else
            put_line_start(w);
    }
    w->stays_on_line = false;
    if (pair == &w->list)
        put_marker(w);
}

/* How much deeper than the line of its name or marker a container's children are. */
static cfgmux_text step_of(const writer *w, const brackets *pair, const cfgmux_node *node)
{
    static const char blanks[] = "        ";
    const size_t marker = strlen(w->spelling->element_marker);
    if (w->stays_on_line)
        return (cfgmux_text){blanks, marker < sizeof blanks ? marker : sizeof blanks - 1};
    const bool is_root = w->literal ? !node->parent || node_form(node->parent) == CFGMUX_DOCUMENTS
                                    : w->depth == w->root_depth + 1;
    return is_root || (pair == &w->list && w->style->flush_lists && node_name(node).data)
               ? TEXT("")
               : w->out.unit;
}

static void open_container(writer *w, const brackets *pair, const cfgmux_node *node)
{
    w->stays_on_line &= !(w->writes_comments && has_comment_at(node, CFGMUX_TRAILING));
    w->outer_indents[w->indents++] = (uint32_t)w->out.indent.length;
    indent_by(w, step_of(w, pair, node));
    drop_last_blanks(w);
}

static void close_container(writer *w, const brackets *pair, bool empty)
{
    w->out.indent.length = w->outer_indents[--w->indents];
    if (!empty)
        return;
    if (writer_length(w) > w->start)
        put_padded(w, w->blank);
    put_padded(w, pair->tight_open);
    put_padded(w, pair->tight_close);
}

/* Between brackets, a line must be deeper than the name or marker before them. */
static void resume_line(writer *w)
{
    put_line_start(w);
    put_padded(w, w->out.unit);
}

static void put_document(writer *w, const cfgmux_node *root, const schema_key *key)
{
    if (!node_is_container(root) || root->length == 0 || w->one_line) {
        put_object_root(w, root, key);
        if (!node_is_container(root))
            put_comment_at(w, root, CFGMUX_AT_END);
        return;
    }
    put_comment_at(w, root, CFGMUX_BEFORE);
    if (w->writes_comments && has_comment_at(root, CFGMUX_BEFORE))
        put_line_end(w);
    if (cfgmux_foreign_tag(root).length > 0)
        put_line_start(w);
    put_object_value(w, root, CFGMUX_AS_MEMBER, key);
}

static void put_root(writer *w, const cfgmux_node *root, const schema_key *key)
{
    if (root->kind != CFGMUX_LIST || node_form(root) != CFGMUX_DOCUMENTS || root->length < 2 ||
        !w->spelling->document_marker || w->one_line) {
        put_document(w, root, key);
        return;
    }
    if (put_heading(w, root))
        put_line_end(w);
    open_level(w, root, EVENT_LIST);
    w->root_depth = w->depth;
    FOR_EACH_CHILD (document, root) {
        if (document != node_first(root)) {
            put_line_start(w);
            put_text(w, text_from(w->spelling->document_marker));
        }
        put_document(w, document, key);
    }
    close_level(w);
    put_comment_at(w, root, CFGMUX_AT_END);
}

static bool put_member(writer *w, const cfgmux_node *node)
{
    if (w->style->form == CFGMUX_DOCUMENTS) {
        put_text(w, text_from(w->spelling->document_marker));
        put_padded(w, w->blank);
    } else if (w->style->form == CFGMUX_INDENTED && !node_name(node).data) {
        put_marker(w);
    }
    return put_object_member(w, node);
}

const shape outline_shape = {.put_root = put_root,
                             .put_value = put_object_fragment,
                             .put_member = put_member,
                             .put_entry_start = start_entry,
                             .put_opening = open_container,
                             .put_closing = close_container,
                             .resume_line = resume_line};
