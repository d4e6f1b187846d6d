/* What editing and tidying do differently for each cfgmux_form. A form is one file, form_NAME.c. */
#ifndef CFGMUX_EDIT_FORM_H
#define CFGMUX_EDIT_FORM_H

#include "edit/render.h"

/* The state of tidy_source. */
typedef struct tidier {
    buffer *out;
    const source *from;
    const cfgmux_spelling *spelling;
    const capabilities *can;
    cfgmux_text newline;
    uint32_t at;        /* the end of the last token that was written */
    size_t depth;       /* in levels of indent */
    bool in_line;       /* a line end is due, even if the last token ends with one of its own */
    bool stays_on_line; /* the next entry follows an element's marker */
    bool opening;       /* nothing has followed the last opening bracket or header */
} tidier;

typedef struct form {
    /* For the children of a container, or of a file, in this form. */
    void (*add_child)(renderer *pass, body *children, const addition *added);
    void (*drop_child)(renderer *pass, body *children, const entry *child);
    void (*respell_child)(renderer *pass, const body *children, const entry *child,
                          cfgmux_text indent);
    void (*tidy_child)(tidier *page, const entry *child);

    /* These may be NULL. The second returns whether it has passed a child that stays as it is. */
    void (*start_body)(renderer *pass, body *children);
    bool (*copy_child)(renderer *pass, const entry *child, cfgmux_text indent);
    void (*finish_text)(renderer *pass);
    bool (*cannot_be_tidied)(const entry *file);

    /* For the container itself. If the second is NULL, all of its text goes. */
    void (*tidy)(tidier *page, const entry *container);
    void (*drop)(renderer *pass, body *around, const entry *container);
    bool (*must_be_respelled)(const entry *container);
} form;

extern const form bracketed_form, header_form, indented_form, documents_form, row_form;

static inline const form *form_of(const entry *container)
{
    /* A prefix is no container in the text: its children lie in the one around it. */
    static const form *const forms[] = {[CFGMUX_BRACKETED] = &bracketed_form,
                                        [CFGMUX_HEADER] = &header_form,
                                        [CFGMUX_INDENTED] = &indented_form,
                                        [CFGMUX_DOCUMENTS] = &documents_form,
                                        [CFGMUX_ROW] = &row_form};
    return forms[container->form];
}

/* ---- tidy.c ---- */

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

/* ---- The indented form, whose parts serve the documents too ---- */

void respell_indented(renderer *pass, const body *children, const entry *child, cfgmux_text indent);
void add_indented(renderer *pass, body *children, const addition *added);

/* The second goes on from the container's first child. */
void tidy_indented_child(tidier *page, const entry *child);
void tidy_indented(tidier *page, const entry *container);

/* Whether a file has a root or a name that cannot move to the first column. */
bool needs_its_indent(const entry *container);

bool entry_is_block_text(const entry *item);
bool block_text_copy(renderer *pass, const entry *item, cfgmux_text indent);

/* Call this when the output has a new value, and `beyond` bytes after it. The value may end with
 * block text. */
void block_text_added(renderer *pass, const cfgmux_node *node, cfgmux_text indent, size_t beyond);

/* Changes the lines after the latest block text as far as needed to keep them out of it. */
void block_text_finish(renderer *pass);

#endif
