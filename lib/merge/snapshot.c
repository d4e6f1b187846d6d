#include "merge/snapshot.h"

#include "base/slice.h"
#include "load/input.h"
#include "options/options.h"
#include "os/stamp.h"

typedef struct file_state {
    struct file_state *next;
    const char *name;
    uint64_t hash;
    size_t size;
    os_stamp stamp;
    bool is_settled; /* the stamp stands for the bytes that were read */
} file_state;

bool snapshot_take(snapshot *taken, const cfgmux_doc *doc)
{
    taken->key = hash_key_new();
    for (; doc; doc = doc->adopted) {
        for (const source *from = &doc->main; from; from = from->next) {
            if (!from->file || !from->file->path)
                continue;
            file_state *file = arena_take(&taken->pool, sizeof *file);
            const char *name = arena_copy(&taken->pool, text_from(from->name));
            if (!file || !name)
                return false;
            const cfgmux_text bytes = source_bytes(from);
            *file = (file_state){taken->files, name, hash_text(&taken->key, 0, bytes),
                                 .size = bytes.length};
            taken->files = file;
        }
    }
    return true;
}

static bool has_same_bytes(const snapshot *taken, const file_state *file)
{
    cfgmux_options options = *options_or_defaults(NULL);
    options.pool.memory = taken->pool.memory;
    options.limits[CFGMUX_MAX_INPUT] = file->size;
    input in = input_start(&options, NOWHERE);
    const bool same = input_read_file(&in, file->name, NULL) == CFGMUX_OK &&
                      in.bytes.length == file->size &&
                      hash_text(&taken->key, 0, buffer_text(&in.bytes)) == file->hash;
    buffer_free(&in.bytes);
    return same;
}

/* A stamp counts only if it was taken before the bytes were compared, and was old enough then. */
static bool file_holds(const snapshot *taken, file_state *file)
{
    os_stamp now;
    if (os_stamp_of(file->name, &now) != 0 || now.size != file->size)
        return false;
    if (file->is_settled && memcmp(&now, &file->stamp, sizeof now) == 0)
        return true;
    const bool is_settled = os_stamp_is_settled(&now);
    if (!has_same_bytes(taken, file))
        return false;
    file->stamp = now;
    file->is_settled = is_settled;
    return true;
}

bool snapshot_holds(snapshot *taken)
{
    file_state *file = taken->files;
    while (file && file_holds(taken, file))
        file = file->next;
    return !file;
}

void snapshot_free(snapshot *taken)
{
    arena_free(&taken->pool);
    taken->files = NULL;
}
