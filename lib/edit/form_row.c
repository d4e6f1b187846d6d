/* Rows: groups whose values stand on one line, with blanks between them and no names.
 *
 *     /dev/a  /mnt  ext4    add the options    ->    /dev/a  /mnt  ext4  ro
 */
#include "edit/form.h"

static void start_body(renderer *pass, body *children)
{
    /* The writer refuses a row that lacks a column. */
    const entry *lost = children->container->first;
    while (lost && entry_is_kept(lost))
        lost = lost->next;
    if (lost || children->tail)
        spell_value(pass, node_of(children->container), &pass->style);

    const entry *last = children->last;
    const bool shows_gap = last && last != children->container->first;
    children->gap = shows_gap ? blanks_before(last->source, last->start) : TEXT(" ");
    children->one_line = true;
}

static void add_child(renderer *pass, body *children, const addition *added)
{
    const bool is_set_off = splice_is_at_line_start(&pass->text) || added->before;
    splice_put(&pass->text, is_set_off ? NO_TEXT : children->gap);
    splice_put(&pass->text, spell_value(pass, added->node, &pass->style));
    splice_put(&pass->text, added->before ? children->gap : NO_TEXT);
}

/* A row that loses all of its values keeps its line, for those that take their place. */
static void drop_value(renderer *pass, body *children, const entry *child)
{
    if (children->last_kept) {
        drop_child(pass, children, child);
        return;
    }
    const entry *next = skip_comments(child->next);
    splice_cut(&pass->text, (span){child->start, next ? next->start : entry_end(child)});
}

/* The blanks line a row up with the others, so they stay. */
static void tidy(tidier *page, const entry *row)
{
    tidy_start_line(page, row->start);
    tidy_span(page, (span){row->start, entry_end(row)});
}

const form row_form = {.add_child = add_child,
                       .drop_child = drop_value,
                       .respell_child = respell_value,
                       .tidy_child = tidy_entry,
                       .start_body = start_body,
                       .tidy = tidy};
