/* The lines that all dialects share. Each function reads one production and returns its end, or
 * NULL on failure. */
#include "reader.h"

#include "words.h"

static const char *skip_space(const ini_parser *p, const char *at)
{
    at = cfgmux_skip_blanks(at);
    return p->rules->spaces == INI_BLANKS ? at : ini_skip_space(p->rules, at, p->end);
}

static bool ends_text(const ini_parser *p, const char *at)
{
    return cfgmux_ends_line(*at) || ini_is_in(*at, p->rules->trailing_comments);
}

/* Text from `at` to `stop` that is no member, and that edits leave alone. */
static const char *directive(const ini_parser *p, const char *at, const char *stop)
{
    const cfgmux_token text = cfgmux_bare_token(at, cfgmux_trim_blanks(at, stop), CFGMUX_STRING);
    return cfgmux_read_directive(p->reader, &text) ? ini_line_end(p, stop) : NULL;
}

static const char *include(const ini_parser *p, const char *at)
{
    return cfgmux_read_conversion_note(
               p->reader, at, "an !include or !includedir line was neither followed nor written")
               ? directive(p, at, cfgmux_find_line_end(at))
               : NULL;
}

static const char *ignored_line(const ini_parser *p, const char *at, const char *stop)
{
    /* PHP has no '#' comments, but passes over most lines that are meant as one. */
    if (*at == '#')
        return ini_line_end(p, at);
    if (p->rules->continuation != INI_ONE_LINE && cfgmux_trim_blanks(at, stop)[-1] == '\\')
        return cfgmux_expected(p->reader, stop - 1, "'=' before the line is continued", NULL);
    cfgmux_read_say(p->reader, p->strict ? CFGMUX_ERROR : CFGMUX_WARNING, at,
                    "this line has no '=', so it is ignored");
    return p->strict ? NULL : directive(p, at, stop);
}

static const char *section(ini_parser *p, const char *line, const char *at)
{
    ini_entry header;
    header.tag.start = NULL;
    const char *after = p->rules->read_header(p, at, &header);
    if (!after || (p->in_section && !cfgmux_read_close(p->reader, line, line)))
        return NULL;
    p->in_section = cfgmux_read_open(p->reader, &header.name, header.tag.start ? &header.tag : NULL,
                                     &header.value);
    if (!p->in_section)
        return NULL;
    return p->rules->header_rest == INI_REST_ENTRY ? after : ini_line_end(p, after);
}

static const char *lone_key(const ini_parser *p, const char *stop, ini_entry *entry)
{
    const ini_lone_key meaning = p->rules->lone_key;
    if (meaning == INI_LONE_FAILS || !ends_text(p, stop) ||
        (meaning == INI_LONE_TRUE && !cfgmux_ends_line(*stop)))
        return cfgmux_expected(p->reader, stop, "'=' and a value", NULL);
    entry->value = cfgmux_bare_token(entry->name.end, entry->name.end, CFGMUX_NULL);
    if (meaning == INI_LONE_TRUE) {
        entry->value.kind = CFGMUX_BOOL;
        entry->value.text = (cfgmux_text){"true", strlen("true")};
    }
    return stop;
}

/* A quick test that spares most entries of plain INI the call of ini_check_doubts. */
static bool may_be_doubtful(const ini_parser *p, const ini_entry *entry)
{
    const char last = entry->value.end[-1];
    if (!p->rules->is_plain)
        return p->guessed;
    return entry->has_deeper_lines || last == '\\' || last == '\'' || entry->name.end[-1] == '+';
}

static const char *pair(ini_parser *p, const char *line, const char *at)
{
    const ini_rules *rules = p->rules;
    if (rules->needs_section && !p->in_section)
        return cfgmux_expected(p->reader, at, "a section's header before the first key", NULL);
    ini_entry entry;
    entry.line = line;
    entry.has_deeper_lines = false;
    const char *sign = rules->read_key(p, at, &entry), *stop;
    if (!sign)
        return NULL;
    const bool has_sign = *sign == '=' || ini_is_in(*sign, rules->signs);
    if (has_sign || rules->sign_is_optional)
        stop = rules->read_value(p, skip_space(p, sign + has_sign), &entry);
    else if (rules->lone_key == INI_LONE_IGNORED && ends_text(p, sign))
        return ignored_line(p, at, sign);
    else
        stop = lone_key(p, sign, &entry);
    if (!stop || (may_be_doubtful(p, &entry) && !ini_check_doubts(p, &entry)))
        return NULL;
    return cfgmux_read_scalar(p->reader, &entry.name, &entry.value) ? ini_line_end(p, stop) : NULL;
}

static const char *any_line(ini_parser *p, const char *line, const char *at)
{
    if (*at == '[' && p->rules->read_header)
        return section(p, line, at);
    if (cfgmux_ends_line(*at) || ini_is_in(*at, p->rules->comments))
        return ini_line_end(p, at);
    return *at == p->rules->directive ? include(p, at) : pair(p, line, at);
}

static bool lines(ini_parser *p)
{
    const unsigned plain = CFGMUX_PLAIN_TEXT | CFGMUX_PLAIN_DASHES | CFGMUX_PLAIN_PADDED;

    /* The shortcut would pass over single quotes, which are doubtful in a guess. */
    const bool has_shortcut = p->rules->is_plain && !(p->guessed && ini_has_single_quotes(p));
    const char *line = p->text;
    while (*line != '\0') {
        const char *at = skip_space(p, line), *end = at;
        if (has_shortcut && cfgmux_is_letter(*at))
            end = cfgmux_read_plain(p->reader, at, '=', plain);
        if (end == at)
            end = any_line(p, line, at);
        if (!end && !cfgmux_read_recover(p->reader))
            return false;
        line = cfgmux_skip_newline(end ? end : cfgmux_find_line_end(at));
    }
    return !p->in_section || cfgmux_read_close(p->reader, line, line);
}

bool ini_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    const char *option = cfgmux_read_option(reader, "inline-comments");
    ini_parser p = {reader,
                    input->user,
                    input->text,
                    input->end,
                    .guessed = input->guessed,
                    .strict = input->strict,
                    .inline_comments = option && *option == 'y',
                    .undecided = !option};
    return lines(&p);
}
