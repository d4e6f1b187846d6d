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

/* The same for those called `name`, which may be NO_TEXT for most. */
static inline cfgmux_repeats format_repeats_of(const cfgmux_format *format, cfgmux_text name,
                                               bool groups)
{
    if (format->repeats_of && name.data)
        return format->repeats_of(format->user, name, groups);
    return format_repeats(format, groups);
}

static inline bool format_limits_repeats(const cfgmux_format *format)
{
    return format->repeats_of || format_repeats(format, false) || format_repeats(format, true);
}

/* Whether such members may be written twice under one name. */
static inline bool format_writes_repeats(const cfgmux_format *format, cfgmux_text name, bool groups)
{
    return format_repeats_of(format, name, groups) == CFGMUX_REPEATS_STAY &&
           !(format->spelling->traits & CFGMUX_NEEDS_UNIQUE_NAMES);
}

/* Whether `line_separator` stands between members too, and not only between elements. */
static inline bool spelling_parts_lines(const cfgmux_format *format)
{
    const cfgmux_spelling *spelling = format->spelling;
    return !spelling->terminator && (spelling->separator || format->version < 3);
}

/* What follows from a format's shape. Nothing but the writer's choice of a walk looks at the shape
 * itself, so a new one can do only what its row in format.c says. */
typedef struct capabilities {
    /* How it nests. */
    bool joins_names;    /* a.b = 1 is one name */
    bool has_sections;   /* there is one level of groups, under headers */
    bool has_blocks;     /* a group has a tag and free-form text of its own: name tag { } */
    bool has_objects;    /* groups and lists are values like any other */
    bool has_prefixes;   /* a name or a header may be a path: a.b = 1, [a.b] */
    bool indent_matters; /* the lines of a value are deeper than its name */
    bool has_rows;       /* the root is a list of groups, whose members are columns */

    /* Its punctuation. */
    bool brackets_root;              /* all of a file stands between brackets */
    bool sign_needs_blank;           /* a:1 is no member */
    bool separates_in_brackets_only; /* elsewhere, each entry has its own line */
    bool closes_with_separator;      /* in a list of several lines, the last element has one too */

    /* Brackets are meant for one line, since what is long has another form. */
    bool inline_groups, inline_lists;
    bool one_line_groups; /* such a group may get no line end at all, and so no comment */
} capabilities;

bool shape_is_known(cfgmux_shape shape);

/* All false for NULL, and for a format that is only read. */
const capabilities *capabilities_of(const cfgmux_format *format);

static inline bool format_joins_names(const cfgmux_format *format)
{
    return capabilities_of(format)->joins_names;
}

static inline bool format_has_sections(const cfgmux_format *format)
{
    return capabilities_of(format)->has_sections;
}

static inline bool format_has_objects(const cfgmux_format *format)
{
    return capabilities_of(format)->has_objects;
}

static inline bool format_has_tables(const cfgmux_format *format)
{
    return capabilities_of(format)->has_prefixes;
}

/* Whether a member may be a list of any length. The format must have a spelling. */
static inline bool format_has_lists(const cfgmux_format *format)
{
    return format_has_objects(format) || format->spelling->traits & CFGMUX_TEXT_LISTS;
}

static inline bool style_is_variable(cfgmux_style style)
{
    return style == CFGMUX_TEMPLATE || style == CFGMUX_VARIABLE;
}

#endif
