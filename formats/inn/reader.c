/* INN's groups. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include "dialect.h"
#include "doubts.h"
#include "token.h"

typedef struct parser {
    cfgmux_reader *reader;
    const char *text;
    const char *types; /* the top-level groups to keep; NULL for all */
    size_t depth;
    inn_dialect dialect;
    bool strict, guessed;
} parser;

static const char *body(parser *p, const char *at, const char *opened);

/* The specification has comments only on lines of their own. */
static bool may_start_comment(const parser *p, const char *at)
{
    const char *before = cfgmux_trim_blanks(p->text, at);
    return !p->strict || before == p->text || cfgmux_is_newline(before[-1]);
}

CFGMUX_APART const char *comments(const parser *p, const char *at)
{
    while (at && *(at = cfgmux_skip_white(at)) == '#' && may_start_comment(p, at))
        at = cfgmux_scan_line_comment(p->reader, at, 1);
    return at;
}

CFGMUX_INLINE const char *white(const parser *p, const char *at)
{
    at = cfgmux_skip_white(at);
    return CFGMUX_LIKELY(*at != '#') ? at : comments(p, at);
}

CFGMUX_INLINE const char *string(const parser *p, const char *at, const char *expected,
                                 cfgmux_token *token)
{
    if (*at == '"') {
        const char *stop = CFGMUX_FIND(at + 1, "\0\37\"\"\\\\\177\177");
        if (*stop != '"')
            return inn_escaped_string(p->reader, at, p->strict, token);
        *token = cfgmux_quoted_token(at, stop + 1);
        return token->end;
    }
    const char *end = inn_word_end(at);
    if ((*end == ':' || *end == '\\') && !p->strict)
        return inn_loose_word(p->reader, at, false, token);
    if (end == at)
        return cfgmux_expected(p->reader, at, expected, NULL);
    *token = cfgmux_bare_token(at, end, CFGMUX_STRING);
    return end;
}

/* The end of the integer or real-number at `at`, or `at`. */
static const char *number_end(const char *at, cfgmux_kind *kind)
{
    const char *digits = at + (*at == '-');
    if (!cfgmux_is_digit(*digits) || cfgmux_has_leading_zero(digits))
        return at;
    const char *end = cfgmux_skip_digits(digits);
    *kind = CFGMUX_INT;
    if (*end != '.' || !cfgmux_is_digit(end[1]))
        return end;
    *kind = CFGMUX_REAL;
    end = cfgmux_skip_digits(end + 1);
    if (*end != 'e')
        return end;
    const char *exponent = end + 1 + (end[1] == '-');
    return cfgmux_is_digit(*exponent) ? cfgmux_skip_digits(exponent) : end;
}

static const char *element(const parser *p, const char *at, const char *opened)
{
    if (*at != '"' && *at != '\\' && *at != ':' && !inn_starts_word(*at))
        return cfgmux_unclosed(p->reader, at, "a string or ']'", opened);
    cfgmux_token token;
    const char *end = string(p, at, "a string or ']'", &token);
    if (!end)
        return NULL;
    if (end[-1] == ':' && end[-2] != ':')
        return cfgmux_unclosed(p->reader, at, "a string or ']', not a parameter", opened);
    if (*end != ']' && (uint8_t)*end > ' ')
        return cfgmux_expected(p->reader, end, "a blank or ']'",
                               *end == ',' ? "blanks alone separate the elements" : NULL);
    if (p->guessed && !inn_check_element(p->reader, &token))
        return NULL;
    return cfgmux_read_scalar(p->reader, NULL, &token) ? end : NULL;
}

/* A word that starts with '#' is no comment if its list closes on the same line. */
static bool is_element(const char *hash)
{
    return (uint8_t)hash[1] > ' ' && *CFGMUX_FIND(hash, CFGMUX_LINE_ENDS "[[]]") == ']';
}

/* Steps to the next element. Up to *known, it has been found that no '#' starts a comment. */
static const char *list_white(const parser *p, const char *at, const char **known)
{
    const char *next = cfgmux_skip_blanks(at);
    if (*next == '#' && next >= *known && is_element(next))
        *known = CFGMUX_FIND(next, CFGMUX_LINE_ENDS "]]");
    return next < *known ? next : white(p, at);
}

static const char *list(const parser *p, const char *at, const cfgmux_token *name)
{
    const cfgmux_token bracket = cfgmux_bare_token(at, at + 1, CFGMUX_LIST);
    if (!cfgmux_read_open(p->reader, name, NULL, &bracket))
        return NULL;
    const char *known = at;
    at = list_white(p, at + 1, &known);
    while (at && *at != ']' && (at = element(p, at, bracket.start)))
        at = list_white(p, at, &known);
    /* Closed after a fault too, so that the search for more can go on. */
    const char *close = at ? at : bracket.start;
    return cfgmux_read_close(p->reader, close, close + 1) && at ? at + 1 : NULL;
}

static const char *value_string(const parser *p, const char *at, cfgmux_token *value)
{
    if (p->dialect != INN_FULL)
        return inn_simple_string(p->reader, at, p->dialect, value);
    if (*at == '"' || p->strict)
        return string(p, at, "a value", value);
    const char *end = inn_word_end(at);
    if (!CFGMUX_LIKELY(*end == '\n') && CFGMUX_IN(*end, "::<<>>[\\"))
        return inn_loose_word(p->reader, at, true, value);
    *value = cfgmux_bare_token(at, end, CFGMUX_STRING);
    return end > at ? end : cfgmux_expected(p->reader, at, "a value", NULL);
}

static const char *parameter_value(const parser *p, const char *at, const cfgmux_token *name)
{
    if (*at == '[' && (p->dialect == INN_FULL || (uint8_t)at[1] <= ' '))
        return list(p, at, name);
    if (*at == '#' && CFGMUX_IN(at[1], "\0 ;;}}") && !p->strict)
        return cfgmux_expected(p->reader, at, "a value before the comment", NULL);
    if (*at == '{')
        return cfgmux_expected(p->reader, at, "a value", "a group has no ':' after its type");
    cfgmux_token value = cfgmux_bare_token(at, at, CFGMUX_STRING);
    if (!(at = value_string(p, at, &value)))
        return NULL;
    if (p->guessed && !inn_check_value(p->reader, &value))
        return NULL;
    if (value.style == CFGMUX_BARE && number_end(value.start, &value.kind) != at)
        value.kind = cfgmux_spells_bool(value.start, at) ? CFGMUX_BOOL : CFGMUX_STRING;
    if (p->strict && (value.kind == CFGMUX_INT || value.kind == CFGMUX_REAL) &&
        !inn_check_range(p->reader, &value))
        return NULL;
    return cfgmux_read_scalar(p->reader, name, &value) ? value.end : NULL;
}

/* What follows a parameter when it is not just the end of the line. */
static const char *parameter_end(const parser *p, const char *end)
{
    const char *at = cfgmux_skip_blanks(end);
    if (cfgmux_ends_line(*at) || *at == ';' || *at == '}' || (*at == '#' && !p->strict))
        return at;
    /* The simpler parsers need nothing but a blank before the next parameter. */
    if (p->dialect != INN_FULL && at > end && cfgmux_is_letter(*at) && *inn_word_end(at) == ':')
        return at;
    return cfgmux_expected(p->reader, at,
                           p->dialect == INN_FULL ? "';' or the end of the line"
                                                  : "the end of the line",
                           *at == '#' ? "strictly, a comment needs a line of its own"
                           : at > end ? "a value with blanks in it needs double quotes"
                                      : "a value with any of \":;<>[\\]{} needs double quotes");
}

static const char *parameter(const parser *p, const char *colon, const cfgmux_token *name)
{
    const char *at = cfgmux_skip_blanks(colon + 1);
    if (at == colon + 1 && p->strict)
        return cfgmux_expected(p->reader, at, "a blank after ':'", NULL);
    at = parameter_value(p, at, name);
    return !at || *at == '\n' ? at : parameter_end(p, at);
}

/* <file>: the body of a group, in a file of its own. */
static const char *group_file(const parser *p, const char *at, cfgmux_token *file)
{
    const char *start = p->strict ? at + 1 : cfgmux_skip_blanks(at + 1);
    const char *end = string(p, start, "a file's name", file);
    if (end && !p->strict)
        end = cfgmux_skip_blanks(end);
    if (!end || *end != '>')
        return end ? cfgmux_unclosed(p->reader, end, "'>'", at) : NULL;
    file->start = at;
    return file->end = end + 1;
}

CFGMUX_RARE const char *included_body(const parser *p, const char *at)
{
    cfgmux_token file;
    const char *end = group_file(p, at, &file);
    const bool read = end && cfgmux_read_include(p->reader, &file);
    return cfgmux_read_close(p->reader, read ? end : at, read ? end : at) && read ? end : NULL;
}

/* Whether the '#' at `at` starts a comment, and not a value or a part of one. */
static bool is_comment(const parser *p, const char *at)
{
    const bool is_value = cfgmux_trim_blanks(p->text, at)[-1] == ':' && (uint8_t)at[1] > ' ';
    return (uint8_t)at[-1] <= ' ' && may_start_comment(p, at) && !is_value;
}

/* Steps over the contents of a group that inn.types leaves out, without parsing them. */
CFGMUX_RARE const char *pruned(const parser *p, const char *at)
{
    cfgmux_token file;
    if (*at == '<')
        return group_file(p, at, &file);
    const char *opened = at;
    for (size_t depth = 0; *at; at = CFGMUX_FIND(at + 1, "\0\0\"#{{}}")) {
        if (*at == '"')
            at = inn_closing_quote(at);
        else if (*at == '#' && is_comment(p, at))
            at = is_element(at) ? CFGMUX_FIND(at, "\0\0]]") : cfgmux_find_line_end(at);
        else if (*at != '#' && (*at == '{' ? ++depth : --depth) == 0)
            return at + 1;
        if (*at == '\0')
            break;
    }
    return cfgmux_unclosed(p->reader, at, "'}'", opened);
}

static const char *group_contents(parser *p, const char *at, const cfgmux_token *type,
                                  const cfgmux_token *tag)
{
    if (p->strict && (uint8_t)at[-1] > ' ')
        return cfgmux_expected(p->reader, at, "a blank before it", NULL);
    if (p->types && p->depth == 0 && !cfgmux_is_listed(type->text, p->types))
        return pruned(p, at);
    const cfgmux_token bracket = cfgmux_bare_token(at, at + (*at == '{'), CFGMUX_GROUP);
    if (!cfgmux_read_open(p->reader, type, tag, &bracket))
        return NULL;
    if (*at == '<')
        return included_body(p, at);
    p->depth++;
    at = body(p, at + 1, at);
    p->depth--;
    return at && cfgmux_read_close(p->reader, at, at + 1) ? at + 1 : NULL;
}

static bool is_word(const cfgmux_token *token, const char *word)
{
    return token->text.length == strlen(word) && !memcmp(token->start, word, token->text.length);
}

/* A word and perhaps a string, with no contents after them: an include line, or else a fault. */
CFGMUX_RARE const char *not_a_group(const parser *p, const char *at, const cfgmux_token *word,
                                    cfgmux_token *file)
{
    const bool include = is_word(word, "$INCLUDE") || (p->depth == 0 && is_word(word, "include"));
    if (include && file && !p->strict) {
        file->start = word->start;
        const char *end = parameter_end(p, file->end);
        return end && cfgmux_read_include(p->reader, file) ? end : NULL;
    }
    if (include && file)
        return cfgmux_expected(p->reader, word->start, "a group",
                               "strictly, only a group's body can be included, as <file>");
    const char *after = cfgmux_skip_blanks(word->end);
    const char *line_end = cfgmux_find_line_end(after);
    if (*word->start == '#')
        return cfgmux_expected(p->reader, word->start, "a comment on a line of its own", NULL);
    if (*after == '=' || memchr(word->start, '=', word->text.length))
        return cfgmux_expected(p->reader, *after == '=' ? after : strchr(word->start, '='), "':'",
                               "write ':' for '=', as in \"name: value\"");
    return cfgmux_expected(p->reader, at < line_end ? at : line_end,
                           file ? "'{' or '<'" : "':', a tag, '{' or '<'",
                           file && memchr(after, '{', (size_t)(line_end - after))
                               ? "a tag with blanks in it needs double quotes"
                               : "a parameter is written \"name: value\"");
}

/* The grammar lets a word that was left alone on its line take the next group for its own. */
static void check_tag(const parser *p, const cfgmux_token *type, const cfgmux_token *tag,
                      const char *contents)
{
    const char *line = cfgmux_trim_blanks(p->text, tag->start);
    const char *indent = cfgmux_trim_blanks(p->text, type->start);
    if (cfgmux_is_newline(line[-1]) && tag->start - line == type->start - indent && p->depth > 0 &&
        cfgmux_skip_blanks(tag->end) == contents)
        cfgmux_read_say(p->reader, CFGMUX_WARNING, type->start,
                        "this word is the type of a group whose tag is on a later line");
}

static const char *tag_string(const parser *p, const char *at, cfgmux_token *tag)
{
    if (p->dialect != INN_FULL)
        return inn_simple_string(p->reader, at, p->dialect, tag);
    at = string(p, at, "a tag", tag);
    return at && (!p->guessed || inn_check_name(p->reader, tag)) ? at : NULL;
}

static const char *group(parser *p, const cfgmux_token *type)
{
    const bool spaced = *type->end == ' ' && cfgmux_is_letter(type->end[1]);
    const char *at = spaced ? type->end + 1 : white(p, type->end);
    if (!at)
        return NULL;
    cfgmux_token tag;
    const bool tagged =
        at > type->end && (*at == '"' || inn_starts_word(*at) || CFGMUX_AT(at, "::"));
    if (tagged && !(at = tag_string(p, at, &tag)))
        return NULL;
    /* Comments after an include line are not the group's to read. */
    const char *next = CFGMUX_AT(at, " {") ? at + 1 : cfgmux_skip_hash_space(at);
    if (*next != '{' && *next != '<')
        return not_a_group(p, next, type, tagged ? &tag : NULL);
    if (next > at + 1 && (at = white(p, at)) != next)
        return at ? cfgmux_expected(p->reader, at, "a comment on a line of its own", NULL) : NULL;
    if (tagged && !spaced)
        check_tag(p, type, &tag, next);
    return group_contents(p, next, type, tagged ? &tag : NULL);
}

/* What came before in a body, which decides what the specification allows next. */
typedef enum previous {
    NOTHING,
    PARAMETER,
    SEMICOLON,
    GROUP
} previous;

CFGMUX_RARE const char *misplaced_parameter(const parser *p, const char *at, previous before)
{
    if (p->depth == 0 && before != GROUP)
        return cfgmux_expected(p->reader, at, "a group", "strictly, parameters belong in groups");
    return cfgmux_expected(p->reader, at, "a group", "strictly, parameters come before groups");
}

static const char *entry(parser *p, const char *at, previous *before)
{
    if (*at == ';' && (*before == PARAMETER || (*before != NOTHING && !p->strict))) {
        *before = SEMICOLON;
        return at + 1;
    }
    const cfgmux_token name = cfgmux_bare_token(at, inn_word_end(at), CFGMUX_STRING);
    if (!CFGMUX_LIKELY(name.end > at))
        return cfgmux_expected(p->reader, at, "a parameter or a group", NULL);
    if (p->guessed && !inn_check_name(p->reader, &name))
        return NULL;
    const char *colon = *name.end == ':' || p->strict ? name.end : cfgmux_skip_blanks(name.end);
    if (CFGMUX_LIKELY(*colon == ':' && (colon == name.end || colon[1] != ':'))) {
        if (p->strict && (p->depth == 0 || *before == GROUP))
            return misplaced_parameter(p, at, *before);
        *before = PARAMETER;
        return parameter(p, colon, &name);
    }
    if (p->strict && *before == SEMICOLON)
        return cfgmux_expected(p->reader, at, "a parameter after ';'", NULL);
    *before = GROUP;
    return group(p, &name);
}

/* Up to the brace that closes `opened`, or for NULL to the end of the file. */
static const char *body(parser *p, const char *at, const char *opened)
{
    previous before = NOTHING;
    while (at && (at = white(p, at)) && *at != '\0' && (*at != '}' || !opened)) {
        const char *end = at;
        if (before != GROUP && !p->strict && p->dialect == INN_FULL)
            end = cfgmux_read_plain(p->reader, at, ':', CFGMUX_PLAIN_DASHES | CFGMUX_PLAIN_PADDED);
        if (end == at)
            end = entry(p, at, &before);
        else
            before = PARAMETER;
        at = CFGMUX_LIKELY(end) ? end : cfgmux_skip_fault(p->reader, at, ';', "#");
    }
    if (at && opened && *at != '}')
        return cfgmux_unclosed(p->reader, at, "'}'", opened);
    if (at && p->strict && before == SEMICOLON)
        cfgmux_expected(p->reader, at, "a parameter after ';'", NULL);
    return at;
}

bool inn_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    const inn_dialect *variant = input->user;
    parser p = {.reader = reader,
                .text = input->text,
                .types = cfgmux_read_option(reader, "types"),
                .depth = input->depth,
                .dialect = variant && !input->strict ? *variant : INN_FULL,
                .strict = input->strict,
                .guessed = input->guessed};
    return body(&p, input->text, NULL) != NULL;
}
