/* Small operations on cfgmux_text. None depends on the locale. */
#ifndef CFGMUX_BASE_SLICE_H
#define CFGMUX_BASE_SLICE_H

#include <cfgmux.h>

#include <string.h>

#define TEXT(literal) ((cfgmux_text){"" literal, sizeof(literal) - 1})

/* Differs from empty text in that its data is NULL. */
#define NO_TEXT ((cfgmux_text){NULL, 0})

static inline cfgmux_text text_from(const char *string)
{
    return (cfgmux_text){string, strlen(string)};
}

static inline cfgmux_text text_or_empty(const char *string)
{
    return text_from(string ? string : "");
}

static inline cfgmux_text text_between(const char *start, const char *end)
{
    return (cfgmux_text){start, (size_t)(end - start)};
}

static inline bool text_equal(cfgmux_text a, cfgmux_text b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.data, b.data, a.length) == 0);
}

static inline bool text_starts_with(cfgmux_text text, cfgmux_text prefix)
{
    return text.length >= prefix.length &&
           text_equal((cfgmux_text){text.data, prefix.length}, prefix);
}

static inline bool text_ends_with(cfgmux_text text, cfgmux_text end)
{
    return text.length >= end.length &&
           text_equal((cfgmux_text){text.data + text.length - end.length, end.length}, end);
}

static inline char ascii_lower(char byte)
{
    return (char)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
}

static inline bool text_equal_in_any_case(cfgmux_text a, cfgmux_text b)
{
    if (a.length != b.length)
        return false;
    for (size_t i = 0; i < a.length; i++) {
        if (ascii_lower(a.data[i]) != ascii_lower(b.data[i]))
            return false;
    }
    return true;
}

#endif
