/* Which tables a key may enter, and which a header may define. The form that a table was opened in
 * tells all: only one that headers have merely implied can still be defined. */
#include "tables.h"

#include <cfgmux/token.h>

enum {
    LONGEST_SHOWN_NAME = 60
};

/* What the open table has under a name. */
typedef struct member {
    const cfgmux_node *node; /* NULL for nothing */
    cfgmux_kind kind;
    cfgmux_form form; /* CFGMUX_BRACKETED for any value, which nothing can add to */
    const char *at;
} member;

CFGMUX_INLINE member find(const toml_cursor *cursor, const cfgmux_token *name)
{
    member found = {.form = CFGMUX_BRACKETED};
    found.node = cfgmux_read_find(cursor->reader, name, &found.form, &found.at);
    found.kind = cfgmux_kind_of(found.node);
    return found;
}

static const char *describe(const member *old)
{
    if (old->kind == CFGMUX_LIST)
        return old->form == CFGMUX_BRACKETED ? "an array in brackets" : "an array of tables";
    if (old->kind != CFGMUX_GROUP)
        return "a value";
    if (old->form == CFGMUX_BRACKETED)
        return "an inline table";
    if (old->form == CFGMUX_DOTTED)
        return "a table of dotted keys";
    return old->form == CFGMUX_HEADER ? "a table with a header" : "a table";
}

CFGMUX_RARE bool redefined(const toml_cursor *cursor, const cfgmux_token *name, const member *old,
                           const char *attempt)
{
    const char *end = name->end;
    if (end - name->start > LONGEST_SHOWN_NAME) {
        for (end = name->start + LONGEST_SHOWN_NAME; (*end & 0xc0) == 0x80 && end > name->start;)
            end--;
    }
    const char *quote = name->style == CFGMUX_BARE ? "'" : "";
    cfgmux_read_say(cursor->reader, CFGMUX_ERROR, name->start,
                    "found %s %s%.*s%s%s, which is already defined as %s", attempt, quote,
                    (int)(end - name->start), name->start, end < name->end ? "..." : "", quote,
                    describe(old));
    cfgmux_read_say(cursor->reader, CFGMUX_NOTE, old->at, "it was defined here");
    return false;
}

/* Opens `old`, or a new container if that is NULL. */
static bool enter(toml_cursor *cursor, const cfgmux_node *old, cfgmux_form form,
                  const cfgmux_token *name, const cfgmux_token *bracket)
{
    const bool entered = old ? cfgmux_read_reopen(cursor->reader, old, form, name, bracket)
                             : cfgmux_read_open_as(cursor->reader, form, name, NULL, bracket);
    cursor->depth += entered;
    return entered;
}

static bool is_array_of_tables(const member *old)
{
    return old->kind == CFGMUX_LIST && old->form == CFGMUX_IMPLIED;
}

bool toml_pass_through(toml_cursor *cursor, const cfgmux_token *name, cfgmux_form form)
{
    const member old = find(cursor, name);
    const bool has_header = old.form == CFGMUX_HEADER || is_array_of_tables(&old);
    if (old.node && (old.form == CFGMUX_BRACKETED || (has_header && form == CFGMUX_DOTTED)))
        return redefined(cursor, name, &old,
                         form == CFGMUX_DOTTED ? "a dotted key that adds to"
                                               : "a header that adds to");
    const cfgmux_token group = cfgmux_bare_token(name->start, name->start, CFGMUX_GROUP);
    if (!is_array_of_tables(&old))
        return enter(cursor, old.node, form, name, &group);
    const cfgmux_token list = cfgmux_bare_token(name->start, name->start, CFGMUX_LIST);
    return enter(cursor, old.node, form, name, &list) &&
           enter(cursor, find(cursor, NULL).node, form, NULL, &group);
}

bool toml_define_table(toml_cursor *cursor, const cfgmux_token *name, const cfgmux_token *header)
{
    const member old = find(cursor, name);
    if (!old.node || (old.kind == CFGMUX_GROUP && old.form == CFGMUX_IMPLIED))
        return enter(cursor, old.node, CFGMUX_HEADER, name, header);
    redefined(cursor, name, &old, "a header for the table");
    if (old.form == CFGMUX_HEADER || is_array_of_tables(&old))
        cfgmux_read_say(cursor->reader, CFGMUX_NOTE, NULL,
                        "for several tables of one name, write each header as [[name]]");
    return false;
}

bool toml_append_table(toml_cursor *cursor, const cfgmux_token *name, const cfgmux_token *header)
{
    const member old = find(cursor, name);
    if (old.node && !is_array_of_tables(&old))
        return redefined(cursor, name, &old, "a header for the array of tables");
    const cfgmux_token list = cfgmux_bare_token(name->start, name->start, CFGMUX_LIST);
    return enter(cursor, old.node, CFGMUX_IMPLIED, name, &list) &&
           enter(cursor, NULL, CFGMUX_HEADER, NULL, header);
}

const char *toml_leave_section(toml_cursor *cursor, const char *line, const char *key)
{
    size_t shared = 0, length = 0, depth = 0;
    for (; shared < cursor->part_count; shared++) {
        if (strncmp(key, cursor->key, cursor->parts[shared].length) != 0)
            break;
        length = cursor->parts[shared].length;
        depth = cursor->parts[shared].depth;
    }
    cursor->key = key;
    cursor->part_count = shared;
    return toml_close_to(cursor, depth, line) ? cfgmux_skip_blanks(key + length) : NULL;
}
