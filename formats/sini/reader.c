/* sINI. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include <cfgmux/token.h>

typedef struct parser {
    cfgmux_reader *reader;
    bool strict;
    bool has_blocks;
    bool in_section;
    bool missed_block; /* the last value looked like the start of one */
} parser;

/* Where a line ends, with those that continue it. */
static const char *continued_line_end(const char *at)
{
    while (*(at = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "\\\\")) == '\\')
        at = at[1] == '\\' ? at + 2 : cfgmux_skip_newline(at + 1);
    return at;
}

/* Takes the continuations and doubled backslashes out of a token's text. */
static bool unfold(const parser *p, cfgmux_token *token)
{
    const char *at = token->text.data, *end = at + token->text.length;
    if (!memchr(at, '\\', token->text.length))
        return true;
    char *text = cfgmux_read_scratch(p->reader, token->text.length);
    if (!text)
        return false;
    char *to = text;
    while (at < end) {
        if (*at != '\\' || !cfgmux_ends_line(at[1])) {
            *to++ = *at;
            at += *at == '\\' && at[1] == '\\' ? 2 : 1;
            continue;
        }
        const char *next = cfgmux_skip_newline(at + 1);
        if (*next == '\0')
            cfgmux_read_say(p->reader, CFGMUX_WARNING, at,
                            "this backslash continues the last line, and is dropped; "
                            "write \\\\ to keep it");
        at = next;
    }
    token->text = (cfgmux_text){text, (size_t)(to - text)};
    return true;
}

static bool check_name(const parser *p, const cfgmux_token *name)
{
    bool has_letter = false, in_set = true;
    for (size_t i = 0; p->strict && i < name->text.length; i++) {
        has_letter |= cfgmux_is_letter(name->text.data[i]);
        in_set &= CFGMUX_IN(name->text.data[i], "azAZ09__-.");
    }
    if (p->strict ? has_letter && in_set : name->text.length > 0)
        return true;
    cfgmux_read_expected(p->reader, in_set ? name->start : CFGMUX_SKIP(name->start, "azAZ09__-."),
                         p->strict ? "a name of letters, digits and -_. with at least one letter"
                                   : "a name");
    return false;
}

static bool check_printable(const parser *p, const cfgmux_token *value)
{
    for (const char *at = value->start; at < value->end; at++) {
        if (CFGMUX_IN(*at, "\1\10\13\14\16\37\177\177")) {
            cfgmux_read_expected(p->reader, at, "a printable character");
            return false;
        }
    }
    return true;
}

static bool open_section(parser *p, const char *line, const cfgmux_token *name,
                         const cfgmux_token *header)
{
    if (p->in_section && !cfgmux_read_close(p->reader, line, line))
        return false;
    return p->in_section = cfgmux_read_open(p->reader, name, NULL, header);
}

/* A header that is continued or padded, or is at fault. */
static const char *unusual_section(parser *p, const char *line, const char *at)
{
    const char *line_end = continued_line_end(at);
    const char *end = p->strict ? line_end : cfgmux_trim_blanks(at, line_end);
    while (cfgmux_is_newline(end[-1]))
        end -= CFGMUX_AT(end - 3, "\\\r\n") ? 3 : 2;
    if (end[-1] != ']') {
        const char *close = memchr(at, ']', (size_t)(end - at));
        return close ? cfgmux_expected(p->reader, close + 1, "the end of the line", NULL)
                     : cfgmux_unclosed(p->reader, line_end, "']'", at);
    }
    const char *close = CFGMUX_FIND(at, "\0\0]]");
    if (close < end - 1 && *cfgmux_skip_blanks(close + 1) == ';')
        return cfgmux_expected(p->reader, close + 1, "the end of the line", NULL);
    cfgmux_token name = cfgmux_bare_token(at + 1, end - 1, CFGMUX_STRING);
    const cfgmux_token header = cfgmux_bare_token(at, end, CFGMUX_GROUP);
    return unfold(p, &name) && check_name(p, &name) && open_section(p, line, &name, &header)
               ? line_end
               : NULL;
}

static const char *section(parser *p, const char *line, const char *at)
{
    const char *close = CFGMUX_FIND(at, "\0\r\\]");
    if (*close != ']' || close == at + 1 || !cfgmux_ends_line(close[1]) || p->strict)
        return unusual_section(p, line, at);
    const cfgmux_token name = cfgmux_bare_token(at + 1, close, CFGMUX_STRING);
    const cfgmux_token header = cfgmux_bare_token(at, close + 1, CFGMUX_GROUP);
    return open_section(p, line, &name, &header) ? header.end : NULL;
}

static bool open_main(parser *p, const char *line)
{
    cfgmux_token name = cfgmux_bare_token(line, line, CFGMUX_STRING);
    name.text = (cfgmux_text){"Main", strlen("Main")};
    const cfgmux_token header = cfgmux_bare_token(line, line, CFGMUX_GROUP);
    return open_section(p, line, &name, &header);
}

/* Takes the lines after ">>", up to a lone dot, for the value. */
static bool block(const parser *p, cfgmux_token *value)
{
    const char *first = cfgmux_skip_newline(value->end), *dot = first;
    for (; *dot != '.' || !cfgmux_ends_line(dot[1]);
         dot = cfgmux_skip_newline(cfgmux_find_line_end(dot))) {
        if (*dot == '\0')
            return cfgmux_unclosed(p->reader, dot, "a line with only '.'", value->start);
    }
    char *text = cfgmux_read_scratch(p->reader, (size_t)(dot - first));
    if (!text)
        return false;
    char *to = text;
    for (const char *line = first, *next; line < dot; line = next) {
        next = cfgmux_skip_newline(cfgmux_find_line_end(line));
        to = cfgmux_copy_lines(to, line + CFGMUX_AT(line, ".."), next);
    }
    value->text = (cfgmux_text){text, (size_t)(to - text) - (to > text)};
    value->end = dot + 1;
    value->style = CFGMUX_RAW;
    return true;
}

static const char *hint_for_lone_text(const parser *p, const char *at, const char *end)
{
    if (p->missed_block)
        return p->has_blocks ? "only the value >> opens a block, with no blanks around it"
                             : "blocks need the header ;sINI1";
    if (cfgmux_is_blank(*at))
        return "strictly, no line is indented";
    return memchr(at, ':', (size_t)(end - at)) ? "write '=' for ':'" : NULL;
}

/* A key that is continued, padded or missing its '='. Returns where that is. */
static const char *unusual_key(const parser *p, const char *at, cfgmux_token *key)
{
    const char *line_end = continued_line_end(at);
    const char *equals = memchr(at, '=', (size_t)(line_end - at));
    if (!equals)
        return cfgmux_expected(p->reader, line_end, "'=' after the key",
                               hint_for_lone_text(p, at, line_end));
    *key =
        cfgmux_bare_token(at, p->strict ? equals : cfgmux_trim_blanks(at, equals), CFGMUX_STRING);
    if (!unfold(p, key) || !check_name(p, key))
        return NULL;
    if (*at == '#')
        cfgmux_read_say(p->reader, CFGMUX_WARNING, at, "this is a key; a comment starts with ';'");
    else if (key->end < equals)
        cfgmux_read_say(p->reader, CFGMUX_WARNING, key->end,
                        "blanks before '=' are dropped, but those after it belong to the value");
    return equals;
}

static const char *parameter(parser *p, const char *line, const char *at)
{
    if (!p->in_section && !open_main(p, line))
        return NULL;
    const unsigned plain = CFGMUX_PLAIN_TEXT | CFGMUX_PLAIN_DASHES;
    const char *plain_end = p->strict ? at : cfgmux_read_plain(p->reader, at, '=', plain);
    if (plain_end > at)
        return plain_end;
    const char *equals = CFGMUX_FIND(at, "\0 ##==\\\\");
    cfgmux_token key = cfgmux_bare_token(at, equals, CFGMUX_STRING);
    if ((*equals != '=' || equals == at || p->strict) && !(equals = unusual_key(p, at, &key)))
        return NULL;

    /* Most lines hold no backslash, so this search need not wait for the one above. */
    const char *end = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "\\\\");
    const bool folded = *end == '\\';
    cfgmux_token value =
        cfgmux_bare_token(equals + 1, folded ? continued_line_end(at) : end, CFGMUX_STRING);
    if (folded && !unfold(p, &value))
        return NULL;
    if (p->strict && !check_printable(p, &value))
        return NULL;
    const bool is_block =
        value.text.length == 2 && CFGMUX_AT(value.text.data, ">>") && p->has_blocks;
    p->missed_block = !is_block && CFGMUX_AT(cfgmux_skip_blanks(value.start), ">>");
    if (is_block && !block(p, &value))
        return NULL;
    return cfgmux_read_scalar(p->reader, &key, &value) ? value.end : NULL;
}

static const char *comment(const parser *p, const char *at)
{
    cfgmux_token token = cfgmux_bare_token(at + 1, continued_line_end(at), CFGMUX_STRING);
    token.start = at;
    return cfgmux_read_comment(p->reader, &token) ? token.end : NULL;
}

/* Steps over what may stand before a line's first character. */
static const char *line_start(const parser *p, const char *line)
{
    const char *at = line;
    while (*(line = p->strict ? at : cfgmux_skip_blanks(at)) == '\\' && cfgmux_is_newline(line[1]))
        at = cfgmux_skip_newline(line + 1);
    const char *first = cfgmux_skip_blanks(at);
    return p->strict && !cfgmux_ends_line(*first) ? at : first;
}

static const char *any_line(parser *p, const char *line)
{
    if (cfgmux_is_letter(*line))
        return parameter(p, line, line);
    const char *at = *line == '[' || *line == '\n' ? line : line_start(p, line);
    if (cfgmux_ends_line(*at))
        return at;
    if (*at == '[')
        return section(p, line, at);
    return *at == ';' ? comment(p, at) : parameter(p, line, at);
}

/* The encoding after the version has been dealt with before the text was decoded. */
static const char *header(parser *p, const char *at)
{
    if (!CFGMUX_AT(at, SINI_SIGNATURE))
        return p->strict ? cfgmux_expected(p->reader, at, "the header ;sINI1", NULL) : at;
    const char *digits = at + strlen(SINI_SIGNATURE), *end = cfgmux_skip_digits(digits);
    const char *last = digits + strspn(digits, "0");
    const char *word_end = CFGMUX_FIND(digits, "\0 ");
    if (*digits == 'd' || (end == word_end && last < end && (*last != '1' || last + 1 < end))) {
        cfgmux_read_say(p->reader, CFGMUX_ERROR, at + 1, "found the %sversion %.*s, expected %s",
                        *digits == 'd' ? "derived " : "",
                        word_end - at > 40 ? 40 : (int)(word_end - at - 1), at + 1,
                        "sINI0 or sINI1");
        return NULL;
    }
    if (end == digits || (!cfgmux_is_blank(*end) && !cfgmux_ends_line(*end)))
        return cfgmux_expected(p->reader, end, "the version 0 or 1, then a blank or a line end",
                               NULL);
    p->has_blocks = last < end;
    return cfgmux_skip_newline(cfgmux_find_line_end(end));
}

bool sini_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    parser p = {.reader = reader, .strict = input->strict, .has_blocks = true};
    const char *at = header(&p, input->text);
    while (at && *at != '\0') {
        const char *end = any_line(&p, at);
        /* After a fault, the lines of a block would each be taken for another. */
        if (!end && (!cfgmux_read_recover(reader) || p.missed_block ||
                     (end = continued_line_end(at))[-1] == '>'))
            return false;
        at = cfgmux_skip_newline(end);
    }
    return at && (!p.in_section || cfgmux_read_close(reader, at, at));
}
