/* What follows from a format's table. */
#ifndef CFGMUX_TREE_FORMAT_H
#define CFGMUX_TREE_FORMAT_H

#include <cfgmux/format.h>
#include <cfgmux/spelling.h>

/* A trait beside the public ones: the table is a format_copy. */
#define FORMAT_IS_COPY (UINT32_C(1) << 31)

/* A table of an earlier version, with the fields that it lacks. Its `base` is that of the original,
 * or else the original itself, so of a `base` only the fields of version 1 may be read. */
typedef struct format_copy {
    cfgmux_format format;
    cfgmux_spelling spelling;
    const cfgmux_format *original;
} format_copy;

/* The table that stands for all variants and copies of a format; NULL for NULL. */
static inline const cfgmux_format *format_base(const cfgmux_format *format)
{
    return format && format->base ? format->base : format;
}

/* The rule for groups of one name, or for other members, with the traits taken into account. */
static inline cfgmux_repeats format_repeats(const cfgmux_format *format, bool groups)
{
    const cfgmux_repeats stated = groups ? format->repeated_groups : format->repeated_values;
    if (stated != CFGMUX_REPEATS_STAY)
        return stated;
    if (format->traits & CFGMUX_UNIQUE_PARAMETERS)
        return groups ? CFGMUX_REPEATS_STAY : CFGMUX_REPEATS_STRICT;
    if (format->traits & CFGMUX_MERGE_REPEATS)
        return CFGMUX_REPEATS_MERGE;
    return format->traits & CFGMUX_UNIQUE_NAMES ? CFGMUX_REPEATS_WARN : CFGMUX_REPEATS_STAY;
}

/* Whether such members may be written twice under one name. */
static inline bool format_writes_repeats(const cfgmux_format *format, bool groups)
{
    return format_repeats(format, groups) == CFGMUX_REPEATS_STAY &&
           !(format->spelling->traits & CFGMUX_NEEDS_UNIQUE_NAMES);
}

/* The next four are false for NULL, and for a format that is only read. */

/* Whether nesting is joined into names or headers. */
static inline bool format_joins_names(const cfgmux_format *format)
{
    return format && format->spelling && format->spelling->shape <= CFGMUX_SECTIONS;
}

/* Whether there is one level of groups, under headers. */
static inline bool format_has_sections(const cfgmux_format *format)
{
    return format && format->spelling && format->spelling->shape == CFGMUX_SECTIONS;
}

/* Whether groups and lists are values like any other. */
static inline bool format_has_objects(const cfgmux_format *format)
{
    return format && format->spelling && format->spelling->shape >= CFGMUX_OBJECTS;
}

/* Whether groups go under headers at any depth, or into dotted names. */
static inline bool format_has_tables(const cfgmux_format *format)
{
    return format && format->spelling && format->spelling->shape == CFGMUX_TABLES;
}

static inline bool style_is_variable(cfgmux_style style)
{
    return style == CFGMUX_TEMPLATE || style == CFGMUX_VARIABLE;
}

#endif
