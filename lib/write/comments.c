#include "write/comments.h"

#include "layout/comments.h"
#include "layout/lines.h"
#include "text/utf8.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/own_text.h"
#include "write/shapes.h"

bool has_comment_at(const cfgmux_node *node, cfgmux_comment_place where)
{
    return node_comment(node, where).data != NULL;
}

bool holds_comments(const cfgmux_node *top)
{
    for (const cfgmux_node *node = top; node; node = node_walk(top, node)) {
        if (has_comment_at(node, CFGMUX_BEFORE) || has_comment_at(node, CFGMUX_TRAILING) ||
            has_comment_at(node, CFGMUX_AT_END))
            return true;
    }
    return false;
}

/* The length of the character at `at`, or 0 if a comment must not hold it. */
static size_t comment_character(const char *at, const char *end)
{
    uint32_t code_point;
    if ((uint8_t)*at < 0x80)
        return *at == '\t' || (*at >= ' ' && *at <= '~');
    return utf8_decode(text_between(at, end), &code_point);
}

static void put_comment_line(writer *w, const cfgmux_node *owner, cfgmux_text line)
{
    const char *end = cfgmux_trim_blanks(line.data, line.data + line.length), *run = line.data;
    w->scratch.length = 0;
    for (const char *at = line.data; at < end;) {
        const size_t length = comment_character(at, end);
        if (length == 0) {
            writer_append(w, &w->scratch, text_between(run, at));
            writer_append(w, &w->scratch, TEXT("\xef\xbf\xbd"));
            note_adaptation(w, ADAPTED_COMMENT_BYTES, owner);
            run = ++at;
        }
        at += length;
    }
    if (!writer_append(w, &w->scratch, text_between(run, end)))
        return;
    const cfgmux_item item = {.text = {w->scratch.data, w->scratch.length}, .kind = CFGMUX_STRING};
    put_padded(w, w->comment_marker);
    /* A rule of markers, such as #####, stays unbroken. */
    if (item.text.length > 0 && item.text.data[0] != w->comment_marker.data[0])
        put_padded(w, w->blank);
    if (w->spelling->comment)
        w->spelling->comment(&w->out, &item);
    else
        put_padded(w, item.text);
}

void put_comment(writer *w, const cfgmux_node *owner, cfgmux_text comment)
{
    if (w->moved_comments)
        return;
    if (comment.data && !w->writes_comments) {
        note_adaptation(w, ADAPTED_COMMENTS, w->top);
        return;
    }
    while (comment.data) {
        put_line_start(w);
        put_comment_line(w, owner, take_line(&comment));
    }
}

void put_comment_at(writer *w, const cfgmux_node *node, cfgmux_comment_place where)
{
    put_comment(w, node, node_comment(node, where));
}

bool may_be_block_text(const cfgmux_node *node)
{
    const cfgmux_style style = node_style(node);
    return node->kind == CFGMUX_STRING && (style == CFGMUX_LINES || style == CFGMUX_RAW_LINES ||
                                           memchr(node_text(node).data, '\n', node->length));
}

static bool can_trail(const writer *w, const cfgmux_node *node)
{
    const cfgmux_text comment = node_comment(node, CFGMUX_TRAILING);
    if (comment.data && w->can->indent_matters && may_be_block_text(node))
        return false;
    return comment.data && w->writes_comments && w->trails_comments && !w->moved_comments &&
           !memchr(comment.data, '\n', comment.length);
}

bool has_comments_above(const writer *w, const cfgmux_node *node)
{
    return w->writes_comments && (has_comment_at(node, CFGMUX_BEFORE) ||
                                  (has_comment_at(node, CFGMUX_TRAILING) && !can_trail(w, node)));
}

void put_comments_above(writer *w, const cfgmux_node *node)
{
    if (!has_comments(node) || put_own_comments_above(w, node))
        return;
    put_comment_at(w, node, CFGMUX_BEFORE);
    if (!can_trail(w, node))
        put_comment_at(w, node, CFGMUX_TRAILING);
}

void put_trailing_comment(writer *w, const cfgmux_node *node)
{
    const bool is_left_out = w->literal && node == w->top && !w->trails_top;
    if (can_trail(w, node) && !is_left_out && node != w->carried)
        w->pending = node;
}

void put_pending_comment(writer *w)
{
    if (w->pending == w->carried) {
        put_text(w, w->carried_comment);
    } else {
        put_padded(w, w->blank);
        put_comment_line(w, w->pending, cfgmux_comment_of(w->pending, CFGMUX_TRAILING));
    }
    w->pending = NULL;
}

void put_own_comments(writer *w, const cfgmux_node *node)
{
    for (int where = 0; node && has_comments(node) && where < COMMENT_PLACES; where++)
        put_comment_at(w, node, (cfgmux_comment_place)where);
}

void put_all_comments(writer *w, const cfgmux_node *top)
{
    for (const cfgmux_node *node = top; node && !w->moved_comments; node = node_walk(top, node))
        put_own_comments(w, node);
}

bool put_heading(writer *w, const cfgmux_node *root)
{
    const size_t start = writer_length(w);
    put_comment_at(w, root, CFGMUX_BEFORE);
    put_comment_at(w, root, CFGMUX_TRAILING);
    return writer_length(w) > start;
}
