#include "edit/tidy.h"

#include "base/slice.h"
#include "edit/comments.h"
#include "edit/infer_style.h"
#include "layout/lines.h"
#include "literal/literal.h"

typedef struct tidier {
    buffer *out;
    const source *from;
    const cfgmux_spelling *spelling;
    cfgmux_text newline;
    uint32_t at;  /* the end of the last token that was written */
    size_t depth; /* in levels of indent */
    bool in_line; /* a line end is due, even if the last token ends with one of its own */
    bool opening; /* nothing has followed the last opening bracket or header */
} tidier;

static void tidy_children(tidier *page, const entry *container);

static void put(const tidier *page, const char *part)
{
    buffer_add_text(page->out, spelled(part));
}

static void put_span(tidier *page, span part)
{
    buffer_add_text(page->out, span_text(page->from, part));
    page->at = part.end;
    page->in_line = true;
}

static void end_line(tidier *page)
{
    /* A token's own last CR would make one line end with an LF after it. */
    const bool after_cr = page->at > 0 && page->from->text[page->at - 1] == '\r';
    if (page->in_line && after_cr && *page->newline.data == '\n')
        buffer_add_text(page->out, page->newline);
    if (page->in_line)
        buffer_add_text(page->out, page->newline);
    page->in_line = false;
}

static void put_indent(const tidier *page)
{
    for (size_t level = 0; level < page->depth && level < MOST_INDENTS; level++)
        put(page, page->spelling->indent);
}

static bool has_empty_line(const source *from, uint32_t start, uint32_t end)
{
    for (uint32_t at = start; at < end; at++) {
        const uint32_t next = skip_line_end(from, at);
        if (next > at && skip_blanks(from, next) < end &&
            cfgmux_is_newline(from->text[skip_blanks(from, next)]))
            return true;
    }
    return false;
}

/* At the very start, this token would pass for a byte-order mark or the format's header. */
static bool cannot_open_file(const source *from, uint32_t start)
{
    const cfgmux_text rest = {from->text + start, from->length - start};
    const char *signature = from->format->signature;
    return text_starts_with(rest, TEXT("\xef\xbb\xbf")) ||
           (start > 0 && signature && text_starts_with(rest, text_from(signature)));
}

/* Starts the line of the token at `start`. Any number of empty lines above it become one. */
static void start_line(tidier *page, uint32_t start)
{
    end_line(page);
    if ((!page->opening && has_empty_line(page->from, page->at, start)) ||
        (page->at == 0 && cannot_open_file(page->from, start)))
        buffer_add_text(page->out, page->newline);
    put_indent(page);
    page->opening = false;
}

/* Keeps text before `end` that no entry accounts for: a header line, or groups that the reader was
 * told to skip. */
static NOINLINE void keep_unreported(tidier *page, const entry *container, uint32_t end)
{
    const cfgmux_text mark = separator_mark(container);
    if (page->at >= end)
        return;
    cfgmux_text rest = literal_trim(span_text(page->from, (span){page->at, end}));
    while (mark.length > 0 && text_starts_with(rest, mark))
        rest = literal_trim((cfgmux_text){rest.data + mark.length, rest.length - mark.length});
    if (rest.length == 0)
        return;
    const uint32_t start = (uint32_t)(rest.data - page->from->text);
    start_line(page, start);
    put_span(page, (span){start, start + (uint32_t)rest.length});
}

/* Blanks at the end go, unless that would leave a backslash to join two lines. */
static void put_comment(tidier *page, const entry *comment)
{
    const cfgmux_text whole = span_text(page->from, comment->value), trimmed = trim_end(whole);
    const bool keeps_blanks = trimmed.length == 0 || trimmed.data[trimmed.length - 1] == '\\' ||
                              cfgmux_is_newline(trimmed.data[trimmed.length - 1]);
    put_span(page,
             (span){comment->value.start,
                    comment->value.start + (uint32_t)(keeps_blanks ? whole : trimmed).length});
    page->at = comment->value.end;
}

/* A comment between a name and its value moves above them; one inside the value stays there. */
static NOINLINE void tidy_comment(tidier *page, const entry *comment, const entry *next)
{
    if (next && comment->value.start >= next->value.start)
        return;
    const bool inner = next && comment->value.start > entry_start(next);
    if (comment->place == CFGMUX_TRAILING) {
        put(page, " ");
    } else {
        const uint32_t start = inner ? entry_start(next) : comment->value.start;
        keep_unreported(page, comment->parent, start);
        start_line(page, start);
    }
    put_comment(page, comment);
}

static void put_name(tidier *page, const entry *item)
{
    if (!item->named)
        return;
    put_span(page, item->name);
    const cfgmux_text assign = spelled(page->spelling->assign);
    const char *value = page->from->text + item->value.start;

    /* After a new blank, a value such as #fff would pass for a comment. */
    const bool clings = (*value == '#' || *value == ';') && !cfgmux_is_blank(value[-1]);
    if (item->value.end > item->name.end)
        buffer_add_text(page->out,
                        span_is_empty(item->value) || clings ? trim_end(assign) : assign);
}

static bool is_simple_list(const entry *item)
{
    if (!item->list)
        return false;
    for (const entry *element = item->first; element; element = element->next) {
        if (element->kind != ENTRY_SCALAR)
            return false;
    }
    return share_line(item->source, item->value.start, item->close.start);
}

/* On a line of its own, an element such as #fff would pass for a comment. */
static bool holds_comment_lookalike(const entry *item)
{
    const entry *element = item->list ? item->first : NULL;
    while (element &&
           (element->kind != ENTRY_SCALAR || item->source->text[element->value.start] != '#'))
        element = element->next;
    return element != NULL;
}

static NOINLINE void tidy_simple_list(tidier *page, const entry *list)
{
    put(page, page->spelling->list_open);
    for (const entry *element = list->first; element; element = element->next) {
        put_span(page, element->value);
        put(page, element->next ? page->spelling->list_separator : NULL);
    }
    put(page, page->spelling->list_close);
    page->at = list->close.end;
}

/* Whether the lines of free-form text end where they do however their keyword is indented. */
static bool text_can_move(const entry *group)
{
    const cfgmux_text close = span_text(group->source, group->close);
    for (cfgmux_text text = span_text(group->source, group->last->value); text.data;) {
        if (text_equal(trim_blanks(take_line(&text)), close))
            return false;
    }
    return true;
}

static NOINLINE void put_block_head(tidier *page, const entry *item)
{
    put_span(page, item->name);
    if (!span_is_empty(item->tag)) {
        put(page, " ");
        put_span(page, item->tag);
    }
    /* With a blank after it, a word's own last bracket would open the block. */
    const bool clings = page->from->text[page->at - 1] == page->from->text[item->value.start];
    put(page, clings ? NULL : " ");
}

static void tidy_brackets(tidier *page, const entry *item)
{
    const cfgmux_spelling *spelling = page->spelling;
    if (!item->first && (item->list || spelling->separator)) {
        put_span(page, item->value);
        put(page, item->list || spelling->shape == CFGMUX_OBJECTS ? NULL : " ");
        put_span(page, item->close);
        return;
    }
    put_span(page, item->value);
    page->opening = true;
    page->depth++;
    tidy_children(page, item);
    page->depth--;
    end_line(page);
    put_indent(page);
    put_span(page, item->close);
    page->opening = false;
}

static void tidy_section(tidier *page, const entry *item)
{
    if (!span_is_empty(item->value)) {
        start_line(page, item->value.start);
        put_span(page, item->value);
        page->opening = true;
    }
    tidy_children(page, item);
    page->opening = false;
}

static void tidy_entry(tidier *page, const entry *item)
{
    if (item->kind == ENTRY_TEXT) {
        end_line(page);
        put_span(page, item->value);
        page->in_line = false;
        return;
    }
    keep_unreported(page, item->parent, entry_start(item));
    if (entry_is_section(item)) {
        tidy_section(page, item);
        return;
    }
    const size_t depth = page->depth;
    const bool pinned = entry_has_text(item) && !text_can_move(item);
    page->depth = pinned ? 0 : depth;
    start_line(page, entry_start(item));
    page->depth = depth;
    if (pinned) {
        buffer_add_text(page->out, blanks_before(page->from, entry_start(item)));
        put_span(page, (span){entry_start(item), entry_end(item)});
        return;
    }
    if (is_block(item))
        put_block_head(page, item);
    else
        put_name(page, item);
    if (entry_body_file(item))
        put_span(page, item->last->value);
    else if (item->kind != ENTRY_CONTAINER)
        put_span(page, item->value);
    else if (item->first && is_simple_list(item))
        tidy_simple_list(page, item);
    else if (holds_comment_lookalike(item))
        put_span(page, (span){item->value.start, item->close.end});
    else
        tidy_brackets(page, item);
}

static void tidy_children(tidier *page, const entry *container)
{
    for (const entry *item = container->first; item; item = item->next) {
        const entry *next = skip_comments(item);
        for (; item != next; item = item->next)
            tidy_comment(page, item, next);
        if (!item)
            break;
        tidy_entry(page, item);
        if (skip_comments(item->next))
            put(page, page->spelling->line_separator);
    }
    if (entry_is_bracketed(container))
        keep_unreported(page, container, container->close.start);
}

void tidy_source(buffer *out, const source *from)
{
    tidier page = {.out = out,
                   .from = from,
                   .spelling = from->format->spelling,
                   .newline = newline_of(from),
                   .opening = true};
    tidy_children(&page, &from->layout->file);
    keep_unreported(&page, &from->layout->file, from->length);
    if (page.at < from->length || skip_line_end_back(from, page.at) == page.at)
        end_line(&page);
}
