#include "schema/map.h"

#include "base/slice.h"

typedef struct map_slot {
    map_key key;
    void *value;
} map_slot;

/* The slot that holds `key`, or the empty one where it belongs. */
static map_slot *find_slot(const map *table, map_key key)
{
    const uint64_t seed =
        (uint64_t)(uintptr_t)key.scope * 0x9e3779b97f4a7c15U + (uint64_t)(uintptr_t)key.within;
    const cfgmux_text text = key.text.data ? key.text : TEXT("");
    for (size_t i = (size_t)hash_text(&table->secret, seed, text);; i++) {
        map_slot *slot = &table->slots[i & (table->capacity - 1)];
        if (!slot->value || (slot->key.scope == key.scope && slot->key.within == key.within &&
                             text_equal(slot->key.text, text)))
            return slot;
    }
}

void *map_get(const map *table, map_key key)
{
    return table->count > 0 ? find_slot(table, key)->value : NULL;
}

static bool grow(map *table)
{
    map larger = *table;
    larger.capacity = table->capacity > 0 ? table->capacity * 2 : 32;
    larger.slots = memory_zeroed(&table->memory, larger.capacity, sizeof(map_slot));
    if (!larger.slots)
        return false;
    for (size_t i = 0; i < table->capacity; i++) {
        if (table->slots[i].value)
            *find_slot(&larger, table->slots[i].key) = table->slots[i];
    }
    map_free(table);
    *table = larger;
    return true;
}

bool map_put(map *table, map_key key, void *value)
{
    if (table->count >= table->capacity / 2 && !grow(table))
        return false;
    map_slot *slot = find_slot(table, key);
    table->count += !slot->value;
    *slot = (map_slot){key, value};
    return true;
}

void map_free(map *table)
{
    memory_free(&table->memory, table->slots);
}
