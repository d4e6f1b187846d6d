/* What editing and tidying do differently for each cfgmux_form. A form is one file, form_NAME.c. */
#ifndef CFGMUX_EDIT_FORM_H
#define CFGMUX_EDIT_FORM_H

#include "edit/render.h"
#include "edit/tidier.h"

typedef struct form {
    /* For the children of a container, or of a file, in this form. The first may be NULL. */
    void (*start_body)(renderer *pass, body *children);
    void (*add_child)(renderer *pass, body *children, const addition *added, bool more);
    void (*drop_child)(renderer *pass, body *children, const entry *child);
    void (*respell_child)(renderer *pass, const body *children, const entry *child,
                          cfgmux_text indent);
    void (*tidy_child)(tidier *page, const entry *child);

    /* For the container itself. If the first is NULL, all of its text goes. */
    void (*drop)(renderer *pass, body *around, const entry *container);
    void (*tidy)(tidier *page, const entry *container);
} form;

extern const form bracketed_form, header_form, indented_form, documents_form;

static inline const form *form_of(const entry *container)
{
    /* A prefix is no container in the text: its children lie in the one around it. */
    static const form *const forms[] = {[CFGMUX_BRACKETED] = &bracketed_form,
                                        [CFGMUX_HEADER] = &header_form,
                                        [CFGMUX_INDENTED] = &indented_form,
                                        [CFGMUX_DOCUMENTS] = &documents_form};
    return forms[container->form];
}

/* form_dotted.c: finds a place for each new node of a source whose names and headers have prefixes.
 * False if memory ran out. */
bool place_beside_prefixes(renderer *pass, const entry *file);

/* form_indented.c: whether it is a bare pair that an edit has made more than that. */
bool pair_needs_brackets(const entry *item);

/* form_indented.c, for the documents too. */
void respell_indented(renderer *pass, const body *children, const entry *child, cfgmux_text indent);
void add_indented(renderer *pass, body *children, const addition *added, bool more);

/* tidy_indented.c. The second goes on from the container's first child. */
void tidy_indented_child(tidier *page, const entry *child);
void tidy_indented(tidier *page, const entry *container);

/* Whether a file has a root or a name that cannot move to the first column, and so stays as it is.
 */
bool outline_needs_its_indent(const entry *container);

#endif
