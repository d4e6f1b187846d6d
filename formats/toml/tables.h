#ifndef CFGMUX_TOML_TABLES_H
#define CFGMUX_TOML_TABLES_H

#include <cfgmux/format.h>

enum {
    TOML_KEPT_PARTS = 8
};

/* The way from the root to the container that is open. */
typedef struct toml_cursor {
    cfgmux_reader *reader;
    size_t depth; /* how many containers are open, less the root */

    /* The first parts of the last header's key. For each, the key's length up to the next part, and
     * the depth that it led to. */
    const char *key;
    size_t part_count, most_parts; /* the second is at most TOML_KEPT_PARTS */
    struct {
        size_t length, depth;
    } parts[TOML_KEPT_PARTS];
} toml_cursor;

/* Each of these returns false after an error. */

/* Enters the table that a part of a key names on the way to the last part. `form` is CFGMUX_DOTTED
 * for the key of a value, and CFGMUX_IMPLIED for that of a header. */
bool toml_pass_through(toml_cursor *cursor, const cfgmux_token *name, cfgmux_form form);

/* Enter the table that a header defines: [name], and [[name]]. */
bool toml_define_table(toml_cursor *cursor, const cfgmux_token *name, const cfgmux_token *header);
bool toml_append_table(toml_cursor *cursor, const cfgmux_token *name, const cfgmux_token *header);

/* Leaves the tables that the last header entered, but for those that the next header's `key` names
 * in the same words, since reopening is slow. Returns where the key goes on after those, or NULL.
 */
const char *toml_leave_section(toml_cursor *cursor, const char *line, const char *key);

/* Notes that the header's key has led to the open table, and goes on at `rest`. */
static inline void toml_keep_part(toml_cursor *cursor, const char *rest)
{
    if (cursor->part_count == cursor->most_parts)
        return;
    cursor->parts[cursor->part_count].length = (size_t)(rest - cursor->key);
    cursor->parts[cursor->part_count++].depth = cursor->depth;
}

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
