/* Choosing the format of a decoded document, and reading it in that format. */
#ifndef CFGMUX_LOAD_DISPATCH_H
#define CFGMUX_LOAD_DISPATCH_H

#include "tree/doc.h"

/* Sets doc->root and doc->main.format. `path` gives the extension, and may be NULL. */
cfgmux_status dispatch(cfgmux_doc *doc, const char *path, const char *bad_byte,
                       const cfgmux_options *options, cfgmux_report *report);

#endif
