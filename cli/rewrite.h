/* Changing a file in place, for the commands set, delete and fmt. */
#ifndef CFGMUX_CLI_REWRITE_H
#define CFGMUX_CLI_REWRITE_H

#include "cli.h"

/* Changes the document, and saves it if that is called for. */
typedef cfgmux_status rewrite_fn(const invocation *call, const char *file, cfgmux_doc *doc);

/* Loads the file with its layout and calls `rewrite`. It starts over if another program changes the
 * file between the load and the save. */
cfgmux_status rewrite_file(const invocation *call, const char *file, rewrite_fn *rewrite);

/* Replaces the file, or writes to standard output if it is standard input. With --schema, the
 * document must still keep to it. */
cfgmux_status save_in_place(const invocation *call, const char *file, cfgmux_doc *doc);

#endif
