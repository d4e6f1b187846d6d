/* NAME=value lines. Each function reads one production and returns its end, or NULL on failure. */
#include "reader.h"

#include "value.h"
#include "word.h"

#include <cfgmux/token.h>

typedef struct parser {
    cfgmux_reader *reader;
    decoder text;
    bool guessed;
    bool is_script; /* then further errors would only be further commands */
} parser;

typedef const char *line_fn(parser *p, const char *at);

static const char *command(parser *p, const char *at)
{
    p->is_script = true;
    cfgmux_read_foreign(p->reader, at, "a shell script");
    return NULL;
}

static const char *comment(const parser *p, const char *at)
{
    return at && *at == '#' ? cfgmux_scan_line_comment(p->reader, at, 1) : at;
}

static bool directive(const parser *p, const char *start, const char *end)
{
    const cfgmux_token token = cfgmux_bare_token(start, end, CFGMUX_STRING);
    return cfgmux_read_directive(p->reader, &token);
}

/* ---- sh -------------------------------------------------------------------------------------- */

static bool ends_statement(const char *at)
{
    return cfgmux_ends_line(*at) || *at == ';' || *at == '#';
}

/* C:\dir and it's are text to the other programs that have such files. */
static bool check_guess(const parser *p, const cfgmux_token *value)
{
    const char *special = CFGMUX_FIND(value->start, "\0 \"\"$$'';;\\\\``");
    if (special >= value->end || *special == '$' || *special == '`' ||
        (special == value->start && *special != '\\'))
        return true;
    return cfgmux_read_doubt(p->reader, value->start, value->end,
                             "a backslash or a quote inside a bare value", "sh, env or ini");
}

/* `start` is where its "export" is, if it has one to itself. */
static const char *assignment(parser *p, const char *start, const char *at)
{
    const cfgmux_token name = cfgmux_bare_token(at, shell_name_end(at), CFGMUX_STRING);
    if (name.end == at || *name.end != '=')
        return command(p, at);
    cfgmux_token value;
    if (!sh_value(&p->text, name.end + 1, &value))
        return NULL;
    if (start < at)
        cfgmux_read_entry_start(p->reader, start);
    else if (p->guessed && !check_guess(p, &value))
        return NULL;
    return cfgmux_read_scalar(p->reader, &name, &value) ? value.end : NULL;
}

/* The end of the names at `at` that have no value, or `at`. */
static const char *lone_names_end(const char *at)
{
    for (const char *name = at, *end;; name = shell_skip_blanks(at = end)) {
        end = shell_name_end(name);
        if (end == name || !(cfgmux_is_blank(*end) || cfgmux_ends_line(*end) || *end == ';'))
            return at;
    }
}

/* An "export" of several words belongs to them all, so it stays until the last is deleted. */
static const char *exported_words(parser *p, const char *keyword, const char *at)
{
    if (!directive(p, keyword, keyword + strlen("export")))
        return NULL;
    while (at && !ends_statement(at)) {
        const char *end = lone_names_end(at);
        cfgmux_read_entry_start(p->reader, keyword);
        if (end == at)
            end = assignment(p, at, at);
        else if (!directive(p, at, end))
            end = NULL;
        at = end ? shell_skip_blanks(end) : NULL;
    }
    return at;
}

static const char *export_statement(parser *p, const char *keyword, const char *at)
{
    const char *end = lone_names_end(at), *unclosed;
    if (end > at && ends_statement(shell_skip_blanks(end)))
        return directive(p, keyword, end) ? end : NULL;
    end = shell_word_end(at, &unclosed);
    return !end || end == at || *at == '#' || ends_statement(shell_skip_blanks(end))
               ? assignment(p, keyword, at)
               : exported_words(p, keyword, at);
}

static const char *statement(parser *p, const char *at)
{
    const char *word = shell_skip_export(at);
    if (word > at)
        return (at = export_statement(p, at, word)) ? shell_skip_blanks(at) : NULL;
    while ((at = assignment(p, at, at)) && !ends_statement(at = shell_skip_blanks(at)))
        continue;
    return at;
}

static const char *sh_line(parser *p, const char *at)
{
    at = shell_skip_blanks(at);
    while (at && !cfgmux_ends_line(*at) && *at != '#') {
        at = statement(p, at);
        if (at && *at == ';')
            at = shell_skip_blanks(at + 1);
    }
    return comment(p, at);
}

/* ---- env ------------------------------------------------------------------------------------- */

static const char *env_name(const parser *p, const char *at, cfgmux_token *name)
{
    const char *end = at;
    if (*at == '\'') {
        end = CFGMUX_FIND(at + 1, CFGMUX_LINE_ENDS "''");
        if (*end != '\'')
            return cfgmux_unclosed(p->reader, end, "a closing quote", at);
        *name = cfgmux_quoted_token(at, end + 1);
    } else {
        while (!CFGMUX_IN(*(end = CFGMUX_SKIP(end, SHELL_NAME)), CFGMUX_LINE_ENDS "##==") &&
               env_skip_blanks(end) == end)
            end++;
        *name = cfgmux_bare_token(at, end, CFGMUX_STRING);
    }
    return name->text.length > 0 ? name->end : cfgmux_expected(p->reader, at, "a name", NULL);
}

static const char *after_quotes(const parser *p, const cfgmux_token *value, const char *at)
{
    cfgmux_expected(p->reader, at, "a comment or the end of the line", NULL);
    cfgmux_read_say(p->reader, CFGMUX_NOTE, value->start,
                    "the value starts here, and ends at the first quote after no backslash");
    return NULL;
}

static const char *binding(parser *p, const char *start)
{
    const char *keyword_end = start + (CFGMUX_AT(start, "export") ? strlen("export") : 0);
    const char *at = env_skip_blanks(keyword_end);
    cfgmux_token name, value;
    if (!(at = env_name(p, at > keyword_end ? at : start, &name)))
        return NULL;
    at = env_skip_blanks(at);
    const bool has_sign = *at == '=';
    if (!has_sign)
        value = cfgmux_bare_token(name.end, name.end, CFGMUX_NULL);
    else if (!env_value(&p->text, at + 1, &value))
        return NULL;
    at = env_skip_blanks(value.end);
    if (!cfgmux_ends_line(*at) && *at != '#')
        return has_sign ? after_quotes(p, &value, at) : command(p, start);
    if (start < name.start)
        cfgmux_read_entry_start(p->reader, start);
    return cfgmux_read_scalar(p->reader, &name, &value) ? at : NULL;
}

static const char *env_line(parser *p, const char *at)
{
    at = env_skip_blanks(at);
    return comment(p, cfgmux_ends_line(*at) || *at == '#' ? at : binding(p, at));
}

/* ---- Both ------------------------------------------------------------------------------------ */

static bool lines(cfgmux_reader *reader, const cfgmux_input *input, const char *format,
                  line_fn *line)
{
    parser p = {reader, decoder_new(reader, format), input->guessed, false};
    for (const char *at = input->text; *at != '\0';) {
        const char *end = line(&p, at);
        if (!end && (p.is_script || !cfgmux_read_recover(reader)))
            return false;
        at = cfgmux_skip_newline(end ? end : cfgmux_find_line_end(at));
    }
    return true;
}

bool sh_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    return lines(reader, input, "sh", sh_line);
}

bool env_read(cfgmux_reader *reader, const cfgmux_input *input)
{
    return lines(reader, input, "env", env_line);
}
