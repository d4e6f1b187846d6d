/* The options that are set by name. */
#include "options/options.h"

#include "base/slice.h"
#include "report/report.h"
#include "text/encoding.h"

static cfgmux_status set_format(const cfgmux_options *options, const cfgmux_format **choice,
                                const char *name, cfgmux_report *report)
{
    const cfgmux_format *format = name ? options_format_named(options, text_from(name)) : NULL;
    if (name && !format) {
        char names[FORMAT_NAMES_SIZE];
        options_name_formats(options, names, sizeof names);
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "unknown format %s, expected one of: %s",
                           quote(text_from(name)).text, names);
    }
    if (format && choice == &options->to && !format->spelling)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "the format %s can only be read",
                           format->name);
    *choice = format;
    return CFGMUX_OK;
}

static cfgmux_status set_string(cfgmux_options *options, const char **field, const char *value,
                                cfgmux_report *report)
{
    const char *copy = value ? arena_copy(&options->pool, text_from(value)) : NULL;
    if (value && !copy)
        return report_no_memory(report);
    *field = copy;
    return CFGMUX_OK;
}

static cfgmux_status set_encoding(cfgmux_options *options, const char *name, cfgmux_report *report)
{
    if (!name || encoding_is_known(name))
        return set_string(options, &options->encoding, name, report);
    report_fail(report, CFGMUX_USAGE, NOWHERE, "unknown encoding %s", quote(text_from(name)).text);
    report_attach(report, NOWHERE, "`iconv -l` lists the known ones");
    return CFGMUX_USAGE;
}

static cfgmux_status add_include_root(cfgmux_options *options, const char *folder,
                                      cfgmux_report *report)
{
    if (!folder)
        options->include_roots = NULL;
    else if (!setting_push(&options->pool, &options->include_roots, "", folder))
        return report_no_memory(report);
    return CFGMUX_OK;
}

static cfgmux_status unknown_option(const char *name, const cfgmux_format *format,
                                    cfgmux_report *report)
{
    report_fail(report, CFGMUX_USAGE, NOWHERE, "unknown option %s", quote(text_from(name)).text);
    for (const cfgmux_format_option *option = format ? format->options : NULL;
         option && option->name; option++)
        report_attach(report, NOWHERE, "%s has the option %s.%s", format->name, format->name,
                      option->name);
    return CFGMUX_USAGE;
}

static cfgmux_status set_format_option(cfgmux_options *options, const char *name, const char *value,
                                       cfgmux_report *report)
{
    const char *dot = strchr(name, '.');
    const cfgmux_format *format =
        dot ? options_format_named(options, text_between(name, dot)) : NULL;
    const cfgmux_format_option *option = format ? format->options : NULL;
    while (option && option->name && strcmp(option->name, dot + 1) != 0)
        option++;
    if (!option || !option->name)
        return unknown_option(name, format, report);

    const bool is_choice = value && option->values;
    if (is_choice && !word_is_listed(text_from(value), option->values, '|'))
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "found %s for the option %s, expected %s",
                           quote(text_from(value)).text, name, option->values);
    if (!setting_push(&options->pool, &options->format_options, name, value))
        return report_no_memory(report);
    for (char *letter = (char *)options->format_options->value; is_choice && *letter; letter++)
        *letter = ascii_lower(*letter);
    return CFGMUX_OK;
}

cfgmux_status cfgmux_options_set(cfgmux_options *options, const char *name, const char *value,
                                 cfgmux_report *report)
{
    if (!options || !name)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no options, or no name");
    if (strcmp(name, "from") == 0)
        return set_format(options, &options->from, value, report);
    if (strcmp(name, "to") == 0)
        return set_format(options, &options->to, value, report);
    if (strcmp(name, "encoding") == 0)
        return set_encoding(options, value, report);
    if (strcmp(name, "include-root") == 0)
        return add_include_root(options, value, report);
    if (strcmp(name, "name") == 0)
        return set_string(options, &options->name, value, report);
    if (strcmp(name, "merge-by") == 0)
        return set_string(options, &options->merge_by, value, report);
    if (strcmp(name, "system-root") == 0)
        return set_string(options, &options->system_root, value, report);
    return set_format_option(options, name, value, report);
}

const char *options_format_option(const cfgmux_options *options, const cfgmux_format *format,
                                  const char *name)
{
    for (const setting *entry = options->format_options; entry; entry = entry->next) {
        const char *dot = strchr(entry->name, '.');
        if (text_equal_in_any_case(text_between(entry->name, dot), text_from(format->name)) &&
            strcmp(dot + 1, name) == 0)
            return entry->value;
    }
    return NULL;
}
