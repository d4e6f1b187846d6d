#include "tree/journal.h"

/* It follows its saved bytes, so that the records can be read from the end. */
typedef struct record {
    undo_fn *undo;
    void *target;
    size_t size;
} record;

size_t journal_open(cfgmux_doc *doc)
{
    doc->journal.records.memory = doc->pool.memory;
    doc->journal.depth++;
    return doc->journal.records.length;
}

void journal_close(cfgmux_doc *doc, size_t start, bool keep)
{
    buffer *records = &doc->journal.records;
    while (!keep && records->length > start) {
        record last;
        memcpy(&last, records->data + records->length - sizeof last, sizeof last);
        records->length -= sizeof last + last.size;
        last.undo(last.target, records->data + records->length, last.size);
    }
    if (--doc->journal.depth == 0)
        records->length = 0;
}

bool journal_add(cfgmux_doc *doc, undo_fn *undo, void *target, const void *saved, size_t size)
{
    if (!journal_is_open(doc))
        return true;
    buffer *records = &doc->journal.records;
    const record added = {undo, target, size};
    records->failed = false;
    if (!buffer_reserve(records, size + sizeof added))
        return false;
    buffer_add(records, saved, size);
    buffer_add(records, (const char *)&added, sizeof added);
    return true;
}

static void restore_field(void *field, const void *saved, size_t size)
{
    memcpy(field, saved, size);
}

bool journal_keep(cfgmux_doc *doc, void *field, size_t size)
{
    return journal_add(doc, restore_field, field, field, size);
}

bool journal_set(cfgmux_doc *doc, bool *flag)
{
    if (!*flag && !journal_keep(doc, flag, sizeof *flag))
        return false;
    *flag = true;
    return true;
}
