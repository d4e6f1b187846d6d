#include "merge/ledger.h"

#include "base/slice.h"
#include "literal/literal.h"
#include "literal/number.h"
#include "tree/node.h"

/* The record follows it, and then a copy of the key. */
typedef struct ledger_line {
    const void *within;
    cfgmux_text key;
    size_t hash;
} ledger_line;

ledger ledger_new(const allocator *memory)
{
    return (ledger){.pool.memory = *memory, .tag.memory = *memory, .key = hash_key_new()};
}

/* The slot that holds the line, or else the one that should. */
static ledger_line **probe(const ledger *book, const ledger_line *wanted)
{
    for (size_t i = wanted->hash;; i++) {
        ledger_line **slot = &book->lines[i & (book->size - 1)];
        if (!*slot || ((*slot)->hash == wanted->hash && (*slot)->within == wanted->within &&
                       text_equal((*slot)->key, wanted->key)))
            return slot;
    }
}

static bool make_room(ledger *book)
{
    if (book->count < book->size / 2)
        return true;
    ledger_line **old = book->lines;
    const size_t old_size = book->size, size = old_size ? 2 * old_size : 16;
    ledger_line **lines = arena_zeroed(&book->pool, size * sizeof(void *));
    if (!lines)
        return false;
    book->lines = lines;
    book->size = size;
    for (size_t i = 0; i < old_size; i++) {
        if (old[i])
            *probe(book, old[i]) = old[i];
    }
    return true;
}

static void *record_for(ledger *book, const void *within, cfgmux_text key, size_t size)
{
    if (!make_room(book))
        return NULL;
    const ledger_line wanted = {within, key, (size_t)hash_text(&book->key, (uintptr_t)within, key)};
    ledger_line **slot = probe(book, &wanted);
    if (!*slot) {
        ledger_line *line = arena_zeroed(&book->pool, sizeof *line + size + key.length);
        if (!line)
            return NULL;
        *line = wanted;
        line->key.data = memcpy((char *)(line + 1) + size, key.data, key.length);
        *slot = line;
        book->count++;
    }
    return *slot + 1;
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
        buffer_add_byte(&book->tag, node_is_container(tag) ? '(' : '"');
        add_scalar(&book->tag, tag);
        FOR_EACH_CHILD (part, tag) {
            add_scalar(&book->tag, part);
            buffer_add_byte(&book->tag, '\0');
        }
    }
    return book->tag.failed ? NULL : record_for(book, name, buffer_text(&book->tag), size);
}

void ledger_clear(ledger *book)
{
    arena_reset(&book->pool);
    book->lines = NULL;
    book->size = book->count = 0;
}

void ledger_free(ledger *book)
{
    arena_free(&book->pool);
    buffer_free(&book->tag);
}
