#include "edit/block_text.h"

#include "base/slice.h"
#include "edit/comments.h"
#include "layout/lines.h"
#include "tree/doc.h"
#include "write/comments.h"

bool entry_is_block_text(const entry *item)
{
    return item->kind == ENTRY_SCALAR && spelling_of(item)->element_marker &&
           (item->style == CFGMUX_LINES || item->style == CFGMUX_RAW_LINES);
}

size_t count_spaces(cfgmux_text line)
{
    size_t count = 0;
    while (count < line.length && line.data[count] == ' ')
        count++;
    return count;
}

size_t block_text_indent(const entry *item)
{
    cfgmux_text rest = span_text(item->source, item->value);
    size_t least = SIZE_MAX;
    for (take_line(&rest); rest.data;) {
        const cfgmux_text line = take_line(&rest);
        if (count_spaces(line) < line.length && count_spaces(line) < least)
            least = count_spaces(line);
    }
    return least;
}

static cfgmux_text header_of(const entry *item)
{
    const char *start = item->source->text + item->value.start;
    return (cfgmux_text){start, strcspn(start, " \t\r\n")};
}

static bool header_has(const entry *item, char mark)
{
    const cfgmux_text header = header_of(item);
    return memchr(header.data, mark, header.length) != NULL;
}

bool block_text_states_indent(const entry *item)
{
    const cfgmux_text header = header_of(item);
    return strcspn(header.data, "123456789 \t\r\n") < header.length;
}

static bool ends_with(const cfgmux_node *node, cfgmux_text end)
{
    const cfgmux_text text = node_text(node);
    return text.length >= end.length &&
           text_equal((cfgmux_text){text.data + text.length - end.length, end.length}, end);
}

bool block_text_is_cut_short(const entry *item)
{
    return entry_is_block_text(item) && item->value.end == item->source->length && !item->changed &&
           !header_has(item, '-') && item->node->length > 0 && !ends_with(item->node, TEXT("\n"));
}

/* ---- The lines after it ---- */

/* Copies the rest of the first line, and gives it the text's trailing comment. */
static void copy_header_comment(renderer *pass, const entry *item, cfgmux_text indent)
{
    const entry *old = item->previous;
    if (old && old->kind == ENTRY_COMMENT && old->start > item->value.start) {
        if (comment_is_outdated(old))
            pass->text.at = old->value.end;
        splice_copy(&pass->text, old->value.end);
    }
    const cfgmux_text comment = new_comment(item->node, CFGMUX_TRAILING);
    if (comment.data)
        add_trailing_comment(pass, comment, NO_TEXT, indent);
    pass->commented = item;
}

void block_text_copy(renderer *pass, const entry *item, cfgmux_text indent)
{
    if (!item->source->doc->edited)
        return;
    splice_copy(&pass->text, item->value.start + (uint32_t)header_of(item).length);
    block_text_finish(pass);
    const size_t header_end = pass->text.out.length;
    copy_header_comment(pass, item, indent);
    splice_copy(&pass->text, item->value.end);
    pass->block = (block_end){.at = pass->text.out.length,
                              .outer = indent.length,
                              .indent = block_text_indent(item),
                              .chomping_at = block_text_is_cut_short(item) ? header_end : 0,
                              .keeps_empty_lines = header_has(item, '+'),
                              .needs_line_end = item->value.end < item->source->length &&
                                                ends_with(item->node, TEXT("\n"))};
}

void block_text_added(renderer *pass, const cfgmux_node *node, cfgmux_text indent, size_t beyond)
{
    while (node_is_container(node) && node->length > 0)
        node = node->detail->last;
    if (!may_be_block_text(node) || node_style(node) == CFGMUX_QUOTED || pass->status ||
        pass->text.out.failed)
        return;
    block_text_finish(pass);
    pass->text.token_end = pass->text.out.length - beyond;
    pass->block = (block_end){.at = pass->text.token_end,
                              .outer = indent.length,
                              .indent = indent.length + 1,
                              .keeps_empty_lines = ends_with(node, TEXT("\n\n")),
                              .needs_line_end = ends_with(node, TEXT("\n"))};
}

/* Adds the empty lines at the start of `rest` as far as they are harmless, and returns what is
 * left. */
static cfgmux_text pass_empty_lines(buffer *out, cfgmux_text rest, const block_end *block)
{
    for (cfgmux_text after = rest; after.length > 0; rest = after) {
        const cfgmux_text line = take_line(&after);
        if (trim_blanks(line).length > 0)
            break;
        const bool harmless = line.length <= block->indent && count_spaces(line) == line.length;
        const char *end = after.data ? after.data : line.data + line.length;
        if (!block->keeps_empty_lines)
            buffer_add_text(out, text_between(line.data + (harmless ? 0 : line.length), end));
    }
    return rest;
}

/* Only a comment can be indented as deeply as the text, or with tabs. */
static void add_next_line(buffer *out, cfgmux_text rest, const block_end *block)
{
    const size_t spaces = count_spaces(rest);
    const size_t deepest = block->indent == SIZE_MAX ? block->outer + 1 : block->indent;
    if (rest.length > spaces && (spaces >= deepest || rest.data[spaces] == '\t')) {
        buffer_add(out, rest.data, spaces < block->outer ? spaces : block->outer);
        rest = trim_start(rest);
    }
    buffer_add_text(out, rest);
}

/* Makes the header that ends at `end` say that the text has no last line end. */
static void strip_line_end(buffer *out, size_t end)
{
    char *mark = out->data + end - (cfgmux_is_digit(out->data[end - 1]) ? 2 : 1);
    if (*mark == '+') {
        *mark = '-';
        return;
    }
    buffer_add_byte(out, '-');
    if (out->failed)
        return;
    memmove(out->data + end + 1, out->data + end, out->length - 1 - end);
    out->data[end] = '-';
}

void block_text_finish(renderer *pass)
{
    const block_end block = pass->block;
    buffer *out = &pass->text.out, *after = &pass->fragment;
    pass->block.at = 0;
    if (block.at == 0 || block.at > out->length || out->failed)
        return;
    after->length = 0;
    buffer_add(after, out->data + block.at, out->length - block.at);
    cfgmux_text rest = buffer_text(after);
    take_line(&rest);
    if (!rest.data) {
        buffer_add_text(out, block.needs_line_end ? pass->text.newline : NO_TEXT);
        return;
    }
    const size_t old_length = out->length;
    out->length -= rest.length;
    add_next_line(out, pass_empty_lines(out, rest, &block), &block);
    if (block.chomping_at > 0)
        strip_line_end(out, block.chomping_at);
    if (pass->text.token_end > block.at)
        pass->text.token_end -= old_length - out->length;
}
