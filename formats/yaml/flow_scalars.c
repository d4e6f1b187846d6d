/* Plain and quoted scalars: the first half of chapter 7. */
#include "parser.h"

/* ---- Finding a scalar's end ------------------------------------------------------------------ */

/* The line at `at` cannot go on with the scalar that was `opened`. */
CFGMUX_RARE const char *refuse_unclosed(const yaml_parser *p, const char *at, const char *opened)
{
    cfgmux_read_say(p->reader, CFGMUX_ERROR, opened,
                    "found a quote that is not closed, expected %s before the end of the %s",
                    *opened == '"' ? "'\"'" : "a single quote", *at ? "value" : "file");
    if (*at)
        cfgmux_read_say(p->reader, CFGMUX_NOTE, at, "%s",
                        p->indent < 0 ? "the document ends here"
                                      : "this line is not indented enough to be a part of it");
    return NULL;
}

/* Steps over the line ends at `at` inside quotes, and the blanks after them. */
static const char *quoted_line(yaml_parser *p, const char *at, ptrdiff_t n, const char *opened)
{
    while (cfgmux_is_newline(*at)) {
        p->line = cfgmux_skip_newline(at);
        at = yaml_skip_spaces(p->line);
        p->indent =
            yaml_is_marker(p->line, '-') || yaml_is_marker(p->line, '.') ? -1 : at - p->line;
        at = cfgmux_skip_blanks(at);
    }
    return *at && p->indent > n ? at : refuse_unclosed(p, at, opened);
}

CFGMUX_INLINE const char *quoted_stop(const char *at, char quote)
{
    return quote == '"' ? CFGMUX_FIND(at, "\0\37\"\"\\\\") : CFGMUX_FIND(at, "\0\37''");
}

/* Goes on from the first stop, which is not the closing quote. Returns that quote. */
CFGMUX_APART const char *quoted_rest(yaml_parser *p, const char *at, ptrdiff_t n,
                                     const char *opened)
{
    for (; at; at = at ? quoted_stop(at, *opened) : NULL) {
        if (*at == '"' || (*at == '\'' && at[1] != '\''))
            return at;
        if (*at == '\\' || *at == '\'')
            at += cfgmux_ends_line(at[1]) ? 1 : 2;
        else if (*at == '\t')
            at++;
        else
            at = cfgmux_ends_line(*at) ? quoted_line(p, at, n, opened) : yaml_refuse_control(p, at);
    }
    return NULL;
}

static const char *quoted(yaml_parser *p, const char *at, ptrdiff_t n, cfgmux_token *token)
{
    const char *close = quoted_stop(at + 1, *at);
    const bool verbatim = *close == *at && !CFGMUX_AT(close, "''");
    if (!verbatim && !(close = quoted_rest(p, close, n, at)))
        return NULL;
    *token = cfgmux_quoted_token(at, close + 1);
    token->style = *at == '"' ? CFGMUX_QUOTED : CFGMUX_RAW;
    if (!verbatim)
        token->text.data = NULL;
    return token->end;
}

static const char *alias(const yaml_parser *p, const char *at, cfgmux_token *token)
{
    *token = yaml_anchor_token(at);
    token->text.data = NULL;
    if (token->text.length > 0)
        return token->end;
    return yaml_expected(p, token->end, "the name of an anchor",
                         "text that starts with '*' needs quotes");
}

const char *yaml_flow_scalar(yaml_parser *p, const char *at, ptrdiff_t n, bool in_flow,
                             cfgmux_token *token, const char *expected)
{
    if (*at == '"' || *at == '\'')
        return quoted(p, at, n, token);
    if (!yaml_starts_plain(at, in_flow))
        return *at == '*' ? alias(p, at, token) : yaml_refuse_start(p, at, expected);
    const char *end = in_flow ? yaml_plain_line_end(at, true) : yaml_plain_line_end(at, false);
    *token = cfgmux_bare_token(at, end, CFGMUX_STRING);
    return !p->strict || yaml_is_printable(p, at, end) ? end : NULL;
}

const char *yaml_plain_lines(yaml_parser *p, ptrdiff_t n, bool in_flow, cfgmux_token *token)
{
    for (;;) {
        const char *at = yaml_skip_space(p, token->end);
        if (!at || p->indent <= n || p->line < token->end ||
            (p->comments && p->comments > token->end))
            return at;
        const char *end = yaml_plain_line_end(at, in_flow);
        if (end == at)
            return at;
        if (p->strict && !yaml_is_printable(p, at, end))
            return NULL;
        token->end = end;
        token->text.data = NULL;
    }
}

bool yaml_fits_implicit_key(const yaml_parser *p, const char *start, const char *colon)
{
    if (start < p->line)
        return yaml_fail(p, start,
                         "found a key of several lines, expected it on the line of its ':'",
                         "a longer key needs '? ' before it");
    size_t characters = 0;
    for (const char *at = start; p->strict && at < colon; at++)
        characters += (*at & 0xc0) != 0x80;
    return characters <= YAML_LONGEST_IMPLICIT_KEY ||
           yaml_fail(p, start, "found a key of over 1024 characters, expected '? ' before it",
                     NULL);
}

/* ---- Decoding -------------------------------------------------------------------------------- */

/* One line end is a space, unless it is escaped. Each further one is a line feed. */
static const char *fold(const char *at, char **to, bool escaped)
{
    const char *start = *to;
    while (cfgmux_is_newline(*(at = cfgmux_skip_blanks(cfgmux_skip_newline(at)))))
        *(*to)++ = '\n';
    if (*to == start && !escaped)
        *(*to)++ = ' ';
    return at;
}

static const char *escape(cfgmux_reader *reader, const char *at, char **to)
{
    static const char wide_letters[] = "N_LP";
    static const uint16_t wide[] = {0x85, 0xa0, 0x2028, 0x2029};
    if (cfgmux_is_newline(at[1]))
        return fold(at + 1, to, true);
    if (cfgmux_decode_letter(at, to, "n\"\\tr/0abvfe \t", "\n\"\\\t\r/\0\a\b\v\f\33 \t"))
        return at + 2;
    if (at[1] == 'u')
        return cfgmux_decode_utf16(reader, at, to);
    const char *letter = strchr(wide_letters, at[1]);
    if (letter)
        return cfgmux_decode_code_point(reader, at, at + 2, to, wide[letter - wide_letters]);

    const size_t digits = at[1] == 'x' ? 2 : 8;
    uint32_t code_point;
    if ((at[1] == 'x' || at[1] == 'U') &&
        cfgmux_scan_hex(at + 2, digits, &code_point) == at + 2 + digits)
        return cfgmux_decode_code_point(reader, at, at + 2 + digits, to, code_point);
    return cfgmux_expected(reader, at, "an escape such as \\n, \\\", \\xE9 or \\u00E9",
                           "write a backslash as \\\\, or use single quotes");
}

bool yaml_decode(const yaml_parser *p, cfgmux_token *token)
{
    const bool plain = token->style == CFGMUX_BARE;
    const char *at = token->start + !plain, *end = token->end - !plain;
    const char mark = (char)(plain ? '\n' : token->style == CFGMUX_RAW ? '\'' : '\\');

    /* \L and \P grow by half. */
    char *text = cfgmux_read_scratch(p->reader, (size_t)(end - at) / 2 * 3 + CFGMUX_PADDING);
    char *to = text;
    while (text && at && at < end) {
        const char *stop = at;
        while (stop < end && *stop != mark && !cfgmux_is_newline(*stop))
            stop++;
        const bool folds = stop < end && cfgmux_is_newline(*stop);
        const size_t length = (size_t)((folds ? cfgmux_trim_blanks(at, stop) : stop) - at);
        memcpy(to, at, length);
        to += length;
        if (stop == end)
            break;
        if (*stop == '\'')
            *to++ = '\'';
        at = folds           ? fold(stop, &to, false)
             : *stop == '\'' ? stop + 2
                             : escape(p->reader, stop, &to);
    }
    if (!text || !at)
        return false;
    *to = '\0';
    token->text = (cfgmux_text){text, (size_t)(to - text)};
    return true;
}
