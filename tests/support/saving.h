/* For suites that save files. Each test runs in an empty folder, and must leave no temporary file.
 */
#ifndef CFGMUX_TESTS_SAVING_H
#define CFGMUX_TESTS_SAVING_H

#include "support.h"

#define SAVING_SUITE(name, ...) saving_suite(name, (const TTest *const[]){__VA_ARGS__, NULL})
Suite *saving_suite(const char *name, const TTest *const *tests);

extern cfgmux_doc *sample; /* {"a": 1} */
extern cfgmux_report *report;

/* It also clears the report. */
void assert_reported(const char *fragment);

void save(cfgmux_doc *doc, const char *path, cfgmux_status expected);

/* Loads the file, and sets one value. */
cfgmux_doc *edited(const char *path, const char *name, const char *value);

#endif
