#include "expression.h"

#include "reader.h"
#include "words.h"

/* ---- Parts. Each function returns its part's end, or `at` if that is not well formed. ---- */

static bool starts_variable(const char *at, const char *end)
{
    return end - at >= 2 && CFGMUX_AT(at, "${");
}

const char *ini_variable_end(const char *at, const char *end)
{
    if (!starts_variable(at, end))
        return at;
    const char *close = at + 2;
    while (close < end && !ini_is_in(*close, "=\n\r\t;&|^$~(){}!\"["))
        close++;
    return close > at + 2 && close < end && *close == '}' ? close + 1 : at;
}

/* For the sake of "C:\dir\", a quote at the end of a line closes the string in any case. */
static bool is_last_quote(const char *at, const char *end)
{
    return *at == '"' && (at + 1 == end || cfgmux_is_newline(at[1]));
}

static const char *string_end(const char *at, const char *end, unsigned *kind)
{
    *kind = PHP_STRING;
    for (const char *next = at + 1; (next = CFGMUX_FIND_IN(next, end, "\"\"$$\\\\")) < end;
         next++) {
        if (*next == '"')
            return next + 1;
        if (starts_variable(next, end)) {
            *kind |= PHP_STRING_VARIABLE;
        } else if (*next == '\\' && next + 1 < end && !is_last_quote(next + 1, end)) {
            next++;
            *kind |= starts_variable(next, end) ? PHP_STRING_NO_VARIABLE : 0U;
        }
    }
    return at;
}

static const char *raw_string_end(const char *at, const char *end, unsigned *kind)
{
    const char *close = CFGMUX_FIND_IN(at + 1, end, "''");
    *kind = PHP_STRING;
    return close < end ? close + 1 : at;
}

static unsigned word_kind(const char *start, const char *end)
{
    if (ini_is_keyword(start, end))
        return PHP_KEYWORD;
    if (CFGMUX_SKIP_IN(start + (*start == '-'), end, "09") == end)
        return PHP_NUMBER;
    if (!cfgmux_is_digit(*start) && CFGMUX_SKIP_IN(start, end, "AZ09__") == end)
        return CFGMUX_FIND_IN(start, end, "__") < end ? PHP_CONSTANT : PHP_CAPITALS;
    return CFGMUX_FIND_IN(start, end, "$$") < end ? PHP_DOLLAR_WORD : PHP_WORD;
}

/* A '$' takes the next byte into the word, whatever that is, and after a backslash one more. */
static const char *word_end(const char *at, const char *end, unsigned *kind)
{
    const char *stop = at;
    while (stop < end && !ini_is_in(*stop, " \t\n\r=;&|^~()!\"'") && !starts_variable(stop, end)) {
        const char *next = stop + 1;
        if (*stop == '$')
            next += next < end && *next == '\\' ? 2 : 1;
        if (next > end || cfgmux_is_newline(next[-1]))
            break;
        stop = next;
    }
    *kind = stop > at ? word_kind(at, stop) : PHP_WORD;
    return stop;
}

static const char *part_end(const char *at, const char *end, unsigned *kind)
{
    if (*at == '"')
        return string_end(at, end, kind);
    if (*at == '\'')
        return raw_string_end(at, end, kind);
    if (starts_variable(at, end)) {
        *kind = PHP_VARIABLE;
        return ini_variable_end(at, end);
    }
    if (!ini_is_in(*at, "&|^~!()"))
        return word_end(at, end, kind);
    *kind = PHP_OPERATOR;
    return at + 1;
}

/* ---- Expressions ---- */

typedef struct position {
    char last; /* the last part's operator, 'a' for an operand, or NUL at the start */
    size_t depth;
} position;

/* Whether an operator, or 'a' for an operand, may come next. */
static bool advance(position *now, char next)
{
    const bool is_complete = now->last == 'a' || now->last == ')';
    const bool fits = next == 'a'              ? now->last != ')'
                      : ini_is_in(next, "~!(") ? !is_complete
                                               : is_complete && (next != ')' || now->depth > 0);
    now->depth += next == '(';
    now->depth -= next == ')';
    now->last = next;
    return fits;
}

php_expression ini_scan_expression(const char *at, const char *end)
{
    php_expression found = {.end = at};
    position now = {0};
    bool is_closed = false; /* by a keyword or by '', after which PHP takes nothing more */
    while (at < end && *at != ';' && !cfgmux_is_newline(*at)) {
        unsigned kind;
        const char *stop = part_end(at, end, &kind);
        if (stop == at && (kind & PHP_STRING))
            return (php_expression){at, .expected = "a string that is closed"};
        if (stop == at || is_closed || (kind == PHP_KEYWORD && found.parts > 0) ||
            !advance(&now, (char)(kind == PHP_OPERATOR ? *at : 'a')))
            return (php_expression){at, .expected = "a value or a whole expression"};
        is_closed = kind == PHP_KEYWORD || (stop == at + 2 && *at == '\'');
        found = (php_expression){stop, NULL, found.kinds | kind, found.parts + 1};
        at = CFGMUX_SKIP_IN(stop, end, "  \t\t");
    }
    if (now.depth > 0 || ini_is_in(now.last, "&|^~!"))
        found.expected = "the rest of the expression";
    return found;
}

static bool has_all(const php_expression *found, unsigned kinds)
{
    return (found->kinds & kinds) == kinds;
}

bool ini_is_computed(const php_expression *found)
{
    return found->kinds & (PHP_CONSTANT | PHP_KEYWORD | PHP_VARIABLE | PHP_OPERATOR) ||
           has_all(found, PHP_STRING_VARIABLE | PHP_STRING_NO_VARIABLE);
}

/* ---- The value ---- */

static char *copy_string(const ini_parser *p, char *to, const char *at, const char *end)
{
    while (at < end) {
        if (*at == '\\' && at + 1 < end) {
            at = ini_decode_escape(p, at, &to);
        } else {
            const char *stop = CFGMUX_FIND_IN(at + 1, end, "\\\\");
            to = cfgmux_copy_lines(to, at, stop);
            at = stop;
        }
    }
    return to;
}

/* The blanks between two parts stay, unless one has double quotes. */
static bool join_parts(const ini_parser *p, cfgmux_token *value)
{
    char *text = cfgmux_read_scratch(p->reader, value->text.length), *to = text;
    if (!text)
        return false;
    for (const char *at = value->start; at < value->end;) {
        unsigned kind;
        const char *stop = part_end(at, p->end, &kind), *next = cfgmux_skip_blanks(stop);
        const size_t quote = (kind & PHP_STRING) != 0;
        to = *at == '"' ? copy_string(p, to, at + 1, stop - 1)
                        : cfgmux_copy_lines(to, at + quote, stop - quote);
        if (next < value->end && *at != '"' && *next != '"' && !CFGMUX_AT(next, "''"))
            to = cfgmux_copy_lines(to, stop, next);
        at = next;
    }
    value->text = (cfgmux_text){text, (size_t)(to - text)};
    return true;
}

/* The style CFGMUX_LINES tells the writer that a string's variables are meant as such. */
const char *ini_expression_value(ini_parser *p, const char *at, ini_entry *entry)
{
    const php_expression found = ini_scan_expression(at, p->end);
    if (found.expected)
        return cfgmux_expected(p->reader, found.end, found.expected,
                               "text with = ( ) ! & | ^ ~ $ or a quote in it needs double quotes");
    cfgmux_token *value = &entry->value;
    *value = cfgmux_bare_token(at, found.end, CFGMUX_STRING);
    const bool is_text = found.kinds & PHP_STRING && !ini_is_computed(&found);
    if (is_text)
        value->style = found.kinds & PHP_STRING_VARIABLE ? CFGMUX_LINES
                       : *at == '\''                     ? CFGMUX_RAW
                                                         : CFGMUX_QUOTED;
    const bool done = is_text ? join_parts(p, value) : cfgmux_unify_newlines(p->reader, value);
    return done ? cfgmux_skip_blanks(found.end) : NULL;
}
