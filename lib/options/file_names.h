/* The format that a file's name speaks for. */
#ifndef CFGMUX_OPTIONS_FILE_NAMES_H
#define CFGMUX_OPTIONS_FILE_NAMES_H

#include "options/options.h"

/* Whether one name fits a pattern, in which '*' stands for any part of it. */
bool name_fits(cfgmux_text name, cfgmux_text pattern);

/* Whether one of `patterns`, which are as in cfgmux_format.file_names and may be NULL, fits. */
bool path_is_listed(const char *path, const char *patterns);

/* The format or variant that claims the name or the extension of `path`, or NULL. *by_name says
 * which it was. `resolved`, unless NULL, is the same path made absolute and free of links, which
 * may show the folders of a well-known name. */
const cfgmux_format *format_for_file(const cfgmux_options *options, const char *path,
                                     const char *resolved, bool *by_name);

/* The variant of `format` that claims `path`, which may be NULL; else the format itself. */
const cfgmux_format *variant_for_path(const cfgmux_format *format, const char *path);

#endif
