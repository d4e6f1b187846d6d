/* Laying a source out afresh. Only the blanks and separators between its tokens change.
 *
 *     a:    1;b: 2    ->    a: 1
 *                           b: 2
 */
#include "edit/form.h"

#include "layout/separators.h"
#include "literal/literal.h"
#include "load/decode.h"
#include "options/options.h"
#include "text/encoding.h"
#include "tree/doc.h"

void tidy_put(const tidier *page, const char *part)
{
    buffer_add_text(page->out, text_or_empty(part));
}

void tidy_span(tidier *page, span part)
{
    buffer_add_text(page->out, span_text(page->from, part));
    page->at = part.end;
    page->in_line = true;
}

/* Without the blanks after it, a backslash would join its line to the next. */
static void keep_blanks_after_backslash(const tidier *page)
{
    if (text_ends_with(buffer_text(page->out), TEXT("\\")) && ends_line(page->from, page->at))
        buffer_add_text(page->out, blanks_before(page->from, skip_blanks(page->from, page->at)));
}

void tidy_end_line(tidier *page)
{
    if (!page->in_line)
        return;
    keep_blanks_after_backslash(page);

    /* A token's own last CR would make one line end with an LF after it. */
    if (page->at > 0 && page->from->text[page->at - 1] == '\r' && *page->newline.data == '\n')
        buffer_add_text(page->out, page->newline);
    buffer_add_text(page->out, page->newline);
    page->in_line = false;
}

void tidy_indent(const tidier *page)
{
    const size_t most = page->can->indent_matters ? SIZE_MAX : MOST_INDENTS;
    for (size_t level = 0; level < page->depth && level < most; level++)
        tidy_put(page, page->spelling->indent);
}

static bool has_empty_line(const source *from, uint32_t start, uint32_t end)
{
    for (uint32_t at = start; at < end; at++) {
        const uint32_t next = skip_line_end(from, at);
        if (next > at && skip_blanks(from, next) < end && ends_line(from, next))
            return true;
    }
    return false;
}

/* In Latin-1, for one, some letters have the bytes of a mark. */
static bool is_stored_as_mark(const source *from, cfgmux_text text)
{
    if (!source_encoding(from) || from->file->mark_length > 0)
        return false;
    buffer bytes = {.memory = from->doc->pool.memory};
    size_t fault;
    encoding_from_utf8(source_encoding(from), take_line(&text), &bytes, &fault);
    const bool is_mark = encoding_find_mark(buffer_text(&bytes)).length > 0;
    buffer_free(&bytes);
    return is_mark;
}

static bool is_header(const source *from, cfgmux_text text)
{
    const char *own = from->format->signature;
    return (own && text_starts_with(text, text_from(own))) ||
           format_by_signature(options_or_defaults(NULL), text);
}

/* At the very start, this token would pass for a byte-order mark or a format's header. */
static bool cannot_open_file(const source *from, uint32_t start)
{
    const cfgmux_text rest = {from->text + start, from->length - start};
    return text_starts_with(rest, TEXT("\xef\xbb\xbf")) || is_stored_as_mark(from, rest) ||
           (start > 0 && is_header(from, rest));
}

void tidy_start_line(tidier *page, uint32_t start)
{
    tidy_end_line(page);
    const bool is_spaced = !page->opening && has_empty_line(page->from, page->at, start);
    if (is_spaced || (page->at == 0 && cannot_open_file(page->from, start)))
        buffer_add_text(page->out, page->newline);
    tidy_indent(page);
    page->opening = false;
}

void tidy_unreported(tidier *page, const entry *container, uint32_t end)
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
    tidy_start_line(page, start);
    tidy_span(page, (span){start, start + (uint32_t)rest.length});
}

/* Blanks at the end go, unless they are all of a line that continues the comment. */
static void put_comment(tidier *page, const entry *comment)
{
    const cfgmux_text whole = span_text(page->from, comment->value), trimmed = trim_end(whole);
    const bool keeps_blanks =
        trimmed.length == 0 || cfgmux_is_newline(trimmed.data[trimmed.length - 1]);
    tidy_span(page,
              (span){comment->value.start,
                     comment->value.start + (uint32_t)(keeps_blanks ? whole : trimmed).length});
    page->at = comment->value.end;
}

/* With a blank after it, a name such as export would be a keyword. */
static bool touches_lone_name(const entry *comment)
{
    const entry *before = comment->previous;
    if (!format_can(comment)->joins_names || format_can(comment)->has_sections)
        return false;
    return before && before->named && before->name.end == comment->value.start;
}

/* In a guess, the file's own program may take a mark without a blank before it for text. */
static bool may_be_text(const tidier *page, const entry *comment)
{
    return page->at == comment->value.start && page->from->doc->basis >= BASIS_CONTENT &&
           !page->can->has_objects;
}

/* A comment between a name and its value moves above the name. It is left to be copied with its
 * entry if it lies inside the value, or if indentation matters. */
static NOINLINE void tidy_comment(tidier *page, const entry *comment, const entry *next)
{
    const bool inner = next && comment->value.start > next->start;
    if (inner && (comment->value.start >= next->value.start || page->can->indent_matters))
        return;
    if (comment->place == CFGMUX_TRAILING) {
        tidy_put(page, touches_lone_name(comment) || may_be_text(page, comment) ? NULL : " ");
    } else {
        const uint32_t start = inner ? next->start : comment->value.start;
        tidy_unreported(page, comment->parent, start);
        tidy_start_line(page, page->at == 0 ? comment->value.start : start);
    }
    put_comment(page, comment);
}

static bool has_sign(cfgmux_text text, const char *assign)
{
    return memchr(text.data, *trim_blanks(text_or_empty(assign)).data, text.length);
}

/* Where there are two signs, a program may know only one, or take the blanks for text. */
static cfgmux_text tidy_assign(const tidier *page, const entry *item)
{
    const char *usual = page->spelling->assign, *other = page->spelling->other_assign;
    const cfgmux_text own = span_text(page->from, (span){item->name.end, item->value.start});
    if (has_own_sign(item) && first_inner_comment(item) == item)
        return own;
    if (!other)
        return text_or_empty(usual);
    const char *start = page->from->text + item->name.start;
    const cfgmux_text line = text_between(start, cfgmux_find_line_end(start));
    if (page->from->doc->basis >= BASIS_CONTENT || (has_sign(line, usual) && has_sign(line, other)))
        return own;
    return text_or_empty(has_sign(own, other) ? other : usual);
}

void tidy_name(tidier *page, const entry *item)
{
    if (!item->named)
        return;
    if (item->start < item->name.start) {
        tidy_span(page, (span){item->start, skip_blanks_back(page->from, item->name.start)});
        tidy_put(page, " ");
    }
    tidy_span(page, item->name);
    const cfgmux_text assign = tidy_assign(page, item);
    const char *value = page->from->text + item->value.start;

    /* After a new blank, a value such as #fff would pass for a comment. */
    const bool clings = (*value == '#' || *value == ';') && !cfgmux_is_blank(value[-1]);
    const bool starts_empty = span_is_empty(item->value) || cfgmux_is_newline(*value);
    if (item->value.end > item->name.end)
        buffer_add_text(page->out, starts_empty || clings ? trim_end(assign) : assign);
}

void tidy_entry(tidier *page, const entry *item)
{
    if (item->shares_keyword) {
        tidy_span(page, (span){page->at, item->value.end});
        return;
    }
    if (item->kind == ENTRY_TEXT) {
        tidy_end_line(page);
        tidy_span(page, item->value);
        page->in_line = false;
        return;
    }
    tidy_unreported(page, item->parent, item->start);
    if (item->kind == ENTRY_CONTAINER) {
        form_of(item)->tidy(page, item);
        return;
    }
    tidy_start_line(page, item->start);
    if (item->has_properties) {
        tidy_span(page, (span){item->start, item->value.end});
        return;
    }
    tidy_name(page, item);
    tidy_span(page, item->value);
}

static void tidy_separator(tidier *page, const entry *item)
{
    const span mark = item->separator;
    if (!has_terminators(item->parent)) {
        if (skip_comments(item->next) || page->can->closes_with_separator)
            buffer_add_text(page->out, line_separator_of(item->parent));
        return;
    }
    buffer_add_text(page->out, span_text(page->from, mark));
    if (!span_is_empty(mark) && !(item->next && item->next->start < mark.start))
        page->at = mark.end;
}

void tidy_children(tidier *page, const entry *container)
{
    for (const entry *item = container->first; item; item = item->next) {
        const entry *next = skip_comments(item);
        for (; item != next; item = item->next)
            tidy_comment(page, item, next);
        if (!item)
            break;
        form_of(container)->tidy_child(page, item);
        tidy_separator(page, item);
    }
    if (entry_is_bracketed(container))
        tidy_unreported(page, container, container->close.start);
}

void tidy_source(buffer *out, const source *from)
{
    tidier page = {.out = out,
                   .from = from,
                   .spelling = from->format->spelling,
                   .can = capabilities_of(from->format),
                   .newline = newline_of(from),
                   .opening = true};
    const entry *file = &from->layout->file;
    if (form_of(file)->cannot_be_tidied && form_of(file)->cannot_be_tidied(file)) {
        tidy_span(&page, (span){0, from->length});
        return;
    }
    tidy_children(&page, file);
    tidy_unreported(&page, file, from->length);

    /* A line end would make a backslash that ends the file continue its line. */
    if (text_ends_with(trim_end((cfgmux_text){from->text, from->length}), TEXT("\\")))
        keep_blanks_after_backslash(&page);
    else if (page.at < from->length || skip_line_end_back(from, page.at) == page.at)
        tidy_end_line(&page);
}
