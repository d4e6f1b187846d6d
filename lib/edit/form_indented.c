/* Containers whose children start in one column. The first may share its line with the marker of
 * the element that they make up, and is then called compact. */
#include "base/slice.h"
#include "edit/form.h"
#include "edit/infer_style.h"
#include "layout/comments.h"
#include "layout/lines.h"

/* ---- Editing ---- */

static bool is_compact(const entry *container)
{
    const entry *first = skip_comments(container->first);
    return first && !starts_line(container->source, first->start);
}

static cfgmux_text blanks_of_width(renderer *pass, size_t width)
{
    char *blanks = arena_take(&pass->pool, width + 1);
    pass->text.out.failed |= !blanks;
    return blanks ? (cfgmux_text){memset(blanks, ' ', width), width} : TEXT("");
}

/* With no children to show what it is, it needs brackets. */
static void add_empty_brackets(renderer *pass, const entry *container)
{
    const cfgmux_spelling *spelling = spelling_of(container);
    const entry *first = skip_comments(container->first);
    const bool opens_file = container->value.end == container->start;
    if (opens_file && first)
        splice_copy(&pass->text, first->start);
    splice_put(&pass->text, opens_file ? TEXT("") : TEXT(" "));
    splice_put(&pass->text,
               trim_blanks(spelled(container->list ? spelling->list_open : spelling->group_open)));
    splice_put(&pass->text, trim_blanks(spelled(container->list ? spelling->list_close
                                                                : spelling->group_close)));
}

static void start_body(renderer *pass, body *children)
{
    const entry *container = children->container;
    children->spaces_groups = false;
    if (is_compact(container))
        children->indent = blanks_of_width(
            pass, column_of(container->source, skip_comments(container->first)->start));
    if (!children->last_kept && !children->tail)
        add_empty_brackets(pass, container);
}

static void add_child(renderer *pass, body *children, const addition *added, bool more)
{
    if (children->begun || !is_compact(children->container) ||
        node_comment(added->node, CFGMUX_BEFORE).data || splice_is_at_line_start(&pass->text)) {
        add_on_own_line(pass, children, added, more);
        return;
    }
    const entry *container = children->container;
    splice_put(&pass->text,
               blanks_before(container->source, skip_comments(container->first)->start));
    splice_put(&pass->text, spell_lines_of(pass, children, added, more));
}

/* The next child moves up to the marker, unless comments stand between them. */
static void drop_child(renderer *pass, body *children, const entry *child)
{
    const entry *next = child->next;
    if (next && next->kind == ENTRY_COMMENT && next->place == CFGMUX_TRAILING)
        next = next->next;
    if (next && next->kind != ENTRY_COMMENT && children->last_kept && !children->begun &&
        is_compact(children->container) && !splice_is_at_line_start(&pass->text))
        splice_cut(&pass->text, (span){child->start, next->start});
    else
        erase_part(pass, children, (span){child->start, entry_end(child)});
}

void respell_indented(renderer *pass, const body *children, const entry *child, cfgmux_text indent)
{
    const source *from = child->source;
    text_style style = style_for_value(pass, child, indent);
    style.form = (cfgmux_form)children->container->form;
    style.one_line = entry_is_bracketed(child) || !ends_line(from, entry_end(child));
    style.follows_marker = !child->named && !child->has_properties && style.form == CFGMUX_INDENTED;
    pass->fragment.length = 0;
    spell_new_value(pass, &pass->fragment, child->node, &style);
    const cfgmux_text value = buffer_text(&pass->fragment);

    const uint32_t after_token = skip_blanks_back(from, child->value.start);
    const bool starts_below = value.length > 0 && cfgmux_is_newline(value.data[0]);
    splice_cut(&pass->text,
               (span){starts_below ? after_token : child->value.start, entry_end(child)});
    if (!starts_below && after_token == child->value.start && !starts_line(from, after_token) &&
        value.length > 0 && value.data[0] != ' ')
        splice_put(&pass->text, TEXT(" "));
    splice_put(&pass->text, value);
    if (span_is_empty(child->value))
        splice_set_off(&pass->text);
}

/* ---- Tidying ---- */

/* Text of several lines moves as a whole, by as much as the entry that it belongs to has. */
static void put_shifted(tidier *page, const entry *item, span part)
{
    const size_t old = column_of(page->from, item->start),
                 now = page->depth * strlen(page->spelling->indent);
    cfgmux_text rest = span_text(page->from, part);
    buffer_add_text(page->out, take_line(&rest));
    while (rest.data) {
        cfgmux_text line = take_line(&rest);
        size_t blanks = 0;
        while (blanks < old && blanks < line.length && line.data[blanks] == ' ')
            blanks++;
        buffer_add_text(page->out, page->newline);
        for (size_t i = 0; blanks < line.length && i < now; i++)
            buffer_add_byte(page->out, ' ');
        buffer_add_text(page->out, (cfgmux_text){line.data + blanks, line.length - blanks});
    }
    page->at = part.end;
    page->in_line = true;
}

/* Where the marker, or the name and its sign, end. */
static uint32_t head_end(const entry *item)
{
    uint32_t end = item->has_properties ? item->tag.start : item->value.start;
    while (end > item->start && (cfgmux_is_blank(item->source->text[end - 1]) ||
                                 cfgmux_is_newline(item->source->text[end - 1])))
        end--;
    return end;
}

static void put_part(tidier *page, const entry *item, span part)
{
    if (span_is_empty(part))
        return;
    if (part.start > item->start)
        tidy_put(page, " ");
    put_shifted(page, item, part);
}

void tidy_indented_child(tidier *page, const entry *child)
{
    tidy_unreported(page, child->parent, child->start);
    if (page->stays_on_line)
        tidy_put(page, " ");
    else
        tidy_start_line(page, child->start);
    page->stays_on_line = page->opening = false;

    const bool is_indented = child->form == CFGMUX_INDENTED;
    const uint32_t end = is_indented ? child->value.end : entry_end(child);
    if (!entry_is_value(child) || !share_line(page->from, child->start, child->value.start)) {
        put_shifted(page, child, (span){child->start, end});
    } else {
        put_shifted(page, child, (span){child->start, head_end(child)});
        if (child->has_properties)
            put_part(page, child, child->tag);
        put_part(page, child, (span){child->value.start, end});
    }
    if (is_indented)
        form_of(child)->tidy(page, child);
}

/* From its first child on. */
static void tidy(tidier *page, const entry *container)
{
    const bool is_document = container->parent->form == CFGMUX_DOCUMENTS;
    page->stays_on_line = !is_document && !container->named && !container->has_properties &&
                          container->first && container->first->kind != ENTRY_COMMENT;
    page->in_line &= container->value.end > container->start;
    page->opening = true;
    page->depth += !is_document;
    tidy_children(page, container);
    page->depth -= !is_document;
}

const form indented_form = {.start_body = start_body,
                            .add_child = add_child,
                            .drop_child = drop_child,
                            .respell_child = respell_indented,
                            .tidy_child = tidy_indented_child,
                            .tidy = tidy};
