/* Text that stands on indented lines of its own, with no mark at its end. What comes after it can
 * become a part of it, so an edit must look at those lines too.
 *
 *     a: |                            a: |
 *       text         delete b    ->     text
 *     b:                              # about c
 *         # about c
 */
#include "edit/form.h"

#include "tree/change.h"
#include "tree/doc.h"
#include "write/comments.h"
#include "write/trial.h"

bool entry_is_block_text(const entry *item)
{
    return item->kind == ENTRY_SCALAR &&
           (item->style == CFGMUX_LINES || item->style == CFGMUX_RAW_LINES);
}

/* Copies the first line, which ends with the text's trailing comment. */
static void copy_first_line(renderer *pass, const entry *item, cfgmux_text indent)
{
    const char *start = item->source->text + item->value.start;
    splice_copy(&pass->text, item->value.start + (uint32_t)strcspn(start, " \t\r\n"));
    block_text_finish(pass);
    const entry *old = item->previous;
    if (old && old->kind == ENTRY_COMMENT && old->start > item->value.start) {
        if (comment_is_outdated(old))
            pass->text.at = old->value.end;
        splice_copy(&pass->text, old->value.end);
    }
    const cfgmux_text comment = comment_due_after(pass, item);
    if (comment.data)
        add_trailing_comment(pass, comment, NO_TEXT, indent);
    pass->commented = item;
}

bool block_text_copy(renderer *pass, const entry *item, cfgmux_text indent)
{
    if (!entry_is_block_text(item) || !item->source->doc->edited)
        return false;
    copy_first_line(pass, item, indent);
    const size_t start = pass->text.out.length;
    splice_copy_token(&pass->text, item->value.end);
    const cfgmux_text out = buffer_text(&pass->text.out);
    pass->block = (block_end){item->node, out.length, indent.length,
                              least_indent(text_between(out.data + start, out.data + out.length))};
    return true;
}

void block_text_added(renderer *pass, const cfgmux_node *node, cfgmux_text indent, size_t beyond)
{
    while (node_is_container(node) && node->length > 0)
        node = node->detail->last;
    if (!may_be_block_text(node) || node_style(node) == CFGMUX_QUOTED)
        return;
    if (pass->job->status || pass->text.out.failed)
        return;
    pass->text.token_end = pass->text.out.length - beyond;
    block_text_finish(pass);
    pass->block = (block_end){node, pass->text.token_end, indent.length, indent.length + 1};
}

static bool takes_in_empty_lines(renderer *pass, const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    if (text_ends_with(node_text(node), TEXT("\n\n")))
        return true;
    if (own && !own->changed)
        return trial_breaks(own, (trial_change){.line_ends = 2}, &pass->text.out.failed);
    const cfgmux_text copied = node_spelling_in(node, pass->style.format->spelling);
    if (!copied.data)
        return false;
    const cfgmux_options options = trial_options(node_doc(node));
    const trial test = {&(text_style){.format = pass->style.format}, &options, .line_ends = 2};
    const cfgmux_item meant = {.text = node_text(node), .kind = CFGMUX_STRING};
    const cfgmux_status status = trial_scalar(&test, copied, &meant);
    pass->text.out.failed |= status == CFGMUX_NO_MEMORY;
    return status != CFGMUX_OK;
}

/* Adds the empty lines at the start of `rest` as far as they are harmless, and returns what is
 * left. */
static cfgmux_text pass_empty_lines(renderer *pass, cfgmux_text rest, const block_end *block)
{
    const bool has_one = rest.length > 0 && cfgmux_ends_line(*cfgmux_skip_blanks(rest.data));
    const bool drops_them = has_one && takes_in_empty_lines(pass, block->node);
    for (cfgmux_text after = rest; after.length > 0; rest = after) {
        const cfgmux_text line = take_line(&after);
        if (trim_blanks(line).length > 0)
            break;
        const bool harmless = line.length <= block->indent && count_spaces(line) == line.length;
        const char *end = after.data ? after.data : line.data + line.length;
        if (!drops_them)
            splice_put(&pass->text, text_between(line.data + (harmless ? 0 : line.length), end));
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

/* Whether the text would lose its last line end if the file ended with it. */
static bool needs_line_end(const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    const bool was_last = own && !own->changed && own->value.end == own->source->length;
    return !was_last && text_ends_with(node_text(node), TEXT("\n"));
}

void block_text_finish(renderer *pass)
{
    const block_end block = pass->block;
    buffer *out = &pass->text.out, *after = &pass->scratch;
    pass->block.node = NULL;
    if (!block.node || block.at > out->length || out->failed)
        return;
    after->length = 0;
    buffer_add(after, out->data + block.at, out->length - block.at);
    cfgmux_text rest = buffer_string(after) ? buffer_text(after) : TEXT("");
    take_line(&rest);
    if (!rest.data) {
        buffer_add_text(out, needs_line_end(block.node) ? pass->text.newline : NO_TEXT);
        return;
    }
    const size_t old_length = out->length;
    out->length -= rest.length;
    add_next_line(out, pass_empty_lines(pass, rest, &block), &block);
    if (pass->text.token_end > block.at)
        pass->text.token_end -= old_length - out->length;
}
