/* What the files of a document held when it was loaded, to tell later whether they have changed. */
#ifndef CFGMUX_MERGE_SNAPSHOT_H
#define CFGMUX_MERGE_SNAPSHOT_H

#include "base/hash.h"
#include "tree/doc.h"

/* Ready for use once pool.memory is set and the rest is zero. */
typedef struct snapshot {
    arena pool;
    hash_key key;
    struct file_state *files;
} snapshot;

/* False if memory ran out. */
bool snapshot_take(snapshot *taken, const cfgmux_doc *doc);

/* False if a file has other bytes now, or cannot be read. */
bool snapshot_holds(snapshot *taken);

/* Leaves it empty and usable. */
void snapshot_free(snapshot *taken);

#endif
