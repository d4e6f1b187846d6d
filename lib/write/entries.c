#include "write/entries.h"

#include "write/comments.h"
#include "write/marks.h"
#include "write/messages.h"
#include "write/shapes.h"

NOINLINE void put_padded(writer *w, cfgmux_text text)
{
    cfgmux_put_part(&w->out, text.data, text.data + text.length);
}

void put_text(writer *w, cfgmux_text text)
{
    if (text.length > 0)
        cfgmux_put(&w->out, text.data, text.length);
}

void drop_last_blanks(writer *w)
{
    while (writer_length(w) > w->start && w->out.at[-1] == ' ')
        w->out.at--;
}

static NOINLINE void break_line(writer *w, size_t length)
{
    if (w->one_line && w->shape->resume_line)
        drop_last_blanks(w);
    if (w->pending)
        put_pending_comment(w);
    if (writer_length(w) > w->start)
        put_padded(w, (cfgmux_text){w->line.data, length});
}

void put_line_start(writer *w)
{
    break_line(w, w->out.newline.length + w->out.indent.length);
}

void put_line_end(writer *w)
{
    break_line(w, w->out.newline.length);
}

void put_entry_start(writer *w, const brackets *pair, const cfgmux_node *node, bool first)
{
    if (!LIKELY(!w->shape->put_entry_start) && !w->one_line) {
        w->shape->put_entry_start(w, pair, node);
        return;
    }
    if (!first)
        put_padded(w, w->one_line ? pair->separator : pair->line_separator);
    const size_t start = writer_length(w);
    if (node && node->kind == CFGMUX_GROUP && w->can->one_line_groups)
        put_all_comments(w, node);
    else if (node && has_comments(node))
        put_comments_above(w, node);
    if (!w->one_line)
        put_line_start(w);
    else if (w->shape->resume_line && (w->pending || writer_length(w) > start))
        w->shape->resume_line(w);
}

void indent_by(writer *w, cfgmux_text unit)
{
    w->line.length = w->out.newline.length + w->out.indent.length;
    if (writer_append(w, &w->line, unit))
        w->out.indent.length += unit.length;
    w->out.indent.data = w->line.data + w->out.newline.length;
}

static void indent(writer *w)
{
    if (w->indents++ >= MOST_INDENTS)
        return;
    if (w->out.newline.length + w->out.indent.length < w->line.length)
        w->out.indent.length += w->out.unit.length;
    else
        indent_by(w, w->out.unit);
}

static void outdent(writer *w)
{
    if (--w->indents < MOST_INDENTS && !w->line.failed)
        w->out.indent.length -= w->out.unit.length;
}

void open_level(writer *w, const cfgmux_node *node, tree_event event)
{
    writer_record(w, event, NO_TEXT);
    const size_t brackets_open = w->depth + ((w->format->traits & CFGMUX_EXPLICIT_ROOT) != 0);
    if (brackets_open > w->deepest) {
        w->deepest = brackets_open;
        if (w->deepest > w->options->limits[CFGMUX_MAX_DEPTH])
            note_adaptation(w, ADAPTED_DEPTH, node);
    }
    w->depth++;
}

void close_level(writer *w)
{
    writer_record(w, EVENT_CLOSE, NO_TEXT);
    w->depth--;
}

size_t put_opening(writer *w, const brackets *pair, const cfgmux_node *node, bool commented)
{
    open_level(w, node, pair == &w->list ? EVENT_LIST : EVENT_GROUP);
    if (w->one_line) {
        put_opening_bracket(w, pair, commented ? node : NULL, true);
    } else if (w->shape->put_opening) {
        w->shape->put_opening(w, pair, node);
    } else {
        put_opening_bracket(w, pair, commented ? node : NULL, false);
        indent(w);
    }
    if (!w->one_line && commented && has_comments(node) && !w->stays_on_line)
        put_trailing_comment(w, node);
    return writer_length(w);
}

void put_closing(writer *w, const brackets *pair, const cfgmux_node *node, bool commented,
                 size_t inside)
{
    const size_t start = writer_length(w);
    const cfgmux_node *own = commented ? node : NULL;
    commented = commented && has_comments(node);
    if (commented)
        put_comment_at(w, node, CFGMUX_AT_END);
    const bool empty = writer_length(w) == inside && !w->pending;
    if (!w->one_line && w->shape->put_closing) {
        w->shape->put_closing(w, pair, writer_length(w) == inside);
        close_level(w);
        return;
    }
    const bool on_own_line = !w->one_line && (!empty || !w->spelling->separator);
    if (!w->one_line) {
        outdent(w);
        if (on_own_line)
            put_line_start(w);
    } else if (w->shape->resume_line && (w->pending || writer_length(w) > start)) {
        w->shape->resume_line(w);
    } else if (empty && !w->status) {
        w->out.at -= pair->open.length - pair->tight_open.length;
    }
    const bool padded = !on_own_line && (!empty || w->shape->pads_empty_brackets);
    put_closing_bracket(w, pair, own, padded);
    if (w->one_line && commented)
        put_trailing_comment(w, node);
    close_level(w);
}
