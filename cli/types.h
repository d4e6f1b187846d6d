/* The types of `get --as`, and the forms that their values are printed in. */
#ifndef CFGMUX_CLI_TYPES_H
#define CFGMUX_CLI_TYPES_H

#include "cli.h"

#define TYPE_NAMES \
    "string, bool, int, real, size, bandwidth, duration, datetime, ipv4, ipv6, mac or vector"

/* Reads `node` as the type and prints it without a line end. On failure it prints nothing. */
typedef cfgmux_status value_printer(const cfgmux_node *node, printout *out, cfgmux_report *report);

/* NULL for an unknown type. */
value_printer *printer_for(const char *type);

/* A document with one string. Its name is the path, which tells whether it is a secret. */
cfgmux_status doc_of_string(const invocation *call, const char *path, const char *text,
                            cfgmux_doc **doc);

#endif
