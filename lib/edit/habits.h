/* What the text around an entry looks like, so that new entries can look the same. */
#ifndef CFGMUX_EDIT_HABITS_H
#define CFGMUX_EDIT_HABITS_H

#include "base/buffer.h"
#include "edit/layout.h"

#include <cfgmux/spelling.h>

/* Of a whole source. Each is the format's own where the source shows none. */
typedef struct file_habits {
    cfgmux_text newline, unit, assign;
    bool indents; /* the source showed its unit */
    bool quotes_names;
} file_habits;

file_habits habits_of_file(const source *from);

static inline const cfgmux_spelling *spelling_of(const entry *item)
{
    return item->source->format->spelling;
}

/* A string of a spelling, in which NULL is empty. */
static inline cfgmux_text spelled(const char *part)
{
    return part ? (cfgmux_text){part, strlen(part)} : (cfgmux_text){"", 0};
}

/* The mark between the children of `container`, without blanks. It may be empty. */
cfgmux_text separator_mark(const entry *container);

/* Where that mark follows `item`, comments aside. Empty if it does not. */
span separator_after(const entry *item);

/* The nearest siblings that are no comments, starting with `item` itself; NULL if none is left. */
const entry *skip_comments(const entry *item);
const entry *skip_comments_back(const entry *item);

bool share_line(const source *from, uint32_t start, uint32_t end);

/* Whether the entry has no line end inside it. */
bool is_on_one_line(const entry *item);

/* What stands between a member's name and its value; NO_TEXT if that is no model for others. */
cfgmux_text assign_of(const entry *item);

/* Appends the assignment for a name that is `width` wide. It copies that of `model`, and pads it
 * if the model is aligned with a neighbour. */
void add_assign_like(buffer *out, const entry *model, size_t width);

#endif
