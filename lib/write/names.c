#include "write/names.h"

#include "base/slice.h"

void names_clear(name_table *table, size_t expected)
{
    table->expected = expected;
    table->count = table->slot_count = 0;
}

static uint32_t hash_of(const name_table *table, cfgmux_text name)
{
    return (uint32_t)hash_text(&table->key, 0, name);
}

static name_record *record_in(const name_table *table, uint64_t slot)
{
    return &table->records[(uint32_t)slot - 1];
}

/* The slot that holds `name`, or the empty one where it belongs. */
static uint64_t *slot_for(const name_table *table, cfgmux_text name, uint32_t hash)
{
    for (size_t at = hash;; at++) {
        uint64_t *slot = &table->slots[at & (table->slot_count - 1)];
        if (*slot == 0)
            return slot;
        if (*slot >> 32 != hash)
            continue;
        const name_record *record = record_in(table, *slot);
        if (text_equal(name, (cfgmux_text){record->data, record->length}))
            return slot;
    }
}

/* Makes more slots, and enters the records anew. */
static bool enlarge(name_table *table)
{
    size_t slot_count = 16;
    while (slot_count <= table->slot_count || slot_count / 2 < table->expected)
        slot_count *= 2;
    if (!table->slots)
        table->key = hash_key_new();
    uint64_t *slots =
        memory_grow(&table->memory, table->slots, &table->slot_capacity, slot_count, sizeof *slots);
    if (slots)
        table->slots = slots;
    name_record *records = slots ? memory_grow(&table->memory, table->records, &table->capacity,
                                               slot_count / 2, sizeof *records)
                                 : NULL;
    if (!records)
        return false;
    table->records = records;
    table->slot_count = slot_count;
    memset(slots, 0, slot_count * sizeof *slots);
    for (size_t i = 0; i < table->count; i++) {
        const cfgmux_text name = {records[i].data, records[i].length};
        const uint32_t hash = hash_of(table, name);
        *slot_for(table, name, hash) = (uint64_t)hash << 32 | (i + 1);
    }
    return true;
}

name_record *names_add(name_table *table, cfgmux_text name)
{
    if (table->count >= table->slot_count / 2 && !enlarge(table))
        return NULL;
    const uint32_t hash = hash_of(table, name);
    uint64_t *slot = slot_for(table, name, hash);
    if (*slot == 0) {
        table->records[table->count++] = (name_record){name.data, (uint32_t)name.length, NO_INDEX};
        *slot = (uint64_t)hash << 32 | table->count;
    }
    return record_in(table, *slot);
}

name_record *names_find(const name_table *table, cfgmux_text name)
{
    const uint64_t slot = table->count > 0 ? *slot_for(table, name, hash_of(table, name)) : 0;
    return slot != 0 ? record_in(table, slot) : NULL;
}

void names_free(name_table *table)
{
    memory_free(&table->memory, table->slots);
    memory_free(&table->memory, table->records);
}
