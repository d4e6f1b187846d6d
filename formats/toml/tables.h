#ifndef CFGMUX_TOML_TABLES_H
#define CFGMUX_TOML_TABLES_H

#include <cfgmux/format.h>

/* The way from the root to the container that is open. */
typedef struct toml_cursor {
    cfgmux_reader *reader;
    size_t depth; /* how many containers are open, less the root */
} toml_cursor;

/* Each of these returns false after an error. */

/* Enters the table that a part of a key names on the way to the last part. `form` is CFGMUX_DOTTED
 * for the key of a value, and CFGMUX_IMPLIED for that of a header. */
bool toml_pass_through(toml_cursor *cursor, const cfgmux_token *name, cfgmux_form form);

/* Enter the table that a header defines: [name], and [[name]]. */
bool toml_define_table(toml_cursor *cursor, const cfgmux_token *name, const cfgmux_token *header);
bool toml_append_table(toml_cursor *cursor, const cfgmux_token *name, const cfgmux_token *header);

/* Closes containers, which have no closing bracket, until `depth` of them are open. */
static inline bool toml_close_to(toml_cursor *cursor, size_t depth, const char *at)
{
    for (; cursor->depth > depth; cursor->depth--) {
        if (!cfgmux_read_close(cursor->reader, at, at))
            return false;
    }
    return true;
}

#endif
