/* The format that a file's name speaks for. */
#ifndef CFGMUX_OPTIONS_FILE_NAMES_H
#define CFGMUX_OPTIONS_FILE_NAMES_H

#include "options/options.h"

/* Whether one of `patterns`, which are as in cfgmux_format.file_names and may be NULL, fits. */
bool path_is_listed(const char *path, const char *patterns);

/* The format or variant that claims the name or the extension of `path`, or NULL. *by_name says
 * which it was. A pattern with folders in it needs an absolute path. */
const cfgmux_format *format_for_path(const cfgmux_options *options, const char *path,
                                     bool *by_name);

/* The variant of `format` that claims `path`, which may be NULL; else the format itself. */
const cfgmux_format *variant_for_path(const cfgmux_format *format, const char *path);

#endif
