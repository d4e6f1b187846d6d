/* What a plain scalar means: in the core schema of chapter 10, and in YAML 1.1. */
#ifndef CFGMUX_YAML_TYPES_H
#define CFGMUX_YAML_TYPES_H

#include <cfgmux/scan.h>

/* Where both versions give a text the same type, they give it the same value. */
typedef enum yaml_type {
    YAML_STRING,
    YAML_NULL,
    YAML_FALSE,
    YAML_TRUE,
    YAML_DECIMAL,
    YAML_BINARY,
    YAML_OCTAL,
    YAML_HEXADECIMAL,
    YAML_BASE_60,
    YAML_FLOAT,
    YAML_BASE_60_FLOAT,
    YAML_INFINITY,
    YAML_NOT_A_NUMBER
} yaml_type;

/* A quick test that is false for most strings, and true for all else in either version. */
CFGMUX_INLINE bool yaml_may_be_typed(cfgmux_text text)
{
    return text.length == 0 || CFGMUX_IN(*text.data, "09++-.") ||
           (text.length <= strlen("false") && CFGMUX_IN(*text.data | 0x20, "ffnottyy~~"));
}

yaml_type yaml_core_type(cfgmux_text text);
yaml_type yaml_old_type(cfgmux_text text);

cfgmux_kind yaml_kind(yaml_type type);

/* Whether YAML 1.1 would take the text for a date, or for a date and a time. */
bool yaml_is_timestamp(cfgmux_text text);

#endif
