#include "merge/ledger.h"

#include "base/slice.h"
#include "literal/literal.h"
#include "literal/number.h"
#include "tree/node.h"

void ledger_start(ledger *book, const allocator *memory)
{
    *book = (ledger){.pool.memory = *memory, .tag.memory = *memory, .records.memory = *memory};
}

/* A copy of the key follows the record. */
static void *record_for(ledger *book, const void *within, cfgmux_text key, size_t size)
{
    char *record = map_get(&book->records, NULL, within, key);
    if (record || !(record = arena_zeroed(&book->pool, size + key.length)))
        return record;
    key.data = memcpy(record + size, key.data, key.length);
    return map_put(&book->records, NULL, within, key, record) ? record : NULL;
}

void *ledger_for_name(ledger *book, cfgmux_text name, size_t size)
{
    return record_for(book, NULL, name.data ? name : TEXT(""), size);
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

void *ledger_for_tag(ledger *book, const void *name, const cfgmux_node *node, size_t size)
{
    const cfgmux_node *tag = cfgmux_tag(node);
    book->tag.length = 0;
    if (tag) {
        /* The first byte keeps an empty tag, a vector and no tag apart. */
        buffer_add(&book->tag, node_is_container(tag) ? "(" : "'", 1);
        add_scalar(&book->tag, tag);
        FOR_EACH_CHILD (part, tag) {
            add_scalar(&book->tag, part);
            buffer_add(&book->tag, "", 1);
        }
    }
    return book->tag.failed ? NULL : record_for(book, name, buffer_text(&book->tag), size);
}

void ledger_clear(ledger *book)
{
    arena_reset(&book->pool);
    map_free(&book->records);
    book->records = (map){.memory = book->pool.memory};
}

void ledger_free(ledger *book)
{
    arena_free(&book->pool);
    buffer_free(&book->tag);
    map_free(&book->records);
}
