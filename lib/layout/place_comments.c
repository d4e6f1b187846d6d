#include "layout/place_comments.h"

#include "layout/lines.h"

/* Moves the entries from `first` to the end of its container to the end of `to`. */
static void move_last_entries(entry *first, entry *to)
{
    if (!first)
        return;
    entry *from = first->parent;
    from->last = first->previous;
    *(first->previous ? &first->previous->next : &from->first) = NULL;
    for (entry *item = first, *next; item; item = next) {
        next = item->next;
        entry_append(to, item);
    }
}

/* The first of the comments that end a section but speak of the next: all that have a line to
 * themselves, except a run that touches the section and is followed by an empty line. */
static entry *first_comment_on_next(const entry *section, uint32_t next_header)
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

void section_release_comments(entry *section, uint32_t next_header)
{
    move_last_entries(first_comment_on_next(section, next_header), section->parent);
}

void indented_adopt_comments(entry *container)
{
    entry *first = NULL, *parent = container->parent;
    for (entry *item = container->previous;
         item && item->kind == ENTRY_COMMENT && item->start >= container->value.end;
         item = item->previous)
        first = item;
    if (!first)
        return;
    parent->last = container->previous;
    parent->last->next = NULL;
    move_last_entries(first, container);
    entry_append(parent, container);
}

/* It keeps the comments that are indented deeper than its own name or marker. */
void indented_release_comments(entry *container)
{
    const source *from = container->source;
    if (!container->last || container->last->kind != ENTRY_COMMENT)
        return;
    const uint32_t column = column_of(from, container->start);
    entry *first = NULL;
    for (entry *item = container->last; item && item->kind == ENTRY_COMMENT;
         item = item->previous) {
        if (starts_line(from, item->start) && column_of(from, item->start) <= column)
            first = item;
    }
    move_last_entries(first, container->parent);
}
