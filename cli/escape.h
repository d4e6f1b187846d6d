/* Printing users' text on standard output so that it cannot act on a terminal. */
#ifndef CFGMUX_CLI_ESCAPE_H
#define CFGMUX_CLI_ESCAPE_H

#include "cli.h"

typedef enum escaping {
    ESCAPE_NOTHING,
    ESCAPE_TEXT,       /* as in messages, but that a tab stays */
    ESCAPE_JSON,       /* the text is JSON already, and keeps its meaning */
    ESCAPE_JSON_STRING /* the text is to stand between the quotes of a JSON string */
} escaping;

/* Escapes bad bytes, control characters, and those that reorder a line or cannot be seen. */
void print_escaped(cfgmux_text text, escaping how, printout *out);

#endif
