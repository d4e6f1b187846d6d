/* libgcfg. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include <cfgmux/token.h>

typedef struct parser {
    cfgmux_reader *reader;
    const char *text;
    const char *listings; /* the keywords whose blocks are free-form */
    bool guessed;
    bool hinted; /* a failure has named gcfg.listing */
} parser;

static const char *declarations(parser *p, const char *at, const cfgmux_token *owner,
                                const char *opened);

/* Blanks and a comment, up to the end of the line. */
CFGMUX_APART const char *line_end(const parser *p, const char *at, const char *hint)
{
    at = cfgmux_skip_blanks(at);
    if (*at == '#')
        return cfgmux_scan_line_comment(p->reader, at, 1);
    return cfgmux_ends_line(*at) ? at : cfgmux_expected(p->reader, at, "the end of the line", hint);
}

/* The end of the number at `at`, or `at`. */
static const char *number_end(const char *at, cfgmux_kind *kind)
{
    const char *digits = CFGMUX_LIKELY(*at >= '0') ? at : at + (*at == '-' || *at == '+');
    if (!cfgmux_is_digit(*digits) || cfgmux_has_leading_zero(digits))
        return at;
    const char *end = cfgmux_scan_number(digits, kind);
    if (*end != '%' || CFGMUX_SKIP(digits, "09..") != end)
        return end;
    *kind = CFGMUX_REAL;
    return end + 1;
}

/* Checks a vector, and if `add` gives its numbers to the open list. */
static const char *vector(const parser *p, const char *at, bool add)
{
    const char *opened = at;
    size_t count = 0;
    do {
        cfgmux_kind kind = CFGMUX_INT;
        const char *start = cfgmux_skip_blanks(at + 1), *end = number_end(start, &kind);
        const cfgmux_token number = cfgmux_bare_token(start, end, kind);
        if (end == start)
            return cfgmux_expected(p->reader, start, "a number", NULL);
        if (add && !cfgmux_read_scalar(p->reader, NULL, &number))
            return NULL;
        at = cfgmux_skip_blanks(end);
    } while (++count < 4 && *at == ',');
    if (*at == ',' || (*at == ')' && count < 2))
        return cfgmux_expected(p->reader, at, *at == ',' ? "')'" : "','",
                               "a vector has 2 to 4 numbers");
    return *at == ')' ? at + 1 : cfgmux_unclosed(p->reader, at, "',' or ')'", opened);
}

static bool add_vector(const parser *p, const cfgmux_token *keyword, const cfgmux_token *whole)
{
    const cfgmux_token bracket = cfgmux_bare_token(whole->start, whole->start + 1, CFGMUX_LIST);
    return cfgmux_read_open(p->reader, keyword, NULL, &bracket) && vector(p, whole->start, true) &&
           cfgmux_read_close(p->reader, whole->end - 1, whole->end);
}

static const char *escape(cfgmux_reader *reader, const char *at, char **to)
{
    if (*at != '\\') {
        *(*to)++ = *at;
        return at + 1;
    }
    if (cfgmux_decode_letter(at, to, "n\"\\trb", "\n\"\\\t\r\b"))
        return at + 2;
    uint32_t code_point;
    const char *end = cfgmux_scan_hex(at + 3, 6, &code_point);
    if ((at[1] == 'u' || at[1] == 'U') && at[2] == '+' && end > at + 3)
        return cfgmux_decode_code_point(reader, at, end, to, code_point);
    return cfgmux_expected(reader, at, "one of \\\" \\\\ \\b \\t \\n \\r \\u+XXXX",
                           at[1] == 'u' ? "a character is written as in \\u+00e9"
                                        : "write a backslash as \\\\");
}

static bool holds_url(const char *at, const char *end)
{
    while (at < end && !CFGMUX_AT(at, "://"))
        at++;
    return at < end;
}

/* A boolean, a number, or a word that only a getter or a schema gives a type. */
static const char *bare_word(const char *at, cfgmux_token *token)
{
    const char *end = CFGMUX_FIND(at, "\0 ##\177\177");
    if (*end == '#' && holds_url(at, end))
        end = CFGMUX_FIND(end, "\0 \177\177");
    if (end[-1] == '{')
        end--;
    cfgmux_kind kind = CFGMUX_STRING;
    if (number_end(at, &kind) != end)
        kind = cfgmux_spells_bool(at, end) ? CFGMUX_BOOL : CFGMUX_STRING;
    *token = cfgmux_bare_token(at, end, kind);
    return end;
}

/* With no argument, the token is an empty null after the keyword. */
static const char *argument(const parser *p, const char *keyword_end, cfgmux_token *token)
{
    const char *at = cfgmux_skip_blanks(keyword_end);
    if (*at == '"' && at > keyword_end) {
        const char *stop = cfgmux_plain_string_stop(at);
        if (*stop != '"')
            return cfgmux_scan_escaped(p->reader, at, token, escape);
        *token = cfgmux_quoted_token(at, stop + 1);
    } else if ((uint8_t)*at < ' ' || CFGMUX_IN(*at, "##{{}}\177\177")) {
        *token = cfgmux_bare_token(keyword_end, keyword_end, CFGMUX_NULL);
    } else if (at == keyword_end) {
        return cfgmux_expected(p->reader, at, "a blank after the keyword",
                               *at == '=' || *at == ':' ? "write \"keyword argument\"" : NULL);
    } else if (*at == '(') {
        const char *end = vector(p, at, false);
        if (!end)
            return NULL;
        *token = cfgmux_bare_token(at, end, CFGMUX_LIST);
    } else {
        return bare_word(at, token);
    }
    return token->end;
}

/* The free-form lines from `at` on, up to a closing brace indented no deeper than `keyword`. */
CFGMUX_APART const char *listing(const parser *p, const char *at, const char *keyword,
                                 const char *opened)
{
    const size_t indent = cfgmux_indent_width(cfgmux_trim_blanks(p->text, keyword), keyword);
    const char *line = at, *first;
    for (;; line = cfgmux_skip_newline(cfgmux_find_line_end(first))) {
        first = cfgmux_skip_blanks(line);
        if (*first == '\0')
            return cfgmux_unclosed(p->reader, first, "a lone '}', no deeper than its keyword",
                                   opened);
        if (gcfg_closes_listing(first) && cfgmux_indent_width(line, first) <= indent)
            break;
    }
    cfgmux_token text = cfgmux_bare_token(at, line, CFGMUX_STRING);
    return cfgmux_unify_newlines(p->reader, &text) && cfgmux_read_text(p->reader, &text) ? first
                                                                                         : NULL;
}

static const char *block(parser *p, const char *at, const cfgmux_token *keyword,
                         const cfgmux_token *tag)
{
    const cfgmux_token bracket = cfgmux_bare_token(at, at + 1, CFGMUX_GROUP);
    const char *after = cfgmux_skip_blanks(at + 1);
    if (*after != '#' && !cfgmux_ends_line(*after))
        return line_end(p, after, "a block starts on the line after its '{'");
    if (!cfgmux_read_open(p->reader, keyword, tag->kind == CFGMUX_NULL ? NULL : tag, &bracket) ||
        !(at = *after == '#' ? line_end(p, after, NULL) : after))
        return NULL;
    if ((p->listings && cfgmux_is_listed(keyword->text, p->listings)) ||
        cfgmux_read_wants_text(p->reader))
        at = listing(p, cfgmux_skip_newline(at), keyword->start, bracket.start);
    else
        at = declarations(p, at, keyword, bracket.start);
    if (!at || !cfgmux_read_close(p->reader, at, at + 1))
        return NULL;
    return at[1] == '\n' ? at + 1 : line_end(p, at + 1, NULL);
}

static const char *hint_for_surplus(const cfgmux_token *argument, const char *surplus)
{
    if (argument->text.length == 1 && (*argument->start == '=' || *argument->start == ':'))
        return "write \"keyword argument\", with nothing between them";
    if (*surplus == ';' || *surplus == '}')
        return *surplus == ';' ? "leave the ';' out" : "a '}' needs a line of its own";
    return argument->kind == CFGMUX_NULL ? NULL
                                         : "an argument with blanks in it needs double quotes";
}

/* Whether the line after `end` may go on with its text: it is not blank, a header or name=value. */
static bool may_be_continued(const char *end)
{
    const char *next = cfgmux_skip_blanks(cfgmux_skip_newline(end));
    return cfgmux_is_newline(*end) && !cfgmux_ends_line(*next) && *next != '[' &&
           *gcfg_keyword_end(next) != '=';
}

/* Marks a bare word that other formats would read differently. */
CFGMUX_APART bool check_guess(const parser *p, const cfgmux_token *word)
{
    const char *start = word->start, *end = word->end;
    if (CFGMUX_AT(start, "+="))
        return cfgmux_read_doubt(p->reader, start, end, "a '+=' that may add to a value",
                                 "gcfg or ini");
    if (*start == '\'' && end[-1] == '\'' && end - start > 1)
        return cfgmux_read_doubt(p->reader, start, end,
                                 "single quotes that may or may not be part of the value",
                                 "gcfg or postgresql");
    if (end[-1] != '\\' || !may_be_continued(end))
        return true;
    return cfgmux_read_doubt(p->reader, start, cfgmux_find_line_end(cfgmux_skip_newline(end)),
                             "a backslash that may continue the line or be part of the value",
                             "gcfg or properties");
}

static const char *declaration(parser *p, const char *at)
{
    if (!cfgmux_is_letter(*at))
        return cfgmux_expected(p->reader, at, "a keyword",
                               *at == '{' ? "a '{' belongs on the line of its keyword" : NULL);
    const cfgmux_token keyword = cfgmux_bare_token(at, gcfg_keyword_end(at), CFGMUX_STRING);
    cfgmux_token value;
    if (!(at = argument(p, keyword.end, &value)))
        return NULL;
    if (p->guessed && value.kind == CFGMUX_STRING && value.style == CFGMUX_BARE &&
        !check_guess(p, &value))
        return NULL;
    if (*(at = cfgmux_skip_blanks(at)) == '{')
        return block(p, at, &keyword, &value);
    if (!(value.kind == CFGMUX_LIST ? add_vector(p, &keyword, &value)
                                    : cfgmux_read_scalar(p->reader, &keyword, &value)))
        return NULL;
    return *at == '\n' ? at : line_end(p, at, hint_for_surplus(&value, at));
}

CFGMUX_RARE const char *after_fault(parser *p, const char *at, const cfgmux_token *owner)
{
    if (owner && !p->hinted)
        cfgmux_read_say(
            p->reader, CFGMUX_NOTE, NULL,
            "if the block holds free-form text, use --option gcfg.listing=%.*s" CFGMUX_OPTION_IN_C,
            (int)owner->text.length, owner->text.data);
    p->hinted |= owner != NULL;
    return cfgmux_skip_fault(p->reader, at, '\n', "#");
}

/* Up to the brace that closes the block of `owner`, or for NULL to the end of the file. */
static const char *declarations(parser *p, const char *at, const cfgmux_token *owner,
                                const char *opened)
{
    const char *end = at;
    while (at && *(at = cfgmux_skip_white(at)) != '\0' && (*at != '}' || !owner)) {
        /* A block is mostly followed by another. */
        const bool try_plain = end && end > p->text && end[-1] != '}';
        if (*at == '#')
            end = line_end(p, at, NULL);
        else if (!try_plain ||
                 (end = cfgmux_read_plain(p->reader, at, ' ', CFGMUX_PLAIN_DASHES)) == at)
            end = declaration(p, at);
        at = CFGMUX_LIKELY(end) ? end : after_fault(p, at, owner);
    }
    if (!at || !owner || *at == '}')
        return at;
    cfgmux_unclosed(p->reader, at, "'}'", opened);
    return after_fault(p, at, owner);
}

bool gcfg_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    parser p = {reader, input->text, cfgmux_read_option(reader, "listing"), input->guessed, false};
    return declarations(&p, input->text, NULL, NULL) != NULL;
}
