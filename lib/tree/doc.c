#include "tree/doc.h"

#include "base/map.h"
#include "tree/node.h"
#include "tree/secret.h"
#include "tree/table.h"

static const char no_text[CFGMUX_PADDING];

cfgmux_doc *doc_new(const allocator *memory, size_t max_depth, size_t room)
{
    arena pool = {.memory = *memory};
    if (!arena_start_chunk(&pool, sizeof(cfgmux_doc) + ARENA_ALIGNMENT + room))
        return NULL;
    cfgmux_doc *doc = arena_take(&pool, sizeof *doc);
    *doc = (cfgmux_doc){.pool = pool,
                        .edits.memory = *memory,
                        .main = {.doc = doc, .text = no_text},
                        .max_depth = (uint16_t)max_depth};
    os_mutex_init(&doc->lock);
    return doc;
}

source *doc_blank_source(cfgmux_doc *doc)
{
    if (!doc->blank && (doc->blank = arena_take(&doc->pool, sizeof(source))))
        *doc->blank = (source){.doc = doc, .text = no_text};
    return doc->blank;
}

bool doc_is_empty(const cfgmux_doc *doc)
{
    const cfgmux_node *root = doc->root;
    if (!doc->main.format || root->kind != CFGMUX_GROUP || root->length > 0 || doc->main.next)
        return false;
    /* A root that the text does not spell lies at its start, where a bracket would be. */
    return node_offset(root) == 0 && doc->main.text[0] != '{';
}

static void take_sources(cfgmux_doc *doc, cfgmux_doc *other)
{
    if (other->blank)
        other->blank->doc = doc;
    for (source *from = &other->main; from; from = from->next)
        from->doc = doc;
}

void doc_adopt(cfgmux_doc *doc, cfgmux_doc *other)
{
    doc_share_secrets(doc, other);
    cfgmux_doc *last = other;
    for (take_sources(doc, last); last->adopted; take_sources(doc, last))
        last = last->adopted;
    *(doc->last_adopted ? &doc->last_adopted->adopted : &doc->adopted) = other;
    doc->last_adopted = last;
}

void cfgmux_doc_free(cfgmux_doc *doc)
{
    while (doc) {
        cfgmux_doc *next = doc->adopted;
        table_free_all(doc);
        if (doc->secret_names)
            map_free(doc->secret_names);
        if (doc->string_arrays)
            map_free(doc->string_arrays);
        if (doc->journal.records.data)
            buffer_free(&doc->journal.records);
        if (doc->edits.chunks)
            arena_free(&doc->edits);
        arena_free(&doc->pool);
        doc = next;
    }
}

const char *cfgmux_doc_format(const cfgmux_doc *doc)
{
    return doc && doc->main.format && !doc->merged ? doc->main.format->name : NULL;
}

const char *cfgmux_doc_file(const cfgmux_doc *doc, size_t index)
{
    for (; doc; doc = doc->adopted) {
        for (const source *from = &doc->main; from; from = from->next) {
            if (from->file && from->file->path && index-- == 0)
                return from->name;
        }
    }
    return NULL;
}

static cfgmux_certainty own_certainty(const cfgmux_doc *doc)
{
    if (doc->foreign)
        return CFGMUX_FOREIGN;
    for (const source *from = &doc->main; from; from = from->next) {
        if (from->doubts)
            return CFGMUX_DOUBTFUL;
    }
    return doc->basis >= BASIS_CONTENT ? CFGMUX_GUESSED : CFGMUX_KNOWN;
}

cfgmux_certainty cfgmux_doc_certainty(const cfgmux_doc *doc)
{
    cfgmux_certainty least = CFGMUX_KNOWN;
    for (; doc; doc = doc->adopted) {
        if (own_certainty(doc) > least)
            least = own_certainty(doc);
    }
    return least;
}

const cfgmux_node *cfgmux_root(const cfgmux_doc *doc)
{
    return doc ? doc->root : NULL;
}
