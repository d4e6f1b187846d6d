/* The formats that an options object knows. */
#include "options/options.h"

#include "base/slice.h"
#include "os/path.h"
#include "report/report.h"

#include <cfgmux/spelling.h>

extern const cfgmux_format *const builtin_formats[];

cfgmux_status cfgmux_options_add_format(cfgmux_options *options, const cfgmux_format *format,
                                        cfgmux_report *report)
{
    if (!options || !format)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no options, or no format");
    if (format->version == 0 || format->version > CFGMUX_FORMAT_VERSION) {
        report_fail(report, CFGMUX_USAGE, NOWHERE,
                    "found a front end of interface version %lu, expected version %d",
                    (unsigned long)format->version, CFGMUX_FORMAT_VERSION);
        report_attach(report, NOWHERE, "rebuild it with the headers of cfgmux " CFGMUX_VERSION);
        return CFGMUX_USAGE;
    }
    if (!format->name || !*format->name || !format->read)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "a front end needs a name and a reader");
    const cfgmux_spelling *spelling = format->spelling;
    if (spelling && (!spelling->name || !spelling->scalar || !spelling->assign ||
                     spelling->shape > CFGMUX_OBJECTS))
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "a spelling needs a known shape, and name, scalar and assign");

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
    return *format;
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

const cfgmux_format *options_format_for_path(const cfgmux_options *options, const char *path)
{
    const cfgmux_text extension = extension_of(path);
    const cfgmux_format *const *format = options_formats(options_or_defaults(options));
    while (*format && !word_is_listed(extension, (*format)->extensions, ','))
        format++;
    return *format;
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
