/* Aids for the Check suites. Each one fails the running test if it cannot do its job. */
#ifndef CFGMUX_TESTS_SUPPORT_H
#define CFGMUX_TESTS_SUPPORT_H

#include <cfgmux.h>
#include <check.h>

#include <stdlib.h>
#include <string.h>

/* ---- Suites ---------------------------------------------------------------------------------- */

/* Every file in tests/unit defines this. */
Suite *test_suite(void);

/* A suite of plain tests. Loop tests and fixtures are added with Check's own calls. */
#define SUITE_OF(name, ...) suite_of(name, (const TTest *const[]){__VA_ARGS__, NULL})
Suite *suite_of(const char *name, const TTest *const *tests);

/* Runs and frees the suite, and returns the program's exit status. */
int run_suite(Suite *suite);

/* Whether the build or CFGMUX_TEST_LACKS rules `feature` out. tests/README.md has the words. */
bool platform_lacks(const char *feature);

#define assert_contains(text, fragment) assert_contains_at(__FILE__, __LINE__, text, fragment)
void assert_contains_at(const char *file, int line, const char *text, const char *fragment);

/* ---- Documents ------------------------------------------------------------------------------- */

/* Loads `text` as `format`, or by its content if that is NULL. The caller frees the document. */
cfgmux_doc *load_or_fail(const char *format, const char *text, unsigned flags);

/* The document as text of `format`, or of its own if that is NULL. The caller frees it. */
char *save_or_fail(const cfgmux_doc *doc, const char *format, unsigned flags);

/* What cfgmux_report_print prints. The caller frees it. */
char *report_as_string(const cfgmux_report *report);

/* ---- Files ----------------------------------------------------------------------------------- */

/* Makes an empty folder the current one. It is removed when the suite ends. */
void enter_scratch_folder(void);

/* These make the file's folders too. */
void write_file(const char *path, const char *text);
void write_bytes(const char *path, const void *bytes, size_t length);

/* The file's bytes and a NUL, which the caller frees. `length` may be NULL. */
char *read_file(const char *path, size_t *length);

void assert_file(const char *path, const char *expected);

/* How many names in the current folder hold `fragment`. */
size_t count_names_with(const char *fragment);

/* ---- The system ------------------------------------------------------------------------------ */

#ifdef _WIN32
#define ON_WINDOWS true
#else
#define ON_WINDOWS false
#endif

/* system_posix.c and system_windows.c define these. Names and values are UTF-8. */

FILE *open_file(const char *path, const char *mode);
bool make_folder(const char *path);
void remove_folder(const char *path);
void add_hard_link(const char *existing, const char *name);
void set_variable(const char *name, const char *value);

/* A stream whose bytes are kept. It must stay in one place from open_kept_stream to
 * close_kept_stream. */
typedef struct kept_stream {
    FILE *stream;
    char *text;
    size_t length;
} kept_stream;

FILE *open_kept_stream(kept_stream *kept);

/* Closes the stream, and gives its bytes and a NUL, which the caller frees. */
char *close_kept_stream(kept_stream *kept);

/* ---- Random numbers -------------------------------------------------------------------------- */

/* Start it with any seed: random_source random = {42}. Every platform gives the same numbers. */
typedef struct random_source {
    uint64_t state;
} random_source;

uint64_t random_next(random_source *source);

/* From 0 to bound - 1. */
size_t random_below(random_source *source, size_t bound);

/* ---- Allocation ------------------------------------------------------------------------------ */

/* Start it as {0} or {.fail_at = n}, and pass its address as the user of counting_allocate. */
typedef struct counting_allocator {
    size_t fail_at; /* the request that fails, counted from 1; 0 for none */
    size_t calls;   /* requests for memory so far; frees do not count */
    size_t live;    /* blocks not yet freed */
    bool failed;    /* request `fail_at` was reached */
} counting_allocator;

/* A cfgmux_allocate_fn. */
void *counting_allocate(void *user, void *block, size_t size);

#endif
