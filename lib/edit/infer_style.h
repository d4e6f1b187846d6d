/* What the text around an entry looks like, so that new entries can look the same. */
#ifndef CFGMUX_EDIT_INFER_STYLE_H
#define CFGMUX_EDIT_INFER_STYLE_H

#include "layout/layout.h"
#include "write/fragment.h"

/* Fills in the style of a whole source: the format's own wherever the text shows none. Returns
 * whether it shows how it indents. */
bool infer_style(const source *from, text_style *style);

static inline const cfgmux_spelling *spelling_of(const entry *item)
{
    return item->source->format->spelling;
}

/* A string of a spelling, in which NULL is empty. */
cfgmux_text spelled(const char *part);

/* Whether it is a group whose brackets follow its name and tag, with no sign between. */
bool is_block(const entry *item);

/* Whether it is a group between brackets, in a format with tables, that must not get a line end. */
bool is_inline_group(const entry *item);

/* The mark between the children of `container`, without blanks. It may be empty. */
cfgmux_text separator_mark(const entry *container);

/* The same after a child that ends its line. */
cfgmux_text line_separator_of(const entry *container);

/* Where that mark follows `item`, comments aside. Empty if it does not. */
span separator_after(const entry *item);

/* The nearest siblings that are no comments, starting with `item` itself; NULL if none is left. */
const entry *skip_comments(const entry *item);
const entry *skip_comments_back(const entry *item);

/* Whether the entry has no line end inside it. */
bool is_on_one_line(const entry *item);

/* What stands between a member's name and its value; NO_TEXT if that is no model for others. */
cfgmux_text assign_of(const entry *item);

/* Appends the assignment for a name that is `width` wide. It copies that of `model`, and pads it
 * if the model is aligned with a neighbour. */
void add_assign_like(buffer *out, const entry *model, size_t width);

#endif
