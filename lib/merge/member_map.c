#include "merge/member_map.h"

#include "base/slice.h"
#include "literal/literal.h"
#include "literal/number.h"
#include "tree/node.h"

void member_map_start(member_map *records, const allocator *memory)
{
    *records = (member_map){.pool.memory = *memory, .tag.memory = *memory, .map.memory = *memory};
}

/* A copy of the key follows the record. */
static void *record_for(member_map *records, const void *within, cfgmux_text key, size_t size)
{
    records->map.folding = within ? 0 : records->folding;
    char *record = map_get(&records->map, NULL, within, key);
    if (record || !(record = arena_zeroed(&records->pool, size + key.length)))
        return record;
    key.data = memcpy(record + size, key.data, key.length);
    return map_put(&records->map, NULL, within, key, record) ? record : NULL;
}

void *member_map_for_name(member_map *records, cfgmux_text name, size_t size)
{
    return record_for(records, NULL, name.data ? name : TEXT(""), size);
}

static void add_scalar(buffer *key, const cfgmux_node *node)
{
    bool truth;
    const cfgmux_text text = node_is_container(node) ? TEXT("") : node_text(node);
    if (node->kind == CFGMUX_BOOL && literal_bool(text, &truth) == LITERAL_OK)
        buffer_add_string(key, truth ? "true" : "false");
    else if (node->kind == CFGMUX_INT || node->kind == CFGMUX_REAL)
        number_add_canonical(key, text);
    else
        buffer_add_text(key, text);
}

void *member_map_for_tag(member_map *records, const void *name, const cfgmux_node *tag, size_t size)
{
    records->tag.length = 0;
    if (tag) {
        /* The first byte keeps an empty tag, a vector and no tag apart. */
        buffer_add(&records->tag, node_is_container(tag) ? "(" : "'", 1);
        add_scalar(&records->tag, tag);
        FOR_EACH_CHILD (part, tag) {
            add_scalar(&records->tag, part);
            buffer_add(&records->tag, "", 1);
        }
    }
    return records->tag.failed ? NULL : record_for(records, name, buffer_text(&records->tag), size);
}

void member_map_clear(member_map *records)
{
    arena_reset(&records->pool);
    records->folding = records->map.folding = 0;
    map_clear(&records->map, 0);
}

void member_map_free(member_map *records)
{
    arena_free(&records->pool);
    buffer_free(&records->tag);
    map_free(&records->map);
}
