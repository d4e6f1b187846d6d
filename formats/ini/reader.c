/* Plain INI. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include <cfgmux/token.h>

typedef struct parser {
    cfgmux_reader *reader;
    bool inline_comments;
    bool undecided; /* the option is not set, and no value has needed it yet */
    bool in_section;
    bool guessed; /* then a brace speaks of another format, since any line reads as a key */
} parser;

static bool starts_comment(char byte)
{
    return byte == ';' || byte == '#';
}

/* The first ';' or '#' after a blank, or else the end of the line. */
static const char *find_inline_comment(const char *at)
{
    while (starts_comment(*(at = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "##;;"))) &&
           !cfgmux_is_blank(at[-1]))
        at++;
    return at;
}

/* The end of the text at `at`, on a line that may have a comment at `marker`. */
static const char *settle_comment(parser *p, const char *at, const char *marker)
{
    const char *quote = *at == '"' ? CFGMUX_FIND(at + 1, CFGMUX_LINE_ENDS "\"\"") : at;
    if (quote > marker && *quote == '"')
        marker = find_inline_comment(quote);
    if (p->inline_comments)
        return marker;
    /* A value that is one word such as #fff is hardly meant as a comment. */
    if (p->undecided && starts_comment(*marker) && (marker > at || (uint8_t)marker[1] <= ' ')) {
        cfgmux_read_say(p->reader, CFGMUX_WARNING, marker,
                        "this is kept as text; if it is a comment, or to be rid of this warning, "
                        "use --option ini.inline-comments=yes|no");
        p->undecided = false;
    }
    return cfgmux_find_line_end(marker);
}

/* Where the text at `at` stops: at its line's end, or at a comment. */
static const char *text_stop(parser *p, const char *at)
{
    const char *marker = find_inline_comment(at);
    return starts_comment(*marker) ? settle_comment(p, at, marker) : marker;
}

static const char *line_end(const parser *p, const char *at)
{
    return starts_comment(*at) ? cfgmux_scan_line_comment(p->reader, at, 1) : at;
}

/* A name may hold brackets, so it ends at the first ']' that only a comment follows. */
static const char *section(parser *p, const char *line, const char *at)
{
    const char *close = at, *after, *stray = NULL;
    do {
        close = CFGMUX_FIND(close + 1, CFGMUX_LINE_ENDS "]]");
        if (*close != ']')
            return stray ? cfgmux_expected(p->reader, stray, "a comment or the line's end", NULL)
                         : cfgmux_unclosed(p->reader, close, "']'", at);
        stray = after = cfgmux_skip_blanks(close + 1);
    } while (!cfgmux_ends_line(*after) && !starts_comment(*after));

    const char *start = cfgmux_skip_blanks(at + 1);
    if (start == close)
        return cfgmux_expected(p->reader, close, "the section's name", NULL);
    const cfgmux_token name =
        cfgmux_bare_token(start, cfgmux_trim_blanks(start, close), CFGMUX_STRING);
    const cfgmux_token header = cfgmux_bare_token(at, close + 1, CFGMUX_GROUP);
    if (p->in_section && !cfgmux_read_close(p->reader, line, line))
        return NULL;
    p->in_section = cfgmux_read_open(p->reader, &name, NULL, &header);
    return p->in_section ? line_end(p, after) : NULL;
}

/* The first character of the next line that has text, if it is indented deeper than `indent`. */
static const char *find_continuation(const char *at, size_t indent)
{
    const char *line;
    do {
        line = cfgmux_skip_newline(cfgmux_find_line_end(at));
        at = cfgmux_skip_blanks(line);
    } while (starts_comment(*at) || cfgmux_is_newline(*at));
    return *at != '\0' && cfgmux_indent_width(line, at) > indent ? at : NULL;
}

/* Joins the lines that continue a value to it. Blank lines among them stay, and comments go.
 * `stop` is where the text of its first line stops, and the same of its last is returned. */
static const char *continuation(parser *p, const char *stop, size_t indent, cfgmux_token *value)
{
    const char *last = NULL;
    for (const char *next = stop; (next = find_continuation(next, indent));)
        last = next;
    if (!last)
        return stop;
    char *text =
        cfgmux_read_scratch(p->reader, (size_t)(cfgmux_find_line_end(last) - value->start));
    if (!text)
        return NULL;
    char *to = cfgmux_copy_lines(text, value->start, value->end);
    for (const char *at = value->start; at != last;) {
        if (!(stop = line_end(p, stop)))
            return NULL;
        at = stop = cfgmux_skip_blanks(cfgmux_skip_newline(stop));
        if (starts_comment(*at))
            continue;
        stop = text_stop(p, at);
        value->end = cfgmux_trim_blanks(at, stop);
        if (to > text)
            *to++ = '\n';
        to = cfgmux_copy_lines(to, at, value->end);
    }
    value->text = (cfgmux_text){text, (size_t)(to - text)};
    return stop;
}

static void remove_quotes(cfgmux_token *value)
{
    const cfgmux_text text = value->text;
    if (text.length >= 2 &&
        memchr(text.data + 1, '"', text.length - 1) == text.data + text.length - 1) {
        value->text = (cfgmux_text){text.data + 1, text.length - 2};
        value->style = CFGMUX_QUOTED;
    }
}

/* Whether the line after `stop` could hold or lead to more of the value. */
static bool may_continue(const char *stop)
{
    const char *next = cfgmux_skip_newline(stop);
    return !cfgmux_is_letter(*next) && *cfgmux_skip_newline(next) != '[';
}

static const char *lone_key(parser *p, const char *at)
{
    const char *stop = text_stop(p, at);
    const cfgmux_token key = cfgmux_bare_token(at, cfgmux_trim_blanks(at, stop), CFGMUX_STRING);
    if ((uint8_t)*at < ' ' || (p->guessed && CFGMUX_IN(key.end[-1], "{{}}")))
        return cfgmux_expected(p->reader, (uint8_t)*at < ' ' ? at : key.end - 1,
                               "a name, '=' and a value", NULL);
    const cfgmux_token null = cfgmux_bare_token(key.end, key.end, CFGMUX_NULL);
    return cfgmux_read_scalar(p->reader, &key, &null) ? line_end(p, stop) : NULL;
}

static const char *pair(parser *p, const char *line, const char *at)
{
    const char *sign = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "::==");
    const char *marker = find_inline_comment(at);
    if (cfgmux_ends_line(*sign) || (marker < sign && text_stop(p, at) < sign))
        return lone_key(p, at);
    if (sign == at)
        return cfgmux_expected(p->reader, at, "a name", NULL);
    const cfgmux_token key = cfgmux_bare_token(at, cfgmux_trim_blanks(at, sign), CFGMUX_STRING);

    const char *start = cfgmux_skip_blanks(sign + 1);
    const char *stop = starts_comment(*marker) ? text_stop(p, start) : marker;
    cfgmux_token value = cfgmux_bare_token(start, cfgmux_trim_blanks(start, stop), CFGMUX_STRING);
    if ((starts_comment(*stop) || may_continue(stop)) &&
        !(stop = continuation(p, stop, cfgmux_indent_width(line, at), &value)))
        return NULL;
    if (*value.text.data == '"')
        remove_quotes(&value);
    return cfgmux_read_scalar(p->reader, &key, &value) ? line_end(p, stop) : NULL;
}

bool ini_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    const char *option = cfgmux_read_option(reader, "inline-comments");
    parser p = {reader, .inline_comments = option && *option == 'y', .undecided = !option,
                .guessed = input->guessed};
    const unsigned plain = CFGMUX_PLAIN_TEXT | CFGMUX_PLAIN_DASHES | CFGMUX_PLAIN_PADDED;
    const char *line = input->text;
    while (*line != '\0') {
        const char *at = cfgmux_skip_blanks(line), *end;
        if (*at == '[')
            end = section(&p, line, at);
        else if (starts_comment(*at) || cfgmux_ends_line(*at))
            end = line_end(&p, at);
        else if ((end = cfgmux_read_plain(reader, at, '=', plain)) == at)
            end = pair(&p, line, at);
        if (!end && !cfgmux_read_recover(reader))
            return false;
        line = cfgmux_skip_newline(end ? end : cfgmux_find_line_end(at));
    }
    return !p.in_section || cfgmux_read_close(reader, line, line);
}
