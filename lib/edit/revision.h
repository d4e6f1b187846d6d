/* The bytes that a document's files should have once its edits are saved in its own format. */
#ifndef CFGMUX_EDIT_REVISION_H
#define CFGMUX_EDIT_REVISION_H

#include "base/buffer.h"
#include "tree/source.h"

/* A flag beside the public ones: the text is for a file whose name says what its format is. */
enum {
    SAVE_AS_KNOWN = 1 << 29
};

typedef struct revised_file {
    const source *source;
    buffer bytes; /* in the source's encoding, with its mark */
    bool edited;  /* its text is not the one that was loaded */
} revised_file;

/* The main source always comes first. Included files follow, each once, if their bytes differ
 * from source_bytes. */
typedef struct revision {
    allocator memory;
    revised_file *files;
    size_t count, capacity;
} revision;

/* For a document that has a format and was loaded with CFGMUX_KEEP_LAYOUT; else CFGMUX_USAGE. With
 * CFGMUX_TIDY in `options`, the main source is laid out afresh. The text is read back and compared
 * with the tree: CFGMUX_REFUSED if they differ. Call revision_free whatever the status. */
cfgmux_status revision_make(revision *result, const cfgmux_doc *doc, const cfgmux_options *options,
                            cfgmux_report *report);

/* Only whether the text would load and, if it `compares`, give the tree. Nothing is reported. */
cfgmux_status revision_check(const cfgmux_doc *doc, bool compares);

/* Adds a file with no bytes. NULL if memory ran out. */
revised_file *revision_add(revision *result, const source *from);

void revision_free(revision *result);

/* Appends the text in the encoding of `from`. A refusal is at `near`, unless that is NULL. */
cfgmux_status revision_transcode(const source *from, const cfgmux_node *near, cfgmux_text text,
                                 buffer *out, cfgmux_report *report);

/* ---- The steps, which all work on UTF-8 ---- */

/* Adds the text of each source that the document still has, in the order of reading. */
cfgmux_status render_document(revision *draft, const cfgmux_doc *doc, cfgmux_report *report);

/* Appends the text and comments of one node whose entry can be carried, for a line at `indent`. */
cfgmux_status render_member(buffer *out, const cfgmux_node *node, cfgmux_text indent);

/* Appends a source that has a layout and a spelling, laid out afresh. */
void tidy_source(buffer *out, const source *from);

/* Reads the texts of `draft`, for the caller to free. CFGMUX_REFUSED if they are not valid. */
cfgmux_status draft_read(const revision *draft, const cfgmux_doc *doc, bool with_layout,
                         cfgmux_doc **read, cfgmux_report *report);

/* CFGMUX_REFUSED unless what was read is the tree of `doc`. */
cfgmux_status draft_compare(const cfgmux_doc *read, const cfgmux_doc *doc, cfgmux_report *report);

/* The same unless it reads so again when its format is guessed among those of `given`. */
cfgmux_status draft_guess(cfgmux_doc *read, const cfgmux_doc *doc, const cfgmux_options *given,
                          cfgmux_report *report);

#endif
