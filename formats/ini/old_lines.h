/* The lines of a value that an edit replaces. That text has no padding, so it is scanned byte by
 * byte. */
#ifndef CFGMUX_INI_OLD_LINES_H
#define CFGMUX_INI_OLD_LINES_H

#include "rules.h"

typedef struct ini_line {
    const char *start;
    const char *text, *text_end; /* without the indent, any comment and the last blanks */
    const char *end;
} ini_line;

/* The lines that are left of a value. `at` is NULL after the last. */
typedef struct ini_lines {
    const char *at, *end;
    const ini_rules *rules;
    bool has_inline_comments;
} ini_lines;

static inline ini_lines ini_lines_of(cfgmux_text text, const ini_rules *rules)
{
    const char *start = text.length > 0 ? text.data : "";
    return (ini_lines){start, start + text.length, rules, false};
}

ini_line ini_take_line(ini_lines *rest);

/* Passes the lines before `until`, or all for NULL, and writes each comment after a line end. */
void ini_put_comments(cfgmux_output *output, ini_lines *from, const char *until);

static inline bool ini_is_comment(const ini_lines *from, const ini_line *taken)
{
    return taken->text < taken->end && ini_is_in(*taken->text, from->rules->comments);
}

static inline void ini_put_between(cfgmux_output *output, const char *start, const char *end)
{
    cfgmux_put(output, start, (size_t)(end - start));
}

static inline void ini_put_newline(cfgmux_output *output)
{
    cfgmux_put(output, output->newline.data, output->newline.length);
}

#endif
