/* Included files: where they are, whether they may be read, and reading them. */
#include "load/reader.h"

#include "base/path.h"
#include "base/slice.h"
#include "layout/layout.h"
#include "load/decode.h"
#include "load/input.h"
#include "load/replay.h"
#include "os/error.h"
#include "os/path.h"
#include "os/resolve.h"

#include <errno.h>

typedef struct includes {
    setting *roots; /* with links followed; `name` is as it was given */
    size_t count, depth, bytes;
    source *last;
    char resolved[OS_PATH_SIZE];
} includes;

static bool is_file(const source *from)
{
    return from->file && from->file->path;
}

/* A root that does not exist allows nothing. */
static bool add_root(cfgmux_reader *reader, cfgmux_text folder)
{
    includes *state = reader->includes;
    arena *pool = &reader->doc->pool;
    setting *root = arena_take(pool, sizeof *root);
    if (!root || !(root->name = arena_copy(pool, folder)))
        return false;
    const int error = os_resolve(folder.length ? root->name : ".", state->resolved);
    if (error)
        return error != ENOMEM;
    root->next = state->roots;
    state->roots = root;
    return (root->value = arena_copy(pool, text_from(state->resolved)));
}

static bool start(cfgmux_reader *reader)
{
    source *first = &reader->doc->main;
    if (!(reader->includes = arena_zeroed(&reader->doc->pool, sizeof(includes))))
        return false;
    reader->includes->bytes = source_bytes(first).length;
    reader->includes->last = first;
    for (const setting *root = reader->options->include_roots; root; root = root->next) {
        if (!add_root(reader, text_from(root->value)))
            return false;
    }
    return !is_file(first) || add_root(reader, path_folder(first->name));
}

/* Text that lies in no folder looks in each root, in the order that they were given. */
static const char *locate(cfgmux_reader *reader, cfgmux_text file)
{
    if (is_file(reader->source))
        return path_join(&reader->doc->pool, path_folder(reader->source->name), file);
    for (const setting *root = reader->includes->roots;; root = root->next) {
        const char *name = path_join(&reader->doc->pool, text_from(root->name), file);
        if (!name || !root->next || os_exists(name))
            return name;
    }
}

static bool is_under_a_root(const includes *state)
{
    for (const setting *root = state->roots; root; root = root->next) {
        if (os_path_is_inside(state->resolved, root->value))
            return true;
    }
    return false;
}

/* A share is looked at only if a root was given on it, since the look may send credentials. */
static bool may_look_at(const includes *state, cfgmux_text file, const char *name)
{
    const setting *root = state->roots;
    while (root && !os_path_is_inside(name, root->name))
        root = root->next;
    return !os_path_is_remote(file.data, file.length) ||
           (root && os_path_is_remote(root->name, strlen(root->name)));
}

static bool is_being_read(const source *from, const char *path)
{
    for (; from && is_file(from); from = from->file->includer) {
        if (strcmp(from->file->path, path) == 0)
            return true;
    }
    return false;
}

static bool refuse_include(cfgmux_reader *reader, cfgmux_status status,
                           const cfgmux_token *directive, const char *reason)
{
    return reader_fail(reader, status, directive->start, "cannot include %s: %s",
                       quote(directive->text).text, reason);
}

static bool refuse_errno(cfgmux_reader *reader, const cfgmux_token *directive, int error)
{
    char reason[128] = "";
    os_error_text(error, reason, sizeof reason);
    return refuse_include(reader, CFGMUX_IO, directive, reason);
}

static bool read_bytes(cfgmux_reader *reader, const cfgmux_token *directive, input *in)
{
    const char *path = reader->includes->resolved;
    os_kind kind;
    if (os_kind_of(path, &kind) == 0 && kind != OS_REGULAR_FILE)
        return refuse_include(reader, CFGMUX_INCLUDE, directive,
                              kind == OS_FOLDER ? "it is a directory" : "it is not a regular file");
    os_file file;
    const int error = os_file_open_resolved(&file, path);
    if (error)
        return refuse_errno(reader, directive, error);
    in->spent = reader->includes->bytes;
    const cfgmux_status status = input_read_open_file(in, &file, reader->report);
    os_file_close(&file);
    reader->includes->bytes += in->bytes.length;
    return !status || reader_stop(reader, status);
}

static source *new_source(cfgmux_reader *reader, const cfgmux_token *directive, const char *name)
{
    arena *pool = &reader->doc->pool;
    source *from = arena_take(pool, sizeof *from);
    source_file *file = arena_take(pool, sizeof *file);
    if (!from || !file)
        return NULL;
    *file = (source_file){.includer = reader->source,
                          .included_at = reader_offset(reader, directive->start)};
    if (!input_locate(file, name, reader->includes->resolved, pool))
        return NULL;
    *from =
        (source){.doc = reader->doc, .name = name, .format = reader->source->format, .file = file};
    return reader->includes->last = reader->includes->last->next = from;
}

static NOINLINE source *load_source(cfgmux_reader *reader, const cfgmux_token *directive,
                                    const char *name, const char **bad_byte)
{
    input in = input_start(reader->options, reader_place(reader, directive->start));
    source *from = NULL;
    if (read_bytes(reader, directive, &in)) {
        from = new_source(reader, directive, name);
        const cfgmux_status status = from ? decode_source(from, buffer_text(&in.bytes),
                                                          reader->options, bad_byte, reader->report)
                                          : report_no_memory(reader->report);
        if (status) {
            reader_stop(reader, status);
            from = NULL;
        } else if (!from->file->bytes.data) {
            from->file->bytes = (cfgmux_text){from->text, from->length};
        }
    }
    buffer_free(&in.bytes);
    return from;
}

static bool within_limits(cfgmux_reader *reader, const char *at)
{
    const size_t *limits = reader->options->limits;
    if (reader->includes->depth >= limits[CFGMUX_MAX_INCLUDE_DEPTH])
        return reader_limit(reader, CFGMUX_MAX_INCLUDE_DEPTH, at);
    return reader->includes->count++ < limits[CFGMUX_MAX_INCLUDES] ||
           reader_limit(reader, CFGMUX_MAX_INCLUDES, at);
}

/* Sets *name, and leaves the real path in `resolved`, if the file may be included. */
static NOINLINE bool admit(cfgmux_reader *reader, const cfgmux_token *directive, const char **name)
{
    const cfgmux_text file = directive->text;
    if (file.length == 0 || memchr(file.data, '\0', file.length))
        return refuse_include(reader, CFGMUX_INCLUDE, directive, "that is not a file's name");
    if (!reader->includes->roots)
        return refuse_include(reader, CFGMUX_INCLUDE, directive,
                              "text that is not from a file needs "
                              "an --include-root that exists" IN_C(C_INCLUDE_ROOT));
    if (!(*name = locate(reader, file)))
        return reader_no_memory(reader);
    const bool may_look = may_look_at(reader->includes, file, *name);
    const int error = may_look ? os_resolve(*name, reader->includes->resolved) : 0;
    if (error)
        return refuse_errno(reader, directive, error);
    if (!may_look || !is_under_a_root(reader->includes))
        return refuse_include(reader, CFGMUX_INCLUDE, directive,
                              "it lies outside the first file's folder "
                              "and every --include-root" IN_C(C_INCLUDE_ROOT));
    if (is_being_read(reader->source, reader->includes->resolved))
        return refuse_include(reader, CFGMUX_INCLUDE, directive, "it includes itself, in a cycle");
    return within_limits(reader, directive->start);
}

bool cfgmux_read_include(cfgmux_reader *reader, const cfgmux_token *directive)
{
    if (!reader->open)
        return reader_misused(reader, "included a file outside the root");
    if (reader->options->replay)
        return replay_include(reader, directive);
    if (!reader->includes && !start(reader))
        return reader_no_memory(reader);
    const char *name = NULL, *bad_byte = NULL;
    source *from =
        admit(reader, directive, &name) ? load_source(reader, directive, name, &bad_byte) : NULL;
    if (!from)
        return false;
    if (reader->keep_layout && !layout_include(reader->source, reader->open, directive, from))
        return reader_no_memory(reader);
    reader->includes->depth++;
    const bool read = reader_read_source(reader, from, bad_byte);
    reader->includes->depth--;
    return read;
}
