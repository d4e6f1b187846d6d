/* The state of tidy_source, and the calls that the forms build on. */
#ifndef CFGMUX_EDIT_TIDIER_H
#define CFGMUX_EDIT_TIDIER_H

#include "base/buffer.h"
#include "layout/layout.h"

typedef struct tidier {
    buffer *out;
    const source *from;
    const cfgmux_spelling *spelling;
    cfgmux_text newline;
    uint32_t at;        /* the end of the last token that was written */
    size_t depth;       /* in levels of indent */
    bool in_line;       /* a line end is due, even if the last token ends with one of its own */
    bool stays_on_line; /* the next entry follows an element's marker */
    bool opening;       /* nothing has followed the last opening bracket or header */
    bool after_keyword; /* the line began with a directive, which may hold for what follows */
} tidier;

/* Punctuation, which may be NULL, and text of the source. */
void tidy_put(const tidier *page, const char *part);
void tidy_span(tidier *page, span part);

void tidy_end_line(tidier *page);
void tidy_indent(const tidier *page);

/* Starts the line of the token at `start`. Any number of empty lines above it become one. */
void tidy_start_line(tidier *page, uint32_t start);

/* Keeps text before `end` that no entry accounts for: a header line, or groups that the reader was
 * told to skip. */
void tidy_unreported(tidier *page, const entry *container, uint32_t end);

/* All of an entry up to its value. */
void tidy_name(tidier *page, const entry *item);

/* An entry on a line of its own, and all the entries of a container. */
void tidy_entry(tidier *page, const entry *item);
void tidy_children(tidier *page, const entry *container);

#endif
