#include "base/map.h"

#include "base/slice.h"

typedef struct map_slot {
    const void *scope, *within;
    cfgmux_text text;
    void *value;
} map_slot;

/* The slot that holds the key, or the empty one where it belongs. */
static map_slot *find_slot(const map *table, const void *scope, const void *within,
                           cfgmux_text text)
{
    const uint64_t seed =
        (uint64_t)(uintptr_t)scope * 0x9e3779b97f4a7c15U + (uint64_t)(uintptr_t)within;
    if (!text.data)
        text = TEXT("");
    for (size_t i = (size_t)hash_text(&table->secret, seed, text);; i++) {
        map_slot *slot = &table->slots[i & (table->capacity - 1)];
        if (!slot->value ||
            (slot->scope == scope && slot->within == within && text_equal(slot->text, text)))
            return slot;
    }
}

void *map_get(const map *table, const void *scope, const void *within, cfgmux_text text)
{
    return table->count > 0 ? find_slot(table, scope, within, text)->value : NULL;
}

static bool grow(map *table)
{
    map_slot *old = table->slots;
    const size_t count = table->capacity;
    const size_t capacity = count > 0 ? 2 * count : 32;
    map_slot *slots = memory_zeroed(&table->memory, capacity, sizeof *slots);
    if (!slots)
        return false;
    if (count == 0)
        table->secret = hash_key_new();
    table->slots = slots;
    table->capacity = capacity;
    for (size_t i = 0; i < count; i++) {
        if (old[i].value)
            *find_slot(table, old[i].scope, old[i].within, old[i].text) = old[i];
    }
    memory_free(&table->memory, old);
    return true;
}

bool map_put(map *table, const void *scope, const void *within, cfgmux_text text, void *value)
{
    if (table->count >= table->capacity / 2 && !grow(table))
        return false;
    map_slot *slot = find_slot(table, scope, within, text);
    table->count += !slot->value;
    *slot = (map_slot){scope, within, text, value};
    return true;
}

void map_free(map *table)
{
    memory_free(&table->memory, table->slots);
}
