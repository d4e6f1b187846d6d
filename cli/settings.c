/* Turning flags into the library's options. */
#include "frame.h"

#include <cfgmux/scan.h>

#include <errno.h>
#include <stdlib.h>

/* Digits, and then perhaps K, M or G for a power of 1024, which B or iB may follow. */
static bool parse_count(const char *text, size_t *count)
{
    static const char scales[] = "KkMmGg";
    char *end;
    errno = 0;
    const unsigned long long number = strtoull(text, &end, 10);
    const char *scale = *end ? strchr(scales, *end) : NULL;
    const unsigned shift = scale ? 10 * (1 + (unsigned)(scale - scales) / 2) : 0;
    const bool ends_well =
        scale ? !end[1] || strcmp(end + 1, "B") == 0 || strcmp(end + 1, "iB") == 0 : !*end;
    *count = (size_t)number << shift;
    return cfgmux_is_digit(*text) && errno == 0 && ends_well && number <= SIZE_MAX >> shift;
}

static cfgmux_status set_limit(const invocation *call, given_flag given)
{
    const char *name = flag_spellings[given.which].name;
    size_t count;
    if (!parse_count(given.value, &count))
        return FAIL(call, CFGMUX_USAGE, "found '%s' for %s, expected a number such as 500 or 64M",
                    given.value, name);
    const cfgmux_status status = cfgmux_options_set_limit(
        call->options, (cfgmux_limit)(given.which - FLAG_MAX_INPUT), count, call->report);
    if (status)
        cfgmux_report_add(call->report, CFGMUX_NOTE, NULL, "it was given as %s %s", name,
                          given.value);
    return status;
}

/* --var and --option */
static cfgmux_status set_pair(const invocation *call, given_flag given)
{
    const size_t length = strcspn(given.value, "=");
    const bool is_option = given.which == FLAG_OPTION;
    if (length == 0 || !given.value[length] || (is_option && !memchr(given.value, '.', length)))
        return FAIL(call, CFGMUX_USAGE, "found '%s' for %s, expected %sNAME=VALUE", given.value,
                    flag_spellings[given.which].name, is_option ? "FORMAT." : "");
    char *name = string_of_text((cfgmux_text){given.value, length});
    if (!name)
        return out_of_memory(call);
    const char *value = given.value + length + 1;
    const cfgmux_status status =
        is_option ? cfgmux_options_set(call->options, name, value, call->report)
                  : cfgmux_options_set_variable(call->options, name, value, call->report);
    free(name);
    return status;
}

static cfgmux_status apply(invocation *call, given_flag given)
{
    static const unsigned modes[FLAG_COUNT] = {
        [FLAG_STRICT] = CFGMUX_STRICT,   [FLAG_ENV] = CFGMUX_ENVIRONMENT,
        [FLAG_LOSSY] = CFGMUX_LOSSY,     [FLAG_IN_PLACE] = CFGMUX_IN_PLACE,
        [FLAG_INHERIT] = CFGMUX_INHERIT, [FLAG_NEST] = CFGMUX_NEST};
    switch (given.which) {
    case FLAG_TO:
    case FLAG_FROM:
    case FLAG_ENCODING:
    case FLAG_INCLUDE_ROOT:
    case FLAG_SYSTEM_ROOT:
    case FLAG_MERGE_BY:
        /* The library's option has the flag's name, less the dashes. */
        return cfgmux_options_set(call->options, flag_spellings[given.which].name + 2, given.value,
                                  call->report);
    case FLAG_VAR:
    case FLAG_OPTION:
        return set_pair(call, given);
    default:
        call->mode |= modes[given.which];
        return CFGMUX_OK;
    }
}

/* The limits hold for a grammar and a schema too, and --no-excerpts for a schema. The other flags
 * are about the input alone, and may name a format that only an extension brings. */
cfgmux_status apply_flags(invocation *call)
{
    cfgmux_status status = cfgmux_options_set(call->options, "name", input_name("-"), call->report);
    for (size_t i = 0; !status && i < call->given_count; i++) {
        if (call->given[i].which >= FLAG_MAX_INPUT)
            status = set_limit(call, call->given[i]);
    }
    call->mode |= call->values[FLAG_NO_EXCERPTS] ? CFGMUX_NO_EXCERPTS : 0U;
    set_mode(call, 0);
    if (!status)
        status = load_extensions(call);
    for (size_t i = 0; !status && i < call->given_count; i++)
        status = apply(call, call->given[i]);
    set_mode(call, 0);
    return status;
}
