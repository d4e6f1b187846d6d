/* The formats and recognizers that an options object knows. */
#include "options/options.h"

#include "base/slice.h"
#include "os/path.h"
#include "report/report.h"
#include "tree/format.h"

#include <cfgmux/spelling.h>
#include <stddef.h>

extern const cfgmux_format *const builtin_formats[];
extern const cfgmux_format *const builtin_recognizers[];

bool format_is_built_in(const cfgmux_format *format)
{
    const cfgmux_format *const *known = builtin_formats;
    while (*known && *known != format)
        known++;
    return *known != NULL;
}

static bool is_recognizer(const cfgmux_format *format)
{
    return format->foreign_files || format->recognize;
}

static cfgmux_status check_table(const cfgmux_format *format, cfgmux_report *report)
{
    const bool has_name = format->name && *format->name;
    if (!has_name || !(format->read || is_recognizer(format)))
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "a front end needs a name and a reader");
    if (format->read && is_recognizer(format))
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "a recognizer cannot have a reader");
    const cfgmux_spelling *spelling = format->spelling;
    if (spelling && (!spelling->name || !spelling->scalar || !spelling->assign ||
                     !shape_is_known(spelling->shape)))
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "a spelling needs a known shape, and name, scalar and assign");
    if (spelling && capabilities_of(format)->has_rows && !spelling->columns)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "a spelling of rows needs columns");
    if (spelling && capabilities_of(format)->indent_matters && !spelling->element_marker)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "an outline needs an element marker");
    for (const cfgmux_format *const *variant = format->variants; variant && *variant; variant++) {
        if ((*variant)->variants || !(*variant)->read || check_table(*variant, report))
            return report_fail(report, CFGMUX_USAGE, NOWHERE,
                               "a variant must be a whole front end with no variants of its own");
    }
    return CFGMUX_OK;
}

/* ---- Tables of earlier versions ----------------------------------------------------------------
 */

#define END_OF(type, field) (offsetof(type, field) + sizeof(((type *)NULL)->field))

/* Where the two tables end in each earlier version. Nothing past that may be read. */
/* NOLINTBEGIN(bugprone-sizeof-expression): the size of the pointer is meant */
static const struct {
    size_t format, spelling;
} table_ends[CFGMUX_FORMAT_VERSION] = {
    [1] = {END_OF(cfgmux_format, user), END_OF(cfgmux_spelling, comment)},
    [2] = {END_OF(cfgmux_format, base), END_OF(cfgmux_spelling, other_assign)},
};
/* NOLINTEND(bugprone-sizeof-expression) */

static bool is_or_has(const cfgmux_format *format, const void *table)
{
    return table == format || table == format->spelling;
}

/* Whether a format, variant or spelling is the library's own. An old program's copy of a built-in
 * format points to such tables, and they have all of today's fields. */
static bool is_own_table(const void *table)
{
    for (const cfgmux_format *const *format = builtin_formats; *format; format++) {
        if (is_or_has(*format, table))
            return true;
        for (const cfgmux_format *const *variant = (*format)->variants; variant && *variant;
             variant++) {
            if (is_or_has(*variant, table))
                return true;
        }
    }
    return false;
}

/* Copies a table and its spelling into ones of today's size. NULL if memory ran out. */
static cfgmux_format *copy_table(arena *pool, const cfgmux_format *original, uint32_t version)
{
    format_copy *copy = arena_zeroed(pool, sizeof *copy);
    if (!copy)
        return NULL;
    copy->original = original;
    memcpy(&copy->format, original, table_ends[version].format);
    copy->format.traits |= FORMAT_IS_COPY;
    if (!copy->format.base)
        copy->format.base = original;
    if (!original->spelling || is_own_table(original->spelling))
        return &copy->format;

    memcpy(&copy->spelling, original->spelling, table_ends[version].spelling);
    copy->format.spelling = &copy->spelling;
    /* In version 1, the keys of a section are never indented. */
    if (version == 1 && copy->spelling.shape == CFGMUX_SECTIONS)
        copy->spelling.indent = NULL;
    return &copy->format;
}

static size_t count_tables(const cfgmux_format *const *list)
{
    size_t count = 0;
    while (list[count])
        count++;
    return count;
}

/* The same with its variants, which are of the format's version. */
static const cfgmux_format *upgrade(arena *pool, const cfgmux_format *original, uint32_t version)
{
    cfgmux_format *copy = copy_table(pool, original, version);
    if (!copy || !copy->variants)
        return copy;
    const size_t count = count_tables(copy->variants);
    const cfgmux_format **variants = arena_zeroed(pool, (count + 1) * sizeof(void *));
    if (!variants)
        return NULL;
    for (size_t i = 0; i < count; i++) {
        const cfgmux_format *variant = copy->variants[i];
        variants[i] = is_own_table(variant) ? variant : copy_table(pool, variant, version);
        if (!variants[i])
            return NULL;
    }
    copy->variants = variants;
    return copy;
}

/* NULL for NULL, and for a table that is no copy. */
static const format_copy *as_copy(const cfgmux_format *format)
{
    return format && format->traits & FORMAT_IS_COPY ? (const format_copy *)format : NULL;
}

const cfgmux_format *format_keep(arena *pool, const cfgmux_format *format)
{
    const format_copy *copy = as_copy(format);
    if (!copy)
        return format;
    format_copy *kept = arena_take(pool, sizeof *kept);
    if (!kept)
        return NULL;
    *kept = *copy;
    if (format->spelling == &copy->spelling)
        kept->format.spelling = &kept->spelling;
    /* The options own that list, and the choice among the variants has been made. */
    kept->format.variants = NULL;
    return &kept->format;
}

/* ---- The lists ------------------------------------------------------------------------------- */

/* Sets *list to `table` and those of `known` that have another name. */
static cfgmux_status put_first(arena *pool, const cfgmux_format *const **list,
                               const cfgmux_format *table, const cfgmux_format *const *known,
                               cfgmux_report *report)
{
    const cfgmux_format **next = arena_zeroed(pool, (count_tables(known) + 2) * sizeof(void *));
    if (!next)
        return report_no_memory(report);
    *list = next;
    for (*next++ = table; *known; known++) {
        if (strcmp((*known)->name, table->name) != 0)
            *next++ = *known;
    }
    return CFGMUX_OK;
}

/* Programs that were built for version 1 call this one. */
cfgmux_status(cfgmux_options_add_format)(cfgmux_options *options, const cfgmux_format *format,
                                         cfgmux_report *report)
{
    return cfgmux_options_add_format_(options, format, report, 1);
}

cfgmux_status cfgmux_options_add_format_(cfgmux_options *options, const cfgmux_format *format,
                                         cfgmux_report *report, uint32_t version)
{
    if (!options || !format)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no options, or no format");
    if (format->version == 0 || format->version > CFGMUX_FORMAT_VERSION) {
        report_fail(report, CFGMUX_USAGE, NOWHERE,
                    "found a front end of interface version %lu, expected one from 1 to %d",
                    (unsigned long)format->version, CFGMUX_FORMAT_VERSION);
        report_attach(report, NOWHERE, "rebuild it with the headers of cfgmux " CFGMUX_VERSION);
        return CFGMUX_USAGE;
    }
    /* A program's copy of a built-in table states the library's version, and has the program's. */
    if (version == 0 || version > format->version)
        version = format->version;
    if (version < CFGMUX_FORMAT_VERSION && !is_own_table(format))
        format = upgrade(&options->pool, format, version);
    if (!format)
        return report_no_memory(report);
    if (check_table(format, report))
        return CFGMUX_USAGE;
    if (is_recognizer(format))
        return put_first(&options->pool, &options->recognizers, format,
                         options_recognizers(options), report);
    return put_first(&options->pool, &options->formats, format, options_formats(options), report);
}

const cfgmux_format *const *options_recognizers(const cfgmux_options *options)
{
    return options->recognizers ? options->recognizers : builtin_recognizers;
}

const cfgmux_format *const *options_formats(const cfgmux_options *options)
{
    return options->formats ? options->formats : builtin_formats;
}

const cfgmux_format *cfgmux_format_at(const cfgmux_options *options, size_t index)
{
    const cfgmux_format *const *format = options_formats(options_or_defaults(options));
    for (; *format && index > 0; index--)
        format++;
    return as_copy(*format) ? as_copy(*format)->original : *format;
}

const cfgmux_format *options_format_named(const cfgmux_options *options, cfgmux_text name)
{
    const cfgmux_format *const *format = options_formats(options);
    while (*format && !text_equal_in_any_case(text_from((*format)->name), name))
        format++;
    return *format;
}

cfgmux_text extension_of(const char *path)
{
    const char *dot = strrchr(os_path_last_name(path), '.');
    return dot ? text_from(dot + 1) : TEXT("");
}

bool word_is_listed(cfgmux_text word, const char *list, char separator)
{
    while (list && *list) {
        const char *end = strchr(list, separator);
        if (text_equal_in_any_case(word, end ? text_between(list, end) : text_from(list)))
            return true;
        list = end ? end + 1 : NULL;
    }
    return false;
}

void options_name_formats(const cfgmux_options *options, char *names, size_t size)
{
    size_t used = 0;
    *names = '\0';
    for (const cfgmux_format *const *format = options_formats(options); *format && used < size;
         format++)
        used +=
            (size_t)snprintf(names + used, size - used, "%s%s", used ? ", " : "", (*format)->name);
}
