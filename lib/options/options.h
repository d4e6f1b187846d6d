/* What an options object holds. */
#ifndef CFGMUX_OPTIONS_OPTIONS_H
#define CFGMUX_OPTIONS_OPTIONS_H

#include "base/arena.h"

#include <cfgmux/format.h>

enum {
    LIMIT_COUNT = CFGMUX_MAX_WORK + 1,
    FORMAT_NAMES_SIZE = 384
};

struct cfgmux_schema;

/* A list of names with values, the latest first. */
typedef struct setting {
    struct setting *next;
    const char *name, *value;
} setting;

/* What a load asks of a schema. A program that sets none then links none of that code. */
typedef struct schema_hooks {
    bool (*wants_text)(const struct cfgmux_schema *schema, const cfgmux_node *group);
    cfgmux_status (*apply)(cfgmux_doc *doc, const cfgmux_options *options, cfgmux_report *report);
    bool (*share_secrets)(const struct cfgmux_schema *schema, cfgmux_doc *doc);
} schema_hooks;

struct cfgmux_options {
    arena pool; /* pool.memory is the allocator for all that is made with these options */
    unsigned flags;
    size_t limits[LIMIT_COUNT];
    const cfgmux_format *from, *to;
    const char *encoding, *name, *merge_by, *system_root;
    setting *include_roots, *format_options, *variables;
    cfgmux_variable_fn *lookup;
    void *lookup_user;
    const cfgmux_format *const *formats;     /* see options_formats */
    const cfgmux_format *const *recognizers; /* see options_recognizers */
    const struct cfgmux_schema *schema;
    const schema_hooks *schema_hooks; /* set along with `schema` */
    struct replay *replay;            /* see load_again */
    const struct map *anchors;        /* nodes of another document, for aliases that have none */
};

/* `options`, or the defaults for NULL. A copy by value is a cheap way to vary them. */
const cfgmux_options *options_or_defaults(const cfgmux_options *options);

/* As doc_new, with the allocator, depth limit and secrets of `options`, which may be NULL. */
cfgmux_doc *options_new_doc(const cfgmux_options *options, size_t room);

/* Puts copies at the head of a list. `value` may be NULL. False if memory ran out. */
bool setting_push(arena *pool, setting **list, const char *name, const char *value);

/* All known formats, and then NULL. */
const cfgmux_format *const *options_formats(const cfgmux_options *options);

/* The same for the recognizers. */
const cfgmux_format *const *options_recognizers(const cfgmux_options *options);

bool format_is_built_in(const cfgmux_format *format);

/* A table of an earlier version is used through a copy that its options own. This gives another
 * copy in `pool`, and any other table as it is. NULL if memory ran out. */
const cfgmux_format *format_keep(arena *pool, const cfgmux_format *format);

/* Writes the names of all known formats between commas, for a message. */
void options_name_formats(const cfgmux_options *options, char *names, size_t size);

const cfgmux_format *options_format_named(const cfgmux_options *options, cfgmux_text name);

/* What follows the last dot of a file's name. */
cfgmux_text extension_of(const char *path);

/* Whether `list`, which may be NULL, holds `word` in any case. */
bool word_is_listed(cfgmux_text word, const char *list, char separator);

/* The value of the option `name` of `format`, or NULL. */
const char *options_format_option(const cfgmux_options *options, const cfgmux_format *format,
                                  const char *name);

#endif
