#include "base/map.h"

#include "base/fold.h"

static uint32_t hash_of(const map *table, const void *scope, const void *within, cfgmux_text text)
{
    const uint64_t seed =
        (uint64_t)(uintptr_t)scope * 0x9e3779b97f4a7c15U + (uint64_t)(uintptr_t)within;
    return (uint32_t)name_hash(&table->secret, seed, text.data ? text : TEXT(""), table->folding);
}

static map_item *item_in(const map *table, uint64_t slot)
{
    return &table->items[(uint32_t)slot - 1];
}

/* The slot that holds the key, or the empty one where it belongs. */
static inline uint64_t *slot_for(const map *table, const void *scope, const void *within,
                                 cfgmux_text text, uint32_t hash)
{
    for (size_t at = hash;; at++) {
        uint64_t *slot = &table->slots[at & (table->slot_count - 1)];
        if (*slot == 0)
            return slot;
        if (*slot >> 32 != hash)
            continue;
        const map_item *item = item_in(table, *slot);
        if (item->scope == scope && item->within == within &&
            names_equal(text, (cfgmux_text){item->text, item->length}, table->folding))
            return slot;
    }
}

/* Gives the table `count` slots. An empty one uses its memory again. */
static bool resize_slots(map *table, size_t count)
{
    uint64_t *old = table->slots;
    if (table->count == 0 && count <= table->slot_capacity) {
        memset(old, 0, count * sizeof *old);
        return true;
    }
    uint64_t *slots = memory_zeroed(&table->memory, count, sizeof *slots);
    if (!slots)
        return false;
    for (size_t i = 0; i < table->slot_count; i++) {
        size_t at = (size_t)(old[i] >> 32) & (count - 1);
        while (old[i] != 0 && slots[at] != 0)
            at = (at + 1) & (count - 1);
        slots[at] |= old[i];
    }
    memory_free(&table->memory, old);
    table->slots = slots;
    table->slot_capacity = count;
    return true;
}

static bool enlarge(map *table)
{
    size_t count = 16;
    while (count <= table->slot_count || count / 2 < table->expected)
        count *= 2;
    if (!table->slots)
        table->secret = hash_key_new();
    map_item *items =
        memory_grow(&table->memory, table->items, &table->capacity, count / 2, sizeof *items);
    if (!items)
        return false;
    table->items = items;
    if (!resize_slots(table, count))
        return false;
    table->slot_count = count;
    return true;
}

map_item *map_add(map *table, const void *scope, const void *within, cfgmux_text text)
{
    if (table->count >= table->slot_count / 2 && !enlarge(table))
        return NULL;
    const uint32_t hash = hash_of(table, scope, within, text);
    uint64_t *slot = slot_for(table, scope, within, text, hash);
    if (*slot == 0) {
        table->items[table->count++] =
            (map_item){scope, within, text.data, (uint32_t)text.length, NO_INDEX, NULL};
        *slot = (uint64_t)hash << 32 | table->count;
    }
    return item_in(table, *slot);
}

map_item *map_find(const map *table, const void *scope, const void *within, cfgmux_text text)
{
    if (table->count == 0)
        return NULL;
    const uint64_t slot =
        *slot_for(table, scope, within, text, hash_of(table, scope, within, text));
    return slot != 0 ? item_in(table, slot) : NULL;
}

void *map_get(const map *table, const void *scope, const void *within, cfgmux_text text)
{
    const map_item *item = map_find(table, scope, within, text);
    return item ? item->pointer : NULL;
}

bool map_put(map *table, const void *scope, const void *within, cfgmux_text text, void *pointer)
{
    map_item *item = map_add(table, scope, within, text);
    if (item)
        item->pointer = pointer;
    return item != NULL;
}

void map_clear(map *table, size_t expected)
{
    table->expected = expected;
    table->count = table->slot_count = 0;
}

void map_free(map *table)
{
    if (!table->items)
        return;
    memory_free(&table->memory, table->slots);
    memory_free(&table->memory, table->items);
}
