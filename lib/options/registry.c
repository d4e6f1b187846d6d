/* The formats that an options object knows. */
#include "options/options.h"

#include "base/slice.h"
#include "os/path.h"
#include "report/report.h"
#include "tree/format.h"

#include <cfgmux/spelling.h>
#include <stddef.h>

extern const cfgmux_format *const builtin_formats[];

bool format_is_built_in(const cfgmux_format *format)
{
    const cfgmux_format *const *known = builtin_formats;
    while (*known && *known != format)
        known++;
    return *known != NULL;
}

static cfgmux_status check_table(const cfgmux_format *format, cfgmux_report *report)
{
    if (!format->name || !*format->name || !format->read)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "a front end needs a name and a reader");
    const cfgmux_spelling *spelling = format->spelling;
    if (spelling && (!spelling->name || !spelling->scalar || !spelling->assign ||
                     spelling->shape > CFGMUX_OUTLINE))
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "a spelling needs a known shape, and name, scalar and assign");
    if (spelling && spelling->shape == CFGMUX_OUTLINE && !spelling->element_marker)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "an outline needs an element marker");
    for (const cfgmux_format *const *variant = format->variants; variant && *variant; variant++) {
        if ((*variant)->variants || check_table(*variant, report))
            return report_fail(report, CFGMUX_USAGE, NOWHERE,
                               "a variant must be a whole front end with no variants of its own");
    }
    return CFGMUX_OK;
}

/* Copies a table of version 1 into one of today's. There, the format ends with `user` and the
 * spelling with `comment`, and sections are never indented. */
static const cfgmux_format *upgrade(arena *pool, const cfgmux_format *original)
{
    format_copy *copy = arena_zeroed(pool, sizeof *copy);
    if (!copy)
        return NULL;
    memcpy(&copy->format, original, offsetof(cfgmux_format, file_names));
    copy->format.traits |= FORMAT_IS_COPY;
    copy->format.base = original;
    if (original->spelling) {
        memcpy(&copy->spelling, original->spelling, offsetof(cfgmux_spelling, element_marker));
        copy->format.spelling = &copy->spelling;
        if (copy->spelling.shape == CFGMUX_SECTIONS)
            copy->spelling.indent = NULL;
    }
    return &copy->format;
}

const cfgmux_format *format_keep(arena *pool, const cfgmux_format *format)
{
    return format->traits & FORMAT_IS_COPY ? upgrade(pool, format->base) : format;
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
    if (!format_is_built_in(format) && (version == 1 || format->version == 1) &&
        !(format = upgrade(&options->pool, format)))
        return report_no_memory(report);
    if (check_table(format, report))
        return CFGMUX_USAGE;

    const cfgmux_format *const *known = options_formats(options);
    size_t count = 0;
    while (known[count])
        count++;
    const cfgmux_format **list = arena_zeroed(&options->pool, (count + 2) * sizeof(void *));
    if (!list)
        return report_no_memory(report);
    options->formats = list;
    for (*list++ = format; *known; known++) {
        if (strcmp((*known)->name, format->name) != 0)
            *list++ = *known;
    }
    return CFGMUX_OK;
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
    return *format && (*format)->traits & FORMAT_IS_COPY ? (*format)->base : *format;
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
