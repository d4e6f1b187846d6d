/* Saying what is wrong, and what was probably meant. */
#include "parser.h"

static const char *line_of(const yaml_parser *p, const char *at)
{
    while (at > p->text && !cfgmux_is_newline(at[-1]))
        at--;
    return at;
}

static ptrdiff_t column_of(const yaml_parser *p, const char *at)
{
    return at - line_of(p, at);
}

/* Whether the line has {{ or {% outside quotes. ${{ is an expression of CI systems, and is text. */
static bool is_template(const char *at)
{
    char quote = '\0';
    for (char before = ' '; !cfgmux_ends_line(*at); before = *at++) {
        if (quote && *at == quote)
            quote = '\0';
        else if (!quote && (*at == '"' || *at == '\'') && !cfgmux_is_letter(before))
            quote = *at;
        else if (!quote && *at == '{' && (at[1] == '{' || at[1] == '%') && before != '$')
            return true;
    }
    return false;
}

/* A hint for what on the line of `at` may be the cause of any error; NULL if there is nothing. */
static const char *likely_cause(const yaml_parser *p, const char *at)
{
    at = line_of(p, at);
    if (is_template(at))
        return "the file looks like a template; fill it in first, or put {{ ... }} in quotes";
    while (!cfgmux_ends_line(*at) && !(CFGMUX_IN(*at, "--::") && CFGMUX_AT(at + 1, "\xc2\xa0")))
        at++;
    return cfgmux_ends_line(*at)
               ? NULL
               : "a no-break space (U+00A0) follows ':' or '-'; write an ordinary space";
}

static const char *give_hint(const yaml_parser *p, const char *at, const char *hint)
{
    const char *cause = likely_cause(p, at);
    if (cause || hint)
        cfgmux_read_say(p->reader, CFGMUX_NOTE, NULL, "%s", cause ? cause : hint);
    return NULL;
}

const char *yaml_fail(const yaml_parser *p, const char *at, const char *message, const char *hint)
{
    cfgmux_read_say(p->reader, CFGMUX_ERROR, at, "%s", message);
    return give_hint(p, at, hint);
}

const char *yaml_expected(const yaml_parser *p, const char *at, const char *expected,
                          const char *hint)
{
    if (CFGMUX_IN(*at, YAML_CONTROLS))
        return yaml_refuse_control(p, at);
    const bool hinted = cfgmux_read_expected(p->reader, at, expected);
    return hinted && !is_template(line_of(p, at)) ? NULL : give_hint(p, at, hint);
}

const char *yaml_refuse_control(const yaml_parser *p, const char *at)
{
    return cfgmux_expected(p->reader, at, "a printable character",
                           "in double quotes, write it as an escape such as \\x1B");
}

const char *yaml_refuse_key(const yaml_parser *p, const char *at, cfgmux_kind kind)
{
    return yaml_fail(p, at,
                     kind == CFGMUX_LIST
                         ? "found a list in the place of a key; it is not a scalar"
                         : "found a mapping in the place of a key; it is not a scalar",
                     "a key is read as text, so it may need quotes");
}

const char *yaml_refuse_tab(const yaml_parser *p, const char *at)
{
    return yaml_fail(p, at, "found a tab in the indent, expected spaces", NULL);
}

const char *yaml_refuse_indent(const yaml_parser *p, const char *at, const char *entry)
{
    if (p->line[p->indent] == '\t')
        return yaml_refuse_tab(p, p->line + p->indent);

    /* A deeper block counts only if it belongs to the latest entry. */
    const char *deeper = p->last_entry;
    if (deeper && ((entry && deeper < entry) || column_of(p, deeper) <= p->indent))
        deeper = NULL;
    const ptrdiff_t expected = column_of(p, entry ? entry : p->last_entry);
    if (entry && deeper)
        cfgmux_read_say(p->reader, CFGMUX_ERROR, at,
                        "found an indent of %td, which matches no open block; expected %td or %td",
                        p->indent, expected, column_of(p, deeper));
    else
        cfgmux_read_say(p->reader, CFGMUX_ERROR, at,
                        "found an indent of %td, which matches no open block; expected %td",
                        p->indent, expected);
    if (entry)
        cfgmux_read_say(p->reader, CFGMUX_NOTE, entry, "this entry has an indent of %td", expected);
    if (deeper)
        cfgmux_read_say(p->reader, CFGMUX_NOTE, deeper, "this entry has an indent of %td",
                        column_of(p, deeper));
    return give_hint(p, at, NULL);
}

const char *yaml_refuse_start(const yaml_parser *p, const char *at, const char *expected)
{
    const char *hint = "text that starts with this character needs quotes";
    if (cfgmux_ends_line(*at) || *at == '#')
        hint = *at == '#' && !cfgmux_is_blank(at[-1]) ? "a comment needs a blank before it" : NULL;
    else if (yaml_is_indicator(at, '-'))
        hint = at == cfgmux_skip_blanks(line_of(p, at))
                   ? "a list element can stand neither among keys nor inside brackets"
                   : "a list starts on a line of its own, and text that starts so needs quotes";
    else if (*at == '%' && at == p->line)
        hint = "a directive needs '...' before it, to end the document";
    return yaml_expected(p, at, expected, hint);
}

/* A plain scalar has taken in a line that has a key. */
static const char *refuse_continued(const yaml_parser *p, const char *value)
{
    const char *key = cfgmux_skip_blanks(p->line);
    if (p->line[p->indent] == '\t')
        return yaml_refuse_tab(p, p->line + p->indent);
    cfgmux_read_say(p->reader, CFGMUX_ERROR, key,
                    "found a key with an indent of %td, where the text above it goes on",
                    p->indent);
    cfgmux_read_say(p->reader, CFGMUX_NOTE, value, "that text starts here");
    return give_hint(p, likely_cause(p, value) ? value : key,
                     value == cfgmux_skip_blanks(line_of(p, value))
                         ? "if that line is a key too, it needs ':' and a blank"
                         : "a key has either a value on its line or deeper keys below it");
}

const char *yaml_refuse_rest(const yaml_parser *p, const char *at, const char *value)
{
    const bool quoted = *value == '"' || *value == '\'';
    const bool colon = yaml_is_indicator(at, ':');
    if (value < p->line && colon && !quoted)
        return refuse_continued(p, value);
    if (colon && value >= p->line)
        return yaml_fail(p, at, "found ':' after a value, expected the end of the line",
                         "text with ': ' in it needs quotes, and a nested key a line of its own");
    yaml_expected(p, at, "the end of the line",
                  *at == '#'        ? "a comment needs a blank before it"
                  : value < p->line ? NULL
                  : *value == '\''  ? "put all of the value in the quotes, and write ' as ''"
                  : *value == '"'   ? "put all of the value in the quotes, and write \" as \\\""
                                    : "text that starts with a bracket or '*' needs quotes");
    if (value < p->line && quoted)
        cfgmux_read_say(p->reader, CFGMUX_NOTE, value,
                        "the text in quotes starts here; is its closing quote missing?");
    return NULL;
}

const char *yaml_refuse_lone_key(const yaml_parser *p, const cfgmux_token *key)
{
    const char *next = cfgmux_skip_blanks(key->end), *sign = CFGMUX_FIND(key->start, "\0\37::==");
    if (*next == ':')
        sign = next;
    else if (sign >= key->end || key->style != CFGMUX_BARE)
        return yaml_expected(p, next, "':' after the key",
                             *key->start == '-' ? "a list element needs a blank after its dash"
                                                : NULL);
    if (*sign == ':')
        return yaml_fail(p, sign, "found ':' with no blank after it, expected ': '", NULL);
    return yaml_expected(p, sign, "':' after the key", "write ': ' for '='");
}
