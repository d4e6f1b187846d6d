/* Text that the programs which own INI files read in different ways. */
#include "reader.h"

static bool looks_like_header(const char *at)
{
    if (*at != '[')
        return false;
    const char *close = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "]]");
    return *close == ']' && close > at + 1 &&
           CFGMUX_IN(*cfgmux_skip_blanks(close + 1), CFGMUX_LINE_ENDS "##;;");
}

#define NAME_START "azAZ09__\200\377"

/* A name of words and '='. The requirement a==1 and the option --a=1 are no such line. */
static bool looks_like_pair(const char *at)
{
    const char *sign = CFGMUX_SKIP(at, NAME_START "-.  \t\t");
    while (CFGMUX_IN(*sign, "::**[[]]") && !CFGMUX_AT(sign, ":/"))
        sign = CFGMUX_SKIP(sign + 1, NAME_START "-.  \t\t");
    return CFGMUX_IN(*at, NAME_START) && *sign == '=' && sign[1] != '=';
}

static const char *next_line_text(const char *at)
{
    return cfgmux_skip_blanks(cfgmux_skip_newline(cfgmux_find_line_end(at)));
}

CFGMUX_RARE bool check_deeper_lines(const ini_parser *p, const ini_entry *entry)
{
    const cfgmux_token *value = &entry->value;
    if (cfgmux_ends_line(*value->start) || (p->inline_comments && CFGMUX_IN(*value->start, "##;;")))
        return true;
    const size_t indent = cfgmux_indent_width(entry->line, entry->name.start);
    for (const char *at = value->start; (at = ini_find_deeper_line(p, at, indent));) {
        if (looks_like_pair(at) || looks_like_header(at))
            return cfgmux_read_doubt(
                p->reader, at, cfgmux_find_line_end(at),
                "a deeper line that may be an entry of its own or more of the value above",
                "configparser, samba, git, mysql, systemd or ini");
    }
    return true;
}

/* Such a line is an entry, whatever stands at the end of the line above. */
static bool is_plainly_new(const char *line)
{
    const char *sign = cfgmux_skip_blanks(CFGMUX_SKIP(line, NAME_START "-.  "));
    const char *at = cfgmux_skip_blanks(line);
    return cfgmux_ends_line(*at) || looks_like_header(at) ||
           (CFGMUX_IN(*at, NAME_START) && *sign == '=');
}

CFGMUX_RARE bool check_backslashes(const ini_parser *p, const ini_entry *entry)
{
    for (const char *at = entry->name.start; at < entry->value.end; at = next_line_text(at)) {
        const char *end = cfgmux_find_line_end(at), *next = next_line_text(end);
        if (end > at && end[-1] == '\\' && !CFGMUX_IN(*at, "##;;") && !is_plainly_new(next) &&
            !cfgmux_read_doubt(p->reader, end - 1, cfgmux_find_line_end(next),
                               "a backslash that may continue the line or be part of the value",
                               "systemd, git, samba, properties, sh or ini"))
            return false;
    }
    return true;
}

/* Such as C:\dir\, whose last backslash is like its others. */
static bool is_windows_folder(const cfgmux_token *value)
{
    return cfgmux_is_letter(*value->start) && CFGMUX_AT(value->start + 1, ":\\") &&
           CFGMUX_FIND(value->start, "\0 ") == value->end;
}

bool ini_check_doubts(const ini_parser *p, const ini_entry *entry)
{
    const cfgmux_token *name = &entry->name, *value = &entry->value;
    if (name->end[-1] == '+' && *name->end == '=' &&
        !cfgmux_read_doubt(p->reader, name->end - 1, name->end + 1,
                           "a '+=' that may add to a value or end a name",
                           "configparser, systemd or ini"))
        return false;
    if (p->guessed && value->end - value->start >= 2 && *value->start == '\'' &&
        value->end[-1] == '\'' &&
        !cfgmux_read_doubt(p->reader, value->start, value->end,
                           "single quotes that may or may not be part of the value",
                           "sh, env, toml, mysql, php, postgresql or ini"))
        return false;

    return (value->kind != CFGMUX_STRING || check_deeper_lines(p, entry)) &&
           (is_windows_folder(value) || check_backslashes(p, entry));
}

bool ini_has_single_quotes(const ini_parser *p)
{
    for (const char *at = p->text; (at = memchr(at, '\'', (size_t)(p->end - at))); at++) {
        const char *sign = cfgmux_trim_blanks(p->text, at);
        if (sign > p->text && sign[-1] == '=')
            return true;
    }
    return false;
}
