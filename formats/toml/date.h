#ifndef CFGMUX_TOML_DATE_H
#define CFGMUX_TOML_DATE_H

#include <cfgmux/format.h>

typedef struct toml_date {
    const char *end;        /* of the date, or else where the fault is */
    const char *expected;   /* NULL unless there is a fault */
    const char *no_seconds; /* where seconds were left out, or NULL */
} toml_date;

/* Scans the date, time or both at `at`, and looks at no byte from `limit` on. */
toml_date toml_scan_date(const char *at, const char *limit);

#endif
