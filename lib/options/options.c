#include "options/options.h"

#include "base/slice.h"
#include "report/report.h"
#include "tree/doc.h"

enum {
    MEBIBYTE = 1 << 20,
    GIBIBYTE = 1 << 30,
    KNOWN_FLAGS = CFGMUX_STRICT | CFGMUX_KEEP_GOING | CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_VARIABLES |
                  CFGMUX_ENVIRONMENT | CFGMUX_DETECT_ONLY | CFGMUX_NO_EXCERPTS | CFGMUX_NEST |
                  CFGMUX_LOSSY | CFGMUX_INHERIT | CFGMUX_REWRITE | CFGMUX_TIDY | CFGMUX_ONE_LINE |
                  CFGMUX_IN_PLACE
};

static const cfgmux_options defaults = {
    .limits = {[CFGMUX_MAX_INPUT] = 256UL * MEBIBYTE,
               [CFGMUX_MAX_DEPTH] = 512,
               [CFGMUX_MAX_INCLUDE_DEPTH] = 20,
               [CFGMUX_MAX_INCLUDES] = 10000,
               [CFGMUX_MAX_EXPANSION] = 256UL * MEBIBYTE,
               [CFGMUX_MAX_ERRORS] = 100,
               [CFGMUX_MAX_WORK] = 1000},
};

/* Offsets have 32 bits even after decoding has tripled the text, and depths cost stack. */
static const size_t highest_limits[LIMIT_COUNT] = {
    [CFGMUX_MAX_INPUT] = GIBIBYTE,     [CFGMUX_MAX_DEPTH] = 10000,
    [CFGMUX_MAX_INCLUDE_DEPTH] = 200,  [CFGMUX_MAX_INCLUDES] = SIZE_MAX,
    [CFGMUX_MAX_EXPANSION] = GIBIBYTE, [CFGMUX_MAX_ERRORS] = SIZE_MAX,
    [CFGMUX_MAX_WORK] = SIZE_MAX,
};

const cfgmux_options *options_or_defaults(const cfgmux_options *options)
{
    return options ? options : &defaults;
}

cfgmux_doc *options_new_doc(const cfgmux_options *options, size_t room)
{
    options = options_or_defaults(options);
    cfgmux_doc *doc = doc_new(&options->pool.memory, options->limits[CFGMUX_MAX_DEPTH], room);
    if (!doc)
        return NULL;
    doc->hides_values = options->flags & CFGMUX_NO_EXCERPTS;
    if (options->schema && !options->schema_hooks->share_secrets(options->schema, doc)) {
        cfgmux_doc_free(doc);
        return NULL;
    }
    return doc;
}

cfgmux_options *cfgmux_options_new(void)
{
    return cfgmux_options_new_with(NULL, NULL);
}

cfgmux_options *cfgmux_options_new_with(cfgmux_allocate_fn *allocate, void *user)
{
    arena pool = {.memory = {allocate, user}};
    cfgmux_options *options = arena_take(&pool, sizeof *options);
    if (options) {
        *options = defaults;
        options->pool = pool;
    }
    return options;
}

void cfgmux_options_free(cfgmux_options *options)
{
    if (options)
        arena_free(&options->pool);
}

cfgmux_status cfgmux_options_set_flags(cfgmux_options *options, unsigned flags,
                                       cfgmux_report *report)
{
    if (!options || flags & ~(unsigned)KNOWN_FLAGS)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no options, or an unknown flag");
    options->flags = flags;
    return CFGMUX_OK;
}

cfgmux_status cfgmux_options_set_limit(cfgmux_options *options, cfgmux_limit limit, size_t value,
                                       cfgmux_report *report)
{
    if (!options || (unsigned)limit >= LIMIT_COUNT)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no options, or an unknown limit");
    const size_t lowest = limit == CFGMUX_MAX_DEPTH || limit == CFGMUX_MAX_ERRORS;
    if (value < lowest || value > highest_limits[limit])
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "found a limit of %zu, expected one from %zu to %zu", value, lowest,
                           highest_limits[limit]);
    options->limits[limit] = value;
    return CFGMUX_OK;
}

bool setting_push(arena *pool, setting **list, const char *name, const char *value)
{
    setting *entry = arena_take(pool, sizeof *entry);
    const char *name_copy = arena_copy(pool, text_from(name));
    const char *value_copy = value ? arena_copy(pool, text_from(value)) : NULL;
    if (!entry || !name_copy || (value && !value_copy))
        return false;
    *entry = (setting){*list, name_copy, value_copy};
    *list = entry;
    return true;
}

cfgmux_status cfgmux_options_set_variable(cfgmux_options *options, const char *name,
                                          const char *value, cfgmux_report *report)
{
    if (!options || !name)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no options, or no name");
    if (!setting_push(&options->pool, &options->variables, name, value))
        return report_no_memory(report);
    return CFGMUX_OK;
}

void cfgmux_options_set_variable_lookup(cfgmux_options *options, cfgmux_variable_fn *lookup,
                                        void *user)
{
    if (options) {
        options->lookup = lookup;
        options->lookup_user = user;
    }
}
