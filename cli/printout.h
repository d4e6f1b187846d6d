/* Text that is gathered in memory, so that the tool can print all of it or nothing. */
#ifndef CFGMUX_CLI_PRINTOUT_H
#define CFGMUX_CLI_PRINTOUT_H

#include <cfgmux.h>

/* Start it as all zero. A failed allocation is remembered, so one check at the end serves. */
typedef struct printout {
    char *data;
    size_t length, capacity;
    bool failed;
} printout;

void put_text(printout *out, cfgmux_text text);
void put_string(printout *out, const char *string);
void put_byte(printout *out, char byte);

/* For numbers and the like: the result must be shorter than 128 bytes. */
CFGMUX_PRINTF(2, 3) void put_format(printout *out, const char *format, ...);

void printout_free(printout *out);

#endif
