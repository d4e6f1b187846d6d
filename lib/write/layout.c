#include "write/layout.h"

#include "edit/lines.h"
#include "text/utf8.h"
#include "write/remarks.h"

void put_line_end(writer *w)
{
    if (w->pending.data)
        put_pending_comment(w);
    if (writer_length(w) > w->start)
        writer_put(w, w->out.newline);
}

static void set_indent(writer *w)
{
    w->out.indent =
        text_between(w->line.data + w->out.newline.length, w->line.data + w->line.length);
}

void put_indent(writer *w)
{
    if (buffer_reserve(&w->line, w->unit.length + ITEM_PADDING))
        buffer_add_text(&w->line, w->unit);
    else
        writer_no_memory(w);
    set_indent(w);
}

void put_outdent(writer *w)
{
    if (!w->line.failed)
        w->line.length -= w->unit.length;
    set_indent(w);
}

void open_level(writer *w, const cfgmux_node *node, journal_event event)
{
    writer_record(w, event, NO_TEXT);
    const size_t brackets_open = w->depth + (w->spelling->shape == CFGMUX_OBJECTS);
    if (brackets_open > w->deepest) {
        w->deepest = brackets_open;
        if (w->deepest > w->options->limits[CFGMUX_MAX_DEPTH])
            remark_change(w, CHANGE_DEPTH, node);
    }
    w->depth++;
}

void close_level(writer *w)
{
    writer_record(w, EVENT_CLOSE, NO_TEXT);
    w->depth--;
}

size_t put_opening(writer *w, const brackets *pair, const cfgmux_node *node)
{
    writer_put(w, w->one_line ? pair->open : pair->tight_open);
    if (!w->one_line) {
        put_indent(w);
        if (node && has_comments(node))
            put_trailing_comment(w, node);
    }
    return writer_length(w);
}

void put_closing(writer *w, const brackets *pair, const cfgmux_node *node, size_t inside)
{
    if (node && has_comments(node))
        put_end_comment(w, node);
    if (!w->one_line)
        put_outdent(w);
    const bool empty = writer_length(w) == inside && !w->pending.data;
    if (w->one_line && empty)
        w->out.at -= w->status ? 0 : pair->open.length - pair->tight_open.length;
    else if (!w->one_line && (!empty || !w->spelling->separator))
        put_line_start(w);
    const bool padded = empty ? w->spelling->shape == CFGMUX_BLOCKS : w->one_line;
    writer_put(w, padded ? pair->close : pair->tight_close);
    if (w->one_line && node && has_comments(node))
        put_trailing_comment(w, node);
}

/* ---- Comments -------------------------------------------------------------------------------- */

bool holds_comments(const cfgmux_node *top)
{
    for (const cfgmux_node *node = top; node; node = node_walk(top, node)) {
        if (has_comments(node))
            return true;
    }
    return false;
}

/* The length of the character that starts `text`, or 0 if a comment must not hold it. */
static size_t comment_character(cfgmux_text text)
{
    uint32_t code_point;
    const size_t length = utf8_decode(text, &code_point);
    const bool control =
        length == 1 && code_point != '\t' && (code_point < ' ' || code_point == 0x7f);
    return control ? 0 : length;
}

/* Copies the line to the scratch buffer as an item, and says whether it is unchanged. */
static bool clean_comment(writer *w, cfgmux_text line)
{
    bool same = true;
    const char *end = line.data + line.length, *run = line.data;
    w->scratch.length = 0;
    for (const char *at = line.data; at < end;) {
        const size_t length =
            *at >= ' ' && *at <= '~' ? 1 : comment_character(text_between(at, end));
        if (length == 0) {
            buffer_add_text(&w->scratch, text_between(run, at));
            buffer_add_text(&w->scratch, TEXT("\xef\xbf\xbd"));
            run = ++at;
            same = false;
        }
        at += length;
    }
    buffer_add_text(&w->scratch, text_between(run, end));
    return same;
}

static void put_comment_line(writer *w, const cfgmux_node *owner, cfgmux_text line)
{
    const char *marker = w->spelling->comment_marker;
    if (!clean_comment(w, trim_end(line)))
        remark_change(w, CHANGE_COMMENT_BYTES, owner);
    if (!writer_pad(w, &w->scratch))
        return;
    const cfgmux_item item = {.text = buffer_text(&w->scratch), .kind = CFGMUX_STRING};
    cfgmux_put(&w->out, marker, strlen(marker));
    /* A rule of markers, such as #####, stays unbroken. */
    if (item.text.length > 0 && item.text.data[0] != marker[0])
        CFGMUX_PUT(&w->out, " ");
    (w->spelling->comment ? w->spelling->comment : cfgmux_put_item)(&w->out, &item);
}

void put_pending_comment(writer *w)
{
    CFGMUX_PUT(&w->out, " ");
    put_comment_line(w, w->top, w->pending);
    w->pending = NO_TEXT;
}

void put_comment(writer *w, const cfgmux_node *owner, cfgmux_text comment)
{
    if (comment.data && !w->writes_comments) {
        remark_change(w, CHANGE_COMMENTS, w->top);
        return;
    }
    while (comment.data) {
        put_line_start(w);
        put_comment_line(w, owner, take_line(&comment));
    }
}

static bool can_trail(const writer *w, cfgmux_text comment)
{
    return comment.data && w->writes_comments && w->trails_comments &&
           !memchr(comment.data, '\n', comment.length);
}

void put_comments_above(writer *w, const cfgmux_node *node)
{
    const cfgmux_text trailing = node_comment(node, CFGMUX_TRAILING);
    put_comment(w, node, node_comment(node, CFGMUX_BEFORE));
    if (!can_trail(w, trailing))
        put_comment(w, node, trailing);
}

void put_trailing_comment(writer *w, const cfgmux_node *node)
{
    if (can_trail(w, node_comment(node, CFGMUX_TRAILING)) && !(w->literal && node == w->top))
        w->pending = node_comment(node, CFGMUX_TRAILING);
}

void put_end_comment(writer *w, const cfgmux_node *node)
{
    put_comment(w, node, node_comment(node, CFGMUX_AT_END));
}

void put_own_comments(writer *w, const cfgmux_node *node)
{
    for (int where = 0; node && has_comments(node) && where < COMMENT_PLACES; where++)
        put_comment(w, node, node_comment(node, (cfgmux_comment_place)where));
}

void put_all_comments(writer *w, const cfgmux_node *top)
{
    for (const cfgmux_node *node = top; node; node = node_walk(top, node))
        put_own_comments(w, node);
}
