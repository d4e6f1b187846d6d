/* Values without quotes or escapes, which may go on in later lines. */
#include "reader.h"
#include "words.h"

/* ---- By a deeper line ---- */

/* Python counts characters, a tab as one. */
static size_t indent_of(const ini_parser *p, const char *line, const char *at)
{
    if (p->rules->spaces != INI_UNICODE_SPACES)
        return cfgmux_indent_width(line, at);
    size_t count = 0;
    for (; line < at; line += ini_space_at(p->rules, line, at))
        count++;
    return count;
}

const char *ini_find_deeper_line(const ini_parser *p, const char *at, size_t indent)
{
    const char *line;
    do {
        line = cfgmux_skip_newline(cfgmux_find_line_end(at));
        at = ini_skip_space(p->rules, line, p->end);
    } while (ini_is_in(*at, p->rules->comments) || cfgmux_is_newline(*at));
    if (*at == '\0' || at == line)
        return NULL;
    return indent_of(p, line, at) > indent ? at : NULL;
}

static const char *text_stop(ini_parser *p, const char *at)
{
    return p->rules->is_plain ? ini_plain_stop(p, at) : cfgmux_find_line_end(at);
}

/* Blank lines among them stay, and comments go. Only plain INI drops an empty first line. */
const char *ini_join_deeper_lines(ini_parser *p, const char *stop, ini_entry *entry)
{
    cfgmux_token *value = &entry->value;
    const char *last = NULL;
    const size_t indent = indent_of(p, entry->line, entry->name.start);
    for (const char *next = stop; (next = ini_find_deeper_line(p, next, indent));)
        last = next;
    if (!last)
        return stop;
    entry->has_deeper_lines = true;
    char *text =
        cfgmux_read_scratch(p->reader, (size_t)(cfgmux_find_line_end(last) - value->start));
    if (!text)
        return NULL;
    char *to = cfgmux_copy_lines(text, value->start, value->end);
    for (const char *at = value->start; at != last;) {
        if (!(stop = ini_line_end(p, stop)))
            return NULL;
        at = stop = ini_skip_space(p->rules, cfgmux_skip_newline(stop), p->end);
        if (ini_is_in(*at, p->rules->comments))
            continue;
        stop = text_stop(p, at);
        value->end = ini_trim_space(p->rules, at, stop);
        if (to > text || !p->rules->is_plain)
            *to++ = '\n';
        to = cfgmux_copy_lines(to, at, value->end);
    }
    value->text = (cfgmux_text){text, (size_t)(to - text)};
    return stop;
}

const char *ini_indented_value(ini_parser *p, const char *at, ini_entry *entry)
{
    const char *stop = cfgmux_find_line_end(at);
    entry->value = cfgmux_bare_token(at, ini_trim_space(p->rules, at, stop), CFGMUX_STRING);
    return ini_join_deeper_lines(p, stop, entry);
}

/* ---- By a backslash ---- */

static bool squeezes(const ini_parser *p)
{
    return p->rules->continuation == INI_BACKSLASH_SQUEEZES;
}

/* The backslash that continues the line from `at` to `end`, or NULL. */
static const char *find_backslash(const ini_parser *p, const char *at, const char *end)
{
    if (!squeezes(p))
        return ini_is_escaped(at, end) ? end - 1 : NULL;
    const char *last = ini_trim_space(p->rules, at, end);
    return last > at && last[-1] == '\\' && *end != '\0' ? last - 1 : NULL;
}

/* The start of the line that goes on from the one that ends at `end`. NULL on failure. */
static const char *next_line(const ini_parser *p, const char *end, bool reports_comments)
{
    while (end) {
        const char *line = cfgmux_skip_newline(end), *at = cfgmux_skip_blanks(line);
        if (squeezes(p) || !ini_is_in(*at, p->rules->comments))
            return line;
        end = reports_comments ? ini_line_end(p, at) : cfgmux_find_line_end(at);
    }
    return NULL;
}

/* The last line of the value. One that is only the input's end is none. */
static const char *find_last_line(const ini_parser *p, const char *line)
{
    for (const char *end; find_backslash(p, line, end = cfgmux_find_line_end(line));) {
        const char *next = next_line(p, end, false);
        if (*next == '\0')
            break;
        line = next;
    }
    return line;
}

static char *copy_line(const ini_parser *p, const char *text, char *to, const char *line)
{
    const char *end = cfgmux_find_line_end(line), *backslash = find_backslash(p, line, end);
    for (const char *at = line; at < (backslash ? backslash : end); at++) {
        if (!squeezes(p) || to == text || !ini_space_at(p->rules, at, end) ||
            !ini_space_at(p->rules, to - 1, to))
            *to++ = *at;
    }
    if (backslash && !squeezes(p))
        *to++ = ' ';
    return to;
}

const char *ini_continued_value(ini_parser *p, const char *at, ini_entry *entry)
{
    const char *last = find_last_line(p, at), *stop = cfgmux_find_line_end(last);
    const char *end = ini_trim_space(p->rules, last, stop);

    /* The input's last line end is a part of the value if a backslash has taken it. */
    if (*cfgmux_skip_newline(stop) == '\0' && find_backslash(p, last, stop))
        end = stop = cfgmux_skip_newline(stop);

    /* After a backslash, the blanks are what keeps it from continuing the line. */
    entry->value = cfgmux_bare_token(at, ini_is_escaped(last, end) ? stop : end, CFGMUX_STRING);
    char *text = cfgmux_read_scratch(p->reader, (size_t)(stop - at) + 1), *to = text;
    if (!text)
        return NULL;
    for (const char *line = at; line != last;) {
        to = copy_line(p, text, to, line);
        if (!(line = next_line(p, cfgmux_find_line_end(line), true)))
            return NULL;
    }
    const char *text_end = ini_trim_space(p->rules, text, copy_line(p, text, to, last));
    const char *start = ini_skip_space(p->rules, text, text_end);
    const size_t length = (size_t)(text_end - start);
    entry->value.text = (cfgmux_text){memcmp(start, at, length) == 0 ? at : start, length};
    return stop;
}
