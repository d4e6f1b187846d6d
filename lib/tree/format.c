#include "tree/format.h"

static const capabilities by_shape[] = {
    [CFGMUX_FLAT] = {.joins_names = true},
    [CFGMUX_SECTIONS] = {.joins_names = true, .has_sections = true},
    [CFGMUX_BLOCKS] = {.has_blocks = true},
    [CFGMUX_OBJECTS] = {.has_objects = true, .brackets_root = true},
    [CFGMUX_TABLES] = {.has_objects = true,
                       .has_prefixes = true,
                       .separates_in_brackets_only = true,
                       .inline_groups = true,
                       .one_line_groups = true,
                       .closes_with_separator = true},
    [CFGMUX_OUTLINE] = {.has_objects = true,
                        .indent_matters = true,
                        .sign_needs_blank = true,
                        .separates_in_brackets_only = true,
                        .inline_groups = true,
                        .inline_lists = true},
    [CFGMUX_BARE_OBJECTS] = {.has_objects = true},
    [CFGMUX_ROWS] = {.has_rows = true},
};

bool shape_is_known(cfgmux_shape shape)
{
    return (size_t)shape < sizeof by_shape / sizeof *by_shape;
}

const capabilities *capabilities_of(const cfgmux_format *format)
{
    static const capabilities none;
    return format && format->spelling ? &by_shape[format->spelling->shape] : &none;
}
