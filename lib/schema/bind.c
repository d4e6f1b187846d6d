/* Handing an outline to the program: filling its structs, with its callbacks along the way. */
#include "schema/callback.h"

#include <stdalign.h>

struct cfgmux_storage {
    arena pool;
};

typedef struct delivery {
    outline work;
    arena *storage; /* NULL if only the callbacks run */
} delivery;

static bool is_going(const delivery *job)
{
    return job->work.result.status == CFGMUX_OK;
}

/* ---- Structs --------------------------------------------------------------------------------- */

/* A table may be used with any struct, so only now is it known whether it is the right one. */
static bool belongs(delivery *job, const schema_key *key, size_t size)
{
    error_list *result = &job->work.result;
    if (key->store.owner_size != size && is_going(job))
        result->status = report_fail(&result->found, CFGMUX_USAGE, NOWHERE,
                                     "the key %s is stored in a struct of %zu bytes, but the one "
                                     "being filled has %zu",
                                     key->quoted, key->store.owner_size, size);
    return is_going(job);
}

/* Zeroed memory that is aligned for any struct. */
static char *take_aligned(delivery *job, arena *pool, size_t count, size_t size)
{
#ifdef _MSC_VER
    const size_t alignment = 16; /* its C library has no max_align_t */
#else
    const size_t alignment = alignof(max_align_t);
#endif
    char *memory =
        count < SIZE_MAX / 4 / size ? arena_zeroed(pool, count * size + alignment) : NULL;
    error_list_check_memory(&job->work.result, memory);
    return memory ? memory + (alignment - (uintptr_t)memory % alignment) % alignment : NULL;
}

/* Where the item goes in its parent's struct. The first of an array's items allocates it. */
static char *find_target(delivery *job, outline_item *item)
{
    const schema_key *key = item->key;
    const outline_block *owner = item->parent->below;
    if (!belongs(job, key, owner->size))
        return NULL;
    char *target = owner->object + key->store.offset;
    if (!key->store.is_array)
        return target;
    if (item->place == 0) {
        size_t count = 0;
        for (const outline_item *twin = item; twin; twin = twin->twin)
            count++;
        item->slot = take_aligned(job, job->storage, count, key->store.size);
        if (!item->slot)
            return NULL;
    }
    if (item->twin)
        item->twin->slot = item->slot + key->store.size;
    /* The field is only written, since another key or a callback may have changed it. */
    const char *array = item->slot - item->place * key->store.size;
    memcpy(target, (const void *)&array, sizeof array);
    memcpy(owner->object + key->count.offset, &(size_t){item->place + (size_t)1}, sizeof(size_t));
    return item->slot;
}

/* So that nothing of an earlier bind, whose storage may be freed, stays behind. */
static void clear_fields(delivery *job, const schema_key *key, char *object, size_t size)
{
    for (; key && is_going(job); key = key->next) {
        if (key->store.size > 0 && belongs(job, key, size)) {
            memset(object + key->store.offset, 0,
                   key->store.is_array ? sizeof(void *) : key->store.size);
            memset(object + key->count.offset, 0, key->count.size);
        } else if (key->members && !key->recursive) {
            clear_fields(job, key->tag, object, size);
            clear_fields(job, key->text, object, size);
            clear_fields(job, key->members->first, object, size);
        }
    }
}

/* ---- The walk -------------------------------------------------------------------------------- */

static void store(delivery *job, outline_item *item)
{
    char *target = find_target(job, item);
    const schema_key *key = item->key;
    if (target && key->name_store.size > 0)
        error_list_check_memory(&job->work.result,
                                field_write(&key->name_store, target + key->name_store.offset,
                                            CFGMUX_TYPE_STRING, &(cfgmux_value){0}, item->name,
                                            job->storage));
    if (target && key_is_block(key)) {
        item->below->user = item->below->object = target;
        item->below->size = key->store.size;
    } else if (target) {
        const reading read = outline_read(item);
        error_list_check_memory(&job->work.result,
                                field_write(key_value_field(key), target + key->value_store.offset,
                                            key->is.type, &read.value, read.text, job->storage));
    }
}

static void begin_entry(delivery *job, outline_item *item)
{
    const schema_key *key = item->key;
    const outline_block *outer = item->parent->below;
    if (item->source == FOR_INNER_GROUPS)
        return;
    if (key_is_block(key)) {
        item->below->user = outer->user;
        item->below->object = outer->object;
        item->below->size = outer->size;
    }
    if (job->storage && key->store.size > 0)
        store(job, item);
    callback_on_key(&job->work, item);
}

static void deliver(delivery *job)
{
    for (outline_item *item = job->work.root, *next; item && is_going(job); item = next) {
        if (item->parent)
            begin_entry(job, item);
        next = outline_walk(item);
        for (; item && (!next || item != next->parent); item = item->parent)
            callback_on_end(&job->work, item);
    }
}

cfgmux_status cfgmux_dispatch(const cfgmux_node *group, const cfgmux_schema *schema, void *user,
                              const cfgmux_options *options, cfgmux_report *report)
{
    delivery job;
    job.storage = NULL;
    outline_open(&job.work, group, schema, options, FOR_DELIVERY);
    if (is_going(&job)) {
        job.work.root->below->user = user;
        deliver(&job);
    }
    return outline_close(&job.work, report);
}

/* Fills a copy of the struct, and returns it; NULL after a failure. */
static const char *fill_copy(delivery *job, const void *object, size_t size)
{
    char *copy = is_going(job) ? take_aligned(job, &job->work.pool, 1, size) : NULL;
    if (!copy)
        return NULL;
    outline_block *root = job->work.root->below;
    root->user = root->object = memcpy(copy, object, size);
    root->size = size;
    clear_fields(job, job->work.schema->root, copy, size);
    deliver(job);
    return is_going(job) ? copy : NULL;
}

cfgmux_status cfgmux_bind(const cfgmux_node *group, const cfgmux_schema *schema, void *object,
                          size_t size, cfgmux_storage **storage, const cfgmux_options *options,
                          cfgmux_report *report)
{
    if (!object || size == 0 || !storage)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no struct, or no place for its storage");
    arena pool = {.memory = options_or_defaults(options)->pool.memory};
    delivery job = {.storage = &pool};
    outline_open(&job.work, group, schema, options, FOR_DELIVERY);
    const char *copy = fill_copy(&job, object, size);
    cfgmux_storage *kept = copy ? arena_take(&pool, sizeof *kept) : NULL;
    if (kept) {
        kept->pool = pool;
        memcpy(object, copy, size);
        cfgmux_storage_free(*storage);
        *storage = kept;
    } else {
        error_list_check_memory(&job.work.result, !copy);
        arena_free(&pool);
    }
    return outline_close(&job.work, report);
}

void cfgmux_storage_free(cfgmux_storage *storage)
{
    if (storage)
        arena_free(&storage->pool);
}
