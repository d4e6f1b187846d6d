/* Where the parts of a POSIX shell's line end. These report nothing, so a bid can use them too. */
#ifndef CFGMUX_SHELL_WORD_H
#define CFGMUX_SHELL_WORD_H

#include <cfgmux/scan.h>

/* The bytes of a variable's name, as a set for the scanners. The first is no digit. */
#define SHELL_NAME "azAZ09__"

/* The end of the name at `at`, or `at`. */
static inline const char *shell_name_end(const char *at)
{
    return cfgmux_is_digit(*at) ? at : CFGMUX_SKIP(at, SHELL_NAME);
}

/* Steps over blanks, and over line ends that have a backslash before them. */
const char *shell_skip_blanks(const char *at);

/* Steps over the keyword "export" and the blanks after it, if they are at `at`. */
const char *shell_skip_export(const char *at);

/* The end of the escape, quotation or expansion at `at`, or else of the one byte. NULL if it is
 * not closed, or nests too deeply. `quoted` says that it stands in double quotes. */
const char *shell_part_end(const char *at, bool quoted);

/* The end of the word at `at`. If a part is not closed it is NULL, and *unclosed is that part. */
const char *shell_word_end(const char *at, const char **unclosed);

#endif
