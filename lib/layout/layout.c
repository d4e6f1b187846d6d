#include "layout/layout.h"

#include "base/slice.h"
#include "layout/comments.h"
#include "layout/lines.h"
#include "tree/doc.h"

bool entry_is_section(const entry *item)
{
    return item->kind == ENTRY_CONTAINER && !entry_is_bracketed(item) && !entry_body_file(item);
}

bool entry_is_implied(const entry *item)
{
    return entry_is_section(item) && span_is_empty(item->value);
}

bool is_implied_section(const cfgmux_node *node)
{
    const entry *written = entry_of(node);
    return written && entry_is_implied(written);
}

entry *entry_body_file(const entry *item)
{
    if (item->kind != ENTRY_CONTAINER || !span_is_empty(item->value) || !item->last)
        return NULL;
    return item->last->kind == ENTRY_INCLUDE ? item->last->link : NULL;
}

uint32_t entry_start(const entry *item)
{
    return item->named && item->name.start < item->value.start ? item->name.start
                                                               : item->value.start;
}

uint32_t entry_end(const entry *item)
{
    while (item->kind == ENTRY_CONTAINER && !entry_is_bracketed(item) && item->last)
        item = item->last;
    return entry_is_bracketed(item) ? item->close.end : item->value.end;
}

entry *entry_walk(const entry *item)
{
    if (item->first)
        return item->first;
    while (item && !item->next)
        item = item->parent;
    return item ? item->next : NULL;
}

static span span_of(const source *from, const char *start, const char *end)
{
    return (span){(uint32_t)(start - from->text), (uint32_t)(end - from->text)};
}

static source_layout *need_layout(source *from)
{
    if (from->layout)
        return from->layout;
    from->layout = arena_zeroed(&from->doc->pool, sizeof *from->layout);
    if (from->layout) {
        from->layout->file.source = from;
        from->layout->open = &from->layout->file;
    }
    return from->layout;
}

static void link_last(entry *parent, entry *item)
{
    item->parent = parent;
    item->previous = parent->last;
    item->next = NULL;
    *(parent->last ? &parent->last->next : &parent->first) = item;
    parent->last = item;
}

static entry *add_entry(source *from, entry_kind kind, cfgmux_node *node, const cfgmux_token *token)
{
    entry *item = arena_zeroed(&from->doc->pool, sizeof *item);
    if (!item || !need_layout(from))
        return NULL;
    item->source = from;
    item->node = node;
    item->kind = (uint8_t)kind;
    item->value = span_of(from, token->start, token->end);
    item->style = (uint8_t)token->style;
    link_last(from->layout->open, item);
    return item;
}

static entry *add_value(source *from, entry_kind kind, cfgmux_node *node, const cfgmux_token *name,
                        const cfgmux_token *token)
{
    entry *item = add_entry(from, kind, node, token);
    if (item && name) {
        item->named = true;
        item->name = span_of(from, name->start, name->end);
        item->tag = (span){item->name.end, item->name.end};
        item->quoted_name = name->style != CFGMUX_BARE;
    }
    if (item)
        node->detail->extra->layout = item;
    return item;
}

bool layout_scalar(source *from, cfgmux_node *node, const cfgmux_token *name,
                   const cfgmux_token *value)
{
    return add_value(from, ENTRY_SCALAR, node, name, value);
}

/* The first of the comments that end a section but speak of the next: all that have a line to
 * themselves, except a run that touches the section and is followed by an empty line. */
static entry *first_foreign_comment(const entry *section, uint32_t next_header)
{
    const source *from = section->source;
    entry *first = NULL;
    for (entry *item = section->last; item && item->kind == ENTRY_COMMENT; item = item->previous) {
        if (starts_line(from, item->value.start))
            first = item;
    }
    if (!first)
        return NULL;
    uint32_t end = first->previous ? entry_end(first->previous) : section->value.end;
    for (entry *item = first; item; end = item->value.end, item = item->next) {
        if (count_line_ends(from, end, item->value.start) > 1)
            return item;
    }
    return next_header == from->length || count_line_ends(from, end, next_header) > 1 ? NULL
                                                                                      : first;
}

static void release_comments(entry *section, uint32_t next_header)
{
    entry *item = first_foreign_comment(section, next_header);
    if (!item)
        return;
    section->last = item->previous;
    *(item->previous ? &item->previous->next : &section->first) = NULL;
    for (entry *next; item; item = next) {
        next = item->next;
        link_last(section->parent, item);
    }
}

bool layout_open(source *from, cfgmux_node *node, const cfgmux_token *name, const cfgmux_token *tag,
                 const cfgmux_token *bracket)
{
    source_layout *layout = need_layout(from);
    if (!layout)
        return false;
    if (!(from->format->traits & CFGMUX_EXPLICIT_ROOT) && !layout->file.node) {
        layout->file.node = node;
        node->detail->extra->layout = &layout->file;
        return true;
    }
    if (!name && bracket->start == bracket->end)
        return true; /* the root of a text that has none */
    entry *previous = layout->open->last;
    if (previous && entry_is_section(previous))
        release_comments(previous, (uint32_t)(bracket->start - from->text));

    entry *item = add_value(from, ENTRY_CONTAINER, node, name, bracket);
    if (!item)
        return false;
    item->list = node->kind == CFGMUX_LIST;
    if (tag)
        item->tag = span_of(from, tag->start, tag->end);
    layout->open = item;
    return true;
}

bool layout_close(source *from, cfgmux_node *node, const char *start, const char *end)
{
    (void)node;
    entry *item = from->layout->open;
    if (item->kind == ENTRY_CONTAINER) {
        item->close = span_of(from, start, end);
        from->layout->open = item->parent;
    } else if (item->last && entry_is_section(item->last)) {
        release_comments(item->last, from->length);
    }
    return true;
}

bool layout_text(source *from, cfgmux_node *group, const cfgmux_token *text)
{
    return add_entry(from, ENTRY_TEXT, group, text);
}

bool layout_comment(source *from, cfgmux_node *open, const cfgmux_token *comment)
{
    entry *item = add_entry(from, ENTRY_COMMENT, open, comment);
    if (!item)
        return false;
    item->comment = comment->text;
    if ((uintptr_t)comment->text.data - (uintptr_t)from->text > from->length)
        item->comment.data = arena_copy(&from->doc->pool, comment->text);
    return item->comment.data;
}

bool layout_include(source *from, cfgmux_node *open, const cfgmux_token *directive,
                    source *included)
{
    entry *item = add_entry(from, ENTRY_INCLUDE, open, directive);
    if (!item || !need_layout(included))
        return false;
    item->link = &included->layout->file;
    item->link->link = item;
    item->link->node = open;
    return true;
}

bool layout_supersede(cfgmux_node *kept, cfgmux_node *dropped)
{
    entry_of(dropped)->node = kept;
    return true;
}

/* The node that won may itself have been overridden later. */
static void resolve_node(entry *item)
{
    cfgmux_node *winner = item->node;
    while (entry_of(winner)->node != winner)
        winner = entry_of(winner)->node;
    while (item->node != winner) {
        entry *next = entry_of(item->node);
        item->node = winner;
        item = next;
    }
}

static void link_occurrences(const entry *file)
{
    for (entry *item = entry_walk(file); item; item = entry_walk(item)) {
        if (item->kind == ENTRY_INCLUDE)
            link_occurrences(item->link);
        if (!entry_is_value(item))
            continue;
        resolve_node(item);
        entry *own = entry_of(item->node);
        if (!own->earliest)
            own->earliest = item;
        own->latest = item;
    }
}

bool layout_finish(cfgmux_doc *doc)
{
    if (!need_layout(&doc->main))
        return false;
    link_occurrences(&doc->main.layout->file);
    return comments_assign(doc);
}
