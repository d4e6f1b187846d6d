/* TOML 1.1. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include "quoting.h"
#include "tables.h"
#include "token.h"

#include <cfgmux/token.h>

typedef toml_cursor parser;

static const char *container(parser *p, const char *at, const cfgmux_token *name);

static const char *comment(const parser *p, const char *at)
{
    cfgmux_token token = cfgmux_bare_token(at + 1, CFGMUX_FIND(at, "\0\10\n\37"), CFGMUX_STRING);
    token.start = at;
    if (!cfgmux_ends_line(*token.end))
        return cfgmux_expected(p->reader, token.end, "no control character in a comment", NULL);
    return cfgmux_read_comment(p->reader, &token) ? token.end : NULL;
}

/* Blanks, line ends and comments. */
CFGMUX_INLINE const char *space(const parser *p, const char *at)
{
    while (at && *(at = cfgmux_skip_white(at)) == '#')
        at = comment(p, at);
    return at;
}

CFGMUX_INLINE const char *string(const parser *p, const char *at, cfgmux_token *token)
{
    /* From a single quote, the search could run on to the end of a long line. */
    const char *stop = *at == '"' ? cfgmux_plain_string_stop(at) : at;
    if (!CFGMUX_LIKELY(*stop == '"' && stop[1] != '"'))
        return toml_string(p->reader, at, token);
    *token = cfgmux_quoted_token(at, stop + 1);
    return token->end;
}

/* ---- Keys ---- */

CFGMUX_APART const char *quoted_key(const parser *p, const char *at, cfgmux_token *name)
{
    if (*at != '"' && *at != '\'')
        return cfgmux_expected(p->reader, at, "a key",
                               *at == ';'            ? "a comment starts with '#'"
                               : (uint8_t)*at > 0x7f ? "a key with this character needs quotes"
                                                     : NULL);
    if (at[1] == *at && at[2] == *at)
        return cfgmux_expected(p->reader, at + 2, "'=' or '.'", "a key cannot have triple quotes");
    return string(p, at, name);
}

CFGMUX_INLINE const char *simple_key(const parser *p, const char *at, cfgmux_token *name)
{
    *name = cfgmux_bare_token(at, CFGMUX_SKIP(at, "azAZ09__--"), CFGMUX_STRING);
    return CFGMUX_LIKELY(name->end > at) ? name->end : quoted_key(p, at, name);
}

/* Enters the tables that all parts but the last name, in `form`, and leaves the last in `name`. It
 * takes the blanks after the key, too. */
CFGMUX_INLINE const char *key(parser *p, const char *at, cfgmux_form form, cfgmux_token *name)
{
    while ((at = simple_key(p, at, name)) && *(at = cfgmux_skip_blanks(at)) == '.') {
        if (!toml_pass_through(p, name, form))
            return NULL;
        at = cfgmux_skip_blanks(at + 1);
        if (form == CFGMUX_IMPLIED)
            toml_keep_part(p, at);
    }
    return at;
}

/* Reports that `at` is not what must follow the key that ends with `name`. */
CFGMUX_RARE const char *after_key(const parser *p, const char *at, const cfgmux_token *name,
                                  const char *expected)
{
    const char *sign = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "==]]"), *hint = NULL;
    if (sign > at && *sign == expected[1] && name->style == CFGMUX_BARE)
        hint = "a key needs quotes unless it has only ASCII letters, digits, '-' and '_'";
    if (*at == ':' && expected[1] == '=' && (!hint || CFGMUX_IN(at[1], "  ==\"\"")))
        hint = "write '=' for ':'";
    return cfgmux_expected(p->reader, at, expected, hint);
}

/* ---- Values ---- */

CFGMUX_INLINE const char *value(parser *p, const char *at, const cfgmux_token *name)
{
    if (*at == '[' || *at == '{')
        return container(p, at, name);
    cfgmux_token token;
    const char *end =
        *at == '"' || *at == '\'' ? string(p, at, &token) : toml_bare_value(p->reader, at, &token);
    return end && cfgmux_read_scalar(p->reader, name, &token) ? end : NULL;
}

static const char *key_value(parser *p, const char *at)
{
    const size_t depth = p->depth;
    cfgmux_token name;
    if (!(at = key(p, at, CFGMUX_DOTTED, &name)))
        return NULL;
    if (*at != '=')
        return after_key(p, at, &name, "'='");
    at = value(p, cfgmux_skip_blanks(at + 1), &name);
    return at && toml_close_to(p, depth, at) ? at : NULL;
}

/* Reports what stands where a comma or the bracket that closes `opened` should. */
CFGMUX_RARE const char *no_separator(const parser *p, const char *at, const char *opened)
{
    const char *expected = *opened == '{' ? "',' or '}'" : "',' or ']'";
    const char *after_word = cfgmux_skip_blanks(CFGMUX_SKIP(at, "azAZ09__-."));
    const bool is_key = *opened == '[' && *after_word == '=';
    if (is_key || CFGMUX_IN(*at, "\0\0]]}}") || (*at == '[' && cfgmux_is_newline(at[-1])))
        return cfgmux_unclosed(p->reader, at, expected, opened);
    return cfgmux_expected(p->reader, at, expected,
                           *at == ';' ? "write ',' for ';'" : "is a comma missing before it?");
}

/* All between the bracket at `opened` and `close`. */
static const char *entries(parser *p, const char *opened, char close)
{
    const char *at = space(p, opened + 1);
    while (at && *at != close) {
        if (*at == '\0')
            return cfgmux_unclosed(p->reader, at, close == '}' ? "'}'" : "']'", opened);
        at = space(p, close == '}' ? key_value(p, at) : value(p, at, NULL));
        if (at && *at != close)
            at = *at == ',' ? space(p, at + 1) : no_separator(p, at, opened);
    }
    return at;
}

/* An array or an inline table. */
static const char *container(parser *p, const char *at, const cfgmux_token *name)
{
    const bool table = *at == '{';
    const cfgmux_token open = cfgmux_bare_token(at, at + 1, table ? CFGMUX_GROUP : CFGMUX_LIST);
    if (!cfgmux_read_open(p->reader, name, NULL, &open))
        return NULL;
    p->depth++;
    if (!(at = entries(p, at, table ? '}' : ']')))
        return NULL;
    p->depth--;
    return cfgmux_read_close(p->reader, at, at + 1) ? at + 1 : NULL;
}

/* ---- Lines ---- */

/* [table] or [[array]]. It ends the table before it at `line`. */
static const char *header(parser *p, const char *line, const char *open)
{
    const bool array = open[1] == '[';
    cfgmux_token name;
    const char *at = toml_leave_section(p, line, cfgmux_skip_blanks(open + 1 + array));
    if (!at || !(at = key(p, at, CFGMUX_IMPLIED, &name)))
        return NULL;
    if (*at != ']' || (array && at[1] != ']'))
        return after_key(p, at, &name, array ? "']]'" : "']'");
    const cfgmux_token whole = cfgmux_bare_token(open, at + 1 + array, CFGMUX_GROUP);
    const bool entered =
        array ? toml_append_table(p, &name, &whole) : toml_define_table(p, &name, &whole);
    return entered ? whole.end : NULL;
}

CFGMUX_APART const char *line_end(const parser *p, const char *end)
{
    const char *at = cfgmux_skip_blanks(end), *hint = NULL;
    if (cfgmux_ends_line(*at) || *at == '#')
        return at;
    if (*at == ',' || *at == ';')
        hint = "each key has a line of its own, and a comment starts with '#'";
    else if (cfgmux_is_letter(*at) && !CFGMUX_IN(end[-1], "\"\"'']]}}"))
        hint = "text needs quotes";
    return cfgmux_expected(p->reader, at, "the end of the line", hint);
}

static const char *expression(parser *p, const char *text, const char *at)
{
    const char *end = *at == '[' ? header(p, cfgmux_trim_blanks(text, at), at) : key_value(p, at);
    return !end || CFGMUX_LIKELY(*end == '\n') ? end : line_end(p, end);
}

/* The first line end from `at` on that is outside brackets and strings. */
CFGMUX_RARE const char *skip_expression(const char *at)
{
    for (size_t open = 0; *at != '\0' && (open > 0 || !cfgmux_is_newline(*at));) {
        open += *at == '[' || *at == '{';
        open -= open > 0 && (*at == ']' || *at == '}');
        if (*at == '"' || *at == '\'')
            at = toml_skip_string(at);
        else
            at = *at == '#' ? cfgmux_find_line_end(at) : at + 1;
    }
    return at;
}

/* Where to look for more errors after the faulty expression at `at`, or NULL. The keys under a
 * faulty header have no table to go to, so they are skipped with it. */
CFGMUX_RARE const char *after_fault(parser *p, const char *at, size_t depth)
{
    if (!cfgmux_read_recover(p->reader))
        return NULL;
    if (*at != '[')
        return toml_close_to(p, depth, at) ? skip_expression(at) : NULL;
    for (at = cfgmux_find_line_end(at); !CFGMUX_IN(*(at = cfgmux_skip_white(at)), "\0\0[[");)
        at = skip_expression(at);
    return at;
}

/* Looks for the bytes that no production allows, so that none of them has to. */
static bool check_bytes(cfgmux_reader *reader, const cfgmux_input *input)
{
    const char *at = memchr(input->text, '\177', (size_t)(input->end - input->text));
    if (at)
        return cfgmux_expected(reader, at, "no control character",
                               "in double quotes, write it as \\u007F");
    for (at = input->text; input->strict && (at = strchr(at, '\r')); at++) {
        if (at[1] != '\n') {
            cfgmux_read_say(reader, CFGMUX_ERROR, at, "found a lone CR, expected LF or CRLF");
            return false;
        }
    }
    return true;
}

bool toml_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    parser p = {.reader = reader, .most_parts = input->keeps_layout ? 0 : TOML_KEPT_PARTS};
    const char *at = check_bytes(reader, input) ? input->text : NULL;
    while (at && *(at = cfgmux_skip_white(at)) != '\0') {
        const size_t depth = p.depth;
        const char *end = *at == '#' ? comment(&p, at) : expression(&p, input->text, at);
        at = CFGMUX_LIKELY(end) ? end : after_fault(&p, at, depth);
    }
    return at && toml_close_to(&p, 0, at);
}
