/* A report as data. It is written here because a build may lack the JSON format. */
#ifndef CFGMUX_CLI_JSON_REPORT_H
#define CFGMUX_CLI_JSON_REPORT_H

#include "printout.h"

/* Prints one array, with an object a line for each message and its notes. */
void print_json_report(const cfgmux_report *report, printout *out);

#endif
