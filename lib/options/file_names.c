#include "options/file_names.h"

#include "base/slice.h"
#include "literal/cursor.h"
#include "os/path.h"
#include "os/resolve.h"
#include "tree/format.h"

/* Takes the last name, and the slash before it, off a path or a pattern. */
static cfgmux_text take_last_name(cfgmux_text *path)
{
    size_t start = path->length;
    while (start > 0 && !os_path_is_separator(path->data[start - 1]))
        start--;
    const cfgmux_text name = {path->data + start, path->length - start};
    path->length = start - (start > 0);
    return name;
}

static bool same_letter(char a, char b)
{
    return OS_IS_WINDOWS ? ascii_lower(a) == ascii_lower(b) : a == b;
}

bool name_fits(cfgmux_text name, cfgmux_text pattern)
{
    /* After a mismatch, only the latest star needs to take more. */
    size_t at = 0, wanted = 0, star = SIZE_MAX, taken = 0;
    while (at < name.length) {
        if (wanted < pattern.length && pattern.data[wanted] == '*') {
            star = ++wanted;
            taken = at;
        } else if (wanted < pattern.length && same_letter(pattern.data[wanted], name.data[at])) {
            wanted++;
            at++;
        } else if (star != SIZE_MAX) {
            wanted = star;
            at = ++taken;
        } else {
            return false;
        }
    }
    while (wanted < pattern.length && pattern.data[wanted] == '*')
        wanted++;
    return wanted == pattern.length;
}

static bool path_fits(cfgmux_text path, cfgmux_text pattern)
{
    while (pattern.length > 0) {
        const cfgmux_text wanted = take_last_name(&pattern);
        if (text_equal(wanted, TEXT("**"))) {
            while (path.length > 0 && !path_fits(path, pattern))
                take_last_name(&path);
            return path.length > 0;
        }
        if (path.length == 0 || !name_fits(take_last_name(&path), wanted))
            return false;
    }
    return true;
}

/* Whether one of the patterns fits. If the path has a known extension, a pattern that ends with '*'
 * does not count. */
static bool claims(const char *path, const char *patterns, bool known_extension)
{
    if (!patterns || !*path)
        return false;
    const cfgmux_text whole = text_from(path);
    for (cfgmux_text rest = text_from(patterns); rest.length > 0; take_byte(&rest, ',')) {
        const cfgmux_text pattern = take_until(&rest, ',');
        if (pattern.length == 0)
            continue;
        const char last = pattern.data[pattern.length - 1];
        const bool ends_alike =
            last == '*' ? !known_extension : same_letter(last, path[whole.length - 1]);
        if (ends_alike && path_fits(whole, pattern))
            return true;
    }
    return false;
}

bool path_is_listed(const char *path, const char *patterns)
{
    return claims(path, patterns, false);
}

const cfgmux_format *variant_for_path(const cfgmux_format *format, const char *path)
{
    for (const cfgmux_format *const *variant = format->variants; path && variant && *variant;
         variant++) {
        if (path_is_listed(path, (*variant)->file_names))
            return *variant;
    }
    return format;
}

static const cfgmux_format *format_for_path(const cfgmux_options *options, const char *path,
                                            bool *by_name)
{
    const cfgmux_format *const *all = options_formats(options), *const *by_extension = all;
    while (*by_extension && !word_is_listed(extension_of(path), (*by_extension)->extensions, ','))
        by_extension++;

    /* Registered formats come first, and their extensions beat the built-in names. */
    const bool registered = *by_extension && !format_is_built_in(*by_extension);
    *by_name = true;
    for (const cfgmux_format *const *format = all;
         *format && !(registered && format_is_built_in(*format)); format++) {
        const cfgmux_format *variant = variant_for_path(*format, path);
        if (variant != *format || claims(path, variant->file_names, *by_extension != NULL))
            return variant;
    }
    *by_name = false;
    return *by_extension;
}

const cfgmux_format *format_for_file(const cfgmux_options *options, const char *path,
                                     const char *resolved, bool *by_name)
{
    const cfgmux_format *format = format_for_path(options, path, by_name);
    if (*by_name || !resolved ||
        (format && strcmp(os_path_last_name(path), os_path_last_name(resolved)) != 0))
        return format;
    const cfgmux_format *other = format_for_path(options, resolved, by_name);
    return *by_name ? other : format;
}

const cfgmux_format *cfgmux_format_for(const cfgmux_options *options, const char *path)
{
    if (!path)
        return NULL;
    char resolved[OS_PATH_SIZE];
    bool by_name, is_open = false;
    const bool found = os_resolve_for_writing(path, resolved, &is_open) == 0 && !is_open;
    return format_base(
        format_for_file(options_or_defaults(options), path, found ? resolved : NULL, &by_name));
}
