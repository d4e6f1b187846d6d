/* C strings for text that lies in a source, where no NUL can be put after it. Each is copied when
 * it is first asked for, and found again by the address of the original. */
#include "tree/doc.h"

typedef struct string_slot {
    cfgmux_text original;
    const char *copy;
} string_slot;

typedef struct string_table {
    size_t size, used;
    string_slot slots[];
} string_table;

static string_slot *slot_for(string_table *table, cfgmux_text text)
{
    for (size_t i = (size_t)((uint64_t)(uintptr_t)text.data * 0x9e3779b97f4a7c15U >> 32);; i++) {
        string_slot *slot = &table->slots[i & (table->size - 1)];
        if (!slot->copy ||
            (slot->original.data == text.data && slot->original.length == text.length))
            return slot;
    }
}

static bool make_room(cfgmux_doc *doc)
{
    const string_table *old = doc->strings;
    if (old && old->used < old->size / 4 * 3)
        return true;
    const size_t size = old ? old->size * 2 : 16;
    string_table *table = arena_zeroed(&doc->pool, sizeof *table + size * sizeof(string_slot));
    if (!table)
        return false;
    table->size = size;
    for (size_t i = 0; old && i < old->size; i++) {
        if (old->slots[i].copy) {
            *slot_for(table, old->slots[i].original) = old->slots[i];
            table->used++;
        }
    }
    doc->strings = table;
    return true;
}

static const char *find_or_copy(cfgmux_doc *doc, cfgmux_text text)
{
    if (!make_room(doc))
        return NULL;
    string_slot *slot = slot_for(doc->strings, text);
    if (!slot->copy) {
        *slot = (string_slot){text, arena_copy(&doc->pool, text)};
        doc->strings->used += slot->copy != NULL;
    }
    return slot->copy;
}

const char *doc_terminate(cfgmux_doc *doc, cfgmux_text text)
{
    if (text.data[text.length] == '\0')
        return text.data;
    os_mutex_lock(&doc->lock);
    const char *copy = find_or_copy(doc, text);
    os_mutex_unlock(&doc->lock);
    return copy;
}
