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

/* Adds a file with no bytes. NULL if memory ran out. */
revised_file *revision_add(revision *result, const source *from);

void revision_free(revision *result);

#endif
