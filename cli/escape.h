/* Printing users' text on standard output so that it cannot act on a terminal. */
#ifndef CFGMUX_CLI_ESCAPE_H
#define CFGMUX_CLI_ESCAPE_H

#include "cli.h"

typedef enum escaping {
    ESCAPE_TEXT,       /* as in messages, but that a tab stays */
    ESCAPE_JSON,       /* the text is JSON already, and keeps its meaning */
    ESCAPE_JSON_STRING /* the text is to stand between the quotes of a JSON string */
} escaping;

/* Escapes bad bytes, control characters, and those that reorder a line or cannot be seen. */
void print_escaped(cfgmux_text text, escaping how, FILE *out);

typedef cfgmux_status node_printer(const void *user, const cfgmux_node *node, FILE *out);

/* Prints what `print` does, escaped. */
cfgmux_status print_escaped_value(const invocation *call, node_printer *print, const void *user,
                                  const cfgmux_node *node, escaping how, FILE *out);

cfgmux_status print_escaped_json(const invocation *call, const cfgmux_node *node, FILE *out);

#endif
