/* Indentation, separation and comments: the first half of chapter 6. */
#include "parser.h"

bool yaml_is_printable(const yaml_parser *p, const char *at, const char *end)
{
    for (; at < end; at++) {
        if (CFGMUX_IN(*at, YAML_CONTROLS) || yaml_needs_quotes(at))
            return yaml_refuse_control(p, at);
    }
    return true;
}

bool yaml_report_comments(yaml_parser *p)
{
    const char *at = p->comments;
    p->comments = NULL;
    while (*at == '#') {
        const char *end = cfgmux_scan_line_comment(p->reader, at, 1);
        if (!end || (p->strict && !yaml_is_printable(p, at, end)))
            return false;
        at = cfgmux_skip_white(end);
    }
    return true;
}

/* Only one run of comments waits at a time. `first` says that this comment starts a new one. */
static const char *comment(yaml_parser *p, const char *at, bool first)
{
    if (first && p->comments && p->comments < at && !yaml_report_comments(p))
        return NULL;
    if (first)
        p->comments = at;
    return cfgmux_find_line_end(at);
}

static const char *lines(yaml_parser *p, const char *line, bool first_comment)
{
    for (;;) {
        const char *spaces = yaml_skip_spaces(line), *at = cfgmux_skip_blanks(spaces);
        if (*at == '#') {
            if (!(at = comment(p, at, first_comment)))
                return NULL;
            first_comment = false;
        }
        if (!cfgmux_is_newline(*at)) {
            p->line = *at ? line : at;
            p->indent = yaml_ends_document(p->line) ? -1 : spaces - line;
            return at;
        }
        line = cfgmux_skip_newline(at);
    }
}

const char *yaml_enter_line(yaml_parser *p, const char *at)
{
    return lines(p, at, true);
}

const char *yaml_skip_lines(yaml_parser *p, const char *at)
{
    at = cfgmux_skip_blanks(at);
    const bool commented = *at == '#' && cfgmux_is_blank(at[-1]);
    if (commented && !(at = comment(p, at, true)))
        return NULL;
    return cfgmux_ends_line(*at) ? lines(p, cfgmux_skip_newline(at), !commented) : at;
}
