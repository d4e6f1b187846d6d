/* The lines that a recognizer looks at: the first of a text that are neither empty nor comments. */
#ifndef CFGMUX_FOREIGN_LINES_H
#define CFGMUX_FOREIGN_LINES_H

#include <cfgmux/scan.h>

/* A syntax shows early, and a long file should not be gone through twice. */
enum {
    LINES_EXAMINED = 1000
};

typedef struct line_walk {
    cfgmux_text line; /* without the blanks around it, and never empty */
    const char *rest;
    size_t count; /* of the lines so far */
} line_walk;

#define LINE_STARTS(line, literal) \
    ((line).length >= sizeof(literal) - 1 && memcmp((line).data, literal, sizeof(literal) - 1) == 0)

#define LINE_ENDS(line, literal)                                                                  \
    ((line).length >= sizeof(literal) - 1 &&                                                      \
     memcmp((line).data + (line).length - (sizeof(literal) - 1), literal, sizeof(literal) - 1) == \
         0)

static inline line_walk foreign_lines(const cfgmux_input *input)
{
    return (line_walk){.rest = input->text};
}

/* The end of the comment that starts at `at`, or NULL if none does. */
const char *foreign_comment_end(const char *at);

/* Moves on to the next line; false after the last. It is inline for the one recognizer that goes
 * through every text. The others call foreign_next_line. */
CFGMUX_INLINE bool foreign_next_line_inline(line_walk *walk)
{
    if (walk->count == LINES_EXAMINED)
        return false;
    const char *at = walk->rest, *start;
    do {
        start = cfgmux_skip_white(at);
        at = cfgmux_is_letter(*start) ? NULL : foreign_comment_end(start);
    } while (at);
    if (!*start)
        return false;
    walk->rest = cfgmux_find_line_end(start);
    walk->line = (cfgmux_text){start, (size_t)(cfgmux_trim_blanks(start, walk->rest) - start)};
    walk->count++;
    return true;
}

bool foreign_next_line(line_walk *walk);

/* Moves on to the next line that holds `byte`. A text without that byte is done with at once. */
bool foreign_next_line_with(line_walk *walk, const cfgmux_input *input, char byte);

#endif
