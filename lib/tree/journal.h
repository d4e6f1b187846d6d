/* The record by which changes to a document's tree and layout are taken back.
 *
 * While it is open, each change first adds what undoes it. A call that returns false had no memory
 * for that, and the change must then not be made. While it is closed, they all do nothing. */
#ifndef CFGMUX_TREE_JOURNAL_H
#define CFGMUX_TREE_JOURNAL_H

#include "tree/doc.h"

/* Opens the journal, perhaps once more, and returns the point that journal_close goes back to. */
size_t journal_open(cfgmux_doc *doc);

/* Unless they are to be kept, takes back the changes since `start`, last first. It cannot fail. */
void journal_close(cfgmux_doc *doc, size_t start, bool keep);

static inline bool journal_is_open(const cfgmux_doc *doc)
{
    return doc->journal.depth > 0;
}

/* `saved` is a copy of the bytes that journal_add was given, and is not aligned. */
typedef void undo_fn(void *target, const void *saved, size_t size);

bool journal_add(cfgmux_doc *doc, undo_fn *undo, void *target, const void *saved, size_t size);

/* For a field that is about to change, and on which nothing else depends. */
bool journal_keep(cfgmux_doc *doc, void *field, size_t size);

/* Sets such a flag. */
bool journal_set(cfgmux_doc *doc, bool *flag);

#endif
