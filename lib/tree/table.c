#include "tree/table.h"

#include "base/fold.h"
#include "base/hash.h"
#include "base/slice.h"
#include "tree/doc.h"

/* The children that share a key, in order. One that was removed leaves NULL in its slot. */
typedef struct run {
    cfgmux_node **slots;
    uint32_t first, end, capacity;
} run;

/* Never used while `hash` is 0; used and emptied if only `count` is. */
typedef struct bucket {
    uint32_t hash;
    uint32_t count : 31, has_run : 1;
    union {
        cfgmux_node *only;
        run *several;
    };
} bucket;

typedef struct table {
    bucket *buckets;
    size_t size, used;
} table;

struct member_index {
    arena pool; /* holds this struct too */
    member_index *next, **link;
    hash_key key;
    unsigned folding;
    table names, tags;
    bucket parameters;
    bool parameters_lost;
};

static matches bucket_matches(const bucket *found)
{
    if (!found || found->count == 0)
        return (matches){0};
    if (!found->has_run)
        return (matches){.slot = &found->only, .end = &found->only + 1, .count = 1};
    const run *nodes = found->several;
    return (matches){.slot = nodes->slots + nodes->first,
                     .end = nodes->slots + nodes->end,
                     .count = found->count};
}

static uint32_t hash_of(const member_index *index, cfgmux_text name, cfgmux_text tag)
{
    const uint64_t hash = name_hash(&index->key, 0, name, index->folding);
    return (uint32_t)(tag.data ? hash_text(&index->key, hash, tag) : hash) | 1U << 31;
}

/* The bucket that holds the key, or else the one that should. */
static bucket *probe(const member_index *index, const table *keys, uint32_t hash, cfgmux_text name,
                     cfgmux_text tag)
{
    bucket *emptied = NULL;
    for (size_t i = hash;; i++) {
        bucket *here = &keys->buckets[i & (keys->size - 1)];
        if (here->hash == 0)
            return emptied ? emptied : here;
        if (here->hash != hash)
            continue;
        if (here->count == 0) {
            emptied = here;
            continue;
        }
        const cfgmux_node *node = *bucket_matches(here).slot;
        if (names_equal(node_name(node), name, index->folding) &&
            (!tag.data || text_equal(index_tag_text(node), tag)))
            return here;
    }
}

static bool make_room_for_key(member_index *index, table *keys)
{
    if (keys->used < keys->size / 2)
        return true;
    table grown = {.size = keys->size ? keys->size * 2 : 8};
    grown.buckets = memory_zeroed(&index->pool.memory, grown.size, sizeof(bucket));
    if (!grown.buckets)
        return false;
    for (size_t i = 0; i < keys->size; i++) {
        if (keys->buckets[i].count == 0)
            continue;
        size_t to = keys->buckets[i].hash & (grown.size - 1);
        while (grown.buckets[to].hash != 0)
            to = (to + 1) & (grown.size - 1);
        grown.buckets[to] = keys->buckets[i];
        grown.used++;
    }
    memory_free(&index->pool.memory, keys->buckets);
    *keys = grown;
    return true;
}

static bool make_room_in_run(member_index *index, bucket *here)
{
    if (!here->has_run) {
        run *nodes = arena_take(&index->pool, sizeof *nodes + sizeof(cfgmux_node *));
        if (!nodes)
            return false;
        *nodes = (run){.slots = (cfgmux_node **)(nodes + 1), .end = 1, .capacity = 1};
        nodes->slots[0] = here->only;
        here->several = nodes;
        here->has_run = true;
    }
    run *nodes = here->several;
    if (nodes->end < nodes->capacity)
        return true;
    cfgmux_node **slots = arena_take(&index->pool, 2 * sizeof(cfgmux_node *) * nodes->capacity);
    if (!slots)
        return false;
    nodes->slots = memcpy(slots, nodes->slots, nodes->end * sizeof(cfgmux_node *));
    nodes->capacity *= 2;
    return true;
}

static bool bucket_append(member_index *index, bucket *here, cfgmux_node *node)
{
    if (here->count == 0) {
        here->has_run = false;
        here->only = node;
    } else if (make_room_in_run(index, here)) {
        here->several->slots[here->several->end++] = node;
    } else {
        return false;
    }
    here->count++;
    return true;
}

static void bucket_clear_slot(bucket *here, uint32_t slot)
{
    here->count--;
    if (here->count == 0)
        return;
    run *nodes = here->several;
    nodes->slots[slot] = NULL;
    while (!nodes->slots[nodes->first])
        nodes->first++;
    while (!nodes->slots[nodes->end - 1])
        nodes->end--;
}

static bool follows_run(const cfgmux_node *node, const bucket *here)
{
    return node->parent->flags & NODE_LINKED &&
           node->detail->extra->previous == bucket_matches(here).end[-1];
}

/* Files `node` under its name and `tag`. A run keeps the order of the tree, so a node can join one
 * only if it is known to be `last` of its key. */
static bool file_under(member_index *index, cfgmux_node *node, cfgmux_text tag, bool last)
{
    table *keys = tag.data ? &index->tags : &index->names;
    if (!make_room_for_key(index, keys))
        return false;
    const uint32_t hash = hash_of(index, node_name(node), tag);
    bucket *here = probe(index, keys, hash, node_name(node), tag);
    if (here->count > 0 && !last && !follows_run(node, here))
        return false;
    keys->used += here->hash == 0;
    here->hash = hash;
    return bucket_append(index, here, node);
}

static bool file_tag(member_index *index, cfgmux_node *node, bool last)
{
    const cfgmux_text tag = index_tag_text(node);
    return !tag.data || file_under(index, node, tag, last);
}

static bool file_child(member_index *index, cfgmux_node *child, bool last)
{
    if (child->kind != CFGMUX_GROUP && child->parent->kind == CFGMUX_GROUP &&
        !(last && bucket_append(index, &index->parameters, child)))
        index->parameters_lost = true;
    return file_under(index, child, NO_TEXT, last) && file_tag(index, child, last);
}

static void index_free(member_index *index)
{
    memory_free(&index->pool.memory, index->names.buckets);
    memory_free(&index->pool.memory, index->tags.buckets);
    arena_free(&index->pool);
}

static member_index *index_build(const cfgmux_node *container, const allocator *memory)
{
    arena pool = {.memory = *memory};
    member_index *index = arena_take(&pool, sizeof *index);
    if (!index)
        return NULL;
    *index =
        (member_index){.pool = pool, .key = hash_key_new(), .folding = node_folding(container)};
    FOR_EACH_CHILD (child, container) {
        if (!file_child(index, child, true)) {
            index_free(index);
            return NULL;
        }
    }
    return index;
}

/* Only a linked container can lose children, so only there do they need to know their slots. */
static void tell_slots(const bucket *here, uint32_t from)
{
    if (!here->has_run) {
        here->only->detail->extra->slot = 0;
        return;
    }
    for (uint32_t slot = from; slot < here->several->end; slot++)
        here->several->slots[slot]->detail->extra->slot = slot;
}

static void publish(member_index *index, const cfgmux_node *container, cfgmux_doc *doc)
{
    for (size_t i = 0; container->flags & NODE_LINKED && i < index->names.size; i++) {
        if (index->names.buckets[i].count > 0)
            tell_slots(&index->names.buckets[i], 0);
    }
    index->next = doc->indexes;
    index->link = &doc->indexes;
    if (index->next)
        index->next->link = &index->next;
    doc->indexes = index;
    atomic_store_explicit(&container->detail->extra->index, index, memory_order_release);
}

static member_index *existing_table(const cfgmux_node *container)
{
    node_extra *extra = container ? node_extra_of(container) : NULL;
    return extra ? atomic_load_explicit(&extra->index, memory_order_acquire) : NULL;
}

const member_index *table_of(const cfgmux_node *container)
{
    if (container->length <= INDEX_THRESHOLD)
        return NULL;
    member_index *index = existing_table(container);
    if (index)
        return index;

    /* Not under the lock: finding a child's tag may need a table of the child's. */
    cfgmux_doc *doc = node_doc(container);
    index = index_build(container, &doc->pool.memory);
    if (!index)
        return NULL;
    os_mutex_lock(&doc->lock);
    if (existing_table(container))
        index_free(index);
    else
        publish(index, container, doc);
    os_mutex_unlock(&doc->lock);
    return existing_table(container);
}

static bucket *find_bucket(const member_index *index, cfgmux_text name, cfgmux_text tag)
{
    const table *keys = tag.data ? &index->tags : &index->names;
    return keys->size ? probe(index, keys, hash_of(index, name, tag), name, tag) : NULL;
}

matches table_find(const member_index *index, cfgmux_text name, cfgmux_text tag)
{
    return bucket_matches(find_bucket(index, name, tag));
}

bool table_parameters(const member_index *index, matches *found)
{
    *found = bucket_matches(&index->parameters);
    return !index->parameters_lost;
}

void table_add(cfgmux_node *child)
{
    member_index *index = existing_table(child->parent);
    if (!index)
        return;
    if (!file_child(index, child, !node_next(child))) {
        table_drop(child->parent);
    } else if (child->parent->flags & NODE_LINKED) {
        const bucket *here = find_bucket(index, node_name(child), NO_TEXT);
        tell_slots(here, here->has_run ? here->several->end - 1 : 0);
    }
}

void table_remove(cfgmux_node *child)
{
    table_before_change(child);
    member_index *index = existing_table(child->parent);
    if (!index)
        return;
    index->parameters_lost |= child->kind != CFGMUX_GROUP;
    bucket_clear_slot(find_bucket(index, node_name(child), NO_TEXT), child->detail->extra->slot);
}

void table_before_change(cfgmux_node *node)
{
    const member_index *index = node->flags & NODE_REMOVED ? NULL : existing_table(node->parent);
    const cfgmux_text tag = index ? index_tag_text(node) : NO_TEXT;
    if (!tag.data)
        return;
    bucket *here = find_bucket(index, node_name(node), tag);
    uint32_t slot = 0;
    if (here->has_run) {
        /* From both ends, so that removing twins in either order is quick. */
        const run *twins = here->several;
        uint32_t low = twins->first, high = twins->end - 1;
        for (; twins->slots[low] != node && twins->slots[high] != node; low++)
            high--;
        slot = twins->slots[low] == node ? low : high;
    }
    bucket_clear_slot(here, slot);
}

void table_after_change(cfgmux_node *node)
{
    member_index *index = node->flags & NODE_REMOVED ? NULL : existing_table(node->parent);
    if (index && !file_tag(index, node, !node_next(node)))
        table_drop(node->parent);
}

void table_lose_parameters(cfgmux_node *group)
{
    member_index *index = existing_table(group);
    if (index)
        index->parameters_lost = true;
}

void table_drop(cfgmux_node *container)
{
    member_index *index = existing_table(container);
    if (!index)
        return;
    container->detail->extra->index = NULL;
    *index->link = index->next;
    if (index->next)
        index->next->link = index->link;
    index_free(index);
}

void table_free_all(cfgmux_doc *doc)
{
    while (doc->indexes) {
        member_index *index = doc->indexes;
        doc->indexes = index->next;
        index_free(index);
    }
}
