/* Writing all the files of one save, so that none is changed before all are ready. */
#ifndef CFGMUX_SAVE_COMMIT_H
#define CFGMUX_SAVE_COMMIT_H

#include "save/atomic_file.h"
#include "tree/source.h"

/* Whether the source was loaded from the file. */
bool is_stored_at(const source *from, const atomic_file *file);

/* Gives each file its bytes, and releases it. The document's sources then expect those bytes. */
cfgmux_status commit_files(cfgmux_doc *doc, atomic_file *files, size_t count,
                           save_context *context);

#endif
