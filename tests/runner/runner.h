/* The program that runs case files and checks pages of the manual. See tests/README.md. */
#ifndef CFGMUX_TESTS_RUNNER_H
#define CFGMUX_TESTS_RUNNER_H

#include "support.h"

/* ---- bytes.c --------------------------------------------------------------------------------- */

/* `data` ends with a NUL. All zero is empty. */
typedef struct bytes {
    char *data;
    size_t length, capacity;
} bytes;

void bytes_add(bytes *to, const char *data, size_t length);
void bytes_add_string(bytes *to, const char *text);
void bytes_free(bytes *text);
bytes bytes_of_file(const char *path);
bool bytes_equal(bytes a, bytes b);
bool bytes_contain(bytes text, bytes fragment);
bool starts_with(const char *text, const char *prefix);

/* A text's lines, without their ends. A NULL follows the last. */
typedef struct lines {
    char **at;
    size_t count;
} lines;

lines lines_of(bytes text);
lines lines_of_file(const char *path);
void lines_free(lines *list);

/* ---- command.c ------------------------------------------------------------------------------- */

/* Where in a case file or page something is written. */
typedef struct place {
    const char *file;
    size_t line;
} place;

#define FAIL_AT(where, format, ...) \
    ck_abort_msg("\n%s:%zu: " format, (where).file, (where).line, __VA_ARGS__)

typedef struct outcome {
    int status;
    bytes out, err;
} outcome;

/* Runs a line of sh in the current folder. A sanitizer's report fails the test. */
outcome run_command(place where, const char *command, bytes input);
void outcome_free(outcome *result);

/* Copies docs/examples, and what was built from it, into the current folder. */
void copy_examples(place where);

/* ---- steps.c --------------------------------------------------------------------------------- */

/* One line of a case, with the pieces of text that follow it. */
typedef struct step {
    place where;
    char *word;
    const char *argument;
    bytes text;
} step;

/* Parses the step at line *next (from 0) and moves past it. False at the end of the case. */
bool next_step(const char *file, lines source, size_t *next, step *result);
void step_free(step *done);

/* ---- cases.c and pages.c --------------------------------------------------------------------- */

/* Runs the case whose "case" line has the index `head`. */
void run_case(const char *file, size_t head);

void check_transcripts(const char *page);
void check_excerpts(const char *page);

#endif
