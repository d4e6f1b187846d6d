/* The productions of plain INI, which has no owner and so takes files as they are found. */
#include "reader.h"

static bool starts_comment(char byte)
{
    return byte == ';' || byte == '#';
}

/* ---- Comments after a value ---- */

/* The first ';' or '#' after a blank, or else the end of the line. */
static inline const char *find_inline_comment(const char *at)
{
    while (starts_comment(*(at = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "##;;"))) &&
           !cfgmux_is_blank(at[-1]))
        at++;
    return at;
}

/* The end of the text at `at`, on a line that may have a comment at `marker`. */
CFGMUX_RARE const char *stop_at_marker(ini_parser *p, const char *at, const char *marker)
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
                        "use --option ini.inline-comments=yes|no" CFGMUX_OPTION_IN_C);
        p->undecided = false;
    }
    return cfgmux_find_line_end(marker);
}

const char *ini_plain_stop(ini_parser *p, const char *at)
{
    const char *marker = find_inline_comment(at);
    return starts_comment(*marker) ? stop_at_marker(p, at, marker) : marker;
}

/* ---- Headers ---- */

/* A name may hold brackets, so it ends at the first ']' that only a comment follows. */
const char *ini_plain_header(ini_parser *p, const char *at, ini_entry *entry)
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
    entry->name = cfgmux_bare_token(start, cfgmux_trim_blanks(start, close), CFGMUX_STRING);
    entry->value = cfgmux_bare_token(at, close + 1, CFGMUX_GROUP);
    return after;
}

/* ---- Keys ---- */

/* Which signs the file uses. Comments, headers and lines that continue a value do not count. */
CFGMUX_RARE ini_usual_sign find_usual_sign(const ini_parser *p)
{
    ini_usual_sign found = INI_SIGNS_NONE;
    size_t key_indent = SIZE_MAX;
    for (const char *line = p->text, *end; *line != '\0'; line = cfgmux_skip_newline(end)) {
        const char *at = cfgmux_skip_blanks(line);
        const size_t indent = cfgmux_indent_width(line, at);
        end = cfgmux_find_line_end(at);
        if (at == end || starts_comment(*at) || indent > key_indent)
            continue;
        const char *stop = p->inline_comments ? find_inline_comment(at) : end;
        const size_t length = *at == '[' ? 0 : (size_t)(stop - at);
        const bool has_colon = memchr(at, ':', length), has_equals = memchr(at, '=', length);
        if (has_colon && !has_equals)
            return INI_SIGNS_COLONS;
        if (has_equals && !has_colon)
            found = INI_SIGNS_EQUALS;
        key_indent = has_colon || has_equals ? indent : SIZE_MAX;
    }
    return found;
}

static bool has_url(const char *at, const char *end)
{
    while (at < end && !CFGMUX_AT(at, "://"))
        at++;
    return at < end;
}

/* The sign of a line whose first is `colon`: that, or an '=' after it. */
CFGMUX_RARE const char *choose_sign(ini_parser *p, const char *colon)
{
    const char *equals = CFGMUX_FIND(colon, CFGMUX_LINE_ENDS "==");
    if (*equals != '=' || has_url(colon + 1, equals) ||
        (p->inline_comments && find_inline_comment(colon) < equals))
        return colon;
    if (p->usual_sign == INI_SIGNS_UNKNOWN)
        p->usual_sign = find_usual_sign(p);
    return p->usual_sign == INI_SIGNS_EQUALS ||
                   (p->usual_sign == INI_SIGNS_NONE && !cfgmux_is_blank(colon[1]))
               ? equals
               : colon;
}

/* Any line reads as a key, so in a guess a brace at its end is taken for another format's. */
static const char *lone_key(ini_parser *p, const char *at, ini_entry *entry)
{
    const char *stop = ini_plain_stop(p, at), *end = cfgmux_trim_blanks(at, stop);
    if ((uint8_t)*at < ' ' || (p->guessed && CFGMUX_IN(end[-1], "{{}}")))
        return cfgmux_expected(p->reader, (uint8_t)*at < ' ' ? at : end - 1,
                               "a name, '=' and a value", NULL);
    entry->name = cfgmux_bare_token(at, end, CFGMUX_STRING);
    return stop;
}

const char *ini_plain_key(ini_parser *p, const char *at, ini_entry *entry)
{
    const char *sign = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "::==##;;");
    if (starts_comment(*sign)) {
        sign = CFGMUX_FIND(sign, CFGMUX_LINE_ENDS "::==");
        if (find_inline_comment(at) < sign && ini_plain_stop(p, at) < sign)
            return lone_key(p, at, entry);
    }
    if (cfgmux_ends_line(*sign))
        return lone_key(p, at, entry);
    if (*sign == ':')
        sign = choose_sign(p, sign);
    if (sign == at)
        return cfgmux_expected(p->reader, at, "a name", NULL);
    entry->name = cfgmux_bare_token(at, cfgmux_trim_blanks(at, sign), CFGMUX_STRING);
    return sign;
}

/* ---- Values ---- */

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

const char *ini_plain_value(ini_parser *p, const char *at, ini_entry *entry)
{
    const char *stop = ini_plain_stop(p, at);
    entry->value = cfgmux_bare_token(at, cfgmux_trim_blanks(at, stop), CFGMUX_STRING);
    if ((starts_comment(*stop) || may_continue(stop)) &&
        !(stop = ini_join_deeper_lines(p, stop, entry)))
        return NULL;
    if (*entry->value.text.data == '"')
        remove_quotes(&entry->value);
    return stop;
}
