#include "word.h"

enum {
    DEEPEST_NESTING = 32 /* of quotations and expansions in each other; it bounds the stack */
};

const char *shell_skip_blanks(const char *at)
{
    while (*(at = cfgmux_skip_blanks(at)) == '\\' && cfgmux_is_newline(at[1]))
        at = cfgmux_skip_newline(at + 1);
    return at;
}

const char *shell_skip_export(const char *at)
{
    const char *end = at + strlen("export");
    return CFGMUX_AT(at, "export") && cfgmux_is_blank(*end) ? shell_skip_blanks(end) : at;
}

static const char *part_end(const char *at, bool quoted, unsigned depth);

static const char *escape_end(const char *at)
{
    return cfgmux_ends_line(at[1]) ? cfgmux_skip_newline(at + 1) : at + 2;
}

/* Just after `close`, in text where only a backslash is special. */
static const char *escaped_text_end(const char *at, char close)
{
    while (*at != '\0' && *at != close)
        at = *at == '\\' ? escape_end(at) : at + 1;
    return *at == close ? at + 1 : NULL;
}

/* Just after `close`, in text that may hold further parts. */
static const char *nested_end(const char *at, char close, bool quoted, unsigned depth)
{
    if (depth == DEEPEST_NESTING)
        return NULL;
    while (at && *(at = CFGMUX_FIND(at, "\0\0\"$')\\\\``}}")) != '\0' && *at != close) {
        if (close == ')' && *at == '(')
            at = nested_end(at + 1, ')', false, depth + 1);
        else if (close == ')' && *at == '#' && (uint8_t)at[-1] <= ' ')
            at = cfgmux_find_line_end(at);
        else
            at = part_end(at, quoted, depth + 1);
    }
    return at && *at == close ? at + 1 : NULL;
}

static const char *dollar_end(const char *at, bool quoted, unsigned depth)
{
    if (at[1] == '{')
        return nested_end(at + 2, '}', quoted, depth);
    if (at[1] == '(')
        return nested_end(at + 2, ')', false, depth);
    if (at[1] == '\'' && !quoted)
        return escaped_text_end(at + 2, '\'');
    if (at[1] == '"' && !quoted)
        return nested_end(at + 2, '"', true, depth);
    return CFGMUX_IN(at[1], "09!!#$**--?@") ? at + 2 : shell_name_end(at + 1);
}

static const char *part_end(const char *at, bool quoted, unsigned depth)
{
    switch (*at) {
    case '\\':
        return escape_end(at);
    case '\'':
        at = quoted ? at : CFGMUX_FIND(at + 1, "\0\0''");
        return *at == '\0' ? NULL : at + 1;
    case '"':
        return nested_end(at + 1, '"', true, depth);
    case '`':
        return escaped_text_end(at + 1, '`');
    case '$':
        return dollar_end(at, quoted, depth);
    default:
        return at + 1;
    }
}

const char *shell_part_end(const char *at, bool quoted)
{
    return part_end(at, quoted, 0);
}

const char *shell_word_end(const char *at, const char **unclosed)
{
    while (at) {
        *unclosed = at = CFGMUX_SKIP(at, "*:?[]_a{");
        if (cfgmux_ends_line(*at) || CFGMUX_IN(*at, "\t\t  &&();<>>||"))
            break;
        at = part_end(at, false, 0);
    }
    return at;
}
