#include "doubts.h"

#include <cfgmux/scan.h>

static bool doubt(cfgmux_reader *reader, const cfgmux_token *token, const char *what,
                  const char *formats)
{
    return cfgmux_read_doubt(reader, token->start, token->end, what, formats);
}

bool inn_check_name(cfgmux_reader *reader, const cfgmux_token *name)
{
    for (const char *at = name->start; name->style == CFGMUX_BARE && at + 1 < name->end; at++) {
        if (CFGMUX_AT(at, "+="))
            return doubt(reader, name, "a '+=' that may add to a value", "inn or ini");
    }
    return true;
}

/* INN keeps the indent of the line after the backslash, and the others drop it. */
static bool is_continued(const cfgmux_token *value)
{
    for (const char *at = value->start; (at = memchr(at, '\\', (size_t)(value->end - at)));
         at += 2) {
        if (cfgmux_is_newline(at[1]))
            return !cfgmux_ends_line(*cfgmux_skip_blanks(cfgmux_skip_newline(at + 1)));
    }
    return false;
}

bool inn_check_value(cfgmux_reader *reader, const cfgmux_token *value)
{
    if (value->style == CFGMUX_QUOTED)
        return !is_continued(value) ||
               doubt(reader, value,
                     "a backslash that may continue the line with or without its indent",
                     "inn, yaml or properties");
    if (*value->start != '\'' || value->end[-1] != '\'' || value->text.length < 2)
        return true;
    return doubt(reader, value, "single quotes that may or may not be part of the value",
                 "inn or yaml");
}

bool inn_check_element(cfgmux_reader *reader, const cfgmux_token *element)
{
    if (element->style != CFGMUX_BARE || !memchr(element->start, ',', element->text.length))
        return inn_check_value(reader, element);
    return doubt(reader, element, "a comma that may part two elements or belong to one",
                 "inn or yaml");
}
