/* What the fuzz targets share. README.md describes each target's input and properties. */
#ifndef CFGMUX_TESTS_FUZZ_H
#define CFGMUX_TESTS_FUZZ_H

#include <cfgmux.h>

#include <stdlib.h>
#include <string.h>

/* ---- Targets --------------------------------------------------------------------------------- */

void fuzz_reader(const char *format, cfgmux_text input);
void fuzz_detect(cfgmux_text input);
void fuzz_paths(cfgmux_text input);
void fuzz_convert(cfgmux_text input);
void fuzz_edit(cfgmux_text input);
void fuzz_fmt(cfgmux_text input);
void fuzz_files(cfgmux_text input);
void fuzz_merge(cfgmux_text input);
void fuzz_schema(cfgmux_text input);
void fuzz_bind(cfgmux_text input);
void fuzz_abnf(cfgmux_text input);

/* ---- Stating properties ---------------------------------------------------------------------- */

#define REQUIRE(condition) ((condition) ? (void)0 : broken(__FILE__, __LINE__, #condition))

/* Prints the property and the latest messages, and aborts. */
_Noreturn void broken(const char *file, int line, const char *property);

/* With CFGMUX_FUZZ_TRACE set, prints a text that the target made on its way. */
void trace(const char *label, cfgmux_text text);

/* The one report, cleared for the next call. */
cfgmux_report *fresh_report(void);

/* Requires that the report is well formed and agrees with `status`, which it returns. */
cfgmux_status reported(cfgmux_status status);

/* The first message of that severity, or with that code, or NULL. */
const cfgmux_message *message_of(cfgmux_severity severity);
const cfgmux_message *message_coded(const char *code);

bool has_error_on(size_t line);

/* ---- Input ----------------------------------------------------------------------------------- */

enum {
    FORMAT_COUNT = 18
};
extern const char *const formats[FORMAT_COUNT];

/* Takes the text up to `separator`, or all of it, off the front of *rest. */
cfgmux_text take_before(cfgmux_text *rest, const char *separator);

/* Parts have a line "%%" between them. */
cfgmux_text take_part(cfgmux_text *rest);

/* Takes a first line that names a format. NULL if there is none. */
const char *take_format(cfgmux_text *rest);

cfgmux_text text_of_string(const char *string);
bool same_text(cfgmux_text a, cfgmux_text b);
bool holds(cfgmux_text text, const char *fragment);
bool is_plain_ascii(cfgmux_text text);

/* The caller frees it. */
char *string_of(cfgmux_text text);

/* A cfgmux_read_fn that gives a cfgmux_text a few bytes at a time. */
ptrdiff_t trickle(void *rest, void *buffer, size_t size);

/* ---- Documents ------------------------------------------------------------------------------- */

/* Options in which the gcfg keyword "script" has free-form text. `from` may be NULL. */
cfgmux_options *options_for(const char *from, unsigned flags);

/* These check the report, and give NULL on failure. The caller frees the result. */
cfgmux_doc *load_with(cfgmux_text text, const cfgmux_options *options);
cfgmux_doc *load_as(const char *format, cfgmux_text text, unsigned flags);
cfgmux_text save_with(const cfgmux_doc *doc, const cfgmux_options *options);
cfgmux_text save_as(const char *format, const cfgmux_doc *doc, unsigned flags);

/* Loads the next part: a document, after a line that names its format if it has one. */
cfgmux_doc *take_document(cfgmux_text *rest, unsigned flags);

void text_free(cfgmux_text text);

/* Runs the lines as edits, and checks each. */
void apply_edits(cfgmux_doc *doc, cfgmux_text lines);

/* Whether the report gives a reason that no single edit could have known. */
bool save_was_fairly_refused(void);

/* ---- Comparing trees ------------------------------------------------------------------------- */

typedef enum detail {
    VALUES,    /* 1.0 is 1, and "yes" as a bool is true */
    SPELLINGS, /* kinds and texts */
    POSITIONS  /* those, and lines and columns */
} detail;

/* The tree as text, one line a node. Requires that its links agree with each other. */
cfgmux_text outline(const cfgmux_doc *doc, detail level);

bool same_tree(const cfgmux_doc *a, const cfgmux_doc *b, detail level);

/* How many differences cfgmux_diff finds. */
size_t count_differences(const cfgmux_doc *a, const cfgmux_doc *b);

/* Whether `saved`, read in the format of `doc`, gives its tree. */
bool is_saved_form(const cfgmux_doc *saved, const cfgmux_doc *doc);

#endif
