#include "tree/source.h"

#include "tree/doc.h"

/* The line and column are stored at every STRIDE bytes, and counted from there. */
enum {
    STRIDE = 128
};

typedef struct checkpoint {
    uint32_t line, column;
} checkpoint;

static checkpoint count_on(checkpoint at, const char *text, const char *end)
{
    for (; text < end; text++) {
        if (*text == '\n' || (*text == '\r' && text[1] != '\n'))
            at = (checkpoint){at.line + 1, 1};
        else
            at.column += (*text & 0xc0) != 0x80;
    }
    return at;
}

static checkpoint *build_checkpoints(const source *from)
{
    const size_t count = from->length / STRIDE + 1;
    checkpoint *table = arena_take(&from->doc->pool, count * sizeof *table);
    if (!table)
        return NULL;
    table[0] = (checkpoint){1, 1};
    for (size_t i = 1; i < count; i++)
        table[i] = count_on(table[i - 1], from->text + (i - 1) * STRIDE, from->text + i * STRIDE);
    return table;
}

static const checkpoint *checkpoints_of(const source *from)
{
    checkpoint *_Atomic *shared = &((source *)from)->checkpoints;
    checkpoint *table = atomic_load_explicit(shared, memory_order_acquire);
    if (table)
        return table;
    os_mutex_lock(&from->doc->lock);
    table = atomic_load_explicit(shared, memory_order_relaxed);
    if (!table) {
        table = build_checkpoints(from);
        atomic_store_explicit(shared, table, memory_order_release);
    }
    os_mutex_unlock(&from->doc->lock);
    return table;
}

cfgmux_position source_position(const source *from, uint32_t offset)
{
    if (!from->name)
        return (cfgmux_position){0};
    if (offset > from->length)
        offset = from->length;
    const checkpoint *table = offset < 8 * STRIDE ? NULL : checkpoints_of(from);
    const size_t nearest = table ? offset / STRIDE : 0;
    const checkpoint at = count_on(table ? table[nearest] : (checkpoint){1, 1},
                                   from->text + nearest * STRIDE, from->text + offset);
    return (cfgmux_position){from->name, at.line, at.column};
}
