/* What an options object holds. */
#ifndef CFGMUX_BASE_OPTIONS_H
#define CFGMUX_BASE_OPTIONS_H

#include "base/arena.h"

#include <cfgmux/format.h>

enum {
    LIMIT_COUNT = CFGMUX_MAX_WORK + 1,
    FORMAT_NAMES_SIZE = 256
};

/* A list of names with values, the latest first. */
typedef struct setting {
    struct setting *next;
    const char *name, *value;
} setting;

struct cfgmux_options {
    arena pool; /* pool.memory is the allocator for all that is made with these options */
    unsigned flags;
    size_t limits[LIMIT_COUNT];
    const cfgmux_format *from, *to;
    const char *encoding, *name;
    setting *include_roots, *format_options, *variables;
    cfgmux_variable_fn *lookup;
    void *lookup_user;
    const cfgmux_format *const *formats; /* see options_formats */
    const struct cfgmux_schema *schema;
    struct replay *replay; /* see load_again */
};

/* `options`, or the defaults for NULL. A copy by value is a cheap way to vary them. */
const cfgmux_options *options_or_defaults(const cfgmux_options *options);

/* Puts copies at the head of a list. `value` may be NULL. False if memory ran out. */
bool setting_push(arena *pool, setting **list, const char *name, const char *value);

/* All known formats, and then NULL. */
const cfgmux_format *const *options_formats(const cfgmux_options *options);

/* Writes their names between commas, for a message. */
void options_name_formats(const cfgmux_options *options, char *names, size_t size);

const cfgmux_format *options_format_named(const cfgmux_options *options, cfgmux_text name);

/* What follows the last dot of a file's name. */
cfgmux_text extension_of(const char *path);

/* Whether `list`, which may be NULL, holds `word` in any case. */
bool word_is_listed(cfgmux_text word, const char *list, char separator);

/* The format that claims the extension of `path`, or NULL. */
const cfgmux_format *options_format_for_path(const cfgmux_options *options, const char *path);

/* The value of the option `name` of `format`, or NULL. */
const char *options_format_option(const cfgmux_options *options, const cfgmux_format *format,
                                  const char *name);

#endif
